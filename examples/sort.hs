-- Quicksort in Haskell
-- The class Ord leaves no trace: sort is compiled for the one type that it is used at.

sort :: Ord a => [a] -> [a]
sort [] = []
sort (pivot : rest) = sort [x | x <- rest, x < pivot] ++ pivot : sort [x | x <- rest, x >= pivot]

main :: IO ()
main = print (sort [3, 1, 2])
