-- Eq and Ord: by constructor, then by field, and no stricter than they must be.
import Data.List (sort)

data Suit = Clubs | Diamonds | Hearts | Spades deriving (Eq, Ord, Show)
data Card = Card Int Suit deriving (Eq, Ord, Show)
data Tree a = Leaf | Node (Tree a) a (Tree a) deriving (Eq, Ord, Show)
data Unit = Unit deriving (Eq, Ord)
data Empty deriving (Eq, Ord)
data Point = Point Double Double | Far deriving (Eq, Ord)
data Many = M1 Double | M2 | M3 | M4 | M5 | M6 | M7 Int deriving (Eq, Ord, Show)
newtype Real' = Real' Double deriving (Eq, Ord)

relations :: Ord a => a -> a -> IO ()
relations x y = print (compare x y, [x == y, x /= y, x < y, x <= y, x > y, x >= y])

main :: IO ()
main = do
  sequence_ [relations x y | x <- [Clubs, Spades], y <- [Clubs, Hearts]]
  print (sort [Card n s | s <- [Spades, Clubs], n <- [2, 1]])
  print (sort [Node Leaf 2 Leaf, Node (Node Leaf 0 Leaf) 1 Leaf, Leaf, Node Leaf 1 Leaf])
  print (sort [M7 2, M3, M1 1, M7 1, M2], max M2 M3, min (M7 0) M6)
  relations Unit Unit
  relations (undefined :: Empty) undefined
  relations (Card 1 undefined) (Card 2 undefined)
  relations (Node undefined 'a' undefined) Leaf
  let nan = 0 / 0
  relations (Point 1 nan) (Point 1 1)
  relations (Point nan 1) (Point 1 1)
  relations (M1 nan) (M1 1)
  relations (Real' nan) (Real' 1)
