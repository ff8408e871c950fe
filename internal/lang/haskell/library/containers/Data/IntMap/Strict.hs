-- The maps of Data.IntMap.Lazy, with operations that evaluate each value before they store it.
-- Those that store no new value, and the instances, are the lazy ones.
module Data.IntMap.Strict
  ( module Data.IntMap.Lazy,
    singleton, insert, insertWith, insertWithKey, insertLookupWithKey, adjust, adjustWithKey, update, updateWithKey,
    updateLookupWithKey, alter, alterF, updateMin, updateMax, updateMinWithKey, updateMaxWithKey, unionWith,
    unionWithKey, unionsWith, differenceWith, differenceWithKey, intersectionWith, intersectionWithKey, mergeWithKey,
    map, mapWithKey, traverseWithKey, traverseMaybeWithKey, mapAccum, mapAccumWithKey, mapAccumRWithKey, mapKeysWith,
    mapMaybe, mapMaybeWithKey, mapEither, mapEitherWithKey, fromSet, fromList, fromListWith, fromListWithKey,
    fromAscList, fromAscListWith, fromAscListWithKey, fromDistinctAscList,
  ) where

import Data.IntMap.Lazy hiding
  ( singleton, insert, insertWith, insertWithKey, insertLookupWithKey, adjust, adjustWithKey, update, updateWithKey,
    updateLookupWithKey, alter, alterF, updateMin, updateMax, updateMinWithKey, updateMaxWithKey, unionWith,
    unionWithKey, unionsWith, differenceWith, differenceWithKey, intersectionWith, intersectionWithKey, mergeWithKey,
    map, mapWithKey, traverseWithKey, traverseMaybeWithKey, mapAccum, mapAccumWithKey, mapAccumRWithKey, mapKeysWith,
    mapMaybe, mapMaybeWithKey, mapEither, mapEitherWithKey, fromSet, fromList, fromListWith, fromListWithKey,
    fromAscList, fromAscListWith, fromAscListWithKey, fromDistinctAscList,
  )
import qualified Data.IntMap.Lazy as Lazy
import Prelude hiding (filter, foldl, foldl', foldr, lookup, map, null)
import Unwind.Collection (combineRuns', forced, forcedEither)
import Unwind.IntMap.Blocks (IntSet)
import Unwind.IntMap.Tree (IntMap (..), link, mergeTrees, outside)
import qualified Unwind.Kernel as Foldable (foldl')

singleton :: Key -> a -> IntMap a
singleton k !x = Lazy.singleton k x

insert :: Key -> a -> IntMap a -> IntMap a
insert k !x m = Lazy.insert k x m

insertWith :: (a -> a -> a) -> Key -> a -> IntMap a -> IntMap a
insertWith f !k x t@(Bin p l r)
  | k `outside` p = link k (singleton k x) p t
  | k < p = Bin p (insertWith f k x l) r
  | otherwise = Bin p l (insertWith f k x r)
insertWith f k x t@(Tip ky y) = if k == ky then singleton k (f x y) else link k (singleton k x) ky t
insertWith _ k x Nil = singleton k x

insertWithKey :: (Key -> a -> a -> a) -> Key -> a -> IntMap a -> IntMap a
insertWithKey f k = insertWith (f k) k

insertLookupWithKey :: (Key -> a -> a -> a) -> Key -> a -> IntMap a -> (Maybe a, IntMap a)
insertLookupWithKey f k x m = let !old = lookup k m in (,) old $! insertWithKey f k x m

adjust :: (a -> a) -> Key -> IntMap a -> IntMap a
adjust f !k (Bin p l r) = if k < p then Bin p (adjust f k l) r else Bin p l (adjust f k r)
adjust f k (Tip ky y) | k == ky = singleton k (f y)
adjust _ _ t = t

adjustWithKey :: (Key -> a -> a) -> Key -> IntMap a -> IntMap a
adjustWithKey f k = adjust (f k) k

update :: (a -> Maybe a) -> Key -> IntMap a -> IntMap a
update f = Lazy.update (forced . f)

updateWithKey :: (Key -> a -> Maybe a) -> Key -> IntMap a -> IntMap a
updateWithKey f = Lazy.updateWithKey (\k x -> forced (f k x))

updateLookupWithKey :: (Key -> a -> Maybe a) -> Key -> IntMap a -> (Maybe a, IntMap a)
updateLookupWithKey f k m = let !old = lookup k m in (,) old $! updateWithKey f k m

alter :: (Maybe a -> Maybe a) -> Key -> IntMap a -> IntMap a
alter f = Lazy.alter (forced . f)

alterF :: Functor f => (Maybe a -> f (Maybe a)) -> Key -> IntMap a -> f (IntMap a)
alterF f = Lazy.alterF (fmap forced . f)

updateMin :: (a -> Maybe a) -> IntMap a -> IntMap a
updateMin f = Lazy.updateMin (forced . f)

updateMax :: (a -> Maybe a) -> IntMap a -> IntMap a
updateMax f = Lazy.updateMax (forced . f)

updateMinWithKey :: (Key -> a -> Maybe a) -> IntMap a -> IntMap a
updateMinWithKey f = Lazy.updateMinWithKey (\k x -> forced (f k x))

updateMaxWithKey :: (Key -> a -> Maybe a) -> IntMap a -> IntMap a
updateMaxWithKey f = Lazy.updateMaxWithKey (\k x -> forced (f k x))

-- Two maps

unionWith :: (a -> a -> a) -> IntMap a -> IntMap a -> IntMap a
unionWith f = unionWithKey (\_ x y -> f x y)

unionWithKey :: (Key -> a -> a -> a) -> IntMap a -> IntMap a -> IntMap a
unionWithKey f = mergeTrees (\k x y -> singleton k (f k x y)) id id

unionsWith :: Foldable f => (a -> a -> a) -> f (IntMap a) -> IntMap a
unionsWith f = Foldable.foldl' (unionWith f) Nil

differenceWith :: (a -> b -> Maybe a) -> IntMap a -> IntMap b -> IntMap a
differenceWith f = differenceWithKey (\_ x y -> f x y)

differenceWithKey :: (Key -> a -> b -> Maybe a) -> IntMap a -> IntMap b -> IntMap a
differenceWithKey f = mergeWithKey f id (const Nil)

intersectionWith :: (a -> b -> c) -> IntMap a -> IntMap b -> IntMap c
intersectionWith f = intersectionWithKey (\_ x y -> f x y)

intersectionWithKey :: (Key -> a -> b -> c) -> IntMap a -> IntMap b -> IntMap c
intersectionWithKey f = mergeWithKey (\k x y -> Just (f k x y)) (const Nil) (const Nil)

mergeWithKey :: (Key -> a -> b -> Maybe c) -> (IntMap a -> IntMap c) -> (IntMap b -> IntMap c) -> IntMap a -> IntMap b -> IntMap c
mergeWithKey f = Lazy.mergeWithKey (\k x y -> forced (f k x y))

-- Every value

map :: (a -> b) -> IntMap a -> IntMap b
map f = mapWithKey (\_ x -> f x)

mapWithKey :: (Key -> a -> b) -> IntMap a -> IntMap b
mapWithKey f (Bin p l r) = Bin p (mapWithKey f l) (mapWithKey f r)
mapWithKey f (Tip k x) = singleton k (f k x)
mapWithKey _ Nil = Nil

-- The same map, once its values are evaluated.
evaluated :: IntMap a -> IntMap a
evaluated m = foldl' (\_ x -> x `seq` ()) () m `seq` m

traverseWithKey :: Applicative t => (Key -> a -> t b) -> IntMap a -> t (IntMap b)
traverseWithKey f m = fmap evaluated (Lazy.traverseWithKey f m)

traverseMaybeWithKey :: Applicative f => (Key -> a -> f (Maybe b)) -> IntMap a -> f (IntMap b)
traverseMaybeWithKey f m = fmap evaluated (Lazy.traverseMaybeWithKey f m)

mapAccum :: (a -> b -> (a, c)) -> a -> IntMap b -> (a, IntMap c)
mapAccum f = mapAccumWithKey (\acc _ x -> f acc x)

mapAccumWithKey :: (a -> Key -> b -> (a, c)) -> a -> IntMap b -> (a, IntMap c)
mapAccumWithKey f acc (Bin p l r) = case mapAccumWithKey f acc l of
  (afterLeft, l') -> case mapAccumWithKey f afterLeft r of
    (afterRight, r') -> (,) afterRight $! Bin p l' r'
mapAccumWithKey f acc (Tip k x) = case f acc k x of (!after, !y) -> (after, Tip k y)
mapAccumWithKey _ !acc Nil = (acc, Nil)

mapAccumRWithKey :: (a -> Key -> b -> (a, c)) -> a -> IntMap b -> (a, IntMap c)
mapAccumRWithKey f acc (Bin p l r) = case mapAccumRWithKey f acc r of
  (afterRight, r') -> case mapAccumRWithKey f afterRight l of
    (afterLeft, l') -> (,) afterLeft $! Bin p l' r'
mapAccumRWithKey f acc t = mapAccumWithKey f acc t

mapKeysWith :: (a -> a -> a) -> (Key -> Key) -> IntMap a -> IntMap a
mapKeysWith combine f m = fromListWith combine (foldrWithKey (\k x rest -> (f k, x) : rest) [] m)

mapMaybe :: (a -> Maybe b) -> IntMap a -> IntMap b
mapMaybe f = Lazy.mapMaybe (forced . f)

mapMaybeWithKey :: (Key -> a -> Maybe b) -> IntMap a -> IntMap b
mapMaybeWithKey f = Lazy.mapMaybeWithKey (\k x -> forced (f k x))

mapEither :: (a -> Either b c) -> IntMap a -> (IntMap b, IntMap c)
mapEither f = Lazy.mapEither (forcedEither . f)

mapEitherWithKey :: (Key -> a -> Either b c) -> IntMap a -> (IntMap b, IntMap c)
mapEitherWithKey f = Lazy.mapEitherWithKey (\k x -> forcedEither (f k x))

-- Building

fromSet :: (Key -> a) -> IntSet -> IntMap a
fromSet f s = evaluated (Lazy.fromSet f s)

fromList :: [(Key, a)] -> IntMap a
fromList pairs = Lazy.fromList [x `seq` pair | pair@(_, x) <- pairs]

fromListWith :: (a -> a -> a) -> [(Key, a)] -> IntMap a
fromListWith f = Foldable.foldl' (\m (k, x) -> insertWith f k x m) Nil

fromListWithKey :: (Key -> a -> a -> a) -> [(Key, a)] -> IntMap a
fromListWithKey f = Foldable.foldl' (\m (k, x) -> insertWithKey f k x m) Nil

fromAscList :: [(Key, a)] -> IntMap a
fromAscList = fromAscListWith const

fromAscListWith :: (a -> a -> a) -> [(Key, a)] -> IntMap a
fromAscListWith f = fromAscListWithKey (\_ x y -> f x y)

fromAscListWithKey :: (Key -> a -> a -> a) -> [(Key, a)] -> IntMap a
fromAscListWithKey f pairs = Lazy.fromDistinctAscList (combineRuns' f pairs)

fromDistinctAscList :: [(Key, a)] -> IntMap a
fromDistinctAscList pairs = evaluated (Lazy.fromDistinctAscList pairs)
