|| Twice double 3 in G-code
|| Try: --machine g

double x = x + x

twice f x = f (f x)

main = twice double 3
