-- The general merge of two maps, with tactics that evaluate each value that they make.
module Data.IntMap.Merge.Strict
  ( SimpleWhenMissing, SimpleWhenMatched, WhenMissing, WhenMatched, merge, mergeA, runWhenMatched, runWhenMissing,
    zipWithMatched, zipWithMaybeMatched, zipWithAMatched, zipWithMaybeAMatched,
    dropMissing, preserveMissing, mapMissing, mapMaybeMissing, filterMissing,
    traverseMissing, traverseMaybeMissing, filterAMissing, mapWhenMissing, mapWhenMatched,
  ) where

import qualified Data.IntMap.Strict as Map
import Unwind.Collection (forced)
import Unwind.IntMap.Merge hiding
  ( mapMaybeMissing, mapMissing, mapWhenMatched, mapWhenMissing, traverseMaybeMissing, traverseMissing,
    zipWithAMatched, zipWithMatched, zipWithMaybeAMatched, zipWithMaybeMatched,
  )
import qualified Unwind.IntMap.Merge as Lazy
import Unwind.IntMap.Tree (Key)

zipWithMatched :: Applicative f => (Key -> x -> y -> z) -> WhenMatched f x y z
zipWithMatched f = zipWithMaybeMatched (\k x y -> Just (f k x y))

zipWithMaybeMatched :: Applicative f => (Key -> x -> y -> Maybe z) -> WhenMatched f x y z
zipWithMaybeMatched f = WhenMatched (\k x y -> pure $! forced (f k x y))

zipWithAMatched :: Applicative f => (Key -> x -> y -> f z) -> WhenMatched f x y z
zipWithAMatched f = WhenMatched (\k x y -> fmap (Just $!) (f k x y))

zipWithMaybeAMatched :: Applicative f => (Key -> x -> y -> f (Maybe z)) -> WhenMatched f x y z
zipWithMaybeAMatched f = WhenMatched (\k x y -> fmap forced (f k x y))

mapWhenMatched :: Functor f => (a -> b) -> WhenMatched f x y a -> WhenMatched f x y b
mapWhenMatched f (WhenMatched g) = WhenMatched (\k x y -> fmap (forced . fmap f) (g k x y))

mapMissing :: Applicative f => (Key -> x -> y) -> WhenMissing f x y
mapMissing f = WhenMissing (\m -> pure $! Map.mapWithKey f m) (\k x -> pure $! Just $! f k x)

mapMaybeMissing :: Applicative f => (Key -> x -> Maybe y) -> WhenMissing f x y
mapMaybeMissing f = Lazy.mapMaybeMissing (\k x -> forced (f k x))

traverseMissing :: Applicative f => (Key -> x -> f y) -> WhenMissing f x y
traverseMissing f = WhenMissing (Map.traverseWithKey f) (\k x -> fmap (Just $!) (f k x))

traverseMaybeMissing :: Applicative f => (Key -> x -> f (Maybe y)) -> WhenMissing f x y
traverseMaybeMissing f = Lazy.traverseMaybeMissing (\k x -> fmap forced (f k x))

mapWhenMissing :: Functor f => (a -> b) -> WhenMissing f x a -> WhenMissing f x b
mapWhenMissing f (WhenMissing whole one) =
  WhenMissing (\m -> fmap (Map.map f) (whole m)) (\k x -> fmap (forced . fmap f) (one k x))
