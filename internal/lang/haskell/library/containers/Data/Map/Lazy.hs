-- Finite maps, strict in their keys and lazy in their values. This module gathers the parts, and gives the instances.
module Data.Map.Lazy
  ( Map, empty, singleton, fromSet, fromList, fromListWith, fromListWithKey,
    fromAscList, fromAscListWith, fromAscListWithKey, fromDistinctAscList,
    fromDescList, fromDescListWith, fromDescListWithKey, fromDistinctDescList,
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
    lookupIndex, findIndex, elemAt, updateAt, deleteAt, take, drop, splitAt,
    lookupMin, lookupMax, findMin, findMax, deleteMin, deleteMax, deleteFindMin, deleteFindMax,
    updateMin, updateMax, updateMinWithKey, updateMaxWithKey, minView, maxView, minViewWithKey, maxViewWithKey, valid,
  ) where

import Prelude hiding (drop, filter, foldl, foldl', foldr, lookup, map, null, splitAt, take)
import Unwind.Collection
import Unwind.Kernel (Semigroup (..), stimesIdempotentMonoid)
import qualified Unwind.Kernel as Foldable (Foldable (..))
import Unwind.Lifted
import Unwind.Map.Combine
import Unwind.Map.Key
import Unwind.Map.Order
import Unwind.Map.Tree
import Unwind.Map.Whole
import Unwind.NFData
import Unwind.Read (Read (..), readListPrecDefault)

instance (Eq k, Eq a) => Eq (Map k a) where
  s == t = size s == size t && toList s == toList t

instance (Ord k, Ord v) => Ord (Map k v) where
  compare s t = compare (toList s) (toList t)

instance (Show k, Show a) => Show (Map k a) where
  showsPrec d m = showsFromList d (shows (toList m))

instance (Ord k, Read k, Read e) => Read (Map k e) where
  readPrec = readFromList fromList readPrec
  readListPrec = readListPrecDefault

instance Ord k => Semigroup (Map k v) where
  (<>) = union
  stimes = stimesIdempotentMonoid

instance Ord k => Monoid (Map k v) where
  mempty = Tip
  mconcat = unions

instance Functor (Map k) where
  fmap = map

instance Foldable.Foldable (Map k) where
  foldMap f = foldMapWithKey (\_ x -> f x)
  foldr = foldr
  foldl = foldl
  foldr' = foldr'
  foldl' = foldl'
  toList = elems
  length = size
  null = null
  maximum m = case elems m of
    [] -> error "Data.Foldable.maximum (for Data.Map): empty map"
    x : xs -> Foldable.foldl' max x xs
  minimum m = case elems m of
    [] -> error "Data.Foldable.minimum (for Data.Map): empty map"
    x : xs -> Foldable.foldl' min x xs

instance Traversable (Map k) where
  traverse f = traverseWithKey (\_ x -> f x)

instance Bifoldable Map where
  bifoldMap f g = foldMapWithKey (\k x -> f k `mappend` g x)
  bifoldr f g = foldrWithKey (\k x z -> f k (g x z))
  bifoldl f g = foldlWithKey (\z k x -> g (f z k) x)

instance (NFData k, NFData a) => NFData (Map k a) where
  rnf = foldlWithKey' (\() k x -> rnf k `seq` rnf x) ()

instance Eq2 Map where
  liftEq2 key value s t = size s == size t && equalBy (\(j, x) (k, y) -> key j k && value x y) (toList s) (toList t)

instance Eq k => Eq1 (Map k) where
  liftEq = liftEq2 (==)

instance Ord2 Map where
  liftCompare2 key value s t = compareBy (\(j, x) (k, y) -> key j k <> value x y) (toList s) (toList t)

instance Ord k => Ord1 (Map k) where
  liftCompare = liftCompare2 compare

instance Show2 Map where
  liftShowsPrec2 key _ value _ d m = showsFromList d (showsPairs (key 0) (value 0) (toList m))

instance Show k => Show1 (Map k) where
  liftShowsPrec = liftShowsPrec2 showsPrec showList

instance (Ord k, Read k) => Read1 (Map k) where
  liftReadPrec value _ = readFromList fromList (readPairs readPrec value)
  liftReadListPrec = liftReadListPrecDefault

valid :: Ord k => Map k a -> Bool
valid m = balanced m && ascending (keys m)
