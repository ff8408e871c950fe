-- Structures that can be mapped over with effects, or with an accumulator.
module Data.Traversable
  ( Traversable (..), for, forM, mapAccumL, mapAccumR, fmapDefault, foldMapDefault, mapAccumM, forAccumM,
  ) where

import Unwind.Accumulate
import Unwind.Kernel (forM)

for :: (Traversable t, Applicative f) => t a -> (a -> f b) -> f (t b)
for t f = traverse f t

mapAccumL :: Traversable t => (s -> a -> (s, b)) -> s -> t a -> (s, t b)
mapAccumL f start t = runFromLeft (traverse (\x -> FromLeft (\s -> f s x)) t) start

mapAccumR :: Traversable t => (s -> a -> (s, b)) -> s -> t a -> (s, t b)
mapAccumR f start t = runFromRight (traverse (\x -> FromRight (\s -> f s x)) t) start

mapAccumM :: (Monad m, Traversable t) => (s -> a -> m (s, b)) -> s -> t a -> m (s, t b)
mapAccumM f start t = runInMonad (traverse (\x -> InMonad (\s -> f s x)) t) start

forAccumM :: (Monad m, Traversable t) => s -> t a -> (s -> a -> m (s, b)) -> m (s, t b)
forAccumM start t f = mapAccumM f start t

-- These two need an identity and a constant functor. Having their own spares Data.List the modules of those.
fmapDefault :: Traversable t => (a -> b) -> t a -> t b
fmapDefault f t = case traverse (Plain . f) t of Plain result -> result

foldMapDefault :: (Traversable t, Monoid m) => (a -> m) -> t a -> m
foldMapDefault f t = case traverse (Collect . f) t of Collect result -> result

newtype Plain a = Plain a

instance Functor Plain where
  fmap f (Plain x) = Plain (f x)

instance Applicative Plain where
  pure = Plain
  Plain f <*> Plain x = Plain (f x)

newtype Collect m a = Collect m

instance Functor (Collect m) where
  fmap _ (Collect x) = Collect x

instance Monoid m => Applicative (Collect m) where
  pure _ = Collect mempty
  Collect x <*> Collect y = Collect (x `mappend` y)
