-- Data.Sequence against lists, along a seeded run of operations that leaves trees of many shapes.
import Data.Foldable (toList)
import qualified Data.List as List
import Data.Sequence (Seq (..), (><))
import qualified Data.Sequence as Q

-- A seeded stream of numbers below n.
draws :: Int -> Int -> [Int]
draws seed n = map (\x -> x `div` 256 `mod` n) (tail (iterate (\x -> (x * 1103515245 + 12345) `mod` 2147483648) seed))

-- Names the laws that fail in any of the cases.
report :: [[(String, Bool)]] -> IO ()
report cases = print (length (concat cases), List.nub [name | laws <- cases, (name, False) <- laws])

step :: (Seq Int, [Int]) -> (Int, Int) -> (Seq Int, [Int])
step (s, xs) (operation, n) = case operation of
  0 -> (n :<| s, n : xs)
  1 -> (s :|> n, xs ++ [n])
  2 -> (Q.drop i s >< Q.take i s, drop i xs ++ take i xs)
  3 -> (s >< Q.fromFunction (n `mod` 40) negate, xs ++ map negate [0 .. n `mod` 40 - 1])
  4 -> (Q.replicate (n `mod` 30) n >< s, replicate (n `mod` 30) n ++ xs)
  5 -> (Q.insertAt i n s, take i xs ++ n : drop i xs)
  6 -> (Q.deleteAt i s, take i xs ++ drop (i + 1) xs)
  7 -> (Q.adjust' (+ 1) i s, [if j == i then x + 1 else x | (j, x) <- zip [0 ..] xs])
  8 -> (Q.reverse s, reverse xs)
  9 -> (Q.mapWithIndex (-) s, zipWith (-) [0 ..] xs)
  _ -> (Q.take (i + 20) s, take (i + 20) xs)
  where
    i = n `mod` (length xs + 1)

-- Indexing reads the size of every node, so it tests the invariant.
laws :: (Seq Int, [Int]) -> [(String, Bool)]
laws (s, xs) =
  [ ("toList", toList s == xs),
    ("index", map (Q.index s) [0 .. length s - 1] == xs),
    ("from the left", fromLeft s == xs),
    ("from the right", fromRight s == reverse xs),
    ("fromList", Q.fromList xs == s)
  ]
  where
    fromLeft Empty = []
    fromLeft (x :<| rest) = x : fromLeft rest
    fromRight Empty = []
    fromRight (rest :|> x) = x : fromRight rest

main = do
  report (map laws (scanl step (Empty, []) (take 120 (zip (draws 1 11) (draws 2 1000)))))
  -- These would never end if they visited each element.
  print (Q.index (fmap (+ 1) (Q.replicate (10 ^ 15) 1)) 123456789, Q.index (Q.fromFunction (10 ^ 15) id) 123456789)
