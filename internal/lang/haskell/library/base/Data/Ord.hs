-- Order, by a key or reversed.
module Data.Ord (Ord (..), Ordering (..), comparing, Down (..), clamp) where

import Control.Monad.Fix
import Control.Monad.Zip
import Data.Bits (Bits, FiniteBits)
import Data.Ix (Ix)
import Unwind.Kernel (liftM2)
import Unwind.Read (Read (..))
import Unwind.Wrapper

comparing :: Ord a => (b -> a) -> b -> b -> Ordering
comparing key x y = compare (key x) (key y)

clamp :: Ord a => (a, a) -> a -> a
clamp (low, high) x = min high (max x low)

newtype Down a = Down {getDown :: a}
  deriving
    ( Eq, Ix, Semigroup, Monoid, Bits, FiniteBits, Num, Real, Fractional, Floating, RealFrac, RealFloat,
      Functor, Foldable, Traversable )

instance Ord a => Ord (Down a) where
  compare (Down x) (Down y) = compare y x

instance Bounded a => Bounded (Down a) where
  minBound = Down maxBound
  maxBound = Down minBound

instance Show a => Show (Down a) where
  showsPrec d (Down x) = showsWrapped "Down" d x

instance Read a => Read (Down a) where
  readPrec = readWrapped "Down" Down

instance Applicative Down where
  pure = Down
  Down f <*> Down x = Down (f x)

instance Monad Down where
  Down x >>= k = k x

instance MonadFix Down where
  mfix f = Down (fix (getDown . f))

instance MonadZip Down where
  mzipWith = liftM2
