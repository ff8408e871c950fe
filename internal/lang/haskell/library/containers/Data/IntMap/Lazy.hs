-- Finite maps from Ints to lazy values. This module gathers the parts, and gives the instances and what needs IntSet.
module Data.IntMap.Lazy
  ( IntMap, Key, empty, singleton, fromSet, fromList, fromListWith, fromListWithKey,
    fromAscList, fromAscListWith, fromAscListWithKey, fromDistinctAscList,
    insert, insertWith, insertWithKey, insertLookupWithKey, delete, adjust, adjustWithKey,
    update, updateWithKey, updateLookupWithKey, alter, alterF,
    lookup, (!?), (!), findWithDefault, member, notMember, lookupLT, lookupGT, lookupLE, lookupGE, null, size,
    union, unionWith, unionWithKey, unions, unionsWith, difference, (\\), differenceWith, differenceWithKey,
    intersection, intersectionWith, intersectionWithKey, disjoint, compose, mergeWithKey,
    map, mapWithKey, traverseWithKey, traverseMaybeWithKey, mapAccum, mapAccumWithKey, mapAccumRWithKey,
    mapKeys, mapKeysWith, mapKeysMonotonic, foldr, foldl, foldrWithKey, foldlWithKey, foldMapWithKey,
    foldr', foldl', foldrWithKey', foldlWithKey', elems, keys, assocs, keysSet, toList, toAscList, toDescList,
    filter, filterKeys, filterWithKey, restrictKeys, withoutKeys, partition, partitionWithKey,
    takeWhileAntitone, dropWhileAntitone, spanAntitone, mapMaybe, mapMaybeWithKey, mapEither, mapEitherWithKey,
    split, splitLookup, splitRoot, isSubmapOf, isSubmapOfBy, isProperSubmapOf, isProperSubmapOfBy,
    lookupMin, lookupMax, findMin, findMax, deleteMin, deleteMax, deleteFindMin, deleteFindMax,
    updateMin, updateMax, updateMinWithKey, updateMaxWithKey, minView, maxView, minViewWithKey, maxViewWithKey,
  ) where

import qualified Data.IntSet as IntSet
import Prelude hiding (filter, foldl, foldl', foldr, lookup, map, null)
import Unwind.Collection
import Unwind.IntMap.Blocks
import Unwind.IntMap.Key
import Unwind.IntMap.Tree
import Unwind.IntMap.Whole
import Unwind.Kernel (Semigroup (..), stimesIdempotentMonoid)
import qualified Unwind.Kernel as Foldable (Foldable (..))
import Unwind.Lifted
import Unwind.NFData
import Unwind.Read (Read (..), readListPrecDefault)

instance Eq a => Eq (IntMap a) where
  (==) = equalWith (==)

instance Ord a => Ord (IntMap a) where
  compare s t = compare (toList s) (toList t)

instance Show a => Show (IntMap a) where
  showsPrec d m = showsFromList d (shows (toList m))

instance Read e => Read (IntMap e) where
  readPrec = readFromList fromList readPrec
  readListPrec = readListPrecDefault

instance Semigroup (IntMap a) where
  (<>) = union
  stimes = stimesIdempotentMonoid

instance Monoid (IntMap a) where
  mempty = Nil
  mconcat = unions

instance Functor IntMap where
  fmap = map

instance Foldable.Foldable IntMap where
  foldMap f = foldMapWithKey (\_ x -> f x)
  foldr = foldr
  foldl = foldl
  foldr' = foldr'
  foldl' = foldl'
  toList = elems
  length = size
  null = null
  maximum m = case elems m of
    [] -> error "Data.Foldable.maximum (for Data.IntMap): empty map"
    x : xs -> Foldable.foldl' max x xs
  minimum m = case elems m of
    [] -> error "Data.Foldable.minimum (for Data.IntMap): empty map"
    x : xs -> Foldable.foldl' min x xs

instance Traversable IntMap where
  traverse f = traverseWithKey (\_ x -> f x)

instance NFData a => NFData (IntMap a) where
  rnf = foldl' (\_ x -> rnf x) ()

instance Eq1 IntMap where
  liftEq = equalWith

instance Ord1 IntMap where
  liftCompare value s t = compareBy (\(j, x) (k, y) -> compare j k <> value x y) (toList s) (toList t)

instance Show1 IntMap where
  liftShowsPrec value _ d m = showsFromList d (showsPairs shows (value 0) (toList m))

instance Read1 IntMap where
  liftReadPrec value _ = readFromList fromList (readPairs readPrec value)
  liftReadListPrec = liftReadListPrecDefault

keysSet :: IntMap a -> IntSet
keysSet m = IntSet.fromDistinctAscList (keys m)

fromSet :: (Key -> a) -> IntSet -> IntMap a
fromSet f s = fromDistinctAscList [(k, f k) | k <- IntSet.toList s]

-- The map is cut wherever the set branches, until a part lies within one block.
restrictKeys :: IntMap a -> IntSet -> IntMap a
restrictKeys Nil !_ = Nil
restrictKeys m@(Tip k _) s = if IntSet.member k s then m else Nil
restrictKeys m s@(IntSet blocks) = case blocks of
  Nil -> Nil
  Tip b _ -> filterKeys (`IntSet.member` s) (takeWhileAntitone (\k -> blockOf k <= b) (dropWhileAntitone (< start b) m))
  Bin p l r -> restrictKeys (below (start p) m) (IntSet l) `union` restrictKeys (above (start p - 1) m) (IntSet r)

withoutKeys :: IntMap a -> IntSet -> IntMap a
withoutKeys m s = difference m (restrictKeys m s)
