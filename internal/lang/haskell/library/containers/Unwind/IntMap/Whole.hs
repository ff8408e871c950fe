-- The operations of Data.IntMap that visit every key, in ascending order, of one map or of two.
module Unwind.IntMap.Whole where

import Prelude hiding (filter, foldl, foldl', foldr, map)
import Unwind.IntMap.Key (fromList, fromListWith, (!?))
import Unwind.IntMap.Tree
import qualified Unwind.Kernel as Foldable (foldl')

infixl 9 \\

size :: IntMap a -> Int
size = foldl' (\n _ -> n + 1) 0

foldr :: (a -> b -> b) -> b -> IntMap a -> b
foldr f = foldrWithKey (\_ x z -> f x z)

foldl :: (a -> b -> a) -> a -> IntMap b -> a
foldl f = foldlWithKey (\z _ x -> f z x)

foldr' :: (a -> b -> b) -> b -> IntMap a -> b
foldr' f = foldrWithKey' (\_ x z -> f x z)

foldl' :: (a -> b -> a) -> a -> IntMap b -> a
foldl' f = foldlWithKey' (\z _ x -> f z x)

foldrWithKey :: (Key -> a -> b -> b) -> b -> IntMap a -> b
foldrWithKey f = go
  where
    go z (Bin _ l r) = go (go z r) l
    go z (Tip k x) = f k x z
    go z Nil = z

foldlWithKey :: (a -> Key -> b -> a) -> a -> IntMap b -> a
foldlWithKey f = go
  where
    go z (Bin _ l r) = go (go z l) r
    go z (Tip k x) = f z k x
    go z Nil = z

foldrWithKey' :: (Key -> a -> b -> b) -> b -> IntMap a -> b
foldrWithKey' f = go
  where
    go !z (Bin _ l r) = go (go z r) l
    go z (Tip k x) = f k x z
    go z Nil = z

foldlWithKey' :: (a -> Key -> b -> a) -> a -> IntMap b -> a
foldlWithKey' f = go
  where
    go !z (Bin _ l r) = go (go z l) r
    go z (Tip k x) = f z k x
    go z Nil = z

foldMapWithKey :: Monoid m => (Key -> a -> m) -> IntMap a -> m
foldMapWithKey f = go
  where
    go (Bin _ l r) = go l `mappend` go r
    go (Tip k x) = f k x
    go Nil = mempty

elems :: IntMap a -> [a]
elems = foldr (:) []

keys :: IntMap a -> [Key]
keys = foldrWithKey (\k _ rest -> k : rest) []

toList :: IntMap a -> [(Key, a)]
toList = foldrWithKey (\k x rest -> (k, x) : rest) []

assocs :: IntMap a -> [(Key, a)]
assocs = toList

toAscList :: IntMap a -> [(Key, a)]
toAscList = toList

toDescList :: IntMap a -> [(Key, a)]
toDescList = foldlWithKey (\rest k x -> (k, x) : rest) []

-- Maps

map :: (a -> b) -> IntMap a -> IntMap b
map f = mapWithKey (\_ x -> f x)

mapWithKey :: (Key -> a -> b) -> IntMap a -> IntMap b
mapWithKey f (Bin p l r) = Bin p (mapWithKey f l) (mapWithKey f r)
mapWithKey f (Tip k x) = Tip k (f k x)
mapWithKey _ Nil = Nil

traverseWithKey :: Applicative t => (Key -> a -> t b) -> IntMap a -> t (IntMap b)
traverseWithKey f = go
  where
    go (Bin p l r) = liftA2 (Bin p) (go l) (go r)
    go (Tip k x) = fmap (Tip k) (f k x)
    go Nil = pure Nil

traverseMaybeWithKey :: Applicative f => (Key -> a -> f (Maybe b)) -> IntMap a -> f (IntMap b)
traverseMaybeWithKey f = go
  where
    go (Bin p l r) = liftA2 (bin p) (go l) (go r)
    go (Tip k x) = fmap (tipMaybe k) (f k x)
    go Nil = pure Nil

mapAccum :: (a -> b -> (a, c)) -> a -> IntMap b -> (a, IntMap c)
mapAccum f = mapAccumWithKey (\acc _ x -> f acc x)

mapAccumWithKey :: (a -> Key -> b -> (a, c)) -> a -> IntMap b -> (a, IntMap c)
mapAccumWithKey f acc (Bin p l r) = (afterRight, Bin p l' r')
  where
    (afterLeft, l') = mapAccumWithKey f acc l
    (afterRight, r') = mapAccumWithKey f afterLeft r
mapAccumWithKey f acc (Tip k x) = let (after, y) = f acc k x in (after, Tip k y)
mapAccumWithKey _ acc Nil = (acc, Nil)

mapAccumRWithKey :: (a -> Key -> b -> (a, c)) -> a -> IntMap b -> (a, IntMap c)
mapAccumRWithKey f acc (Bin p l r) = (afterLeft, Bin p l' r')
  where
    (afterRight, r') = mapAccumRWithKey f acc r
    (afterLeft, l') = mapAccumRWithKey f afterRight l
mapAccumRWithKey f acc t = mapAccumWithKey f acc t

mapKeys :: (Key -> Key) -> IntMap a -> IntMap a
mapKeys f m = fromList (foldrWithKey (\k x rest -> (f k, x) : rest) [] m)

mapKeysWith :: (a -> a -> a) -> (Key -> Key) -> IntMap a -> IntMap a
mapKeysWith combine f m = fromListWith combine (foldrWithKey (\k x rest -> (f k, x) : rest) [] m)

mapKeysMonotonic :: (Key -> Key) -> IntMap a -> IntMap a
mapKeysMonotonic = mapKeys

-- Filters

filter :: (a -> Bool) -> IntMap a -> IntMap a
filter p = filterWithKey (\_ x -> p x)

filterKeys :: (Key -> Bool) -> IntMap a -> IntMap a
filterKeys p = filterWithKey (\k _ -> p k)

filterWithKey :: (Key -> a -> Bool) -> IntMap a -> IntMap a
filterWithKey f (Bin p l r) = bin p (filterWithKey f l) (filterWithKey f r)
filterWithKey f t@(Tip k x) | f k x = t
filterWithKey _ _ = Nil

takeWhileAntitone :: (Key -> Bool) -> IntMap a -> IntMap a
takeWhileAntitone f (Bin p l r)
  | f p = bin p l (takeWhileAntitone f r)
  | otherwise = takeWhileAntitone f l
takeWhileAntitone f t = filterKeys f t

dropWhileAntitone :: (Key -> Bool) -> IntMap a -> IntMap a
dropWhileAntitone f (Bin p l r)
  | f p = dropWhileAntitone f r
  | otherwise = bin p (dropWhileAntitone f l) r
dropWhileAntitone f t = filterKeys (not . f) t

spanAntitone :: (Key -> Bool) -> IntMap a -> (IntMap a, IntMap a)
spanAntitone f m = (takeWhileAntitone f m, dropWhileAntitone f m)

partition :: (a -> Bool) -> IntMap a -> (IntMap a, IntMap a)
partition p = partitionWithKey (\_ x -> p x)

partitionWithKey :: (Key -> a -> Bool) -> IntMap a -> (IntMap a, IntMap a)
partitionWithKey p = mapEitherWithKey (\k x -> if p k x then Left x else Right x)

mapMaybe :: (a -> Maybe b) -> IntMap a -> IntMap b
mapMaybe f = mapMaybeWithKey (\_ x -> f x)

mapMaybeWithKey :: (Key -> a -> Maybe b) -> IntMap a -> IntMap b
mapMaybeWithKey f (Bin p l r) = bin p (mapMaybeWithKey f l) (mapMaybeWithKey f r)
mapMaybeWithKey f (Tip k x) = tipMaybe k (f k x)
mapMaybeWithKey _ Nil = Nil

mapEither :: (a -> Either b c) -> IntMap a -> (IntMap b, IntMap c)
mapEither f = mapEitherWithKey (\_ x -> f x)

mapEitherWithKey :: (Key -> a -> Either b c) -> IntMap a -> (IntMap b, IntMap c)
mapEitherWithKey f (Bin p l r) = case (mapEitherWithKey f l, mapEitherWithKey f r) of
  ((a, b), (c, d)) -> let !lefts = bin p a c in (,) lefts $! bin p b d
mapEitherWithKey f (Tip k x) = either (\y -> (Tip k y, Nil)) (\y -> (Nil, Tip k y)) (f k x)
mapEitherWithKey _ Nil = (Nil, Nil)

-- Two maps

union :: IntMap a -> IntMap a -> IntMap a
union = mergeTrees (\k x _ -> Tip k x) id id

unionWith :: (a -> a -> a) -> IntMap a -> IntMap a -> IntMap a
unionWith f = unionWithKey (\_ x y -> f x y)

unionWithKey :: (Key -> a -> a -> a) -> IntMap a -> IntMap a -> IntMap a
unionWithKey f = mergeTrees (\k x y -> Tip k (f k x y)) id id

unions :: Foldable f => f (IntMap a) -> IntMap a
unions = Foldable.foldl' union Nil

unionsWith :: Foldable f => (a -> a -> a) -> f (IntMap a) -> IntMap a
unionsWith f = Foldable.foldl' (unionWith f) Nil

difference :: IntMap a -> IntMap b -> IntMap a
difference = mergeTrees (\_ _ _ -> Nil) id (const Nil)

(\\) :: IntMap a -> IntMap b -> IntMap a
s \\ t = difference s t

differenceWith :: (a -> b -> Maybe a) -> IntMap a -> IntMap b -> IntMap a
differenceWith f = differenceWithKey (\_ x y -> f x y)

differenceWithKey :: (Key -> a -> b -> Maybe a) -> IntMap a -> IntMap b -> IntMap a
differenceWithKey f = mergeWithKey f id (const Nil)

intersection :: IntMap a -> IntMap b -> IntMap a
intersection = mergeTrees (\k x _ -> Tip k x) (const Nil) (const Nil)

intersectionWith :: (a -> b -> c) -> IntMap a -> IntMap b -> IntMap c
intersectionWith f = intersectionWithKey (\_ x y -> f x y)

intersectionWithKey :: (Key -> a -> b -> c) -> IntMap a -> IntMap b -> IntMap c
intersectionWithKey f = mergeTrees (\k x y -> Tip k (f k x y)) (const Nil) (const Nil)

mergeWithKey :: (Key -> a -> b -> Maybe c) -> (IntMap a -> IntMap c) -> (IntMap b -> IntMap c) -> IntMap a -> IntMap b -> IntMap c
mergeWithKey f = mergeTrees (\k x y -> tipMaybe k (f k x y))

compose :: IntMap c -> IntMap Int -> IntMap c
compose Nil !_ = Nil
compose second first = mapMaybe (second !?) first

disjoint :: IntMap a -> IntMap b -> Bool
disjoint = agree (\_ _ -> False) True

isSubmapOf :: Eq a => IntMap a -> IntMap a -> Bool
isSubmapOf = isSubmapOfBy (==)

isSubmapOfBy :: (a -> b -> Bool) -> IntMap a -> IntMap b -> Bool
isSubmapOfBy f = agree f False

isProperSubmapOf :: Eq a => IntMap a -> IntMap a -> Bool
isProperSubmapOf = isProperSubmapOfBy (==)

isProperSubmapOfBy :: (a -> b -> Bool) -> IntMap a -> IntMap b -> Bool
isProperSubmapOfBy f s t = isSubmapOfBy f s t && size s < size t

-- Equal maps have the same shape.
equalWith :: (a -> b -> Bool) -> IntMap a -> IntMap b -> Bool
equalWith eq (Bin p l r) (Bin q l' r') = p == q && equalWith eq l l' && equalWith eq r r'
equalWith eq (Tip j x) (Tip k y) = j == k && eq x y
equalWith _ Nil Nil = True
equalWith _ _ _ = False
