-- Data.Set against sorted lists, on seeded cases.
import qualified Data.List as List
import Data.Maybe (listToMaybe)
import qualified Data.Set as S

-- A seeded stream of numbers below n.
draws :: Int -> Int -> [Int]
draws seed n = map (\x -> x `div` 256 `mod` n) (tail (iterate (\x -> (x * 1103515245 + 12345) `mod` 2147483648) seed))

-- Names the laws that fail in any of the cases.
report :: [[(String, Bool)]] -> IO ()
report cases = print (length (concat cases), List.nub [name | laws <- cases, (name, False) <- laws])

is :: S.Set Int -> [Int] -> Bool
is s xs = S.valid s && S.toList s == xs && S.size s == length xs

model :: [Int] -> [Int]
model = List.sort . List.nub

laws :: Int -> [(String, Bool)]
laws seed =
  [ ("fromList", s `is` xs),
    ("fromAscList", S.fromAscList (List.sort (xs ++ ys)) `is` model (xs ++ ys)),
    ("insert", foldr S.insert s ys `is` model (xs ++ ys)),
    ("delete", foldr S.delete s ys `is` (xs List.\\ ys)),
    ("member", and [S.member y s == elem y xs | y <- ys]),
    ("lookupLE", S.lookupLE k s == listToMaybe (reverse (filter (<= k) xs))),
    ("lookupGT", S.lookupGT k s == listToMaybe (filter (> k) xs)),
    ("split", let (l, r) = S.split k s in l `is` filter (< k) xs && r `is` filter (> k) xs),
    ("union", S.union s t `is` model (xs ++ ys)),
    ("difference", S.difference s t `is` (xs List.\\ ys)),
    ("intersection", S.intersection s t `is` List.intersect xs ys),
    ("isSubsetOf", S.isSubsetOf s (s <> t) && S.isSubsetOf s t == all (`elem` ys) xs),
    ("partition", let (l, r) = S.partition even s in l `is` filter even xs && r `is` filter odd xs),
    ("map", S.map (`div` 3) s `is` model (map (`div` 3) xs)),
    ("maxView", List.unfoldr S.maxView s == reverse xs),
    ("folds", S.foldr' (:) [] s == xs && S.foldl' (flip (:)) [] s == S.toDescList s),
    ("compare", compare s t == compare xs ys)
  ]
  where
    a : b : c : _ = draws seed 50
    members count from = take count (map (\n -> 3 * n - 100) (draws from 70))
    (xs, ys, k) = (model (members a (seed + 100)), model (members b (seed + 200)), 5 * c - 120)
    (s, t) = (S.fromList (members a (seed + 100)), S.fromList ys)

main = report (map laws [1 .. 25])
