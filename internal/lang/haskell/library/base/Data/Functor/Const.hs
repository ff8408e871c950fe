-- The functor that holds a value of another type, and none of its own.
module Data.Functor.Const (Const (..)) where

import Data.Bits (Bits, FiniteBits)
import Data.Ix (Ix)
import Unwind.Kernel (Applicative (..), IsString)
import Unwind.Read (Read (..))
import Unwind.Wrapper

newtype Const a b = Const {getConst :: a}
  deriving
    ( Eq, Ord, Bounded, Enum, Ix, Semigroup, Monoid, IsString, Bits, FiniteBits,
      Num, Real, Integral, Fractional, Floating, RealFrac, RealFloat )

instance Show a => Show (Const a b) where
  showsPrec d (Const x) = showsWrapped "Const" d x

instance Read a => Read (Const a b) where
  readPrec = readWrapped "Const" Const

instance Functor (Const m) where
  fmap _ (Const x) = Const x

instance Monoid m => Applicative (Const m) where
  pure _ = Const mempty
  Const x <*> Const y = Const (x `mappend` y)
  liftA2 _ (Const x) (Const y) = Const (x `mappend` y)

instance Foldable (Const m) where
  foldMap _ _ = mempty

instance Traversable (Const m) where
  traverse _ (Const x) = pure (Const x)
