|| The average of two numbers
|| Two variables go, one after the other: C (B C (B (B divide) plus)) 2.
|| Try: --machine sk --derivation
|| Try: --machine sk --level 2

avg x y = (x + y) / 2

main = avg 3 5
