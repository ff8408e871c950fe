-- A list of results inside a monad. It keeps the monad laws only if the order of effects does not matter.
module Control.Monad.Trans.List (ListT (..), mapListT, liftCallCC, liftCatch) where

import Control.Monad.Fix
import Control.Monad.IO.Class
import Control.Monad.Signatures
import Control.Monad.Trans.Class
import Control.Monad.Zip
import Data.Functor.Classes
import Unwind.Contravariant
import Unwind.Kernel (Alternative (..), Applicative (..), MonadPlus (..))

newtype ListT m a = ListT {runListT :: m [a]}

mapListT :: (m [a] -> n [b]) -> ListT m a -> ListT n b
mapListT f m = ListT (f (runListT m))

instance Applicative m => Applicative (ListT m) where
  pure x = ListT (pure [x])
  ListT m <*> ListT n = ListT (liftA2 (<*>) m n)

instance Monad m => Monad (ListT m) where
  m >>= k = ListT (runListT m >>= \xs -> fmap concat (mapM (runListT . k) xs))

instance MonadTrans ListT where
  lift m = ListT (m >>= \x -> return [x])

instance Monad m => MonadFail (ListT m) where
  fail _ = empty

instance MonadIO m => MonadIO (ListT m) where
  liftIO action = lift (liftIO action)

instance Applicative m => Alternative (ListT m) where
  empty = ListT (pure [])
  ListT m <|> ListT n = ListT (liftA2 (++) m n)

instance Monad m => MonadPlus (ListT m)

instance MonadFix m => MonadFix (ListT m) where
  mfix f = ListT $ mfix (runListT . f . head) >>= \results -> case results of
    [] -> return []
    x : _ -> fmap (x :) (runListT (mfix (mapListT (fmap tail) . f)))

instance MonadZip m => MonadZip (ListT m) where
  mzipWith f (ListT m) (ListT n) = ListT (mzipWith (zipWith f) m n)

instance Functor m => Functor (ListT m) where
  fmap f (ListT m) = ListT (fmap (fmap f) m)

instance Foldable f => Foldable (ListT f) where
  foldMap f (ListT m) = foldMap (foldMap f) m

instance Traversable f => Traversable (ListT f) where
  traverse f (ListT m) = fmap ListT (traverse (traverse f) m)

instance Contravariant m => Contravariant (ListT m) where
  contramap f (ListT m) = ListT (contramap (fmap f) m)

instance Eq1 m => Eq1 (ListT m) where
  liftEq eq (ListT m) (ListT n) = liftEq (liftEq eq) m n

instance Ord1 m => Ord1 (ListT m) where
  liftCompare cmp (ListT m) (ListT n) = liftCompare (liftCompare cmp) m n

instance Show1 m => Show1 (ListT m) where
  liftShowsPrec one list d (ListT m) = showsUnaryWith inner "ListT" d m
    where inner = liftShowsPrec (liftShowsPrec one list) (liftShowList one list)

instance Read1 m => Read1 (ListT m) where
  liftReadsPrec one list = readsData (readsUnaryWith inner "ListT" ListT)
    where inner = liftReadsPrec (liftReadsPrec one list) (liftReadList one list)

instance (Eq1 m, Eq a) => Eq (ListT m a) where
  (==) = eq1

instance (Ord1 m, Ord a) => Ord (ListT m a) where
  compare = compare1

instance (Show1 m, Show a) => Show (ListT m a) where
  showsPrec = showsPrec1

instance (Read1 m, Read a) => Read (ListT m a) where
  readsPrec = readsPrec1

liftCallCC :: CallCC m [a] [b] -> CallCC (ListT m) a b
liftCallCC callCC f = ListT (callCC (\escape -> runListT (f (\x -> ListT (escape [x])))))

liftCatch :: Catch e m [a] -> Catch e (ListT m) a
liftCatch catch m handler = ListT (runListT m `catch` (runListT . handler))
