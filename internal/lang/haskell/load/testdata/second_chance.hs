-- Haskell 2010 in which ! is an operator.
xs !i = xs !! i
first = "abc" ! 0
-----
xs !i = xs !! i
first = "abc" !0
-----
-- Read as Haskell 2010, these would define (!), and use the Prelude's sum and the outer go.
sum !xs = 42
total = sum [1, 2] -- error: sum is ambiguous
-----
go :: Int -> Int
go n = n

start :: Int
start = go 1 where go !n = "done" -- error: `go 1` has type String
-----
-- The variable of the class is not in scope in Haskell 2010.
class Twice a where
  twice :: a -> (a, Bool)
  twice x = (same x, same True)
    where
      same :: a -> a
      same y = y
-----
#define SIZE 3
size = SIZE
-----
-- If neither reading is right, the errors are those of the first, and each comes once.
data Colour = Red deriving Show
million = 1_000_000 + missing -- error: missing is not defined … spelling
