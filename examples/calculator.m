|| A calculator
|| Algebraic types, and a parser that gives the list of all its successes.

expr ::= Number num | Apply char expr expr

parser * == [char] -> [(*, [char])]

|| Operands, joined from the left by any of some operators.
chain :: [char] -> parser expr -> parser expr
chain operators operand text
  = concat [more left rest | (left, rest) <- operand text]
    where
    more left (op : rest)
      = concat [more (Apply op left right) after | (right, after) <- operand rest], if member operators op
    more left rest = [(left, rest)]

expression, factor :: parser expr
expression = chain "+-" (chain "*/" factor)

factor ('(' : text) = [(inner, rest) | (inner, ')' : rest) <- expression text]
factor text = [(Number (numval digits), dropwhile digit text) | digits ~= ""]
              where digits = takewhile digit text

value :: expr -> num
value (Number n) = n
value (Apply op left right) = hd [f | (op', f) <- meanings; op' = op] (value left) (value right)
                              where meanings = zip2 "+-*/" [+, -, *, /]

calculate :: [char] -> [char]
calculate text = text ++ hd (answers ++ [" is not an expression"])
                 where answers = [" = " ++ show (value tree) | (tree, "") <- expression (filter (~= ' ') text)]

main = lay (map calculate ["1 + 2 * 3", "(1 + 2) * 3 - 4 - 5", "22 / 7", "2 +"])
