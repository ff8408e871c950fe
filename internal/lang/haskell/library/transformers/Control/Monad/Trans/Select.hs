-- Escardó and Oliva's selection monad: a choice of value, made by asking what each would lead to.
module Control.Monad.Trans.Select
  ( Select, select, runSelect, mapSelect, SelectT (..), runSelectT, mapSelectT, selectToContT, selectToCont,
  ) where

import Control.Monad.IO.Class
import Control.Monad.Trans.Class
import Control.Monad.Trans.Cont (ContT (..))
import Data.Functor.Identity
import Unwind.Kernel (Alternative (..), MonadPlus (..), ap)

newtype SelectT r m a = SelectT ((a -> m r) -> m a)

type Select r = SelectT r Identity

select :: ((a -> r) -> a) -> Select r a
select f = SelectT (\k -> Identity (f (runIdentity . k)))

runSelect :: Select r a -> (a -> r) -> a
runSelect m k = runIdentity (runSelectT m (Identity . k))

mapSelect :: (a -> a) -> Select r a -> Select r a
mapSelect f = mapSelectT (fmap f)

runSelectT :: SelectT r m a -> (a -> m r) -> m a
runSelectT (SelectT m) = m

mapSelectT :: (m a -> m a) -> SelectT r m a -> SelectT r m a
mapSelectT f m = SelectT (f . runSelectT m)

selectToContT :: Monad m => SelectT r m a -> ContT r m a
selectToContT m = ContT (\k -> runSelectT m k >>= k)

selectToCont :: Monad m => SelectT r m a -> ContT r m a
selectToCont = selectToContT

instance Functor m => Functor (SelectT r m) where
  fmap f m = SelectT (\k -> fmap f (runSelectT m (k . f)))

instance Monad m => Applicative (SelectT r m) where
  pure x = lift (return x)
  (<*>) = ap
  m *> n = m >>= \_ -> n

instance Monad m => Monad (SelectT r m) where
  m >>= f = SelectT $ \k ->
    let chosen x = runSelectT (f x) k
     in runSelectT m (\x -> chosen x >>= k) >>= chosen

instance MonadTrans (SelectT r) where
  lift m = SelectT (\_ -> m)

instance MonadFail m => MonadFail (SelectT r m) where
  fail message = lift (fail message)

instance MonadIO m => MonadIO (SelectT r m) where
  liftIO action = lift (liftIO action)

instance MonadPlus m => Alternative (SelectT r m) where
  empty = SelectT (\_ -> mzero)
  SelectT m <|> SelectT n = SelectT (\k -> m k `mplus` n k)

instance MonadPlus m => MonadPlus (SelectT r m)
