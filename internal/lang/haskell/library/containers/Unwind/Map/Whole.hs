-- The operations of Data.Map that visit every key, in ascending order: folds, maps and filters.
module Unwind.Map.Whole where

import Data.Set ()
import Prelude hiding (filter, foldl, foldl', foldr, map)
import Unwind.Map.Key (fromList, fromListWith)
import Unwind.Map.Tree
import Unwind.Set.Tree (Set)
import qualified Unwind.Set.Tree as Set

foldr :: (a -> b -> b) -> b -> Map k a -> b
foldr f = foldrWithKey (\_ x z -> f x z)

foldl :: (a -> b -> a) -> a -> Map k b -> a
foldl f = foldlWithKey (\z _ x -> f z x)

foldr' :: (a -> b -> b) -> b -> Map k a -> b
foldr' f = foldrWithKey' (\_ x z -> f x z)

foldl' :: (a -> b -> a) -> a -> Map k b -> a
foldl' f = foldlWithKey' (\z _ x -> f z x)

foldrWithKey :: (k -> a -> b -> b) -> b -> Map k a -> b
foldrWithKey f = go
  where
    go z Tip = z
    go z (Bin 1 k x _ _) = f k x z
    go z (Bin _ k x l r) = go (f k x (go z r)) l

foldlWithKey :: (a -> k -> b -> a) -> a -> Map k b -> a
foldlWithKey f = go
  where
    go z Tip = z
    go z (Bin 1 k x _ _) = f z k x
    go z (Bin _ k x l r) = go (f (go z l) k x) r

-- As in GHC's library, these two leave it to the function to evaluate what comes of the subtree that is folded first.
foldrWithKey' :: (k -> a -> b -> b) -> b -> Map k a -> b
foldrWithKey' f = go
  where
    go !z Tip = z
    go z (Bin 1 k x _ _) = f k x z
    go z (Bin _ k x l r) = go (f k x (go z r)) l

foldlWithKey' :: (a -> k -> b -> a) -> a -> Map k b -> a
foldlWithKey' f = go
  where
    go !z Tip = z
    go z (Bin 1 k x _ _) = f z k x
    go z (Bin _ k x l r) = go (f (go z l) k x) r

foldMapWithKey :: Monoid m => (k -> a -> m) -> Map k a -> m
foldMapWithKey f = go
  where
    go Tip = mempty
    go (Bin 1 k x _ _) = f k x
    go (Bin _ k x l r) = go l `mappend` (f k x `mappend` go r)

elems :: Map k a -> [a]
elems = foldr (:) []

keys :: Map k a -> [k]
keys = foldrWithKey (\k _ rest -> k : rest) []

toList :: Map k a -> [(k, a)]
toList = foldrWithKey (\k x rest -> (k, x) : rest) []

assocs :: Map k a -> [(k, a)]
assocs = toList

toAscList :: Map k a -> [(k, a)]
toAscList = toList

toDescList :: Map k a -> [(k, a)]
toDescList = foldlWithKey (\rest k x -> (k, x) : rest) []

keysSet :: Map k a -> Set k
keysSet Tip = Set.Tip
keysSet (Bin n k _ l r) = Set.Bin n k (keysSet l) (keysSet r)

fromSet :: (k -> a) -> Set k -> Map k a
fromSet _ Set.Tip = Tip
fromSet f (Set.Bin n k l r) = Bin n k (f k) (fromSet f l) (fromSet f r)

-- Maps

map :: (a -> b) -> Map k a -> Map k b
map f = mapWithKey (\_ x -> f x)

mapWithKey :: (k -> a -> b) -> Map k a -> Map k b
mapWithKey _ Tip = Tip
mapWithKey f (Bin n k x l r) = Bin n k (f k x) (mapWithKey f l) (mapWithKey f r)

traverseWithKey :: Applicative t => (k -> a -> t b) -> Map k a -> t (Map k b)
traverseWithKey f = go
  where
    go Tip = pure Tip
    go (Bin 1 k x _ _) = fmap (singleton k) (f k x)
    go (Bin n k x l r) = liftA2 (\l' y -> Bin n k y l') (go l) (f k x) <*> go r

traverseMaybeWithKey :: Applicative f => (k -> a -> f (Maybe b)) -> Map k a -> f (Map k b)
traverseMaybeWithKey f = go
  where
    go Tip = pure Tip
    go (Bin 1 k x _ _) = fmap (maybe Tip (singleton k)) (f k x)
    go (Bin _ k x l r) = liftA2 (\l' y -> linkMaybe k y l') (go l) (f k x) <*> go r

mapAccum :: (a -> b -> (a, c)) -> a -> Map k b -> (a, Map k c)
mapAccum f = mapAccumWithKey (\acc _ x -> f acc x)

mapAccumWithKey :: (a -> k -> b -> (a, c)) -> a -> Map k b -> (a, Map k c)
mapAccumWithKey _ acc Tip = (acc, Tip)
mapAccumWithKey f acc (Bin n k x l r) = (afterRight, Bin n k y l' r')
  where
    (afterLeft, l') = mapAccumWithKey f acc l
    (afterRoot, y) = f afterLeft k x
    (afterRight, r') = mapAccumWithKey f afterRoot r

mapAccumRWithKey :: (a -> k -> b -> (a, c)) -> a -> Map k b -> (a, Map k c)
mapAccumRWithKey _ acc Tip = (acc, Tip)
mapAccumRWithKey f acc (Bin n k x l r) = (afterLeft, Bin n k y l' r')
  where
    (afterRight, r') = mapAccumRWithKey f acc r
    (afterRoot, y) = f afterRight k x
    (afterLeft, l') = mapAccumRWithKey f afterRoot l

mapKeys :: Ord k2 => (k1 -> k2) -> Map k1 a -> Map k2 a
mapKeys f m = fromList (foldrWithKey (\k x rest -> (f k, x) : rest) [] m)

mapKeysWith :: Ord k2 => (a -> a -> a) -> (k1 -> k2) -> Map k1 a -> Map k2 a
mapKeysWith combine f m = fromListWith combine (foldrWithKey (\k x rest -> (f k, x) : rest) [] m)

mapKeysMonotonic :: (k1 -> k2) -> Map k1 a -> Map k2 a
mapKeysMonotonic _ Tip = Tip
mapKeysMonotonic f (Bin n k x l r) = Bin n (f k) x (mapKeysMonotonic f l) (mapKeysMonotonic f r)

-- Filters

filter :: (a -> Bool) -> Map k a -> Map k a
filter p = filterWithKey (\_ x -> p x)

filterKeys :: (k -> Bool) -> Map k a -> Map k a
filterKeys p = filterWithKey (\k _ -> p k)

filterWithKey :: (k -> a -> Bool) -> Map k a -> Map k a
filterWithKey _ Tip = Tip
filterWithKey p m@(Bin _ k x l r) = relink (p k x) m (filterWithKey p l) (filterWithKey p r)

-- Joins what is left of a node's children, with or without its key. A node that has lost nothing is shared.
relink :: Bool -> Map k a -> Map k a -> Map k a -> Map k a
relink True m@(Bin n k x _ _) l r = if size l + size r + 1 == n then m else link k x l r
relink _ _ l r = append l r

partition :: (a -> Bool) -> Map k a -> (Map k a, Map k a)
partition p = partitionWithKey (\_ x -> p x)

partitionWithKey :: (k -> a -> Bool) -> Map k a -> (Map k a, Map k a)
partitionWithKey p = mapEitherWithKey (\k x -> if p k x then Left x else Right x)

mapMaybe :: (a -> Maybe b) -> Map k a -> Map k b
mapMaybe f = mapMaybeWithKey (\_ x -> f x)

mapMaybeWithKey :: (k -> a -> Maybe b) -> Map k a -> Map k b
mapMaybeWithKey _ Tip = Tip
mapMaybeWithKey f (Bin _ k x l r) = linkMaybe k (f k x) (mapMaybeWithKey f l) (mapMaybeWithKey f r)

mapEither :: (a -> Either b c) -> Map k a -> (Map k b, Map k c)
mapEither f = mapEitherWithKey (\_ x -> f x)

mapEitherWithKey :: (k -> a -> Either b c) -> Map k a -> (Map k b, Map k c)
mapEitherWithKey _ Tip = (Tip, Tip)
mapEitherWithKey f (Bin _ k x l r) = case (f k x, mapEitherWithKey f l, mapEitherWithKey f r) of
  (Left y, (a, b), (c, d)) -> both (link k y a c) (append b d)
  (Right y, (a, b), (c, d)) -> both (append a c) (link k y b d)
  where
    both !lefts !rights = (lefts, rights)
