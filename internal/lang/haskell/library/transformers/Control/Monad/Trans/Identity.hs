-- The transformer that adds nothing.
module Control.Monad.Trans.Identity (IdentityT (..), mapIdentityT, liftCatch, liftCallCC) where

import Control.Monad.Fix
import Control.Monad.IO.Class
import Control.Monad.Signatures
import Control.Monad.Trans.Class
import Control.Monad.Zip
import Data.Functor.Classes
import Unwind.Contravariant
import Unwind.Kernel (Alternative (..), MonadPlus (..))

newtype IdentityT f a = IdentityT {runIdentityT :: f a}
  deriving
    ( Functor, Applicative, Alternative, Monad, MonadPlus, MonadFail, MonadFix, MonadIO, MonadZip,
      Foldable, Traversable, Contravariant )

mapIdentityT :: (m a -> n b) -> IdentityT m a -> IdentityT n b
mapIdentityT f m = IdentityT (f (runIdentityT m))

instance MonadTrans IdentityT where
  lift = IdentityT

instance Eq1 f => Eq1 (IdentityT f) where
  liftEq eq (IdentityT m) (IdentityT n) = liftEq eq m n

instance Ord1 f => Ord1 (IdentityT f) where
  liftCompare cmp (IdentityT m) (IdentityT n) = liftCompare cmp m n

instance Show1 f => Show1 (IdentityT f) where
  liftShowsPrec one list d (IdentityT m) = showsUnaryWith (liftShowsPrec one list) "IdentityT" d m

instance Read1 f => Read1 (IdentityT f) where
  liftReadsPrec one list = readsData (readsUnaryWith (liftReadsPrec one list) "IdentityT" IdentityT)

instance (Eq1 f, Eq a) => Eq (IdentityT f a) where
  (==) = eq1

instance (Ord1 f, Ord a) => Ord (IdentityT f a) where
  compare = compare1

instance (Show1 f, Show a) => Show (IdentityT f a) where
  showsPrec = showsPrec1

instance (Read1 f, Read a) => Read (IdentityT f a) where
  readsPrec = readsPrec1

liftCallCC :: CallCC m a b -> CallCC (IdentityT m) a b
liftCallCC callCC f = IdentityT (callCC (\escape -> runIdentityT (f (IdentityT . escape))))

liftCatch :: Catch e m a -> Catch e (IdentityT m) a
liftCatch catch m handler = IdentityT (runIdentityT m `catch` (runIdentityT . handler))
