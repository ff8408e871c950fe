|| Strictness analysis
|| acc needs both its arguments. g needs x, and one of y and z, but which is unknown.
|| Try: --machine g
|| Try: --machine g --strictness

acc n a = a, if n = 0
        = acc (n - 1) (n * a), otherwise

g x y z = y, if x = 0
        = g (x - 1) z y, otherwise

main = g 3 0 (acc 5 1)
