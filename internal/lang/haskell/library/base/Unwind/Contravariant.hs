-- The class of Data.Functor.Contravariant alone, so that the monad transformers need not load the rest.
module Unwind.Contravariant (Contravariant (..)) where

infixl 4 >$

class Contravariant f where
  contramap :: (a' -> a) -> f a -> f a'
  (>$) :: b -> f b -> f a
  x >$ f = contramap (const x) f
