-- An applicative functor with its effects in the opposite order.
module Control.Applicative.Backwards (Backwards (..)) where

import Data.Functor.Classes
import Unwind.Contravariant
import Unwind.Kernel (Alternative (..), Applicative (..))

newtype Backwards f a = Backwards {forwards :: f a}
  deriving (Functor, Foldable, Traversable, Contravariant)

instance Applicative f => Applicative (Backwards f) where
  pure x = Backwards (pure x)
  Backwards mf <*> Backwards mx = Backwards (liftA2 (\x f -> f x) mx mf)

instance Alternative f => Alternative (Backwards f) where
  empty = Backwards empty
  Backwards m <|> Backwards n = Backwards (m <|> n)

instance Eq1 f => Eq1 (Backwards f) where
  liftEq eq (Backwards m) (Backwards n) = liftEq eq m n

instance Ord1 f => Ord1 (Backwards f) where
  liftCompare cmp (Backwards m) (Backwards n) = liftCompare cmp m n

instance Show1 f => Show1 (Backwards f) where
  liftShowsPrec one list d (Backwards m) = showsUnaryWith (liftShowsPrec one list) "Backwards" d m

instance Read1 f => Read1 (Backwards f) where
  liftReadsPrec one list = readsData (readsUnaryWith (liftReadsPrec one list) "Backwards" Backwards)

instance (Eq1 f, Eq a) => Eq (Backwards f a) where
  (==) = eq1

instance (Ord1 f, Ord a) => Ord (Backwards f a) where
  compare = compare1

instance (Show1 f, Show a) => Show (Backwards f a) where
  showsPrec = showsPrec1

instance (Read1 f, Read a) => Read (Backwards f a) where
  readsPrec = readsPrec1
