infixr 6 +++
infixl 9 <+>

x +++ y = x + y
x : xs <+> ys = ys -- error: an argument of <+> (infixl 9) cannot have : (infixr 5)

a x = 0 < x < 9 -- error: comparisons do not chain
b = 1 + 2 +++ 3 -- error: +++ (infixr 6) cannot follow + (infixl 6)
c = 2 * -3 -- error: a minus sign cannot follow * … (-3)
d = (1 + 2 *) -- error: a section of * (infixl 7) cannot have +
e = (- 1 *) -- error: cannot have prefix -
f = (+ 1 + 2) -- error: put the operand in brackets: (1 + 2)
g = ((1 + 2 +), (+ 1 * 2), (- 1 +), 1 == -1)
h = 1 # 2 # 3 -- error: # (infix 4)
  where
    infix 4 #
    (#) = (+)
