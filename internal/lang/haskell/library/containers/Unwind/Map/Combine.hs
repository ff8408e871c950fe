-- The operations of Data.Map on two maps. Each splits one at the root of the other and links the results,
-- which for sizes m <= n takes O(m log (n/m + 1)) steps. Of equal keys, that of the left map is kept.
module Unwind.Map.Combine where

import Prelude hiding (lookup)
import Data.Maybe (isJust)
import qualified Data.Set as Set (splitMember)
import Unwind.Map.Key
import Unwind.Map.Order (splitLookup)
import Unwind.Map.Tree
import Unwind.Map.Whole (mapMaybe, relink)
import Unwind.Set.Tree (Set)
import qualified Unwind.Set.Tree as Set

infixl 9 \\

union :: Ord k => Map k a -> Map k a -> Map k a
union s Tip = s
union Tip t = t
union s (Bin 1 k x _ _) = if member k s then s else insert k x s
union (Bin 1 k x _ _) t = insert k x t
union (Bin _ k x l r) t = case splitLookup k t of
  (less, _, greater) -> link k x (union l less) (union r greater)

unionWith :: Ord k => (a -> a -> a) -> Map k a -> Map k a -> Map k a
unionWith f = unionWithKey (\_ x y -> f x y)

unionWithKey :: Ord k => (k -> a -> a -> a) -> Map k a -> Map k a -> Map k a
unionWithKey _ s Tip = s
unionWithKey _ Tip t = t
unionWithKey f (Bin 1 k x _ _) t = insertWithKey f k x t
unionWithKey f (Bin _ k x l r) t = case splitLookup k t of
  (less, Nothing, greater) -> link k x (unionWithKey f l less) (unionWithKey f r greater)
  (less, Just y, greater) -> link k (f k x y) (unionWithKey f l less) (unionWithKey f r greater)

unions :: (Foldable f, Ord k) => f (Map k a) -> Map k a
unions = foldl' union Tip

unionsWith :: (Foldable f, Ord k) => (a -> a -> a) -> f (Map k a) -> Map k a
unionsWith f = foldl' (unionWith f) Tip

difference :: Ord k => Map k a -> Map k b -> Map k a
difference Tip _ = Tip
difference s Tip = s
difference s (Bin _ k _ l r) = case splitLookup k s of
  (less, _, greater) -> remainder s (difference less l) (difference greater r)

(\\) :: Ord k => Map k a -> Map k b -> Map k a
s \\ t = difference s t

withoutKeys :: Ord k => Map k a -> Set k -> Map k a
withoutKeys Tip _ = Tip
withoutKeys m Set.Tip = m
withoutKeys m (Set.Bin _ k l r) = case splitLookup k m of
  (less, _, greater) -> remainder m (withoutKeys less l) (withoutKeys greater r)

-- Joins the two parts that are left of a map, which is shared if it has lost nothing.
remainder :: Map k a -> Map k a -> Map k a -> Map k a
remainder m l r = if size l + size r == size m then m else append l r

differenceWith :: Ord k => (a -> b -> Maybe a) -> Map k a -> Map k b -> Map k a
differenceWith f = differenceWithKey (\_ x y -> f x y)

differenceWithKey :: Ord k => (k -> a -> b -> Maybe a) -> Map k a -> Map k b -> Map k a
differenceWithKey f = mergeWithKey f id (const Tip)

intersection :: Ord k => Map k a -> Map k b -> Map k a
intersection Tip _ = Tip
intersection _ Tip = Tip
intersection s@(Bin _ k _ l r) t = case splitLookup k t of
  (less, found, greater) -> relink (isJust found) s (intersection l less) (intersection r greater)

restrictKeys :: Ord k => Map k a -> Set k -> Map k a
restrictKeys Tip _ = Tip
restrictKeys _ Set.Tip = Tip
restrictKeys m@(Bin _ k _ l r) s = case Set.splitMember k s of
  (less, found, greater) -> relink found m (restrictKeys l less) (restrictKeys r greater)

intersectionWith :: Ord k => (a -> b -> c) -> Map k a -> Map k b -> Map k c
intersectionWith f = intersectionWithKey (\_ x y -> f x y)

intersectionWithKey :: Ord k => (k -> a -> b -> c) -> Map k a -> Map k b -> Map k c
intersectionWithKey f = mergeWithKey (\k x y -> Just (f k x y)) (const Tip) (const Tip)

mergeWithKey :: Ord k => (k -> a -> b -> Maybe c) -> (Map k a -> Map k c) -> (Map k b -> Map k c) -> Map k a -> Map k b -> Map k c
mergeWithKey = mergeUsing singleton

-- The first function makes a map of a node of the left map whose key the right one lacks.
mergeUsing :: Ord k => (k -> a -> Map k a) -> (k -> a -> b -> Maybe c) -> (Map k a -> Map k c) -> (Map k b -> Map k c) -> Map k a -> Map k b -> Map k c
mergeUsing single both onlyLeft onlyRight = go
  where
    go Tip t = onlyRight t
    go s Tip = onlyLeft s
    go (Bin _ k x l r) t = case splitLookup k t of
      (less, found, greater) -> linkMaybe k (maybe (alone k x) (both k x) found) (go l less) (go r greater)
    alone k x = case onlyLeft (single k x) of
      Tip -> Nothing
      Bin 1 _ y _ _ -> Just y
      _ -> error "mergeWithKey: Given function only1 does not fulfill required conditions (see documentation)"

compose :: Ord b => Map b c -> Map a b -> Map a c
compose Tip !_ = Tip
compose second first = mapMaybe (second !?) first

disjoint :: Ord k => Map k a -> Map k b -> Bool
disjoint Tip _ = True
disjoint _ Tip = True
disjoint (Bin 1 k _ _ _) t = notMember k t
disjoint (Bin _ k _ l r) t = case splitLookup k t of
  (less, found, greater) -> not (isJust found) && disjoint l less && disjoint r greater

isSubmapOf :: (Ord k, Eq a) => Map k a -> Map k a -> Bool
isSubmapOf = isSubmapOfBy (==)

isSubmapOfBy :: Ord k => (a -> b -> Bool) -> Map k a -> Map k b -> Bool
isSubmapOfBy _ Tip !_ = True
isSubmapOfBy f (Bin n k x l r) t = n <= size t && case splitLookup k t of
  (less, found, greater) -> maybe False (f x) found && isSubmapOfBy f l less && isSubmapOfBy f r greater

isProperSubmapOf :: (Ord k, Eq a) => Map k a -> Map k a -> Bool
isProperSubmapOf = isProperSubmapOfBy (==)

isProperSubmapOfBy :: Ord k => (a -> b -> Bool) -> Map k a -> Map k b -> Bool
isProperSubmapOfBy f s t = size s < size t && isSubmapOfBy f s t
