-- The maps of Data.Map.Lazy, with operations that evaluate each value before they store it.
-- Those that store no new value, and the instances, are the lazy ones.
module Data.Map.Strict
  ( module Data.Map.Lazy,
    singleton, insert, insertWith, insertWithKey, insertLookupWithKey, adjust, adjustWithKey, update, updateWithKey,
    updateLookupWithKey, alter, alterF, updateAt, updateMin, updateMax, updateMinWithKey, updateMaxWithKey, unionWith,
    unionWithKey, unionsWith, differenceWith, differenceWithKey, intersectionWith, intersectionWithKey, mergeWithKey,
    map, mapWithKey, traverseWithKey, traverseMaybeWithKey, mapAccum, mapAccumWithKey, mapAccumRWithKey, mapKeysWith,
    mapMaybe, mapMaybeWithKey, mapEither, mapEitherWithKey, fromSet, fromList, fromListWith, fromListWithKey,
    fromAscList, fromAscListWith, fromAscListWithKey, fromDistinctAscList, fromDescList, fromDescListWith,
    fromDescListWithKey, fromDistinctDescList,
  ) where

import Data.Map.Lazy hiding
  ( singleton, insert, insertWith, insertWithKey, insertLookupWithKey, adjust, adjustWithKey, update, updateWithKey,
    updateLookupWithKey, alter, alterF, updateAt, updateMin, updateMax, updateMinWithKey, updateMaxWithKey, unionWith,
    unionWithKey, unionsWith, differenceWith, differenceWithKey, intersectionWith, intersectionWithKey, mergeWithKey,
    map, mapWithKey, traverseWithKey, traverseMaybeWithKey, mapAccum, mapAccumWithKey, mapAccumRWithKey, mapKeysWith,
    mapMaybe, mapMaybeWithKey, mapEither, mapEitherWithKey, fromSet, fromList, fromListWith, fromListWithKey,
    fromAscList, fromAscListWith, fromAscListWithKey, fromDistinctAscList, fromDescList, fromDescListWith,
    fromDescListWithKey, fromDistinctDescList,
  )
import qualified Data.Map.Lazy as Lazy
import Prelude hiding (drop, filter, foldl, foldl', foldr, lookup, map, null, splitAt, take)
import qualified Unwind.Kernel as Foldable (foldl')
import Unwind.Collection (combineRuns', forced, forcedEither)
import Unwind.Map.Combine (mergeUsing)
import Unwind.Map.Key (build, locate)
import Unwind.Map.Tree (Map (..), balanceL, balanceR, link)
import Unwind.Set.Tree (Set)
import qualified Unwind.Set.Tree as Set

singleton :: k -> a -> Map k a
singleton k !x = Lazy.singleton k x

insert :: Ord k => k -> a -> Map k a -> Map k a
insert k !x m = Lazy.insert k x m

insertWith :: Ord k => (a -> a -> a) -> k -> a -> Map k a -> Map k a
insertWith _ !k x Tip = singleton k x
insertWith f k x (Bin n ky y l r) = case compare k ky of
  LT -> balanceL ky y (insertWith f k x l) r
  GT -> balanceR ky y l (insertWith f k x r)
  EQ -> let !z = f x y in Bin n k z l r

insertWithKey :: Ord k => (k -> a -> a -> a) -> k -> a -> Map k a -> Map k a
insertWithKey f k = insertWith (f k) k

insertLookupWithKey :: Ord k => (k -> a -> a -> a) -> k -> a -> Map k a -> (Maybe a, Map k a)
insertLookupWithKey f k x m = let !old = lookup k m in (,) old $! insertWithKey f k x m

adjust :: Ord k => (a -> a) -> k -> Map k a -> Map k a
adjust f = adjustWithKey (\_ x -> f x)

adjustWithKey :: Ord k => (k -> a -> a) -> k -> Map k a -> Map k a
adjustWithKey _ !_ Tip = Tip
adjustWithKey f k (Bin n ky y l r) = case compare k ky of
  LT -> Bin n ky y (adjustWithKey f k l) r
  GT -> Bin n ky y l (adjustWithKey f k r)
  EQ -> let !z = f ky y in Bin n ky z l r

update :: Ord k => (a -> Maybe a) -> k -> Map k a -> Map k a
update f = Lazy.update (forced . f)

updateWithKey :: Ord k => (k -> a -> Maybe a) -> k -> Map k a -> Map k a
updateWithKey f = Lazy.updateWithKey (\k x -> forced (f k x))

updateLookupWithKey :: Ord k => (k -> a -> Maybe a) -> k -> Map k a -> (Maybe a, Map k a)
updateLookupWithKey f = Lazy.updateLookupWithKey (\k x -> forced (f k x))

alter :: Ord k => (Maybe a -> Maybe a) -> k -> Map k a -> Map k a
alter f = Lazy.alter (forced . f)

alterF :: (Functor f, Ord k) => (Maybe a -> f (Maybe a)) -> k -> Map k a -> f (Map k a)
alterF f = Lazy.alterF (fmap forced . f)

updateAt :: (k -> a -> Maybe a) -> Int -> Map k a -> Map k a
updateAt f = Lazy.updateAt (\k x -> forced (f k x))

updateMin :: (a -> Maybe a) -> Map k a -> Map k a
updateMin f = Lazy.updateMin (forced . f)

updateMax :: (a -> Maybe a) -> Map k a -> Map k a
updateMax f = Lazy.updateMax (forced . f)

updateMinWithKey :: (k -> a -> Maybe a) -> Map k a -> Map k a
updateMinWithKey f = Lazy.updateMinWithKey (\k x -> forced (f k x))

updateMaxWithKey :: (k -> a -> Maybe a) -> Map k a -> Map k a
updateMaxWithKey f = Lazy.updateMaxWithKey (\k x -> forced (f k x))

-- Two maps

unionWith :: Ord k => (a -> a -> a) -> Map k a -> Map k a -> Map k a
unionWith f = unionWithKey (\_ x y -> f x y)

unionWithKey :: Ord k => (k -> a -> a -> a) -> Map k a -> Map k a -> Map k a
unionWithKey _ s Tip = s
unionWithKey f s (Bin 1 k y _ _) = case locate k s of
  Tip -> insert k y s
  Bin _ kx x _ _ -> insert kx (f kx x y) s
unionWithKey f (Bin 1 k x _ _) t = insertWithKey f k x t
unionWithKey _ Tip t = t
unionWithKey f (Bin _ k x l r) t = case splitLookup k t of
  (less, Nothing, greater) -> x `seq` link k x (unionWithKey f l less) (unionWithKey f r greater)
  (less, Just y, greater) -> let !z = f k x y in link k z (unionWithKey f l less) (unionWithKey f r greater)

unionsWith :: (Foldable f, Ord k) => (a -> a -> a) -> f (Map k a) -> Map k a
unionsWith f = Foldable.foldl' (unionWith f) Tip

differenceWith :: Ord k => (a -> b -> Maybe a) -> Map k a -> Map k b -> Map k a
differenceWith f = differenceWithKey (\_ x y -> f x y)

differenceWithKey :: Ord k => (k -> a -> b -> Maybe a) -> Map k a -> Map k b -> Map k a
differenceWithKey f = Lazy.differenceWithKey (\k x y -> forced (f k x y))

intersectionWith :: Ord k => (a -> b -> c) -> Map k a -> Map k b -> Map k c
intersectionWith f = intersectionWithKey (\_ x y -> f x y)

intersectionWithKey :: Ord k => (k -> a -> b -> c) -> Map k a -> Map k b -> Map k c
intersectionWithKey f = Lazy.mergeWithKey (\k x y -> Just $! f k x y) (const Tip) (const Tip)

-- As in GHC's library, what the functions give is not evaluated.
mergeWithKey :: Ord k => (k -> a -> b -> Maybe c) -> (Map k a -> Map k c) -> (Map k b -> Map k c) -> Map k a -> Map k b -> Map k c
mergeWithKey = mergeUsing singleton

-- Every value

map :: (a -> b) -> Map k a -> Map k b
map f = mapWithKey (\_ x -> f x)

mapWithKey :: (k -> a -> b) -> Map k a -> Map k b
mapWithKey _ Tip = Tip
mapWithKey f (Bin n k x l r) = let !y = f k x in Bin n k y (mapWithKey f l) (mapWithKey f r)

-- The same map, once its values are evaluated.
evaluated :: Map k a -> Map k a
evaluated m = foldl' (\() x -> x `seq` ()) () m `seq` m

traverseWithKey :: Applicative t => (k -> a -> t b) -> Map k a -> t (Map k b)
traverseWithKey f m = fmap evaluated (Lazy.traverseWithKey f m)

traverseMaybeWithKey :: Applicative f => (k -> a -> f (Maybe b)) -> Map k a -> f (Map k b)
traverseMaybeWithKey f m = fmap evaluated (Lazy.traverseMaybeWithKey f m)

mapAccum :: (a -> b -> (a, c)) -> a -> Map k b -> (a, Map k c)
mapAccum f = mapAccumWithKey (\acc _ x -> f acc x)

mapAccumWithKey :: (a -> k -> b -> (a, c)) -> a -> Map k b -> (a, Map k c)
mapAccumWithKey f acc m = case Lazy.mapAccumWithKey f acc m of (final, t) -> (,) final $! evaluated t

mapAccumRWithKey :: (a -> k -> b -> (a, c)) -> a -> Map k b -> (a, Map k c)
mapAccumRWithKey f acc m = case Lazy.mapAccumRWithKey f acc m of (final, t) -> (,) final $! evaluated t

mapKeysWith :: Ord k2 => (a -> a -> a) -> (k1 -> k2) -> Map k1 a -> Map k2 a
mapKeysWith combine f m = fromListWith combine (foldrWithKey (\k x rest -> (f k, x) : rest) [] m)

mapMaybe :: (a -> Maybe b) -> Map k a -> Map k b
mapMaybe f = Lazy.mapMaybe (forced . f)

mapMaybeWithKey :: (k -> a -> Maybe b) -> Map k a -> Map k b
mapMaybeWithKey f = Lazy.mapMaybeWithKey (\k x -> forced (f k x))

mapEither :: (a -> Either b c) -> Map k a -> (Map k b, Map k c)
mapEither f = Lazy.mapEither (forcedEither . f)

mapEitherWithKey :: (k -> a -> Either b c) -> Map k a -> (Map k b, Map k c)
mapEitherWithKey f = Lazy.mapEitherWithKey (\k x -> forcedEither (f k x))

-- Building

fromSet :: (k -> a) -> Set k -> Map k a
fromSet _ Set.Tip = Tip
fromSet f (Set.Bin n k l r) = let !x = f k in Bin n k x (fromSet f l) (fromSet f r)

fromList :: Ord k => [(k, a)] -> Map k a
fromList = build (`seq` ()) insert

fromListWith :: Ord k => (a -> a -> a) -> [(k, a)] -> Map k a
fromListWith f = build (`seq` ()) (insertWith f)

fromListWithKey :: Ord k => (k -> a -> a -> a) -> [(k, a)] -> Map k a
fromListWithKey f = build (`seq` ()) (insertWithKey f)

fromAscList :: Eq k => [(k, a)] -> Map k a
fromAscList = fromAscListWith const

fromAscListWith :: Eq k => (a -> a -> a) -> [(k, a)] -> Map k a
fromAscListWith f = fromAscListWithKey (\_ x y -> f x y)

fromAscListWithKey :: Eq k => (k -> a -> a -> a) -> [(k, a)] -> Map k a
fromAscListWithKey f pairs = Lazy.fromDistinctAscList (combineRuns' f pairs)

fromDistinctAscList :: [(k, a)] -> Map k a
fromDistinctAscList pairs = evaluated (Lazy.fromDistinctAscList pairs)

fromDescList :: Eq k => [(k, a)] -> Map k a
fromDescList = fromDescListWith const

fromDescListWith :: Eq k => (a -> a -> a) -> [(k, a)] -> Map k a
fromDescListWith f = fromDescListWithKey (\_ x y -> f x y)

fromDescListWithKey :: Eq k => (k -> a -> a -> a) -> [(k, a)] -> Map k a
fromDescListWithKey f pairs = Lazy.fromDistinctDescList (combineRuns' f pairs)

fromDistinctDescList :: [(k, a)] -> Map k a
fromDistinctDescList pairs = evaluated (Lazy.fromDistinctDescList pairs)
