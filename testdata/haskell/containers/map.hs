-- Data.Map against sorted lists of pairs, on seeded cases.
import qualified Data.Map as M
import Data.Map.Merge.Lazy
import qualified Data.Map.Strict as Strict
import qualified Data.List as List
import Data.Maybe (listToMaybe)

-- A seeded stream of numbers below n.
draws :: Int -> Int -> [Int]
draws seed n = map (\x -> x `div` 256 `mod` n) (tail (iterate (\x -> (x * 1103515245 + 12345) `mod` 2147483648) seed))

-- Names the laws that fail in any of the cases.
report :: [[(String, Bool)]] -> IO ()
report cases = print (length (concat cases), List.nub [name | laws <- cases, (name, False) <- laws])

key :: Int -> Int
key = id

is :: M.Map Int Int -> [(Int, Int)] -> Bool
is m xs = M.valid m && M.toList m == xs && M.size m == length xs

model :: [(Int, Int)] -> [(Int, Int)]
model = List.sortOn fst . List.nubBy (\a b -> fst a == fst b) . reverse

laws :: Int -> [(String, Bool)]
laws seed =
  [ ("fromList", m `is` xs),
    ("fromAscList", M.fromAscList xs `is` xs),
    ("ascending, then not", M.fromList (xs ++ ys) `is` model (xs ++ ys)),
    ("insert", M.insert k 0 m `is` model (xs ++ [(k, 0)])),
    ("insertWith", Strict.insertWith (-) k 1 m `is` model (xs ++ [(k, maybe 1 (1 -) (lookup k xs))])),
    ("delete", foldr (M.delete . fst) m ys `is` onlyLeft),
    ("alter", M.alter (maybe (Just 1) (const Nothing)) k m `is` if k `elem` map fst xs then where' (/= k) else model ((k, 1) : xs)),
    ("lookup", and [M.lookup j m == lookup j xs | (j, _) <- ys]),
    ("lookupLT", M.lookupLT k m == listToMaybe (reverse (where' (< k)))),
    ("lookupGE", M.lookupGE k m == listToMaybe (where' (>= k))),
    ("split", let (l, r) = M.split k m in l `is` where' (< k) && r `is` where' (> k)),
    ("union", M.union m n `is` model (ys ++ xs)),
    ("difference", M.difference m n `is` onlyLeft),
    ("intersectionWith", M.intersectionWith (-) m n `is` both),
    ("restrictKeys", M.restrictKeys m (M.keysSet n) `is` where' (`elem` map fst ys)),
    ("withoutKeys", M.withoutKeys m (M.keysSet n) `is` onlyLeft),
    ("disjoint", M.disjoint m n == null both),
    ("isSubmapOf", M.isSubmapOf m (M.union m n) && M.isSubmapOf m n == all (`elem` ys) xs),
    ("merge", merge preserveMissing dropMissing (zipWithMatched (const (-))) m n `is` model (onlyLeft ++ both)),
    ("mergeA's order", fst (mergeA note note (zipWithAMatched (\j x _ -> ([j], x))) m n) == map fst (model (xs ++ ys))),
    ("partition", let (l, r) = M.partition even m in l `is` filter (even . snd) xs && r `is` filter (odd . snd) xs),
    ("minView", List.unfoldr M.minViewWithKey m == xs),
    ("deleteMax", M.deleteMax m `is` take (length xs - 1) xs),
    ("read", read (show m) == m)
  ]
  where
    a : b : c : _ = draws seed 40
    pairs count from = take count (zip (map key (draws from 60)) (draws (from + 1) 9))
    (xs, ys, k) = (model (pairs a (seed + 100)), model (pairs b (seed + 200)), key c)
    (m, n) = (M.fromList (pairs a (seed + 100)), M.fromList ys)
    where' p = filter (p . fst) xs
    onlyLeft = where' (`notElem` map fst ys)
    both = [(j, x - y) | (j, x) <- xs, Just y <- [lookup j ys]]
    note = traverseMissing (\j x -> ([j], x))

main = report (map laws [1 .. 25])
