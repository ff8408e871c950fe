-- The applicative functors behind mapAccumL and its kin. Each passes a state through a traversal, lazily.
module Unwind.Accumulate (FromLeft (..), FromRight (..), InMonad (..)) where

import Unwind.Kernel (Applicative (..))

newtype FromLeft s a = FromLeft {runFromLeft :: s -> (s, a)}

instance Functor (FromLeft s) where
  fmap f (FromLeft m) = FromLeft (\s -> let (s1, x) = m s in (s1, f x))

instance Applicative (FromLeft s) where
  pure x = FromLeft (\s -> (s, x))
  liftA2 f (FromLeft m) (FromLeft n) = FromLeft $ \s ->
    let (s1, x) = m s
        (s2, y) = n s1
     in (s2, f x y)

newtype FromRight s a = FromRight {runFromRight :: s -> (s, a)}

instance Functor (FromRight s) where
  fmap f (FromRight m) = FromRight (\s -> let (s1, x) = m s in (s1, f x))

instance Applicative (FromRight s) where
  pure x = FromRight (\s -> (s, x))
  liftA2 f (FromRight m) (FromRight n) = FromRight $ \s ->
    let (s1, y) = n s
        (s2, x) = m s1
     in (s2, f x y)

newtype InMonad s m a = InMonad {runInMonad :: s -> m (s, a)}

instance Monad m => Functor (InMonad s m) where
  fmap f (InMonad m) = InMonad (fmap (fmap f) . m)

instance Monad m => Applicative (InMonad s m) where
  pure x = InMonad (\s -> return (s, x))
  liftA2 f (InMonad m) (InMonad n) = InMonad $ \s -> do
    (s1, x) <- m s
    (s2, y) <- n s1
    return (s2, f x y)
