-- Functions on lists, beyond the Prelude's. A function that takes an equality passes it the earlier element first.
module Data.List
  ( (++), head, last, tail, init, uncons, unsnoc, singleton, null, length, compareLength,
    map, reverse, intersperse, intercalate, transpose, subsequences, permutations,
    foldl, foldl', foldl1, foldl1', foldr, foldr1,
    concat, concatMap, and, or, any, all, sum, product, maximum, minimum,
    scanl, scanl', scanl1, scanr, scanr1, mapAccumL, mapAccumR,
    iterate, iterate', repeat, replicate, cycle, unfoldr,
    take, drop, splitAt, takeWhile, dropWhile, dropWhileEnd, span, break, stripPrefix, group, inits, tails,
    isPrefixOf, isSuffixOf, isInfixOf, isSubsequenceOf,
    elem, notElem, lookup, find, filter, partition,
    (!!), (!?), elemIndex, elemIndices, findIndex, findIndices,
    zip, zip3, zip4, zip5, zip6, zip7,
    zipWith, zipWith3, zipWith4, zipWith5, zipWith6, zipWith7,
    unzip, unzip3, unzip4, unzip5, unzip6, unzip7,
    lines, words, unlines, unwords,
    nub, delete, (\\), union, intersect, sort, sortOn, insert,
    nubBy, deleteBy, deleteFirstsBy, unionBy, intersectBy, groupBy, sortBy, insertBy, maximumBy, minimumBy,
    genericLength, genericTake, genericDrop, genericSplitAt, genericIndex, genericReplicate,
  ) where

import Data.Foldable (find, foldl', maximumBy, minimumBy)
import Data.Traversable (mapAccumL, mapAccumR)
import Unwind.Kernel (errorEmptyList, isPrefixOf)
import Unwind.Sort
import Unwind.Zip

infixl 9 !?
infix 5 \\

uncons :: [a] -> Maybe (a, [a])
uncons [] = Nothing
uncons (x : xs) = Just (x, xs)

unsnoc :: [a] -> Maybe ([a], a)
unsnoc [] = Nothing
unsnoc (x : xs) = Just (split x xs)
  where
    split y [] = ([], y)
    split y (z : zs) = let (front, end) = split z zs in (y : front, end)

singleton :: a -> [a]
singleton x = [x]

compareLength :: [a] -> Int -> Ordering
compareLength _ n | n < 0 = GT
compareLength [] n = compare 0 n
compareLength (_ : xs) n = compareLength xs (n - 1)

intersperse :: a -> [a] -> [a]
intersperse _ [] = []
intersperse separator (first : others) = first : separated others
  where
    separated [] = []
    separated (x : xs) = separator : x : separated xs

intercalate :: [a] -> [[a]] -> [a]
intercalate separator xss = concat (intersperse separator xss)

transpose :: [[a]] -> [[a]]
transpose [] = []
transpose ([] : rows) = transpose rows
transpose ((x : xs) : rows) = (x : [y | y : _ <- rows]) : transpose (xs : [ys | _ : ys <- rows])

-- All those of a prefix come before any that needs a later element, so an infinite list has them too.
subsequences :: [a] -> [[a]]
subsequences list = [] : nonEmpty list
  where
    nonEmpty [] = []
    nonEmpty (x : xs) = [x] : [zs | ys <- nonEmpty xs, zs <- [ys, x : ys]]

-- Likewise. Each element in turn goes before each element of each permutation of those already seen.
permutations :: [a] -> [[a]]
permutations list = list : moving [] list
  where
    moving _ [] = []
    moving seen (x : rest) = foldr (\order -> insertions [] order (order ++ rest)) (moving (x : seen) rest) (permutations seen)
      where
        insertions passed (_ : places) after@(y : ys) more =
          foldl (flip (:)) (x : after) passed : insertions (y : passed) places ys more
        insertions _ _ _ more = more

foldl1' :: (a -> a -> a) -> [a] -> a
foldl1' _ [] = errorEmptyList "foldl1'"
foldl1' f (x : xs) = foldl' f x xs

scanl' :: (b -> a -> b) -> b -> [a] -> [b]
scanl' f !z list = z : after z list
  where
    after _ [] = []
    after acc (x : xs) = let !next = f acc x in next : after next xs

iterate' :: (a -> a) -> a -> [a]
iterate' f x = let !next = f x in x : iterate' f next

unfoldr :: (b -> Maybe (a, b)) -> b -> [a]
unfoldr f seed = case f seed of
  Nothing -> []
  Just (x, next) -> x : unfoldr f next

dropWhileEnd :: (a -> Bool) -> [a] -> [a]
dropWhileEnd p = foldr (\x rest -> if p x && null rest then [] else x : rest) []

stripPrefix :: Eq a => [a] -> [a] -> Maybe [a]
stripPrefix [] ys = Just ys
stripPrefix (x : xs) (y : ys) | x == y = stripPrefix xs ys
stripPrefix _ _ = Nothing

group :: Eq a => [a] -> [[a]]
group = groupBy (==)

groupBy :: (a -> a -> Bool) -> [a] -> [[a]]
groupBy _ [] = []
groupBy eq (x : xs) = (x : same) : groupBy eq rest
  where (same, rest) = span (eq x) xs

inits :: [a] -> [[a]]
inits list = [] : from 1 list
  where
    from _ [] = []
    from !n (_ : xs) = take n list : from (n + 1) xs

tails :: [a] -> [[a]]
tails list = list : after list
  where
    after [] = []
    after (_ : xs) = xs : after xs

-- The lead runs ahead by the suffix's length, so when it ends only that much of the list is left.
isSuffixOf :: Eq a => [a] -> [a] -> Bool
isSuffixOf suffix list = start suffix list
  where
    start [] lead = suffix == follow lead list
    start _ [] = False
    start (_ : xs) (_ : lead) = start xs lead
    follow (_ : lead) (_ : ys) = follow lead ys
    follow _ ys = ys

isInfixOf :: Eq a => [a] -> [a] -> Bool
isInfixOf part list = any (isPrefixOf part) (tails list)

isSubsequenceOf :: Eq a => [a] -> [a] -> Bool
isSubsequenceOf [] _ = True
isSubsequenceOf _ [] = False
isSubsequenceOf wanted@(x : xs) (y : ys)
  | x == y = isSubsequenceOf xs ys
  | otherwise = isSubsequenceOf wanted ys

partition :: (a -> Bool) -> [a] -> ([a], [a])
partition _ [] = ([], [])
partition p (x : xs)
  | p x = (x : yes, no)
  | otherwise = (yes, x : no)
  where (yes, no) = partition p xs

(!?) :: [a] -> Int -> Maybe a
xs !? n
  | n >= 0, x : _ <- drop n xs = Just x
  | otherwise = Nothing

elemIndex :: Eq a => a -> [a] -> Maybe Int
elemIndex x = findIndex (x ==)

elemIndices :: Eq a => a -> [a] -> [Int]
elemIndices x = findIndices (x ==)

findIndex :: (a -> Bool) -> [a] -> Maybe Int
findIndex p list = from 0 list
  where
    from !_ [] = Nothing
    from i (x : xs) = if p x then Just i else from (i + 1) xs

findIndices :: (a -> Bool) -> [a] -> [Int]
findIndices p list = from 0 list
  where
    from !_ [] = []
    from i (x : xs) = if p x then i : from (i + 1) xs else from (i + 1) xs

nub :: Eq a => [a] -> [a]
nub = nubBy (==)

nubBy :: (a -> a -> Bool) -> [a] -> [a]
nubBy eq list = unseen [] list
  where
    unseen _ [] = []
    unseen seen (x : xs)
      | any (`eq` x) seen = unseen seen xs
      | otherwise = x : unseen (x : seen) xs

delete :: Eq a => a -> [a] -> [a]
delete = deleteBy (==)

deleteBy :: (a -> a -> Bool) -> a -> [a] -> [a]
deleteBy _ _ [] = []
deleteBy eq x (y : ys) = if eq x y then ys else y : deleteBy eq x ys

(\\) :: Eq a => [a] -> [a] -> [a]
(\\) = deleteFirstsBy (==)

deleteFirstsBy :: (a -> a -> Bool) -> [a] -> [a] -> [a]
deleteFirstsBy eq xs ys = foldl (\rest y -> deleteBy eq y rest) xs ys

union :: Eq a => [a] -> [a] -> [a]
union = unionBy (==)

unionBy :: (a -> a -> Bool) -> [a] -> [a] -> [a]
unionBy eq xs ys = xs ++ deleteFirstsBy eq (nubBy eq ys) xs

intersect :: Eq a => [a] -> [a] -> [a]
intersect = intersectBy (==)

intersectBy :: (a -> a -> Bool) -> [a] -> [a] -> [a]
intersectBy eq xs ys
  | null xs || null ys = []
  | otherwise = filter (\x -> any (eq x) ys) xs

sort :: Ord a => [a] -> [a]
sort xs = sortBy compare xs

-- Each key is computed once.
sortOn :: Ord b => (a -> b) -> [a] -> [a]
sortOn key xs = map snd (sortBy (\p q -> compare (fst p) (fst q)) (map keyed xs))
  where keyed x = let !k = key x in (k, x)

insert :: Ord a => a -> [a] -> [a]
insert = insertBy compare

insertBy :: (a -> a -> Ordering) -> a -> [a] -> [a]
insertBy _ x [] = [x]
insertBy cmp x list@(y : ys) = case cmp x y of
  GT -> y : insertBy cmp x ys
  _ -> x : list

-- Not a strict loop, so that it can give a lazy natural number.
genericLength :: Num i => [a] -> i
genericLength [] = 0
genericLength (_ : xs) = 1 + genericLength xs

genericTake :: Integral i => i -> [a] -> [a]
genericTake n _ | n <= 0 = []
genericTake _ [] = []
genericTake n (x : xs) = x : genericTake (n - 1) xs

genericDrop :: Integral i => i -> [a] -> [a]
genericDrop n xs | n <= 0 = xs
genericDrop _ [] = []
genericDrop n (_ : xs) = genericDrop (n - 1) xs

genericSplitAt :: Integral i => i -> [a] -> ([a], [a])
genericSplitAt n xs | n <= 0 = ([], xs)
genericSplitAt _ [] = ([], [])
genericSplitAt n (x : xs) = (x : before, after)
  where (before, after) = genericSplitAt (n - 1) xs

genericIndex :: Integral i => [a] -> i -> a
genericIndex [] _ = errorWithoutStackTrace "List.genericIndex: index too large."
genericIndex (x : xs) n
  | n == 0 = x
  | n > 0 = genericIndex xs (n - 1)
  | otherwise = errorWithoutStackTrace "List.genericIndex: negative argument."

genericReplicate :: Integral i => i -> a -> [a]
genericReplicate n x = genericTake n (repeat x)
