-- Data.Graph against reachability by brute force, on seeded graphs.
import Data.Graph
import qualified Data.List as List
import Data.Tree

-- A seeded stream of numbers below n.
draws :: Int -> Int -> [Int]
draws seed n = map (\x -> x `div` 256 `mod` n) (tail (iterate (\x -> (x * 1103515245 + 12345) `mod` 2147483648) seed))

-- Names the laws that fail in any of the cases.
report :: [[(String, Bool)]] -> IO ()
report cases = print (length (concat cases), List.nub [name | laws <- cases, (name, False) <- laws])

laws :: Int -> [(String, Bool)]
laws seed =
  [ ("reachable", and [List.sort (reachable g v) == closure es v | v <- vs]),
    ("scc", classes (scc g) == List.nub [[w | w <- closure es v, v `elem` closure es w] | v <- vs]),
    ("components", classes (components g) == List.nub (map (closure (es ++ [(w, v) | (v, w) <- es])) vs)),
    ("topSort", and [List.elemIndex v order < List.elemIndex w order | (v, w) <- downward]),
    ("levels", and [List.sort (concat (levels t)) == List.sort (flatten t) | t <- dff g])
  ]
  where
    vs = [0 .. 7]
    es = take (seed `mod` 14) (zip (draws seed 8) (draws (seed + 100) 8))
    g = buildG (0, 7) es
    downward = filter (uncurry (>)) es
    order = topSort (buildG (0, 7) downward)
    classes = List.sort . map (List.sort . flatten)
    closure links v = List.sort (iterate (\seen -> List.nub (seen ++ [w | (u, w) <- links, u `elem` seen])) [v] !! 7)

main = do
  report (map laws [1 .. 20])
  print (stronglyConnComp [('a', 1, [2]), ('b', 2, [3]), ('c', 3, [1, 5]), ('d', 4, [4]), ('e', 5, [9])])
  let bowTie = [(0, 1), (1, 2), (2, 0), (2, 3), (3, 4), (4, 2), (4, 5)]
  putStr (drawForest (map (fmap show) (bcc (buildG (0, 5) (bowTie ++ [(w, v) | (v, w) <- bowTie])))))
