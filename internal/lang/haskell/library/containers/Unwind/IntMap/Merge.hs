-- Merging two maps by tactics: one for the keys that are in both, and one each for the keys that are missing
-- from the other. A tactic for missing keys also says what it does to a whole subtree, which is often no work at all.
module Unwind.IntMap.Merge where

import qualified Control.Category as Category
import Data.Functor.Identity
import qualified Data.IntMap.Lazy as Map
import Unwind.IntMap.Tree
import Unwind.Kernel (ap)

data WhenMissing f x y = WhenMissing (IntMap x -> f (IntMap y)) (Key -> x -> f (Maybe y))

newtype WhenMatched f x y z = WhenMatched (Key -> x -> y -> f (Maybe z))

type SimpleWhenMissing = WhenMissing Identity

type SimpleWhenMatched = WhenMatched Identity

instance (Applicative f, Monad f) => Functor (WhenMissing f x) where
  fmap = mapWhenMissing

instance (Applicative f, Monad f) => Applicative (WhenMissing f x) where
  pure y = mapMissing (\_ _ -> y)
  (<*>) = ap

instance (Applicative f, Monad f) => Monad (WhenMissing f x) where
  t >>= f = traverseMaybeMissing (\k x -> runWhenMissing t k x `andThen` \y -> runWhenMissing (f y) k x)

instance (Applicative f, Monad f) => Category.Category (WhenMissing f) where
  id = preserveMissing
  s . t = traverseMaybeMissing (\k x -> runWhenMissing t k x `andThen` runWhenMissing s k)

instance Functor f => Functor (WhenMatched f x y) where
  fmap = mapWhenMatched

instance (Monad f, Applicative f) => Applicative (WhenMatched f x y) where
  pure z = zipWithMatched (\_ _ _ -> z)
  (<*>) = ap

instance (Monad f, Applicative f) => Monad (WhenMatched f x y) where
  t >>= f = WhenMatched (\k x y -> runWhenMatched t k x y `andThen` \z -> runWhenMatched (f z) k x y)

instance (Monad f, Applicative f) => Category.Category (WhenMatched f x) where
  id = zipWithMatched (\_ _ y -> y)
  s . t = WhenMatched (\k x y -> runWhenMatched t k x y `andThen` runWhenMatched s k x)

andThen :: Monad f => f (Maybe a) -> (a -> f (Maybe b)) -> f (Maybe b)
andThen first next = first >>= maybe (pure Nothing) next

merge :: SimpleWhenMissing a c -> SimpleWhenMissing b c -> SimpleWhenMatched a b c -> IntMap a -> IntMap b -> IntMap c
merge left right both s t = runIdentity (mergeA left right both s t)

-- The effects come in the order of the keys.
mergeA :: Applicative f => WhenMissing f a c -> WhenMissing f b c -> WhenMatched f a b c -> IntMap a -> IntMap b -> f (IntMap c)
mergeA (WhenMissing onlyLeft _) (WhenMissing onlyRight _) (WhenMatched both) = go
  where
    go s Nil = onlyLeft s
    go Nil t = onlyRight t
    go s t = case meet s t of
      SameKey k x y -> fmap (tipMaybe k) (both k x y)
      Halves p l l' r r' -> liftA2 (bin p) (go l l') (go r r')
      Apart p q
        | p < q -> liftA2 (bin (pivot p q)) (onlyLeft s) (onlyRight t)
        | otherwise -> liftA2 (bin (pivot q p)) (onlyRight t) (onlyLeft s)

-- Keys in both maps

runWhenMatched :: WhenMatched f x y z -> Key -> x -> y -> f (Maybe z)
runWhenMatched (WhenMatched f) = f

zipWithMatched :: Applicative f => (Key -> x -> y -> z) -> WhenMatched f x y z
zipWithMatched f = WhenMatched (\k x y -> pure (Just (f k x y)))

zipWithMaybeMatched :: Applicative f => (Key -> x -> y -> Maybe z) -> WhenMatched f x y z
zipWithMaybeMatched f = WhenMatched (\k x y -> pure (f k x y))

zipWithAMatched :: Applicative f => (Key -> x -> y -> f z) -> WhenMatched f x y z
zipWithAMatched f = WhenMatched (\k x y -> fmap Just (f k x y))

zipWithMaybeAMatched :: (Key -> x -> y -> f (Maybe z)) -> WhenMatched f x y z
zipWithMaybeAMatched = WhenMatched

mapWhenMatched :: Functor f => (a -> b) -> WhenMatched f x y a -> WhenMatched f x y b
mapWhenMatched f (WhenMatched g) = WhenMatched (\k x y -> fmap (fmap f) (g k x y))

contramapFirstWhenMatched :: (b -> a) -> WhenMatched f a y z -> WhenMatched f b y z
contramapFirstWhenMatched f (WhenMatched g) = WhenMatched (\k x y -> g k (f x) y)

contramapSecondWhenMatched :: (b -> a) -> WhenMatched f x a z -> WhenMatched f x b z
contramapSecondWhenMatched f (WhenMatched g) = WhenMatched (\k x y -> g k x (f y))

-- Keys in one map

runWhenMissing :: WhenMissing f x y -> Key -> x -> f (Maybe y)
runWhenMissing (WhenMissing _ f) = f

dropMissing :: Applicative f => WhenMissing f x y
dropMissing = WhenMissing (\_ -> pure Map.empty) (\_ _ -> pure Nothing)

preserveMissing :: Applicative f => WhenMissing f x x
preserveMissing = WhenMissing pure (\_ x -> pure (Just x))

mapMissing :: Applicative f => (Key -> x -> y) -> WhenMissing f x y
mapMissing f = WhenMissing (\m -> pure $! Map.mapWithKey f m) (\k x -> pure (Just (f k x)))

mapMaybeMissing :: Applicative f => (Key -> x -> Maybe y) -> WhenMissing f x y
mapMaybeMissing f = WhenMissing (\m -> pure $! Map.mapMaybeWithKey f m) (\k x -> pure $! f k x)

filterMissing :: Applicative f => (Key -> x -> Bool) -> WhenMissing f x x
filterMissing f = mapMaybeMissing (\k x -> if f k x then Just x else Nothing)

traverseMissing :: Applicative f => (Key -> x -> f y) -> WhenMissing f x y
traverseMissing f = WhenMissing (Map.traverseWithKey f) (\k x -> fmap Just (f k x))

traverseMaybeMissing :: Applicative f => (Key -> x -> f (Maybe y)) -> WhenMissing f x y
traverseMaybeMissing f = WhenMissing (Map.traverseMaybeWithKey f) f

filterAMissing :: Applicative f => (Key -> x -> f Bool) -> WhenMissing f x x
filterAMissing f = traverseMaybeMissing (\k x -> fmap (\keep -> if keep then Just x else Nothing) (f k x))

mapWhenMissing :: (Applicative f, Monad f) => (a -> b) -> WhenMissing f x a -> WhenMissing f x b
mapWhenMissing f (WhenMissing whole one) = WhenMissing (\m -> fmap (Map.map f) (whole m)) (\k x -> fmap (fmap f) (one k x))

lmapWhenMissing :: (b -> a) -> WhenMissing f a x -> WhenMissing f b x
lmapWhenMissing f (WhenMissing whole one) = WhenMissing (\m -> whole (Map.map f m)) (\k x -> one k (f x))
