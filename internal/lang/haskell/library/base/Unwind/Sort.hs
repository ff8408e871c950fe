-- A stable merge sort, which starts from the runs that the list already has. So a list in order, or in
-- reverse order, takes linear time. Merging is lazy, so the first k elements take O(n + k log n).
module Unwind.Sort (sortBy) where

sortBy :: (a -> a -> Ordering) -> [a] -> [a]
sortBy cmp list = mergeAll (runs list)
  where
    x `above` y = case cmp x y of { GT -> True; _ -> False }

    runs [] = []
    runs [x] = [[x]]
    runs (x : y : rest)
      | x `above` y = falling y [x] rest
      | otherwise = rising y [x] rest

    -- Each of these has the last element of a run, and the others backwards.
    falling x run (y : rest) | x `above` y = falling y (x : run) rest
    falling x run rest = (x : run) : runs rest

    rising x run (y : rest) | not (x `above` y) = rising y (x : run) rest
    rising x run rest = let !inOrder = reverse (x : run) in inOrder : runs rest

    mergeAll [] = []
    mergeAll [xs] = xs
    mergeAll xss = mergeAll (mergePairs xss)

    mergePairs (xs : ys : rest) = let !merged = merge xs ys in merged : mergePairs rest
    mergePairs xss = xss

    merge [] ys = ys
    merge xs [] = xs
    merge xs@(x : xs') ys@(y : ys')
      | x `above` y = y : merge xs ys'
      | otherwise = x : merge xs' ys
