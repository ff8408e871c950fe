-- Merging two maps by tactics: one for the keys that are in both, and one each for the keys that are missing
-- from the other. A tactic for missing keys also says what it does to a whole subtree, which is often no work at all.
module Unwind.Map.Merge where

import qualified Control.Category as Category
import Data.Functor.Identity
import qualified Data.Map.Lazy as Map
import Unwind.Map.Tree
import Unwind.Kernel (ap)

data WhenMissing f k x y = WhenMissing (Map k x -> f (Map k y)) (k -> x -> f (Maybe y))

newtype WhenMatched f k x y z = WhenMatched (k -> x -> y -> f (Maybe z))

type SimpleWhenMissing = WhenMissing Identity

type SimpleWhenMatched = WhenMatched Identity

instance (Applicative f, Monad f) => Functor (WhenMissing f k x) where
  fmap = mapWhenMissing

instance (Applicative f, Monad f) => Applicative (WhenMissing f k x) where
  pure y = mapMissing (\_ _ -> y)
  (<*>) = ap

instance (Applicative f, Monad f) => Monad (WhenMissing f k x) where
  t >>= f = traverseMaybeMissing (\k x -> runWhenMissing t k x `andThen` \y -> runWhenMissing (f y) k x)

instance (Applicative f, Monad f) => Category.Category (WhenMissing f k) where
  id = preserveMissing
  s . t = traverseMaybeMissing (\k x -> runWhenMissing t k x `andThen` runWhenMissing s k)

instance Functor f => Functor (WhenMatched f k x y) where
  fmap = mapWhenMatched

instance (Monad f, Applicative f) => Applicative (WhenMatched f k x y) where
  pure z = zipWithMatched (\_ _ _ -> z)
  (<*>) = ap

instance (Monad f, Applicative f) => Monad (WhenMatched f k x y) where
  t >>= f = WhenMatched (\k x y -> runWhenMatched t k x y `andThen` \z -> runWhenMatched (f z) k x y)

instance (Monad f, Applicative f) => Category.Category (WhenMatched f k x) where
  id = zipWithMatched (\_ _ y -> y)
  s . t = WhenMatched (\k x y -> runWhenMatched t k x y `andThen` runWhenMatched s k x)

andThen :: Monad f => f (Maybe a) -> (a -> f (Maybe b)) -> f (Maybe b)
andThen first next = first >>= maybe (pure Nothing) next

merge :: Ord k => SimpleWhenMissing k a c -> SimpleWhenMissing k b c -> SimpleWhenMatched k a b c -> Map k a -> Map k b -> Map k c
merge left right both s t = runIdentity (mergeA left right both s t)

-- The effects come in the order of the keys.
mergeA :: (Applicative f, Ord k) => WhenMissing f k a c -> WhenMissing f k b c -> WhenMatched f k a b c -> Map k a -> Map k b -> f (Map k c)
mergeA (WhenMissing onlyLeft leftKey) (WhenMissing onlyRight _) (WhenMatched both) = go
  where
    go s Tip = onlyLeft s
    go Tip t = onlyRight t
    go (Bin _ k x l r) t = case Map.splitLookup k t of
      (less, found, greater) ->
        liftA2 (\l' z -> linkMaybe k z l') (go l less) (maybe (leftKey k x) (both k x) found) <*> go r greater

-- Keys in both maps

runWhenMatched :: WhenMatched f k x y z -> k -> x -> y -> f (Maybe z)
runWhenMatched (WhenMatched f) = f

zipWithMatched :: Applicative f => (k -> x -> y -> z) -> WhenMatched f k x y z
zipWithMatched f = WhenMatched (\k x y -> pure (Just (f k x y)))

zipWithMaybeMatched :: Applicative f => (k -> x -> y -> Maybe z) -> WhenMatched f k x y z
zipWithMaybeMatched f = WhenMatched (\k x y -> pure (f k x y))

zipWithAMatched :: Applicative f => (k -> x -> y -> f z) -> WhenMatched f k x y z
zipWithAMatched f = WhenMatched (\k x y -> fmap Just (f k x y))

zipWithMaybeAMatched :: (k -> x -> y -> f (Maybe z)) -> WhenMatched f k x y z
zipWithMaybeAMatched = WhenMatched

mapWhenMatched :: Functor f => (a -> b) -> WhenMatched f k x y a -> WhenMatched f k x y b
mapWhenMatched f (WhenMatched g) = WhenMatched (\k x y -> fmap (fmap f) (g k x y))

contramapFirstWhenMatched :: (b -> a) -> WhenMatched f k a y z -> WhenMatched f k b y z
contramapFirstWhenMatched f (WhenMatched g) = WhenMatched (\k x y -> g k (f x) y)

contramapSecondWhenMatched :: (b -> a) -> WhenMatched f k x a z -> WhenMatched f k x b z
contramapSecondWhenMatched f (WhenMatched g) = WhenMatched (\k x y -> g k x (f y))

-- Keys in one map

runWhenMissing :: WhenMissing f k x y -> k -> x -> f (Maybe y)
runWhenMissing (WhenMissing _ f) = f

dropMissing :: Applicative f => WhenMissing f k x y
dropMissing = WhenMissing (\_ -> pure Map.empty) (\_ _ -> pure Nothing)

preserveMissing :: Applicative f => WhenMissing f k x x
preserveMissing = WhenMissing pure (\_ x -> pure (Just x))

mapMissing :: Applicative f => (k -> x -> y) -> WhenMissing f k x y
mapMissing f = WhenMissing (\m -> pure $! Map.mapWithKey f m) (\k x -> pure (Just (f k x)))

mapMaybeMissing :: Applicative f => (k -> x -> Maybe y) -> WhenMissing f k x y
mapMaybeMissing f = WhenMissing (\m -> pure $! Map.mapMaybeWithKey f m) (\k x -> pure $! f k x)

filterMissing :: Applicative f => (k -> x -> Bool) -> WhenMissing f k x x
filterMissing f = mapMaybeMissing (\k x -> if f k x then Just x else Nothing)

traverseMissing :: Applicative f => (k -> x -> f y) -> WhenMissing f k x y
traverseMissing f = WhenMissing (Map.traverseWithKey f) (\k x -> fmap Just (f k x))

traverseMaybeMissing :: Applicative f => (k -> x -> f (Maybe y)) -> WhenMissing f k x y
traverseMaybeMissing f = WhenMissing (Map.traverseMaybeWithKey f) f

filterAMissing :: Applicative f => (k -> x -> f Bool) -> WhenMissing f k x x
filterAMissing f = traverseMaybeMissing (\k x -> fmap (\keep -> if keep then Just x else Nothing) (f k x))

mapWhenMissing :: (Applicative f, Monad f) => (a -> b) -> WhenMissing f k x a -> WhenMissing f k x b
mapWhenMissing f (WhenMissing whole one) = WhenMissing (\m -> fmap (Map.map f) (whole m)) (\k x -> fmap (fmap f) (one k x))

lmapWhenMissing :: (b -> a) -> WhenMissing f k a x -> WhenMissing f k b x
lmapWhenMissing f (WhenMissing whole one) = WhenMissing (\m -> whole (Map.map f m)) (\k x -> one k (f x))
