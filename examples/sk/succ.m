|| The successor function
|| Abstraction gives S (S (K plus) (K 1)) I, which level 1 shortens to plus 1.
|| Try: --machine sk --level 0
|| Try: --machine sk --level 1

succ x = 1 + x

main = succ 2
