data Tree = Tree :+ Tree | Tree :* Tree | Leaf Int deriving Show

infixl 6 :+
infixr 7 :*

top (a :+ b :* c :* d) = [a, b, c, d]

main = do
  print (- 2 ^ 2, - 2 + 3, - 7 `mod` 3, 2 - 3 - 4, 2 ^ 3 ^ 2, 1 == - 1)
  print (top (Leaf 1 :+ Leaf 2 :* Leaf 3 :* Leaf 4))
  print (let infixr 0 -; a - b = a Prelude.- b in 2 * 5 - 3 - 1)
  print ((\div -> 2 * 6 `div` 4) div, 2 * 6 `div` 4)
  print (map (2 * 3 +) [1], map (+ 2 * 3) [1], (`subtract` 5) 1)
