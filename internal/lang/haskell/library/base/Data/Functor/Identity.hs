-- The functor that adds nothing.
module Data.Functor.Identity (Identity (..)) where

import Control.Monad.Fix
import Control.Monad.Zip
import Data.Bits (Bits, FiniteBits)
import Data.Ix (Ix)
import Unwind.Kernel (Applicative (..), Foldable (..), IsString)
import Unwind.Read (Read (..))
import Unwind.Wrapper

newtype Identity a = Identity {runIdentity :: a}
  deriving
    ( Eq, Ord, Bounded, Enum, Ix, Semigroup, Monoid, IsString, Bits, FiniteBits,
      Num, Real, Integral, Fractional, Floating, RealFrac, RealFloat )

instance Show a => Show (Identity a) where
  showsPrec d (Identity x) = showsWrapped "Identity" d x

instance Read a => Read (Identity a) where
  readPrec = readWrapped "Identity" Identity

instance Functor Identity where
  fmap f (Identity x) = Identity (f x)

instance Applicative Identity where
  pure = Identity
  Identity f <*> Identity x = Identity (f x)
  liftA2 f (Identity x) (Identity y) = Identity (f x y)

instance Monad Identity where
  Identity x >>= k = k x

instance MonadFix Identity where
  mfix f = Identity (fix (runIdentity . f))

instance MonadZip Identity where
  mzipWith = liftA2
  munzip (Identity (x, y)) = (Identity x, Identity y)

instance Foldable Identity where
  foldMap f (Identity x) = f x
  foldr f z (Identity x) = f x z
  sum = runIdentity
  product = runIdentity

instance Traversable Identity where
  traverse f (Identity x) = fmap Identity (f x)
