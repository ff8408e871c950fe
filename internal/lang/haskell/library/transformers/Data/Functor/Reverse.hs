-- A structure that is folded and traversed in the opposite order.
module Data.Functor.Reverse (Reverse (..)) where

import Control.Applicative.Backwards
import Data.Functor.Classes
import Data.Monoid (Dual (..))
import Unwind.Contravariant
import Unwind.Kernel (Alternative (..), MonadPlus (..))

newtype Reverse f a = Reverse {getReverse :: f a}
  deriving (Functor, Applicative, Alternative, Monad, MonadPlus, MonadFail, Contravariant)

instance Foldable f => Foldable (Reverse f) where
  foldMap f (Reverse t) = getDual (foldMap (Dual . f) t)
  foldr f z (Reverse t) = foldl (flip f) z t
  foldl f z (Reverse t) = foldr (flip f) z t
  foldr1 f (Reverse t) = foldl1 (flip f) t
  foldl1 f (Reverse t) = foldr1 (flip f) t
  null (Reverse t) = null t
  length (Reverse t) = length t

instance Traversable f => Traversable (Reverse f) where
  traverse f (Reverse t) = fmap Reverse (forwards (traverse (Backwards . f) t))

instance Eq1 f => Eq1 (Reverse f) where
  liftEq eq (Reverse m) (Reverse n) = liftEq eq m n

instance Ord1 f => Ord1 (Reverse f) where
  liftCompare cmp (Reverse m) (Reverse n) = liftCompare cmp m n

instance Show1 f => Show1 (Reverse f) where
  liftShowsPrec one list d (Reverse m) = showsUnaryWith (liftShowsPrec one list) "Reverse" d m

instance Read1 f => Read1 (Reverse f) where
  liftReadsPrec one list = readsData (readsUnaryWith (liftReadsPrec one list) "Reverse" Reverse)

instance (Eq1 f, Eq a) => Eq (Reverse f a) where
  (==) = eq1

instance (Ord1 f, Ord a) => Ord (Reverse f a) where
  compare = compare1

instance (Show1 f, Show a) => Show (Reverse f a) where
  showsPrec = showsPrec1

instance (Read1 f, Read a) => Read (Reverse f a) where
  readsPrec = readsPrec1
