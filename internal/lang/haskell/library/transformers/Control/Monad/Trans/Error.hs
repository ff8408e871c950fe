-- The forerunner of ExceptT, whose errors can be made from the message of `fail`. It also makes Either an
-- Alternative, in every program that imports it or any module of mtl that does.
module Control.Monad.Trans.Error
  ( Error (..), ErrorList (..), ErrorT (..), mapErrorT, throwError, catchError, liftCallCC, liftListen, liftPass,
  ) where

import Control.Monad.Fix
import Control.Monad.IO.Class
import Control.Monad.Signatures
import Control.Monad.Trans.Class
import Data.Functor.Classes
import Unwind.Contravariant
import Unwind.Kernel (Alternative (..), IOException, MonadPlus (..))

class Error a where
  noMsg :: a
  strMsg :: String -> a
  noMsg = strMsg ""
  strMsg _ = noMsg

class ErrorList a where
  listMsg :: String -> [a]

instance Error IOException where
  strMsg = userError

instance ErrorList a => Error [a] where
  strMsg = listMsg

instance ErrorList Char where
  listMsg = id

instance Error e => Alternative (Either e) where
  empty = Left noMsg
  Left _ <|> n = n
  m <|> _ = m

instance Error e => MonadPlus (Either e)

newtype ErrorT e m a = ErrorT {runErrorT :: m (Either e a)}

mapErrorT :: (m (Either e a) -> n (Either e' b)) -> ErrorT e m a -> ErrorT e' n b
mapErrorT f m = ErrorT (f (runErrorT m))

throwError :: Monad m => e -> ErrorT e m a
throwError e = ErrorT (return (Left e))

catchError :: Monad m => ErrorT e m a -> (e -> ErrorT e m a) -> ErrorT e m a
catchError m handler = ErrorT (runErrorT m >>= either (runErrorT . handler) (return . Right))

bind :: Monad m => ErrorT e m a -> (a -> ErrorT e m b) -> ErrorT e m b
bind m k = ErrorT (runErrorT m >>= either (return . Left) (runErrorT . k))

instance Monad m => Applicative (ErrorT e m) where
  pure x = ErrorT (return (Right x))
  mf <*> mx = mf `bind` \f -> mx `bind` \x -> pure (f x)

instance (Monad m, Error e) => Monad (ErrorT e m) where
  (>>=) = bind

instance MonadTrans (ErrorT e) where
  lift m = ErrorT (m >>= \x -> return (Right x))

instance (Monad m, Error e) => MonadFail (ErrorT e m) where
  fail message = throwError (strMsg message)

instance (Error e, MonadIO m) => MonadIO (ErrorT e m) where
  liftIO action = lift (liftIO action)

instance (Monad m, Error e) => Alternative (ErrorT e m) where
  empty = throwError noMsg
  m <|> n = m `catchError` \_ -> n

instance (Monad m, Error e) => MonadPlus (ErrorT e m)

instance (MonadFix m, Error e) => MonadFix (ErrorT e m) where
  mfix f = ErrorT (mfix (runErrorT . f . either (\_ -> errorWithoutStackTrace "empty mfix argument") id))

instance Functor m => Functor (ErrorT e m) where
  fmap f (ErrorT m) = ErrorT (fmap (fmap f) m)

instance Foldable f => Foldable (ErrorT e f) where
  foldMap f (ErrorT m) = foldMap (foldMap f) m

instance Traversable f => Traversable (ErrorT e f) where
  traverse f (ErrorT m) = fmap ErrorT (traverse (traverse f) m)

instance Contravariant m => Contravariant (ErrorT e m) where
  contramap f (ErrorT m) = ErrorT (contramap (fmap f) m)

instance (Eq e, Eq1 m) => Eq1 (ErrorT e m) where
  liftEq eq (ErrorT m) (ErrorT n) = liftEq (liftEq eq) m n

instance (Ord e, Ord1 m) => Ord1 (ErrorT e m) where
  liftCompare cmp (ErrorT m) (ErrorT n) = liftCompare (liftCompare cmp) m n

instance (Show e, Show1 m) => Show1 (ErrorT e m) where
  liftShowsPrec one list d (ErrorT m) = showsUnaryWith inner "ErrorT" d m
    where inner = liftShowsPrec (liftShowsPrec one list) (liftShowList one list)

instance (Read e, Read1 m) => Read1 (ErrorT e m) where
  liftReadsPrec one list = readsData (readsUnaryWith inner "ErrorT" ErrorT)
    where inner = liftReadsPrec (liftReadsPrec one list) (liftReadList one list)

instance (Eq e, Eq1 m, Eq a) => Eq (ErrorT e m a) where
  (==) = eq1

instance (Ord e, Ord1 m, Ord a) => Ord (ErrorT e m a) where
  compare = compare1

instance (Show e, Show1 m, Show a) => Show (ErrorT e m a) where
  showsPrec = showsPrec1

instance (Read e, Read1 m, Read a) => Read (ErrorT e m a) where
  readsPrec = readsPrec1

liftCallCC :: CallCC m (Either e a) (Either e b) -> CallCC (ErrorT e m) a b
liftCallCC callCC f = ErrorT (callCC (\escape -> runErrorT (f (\x -> ErrorT (escape (Right x))))))

liftListen :: Monad m => Listen w m (Either e a) -> Listen w (ErrorT e m) a
liftListen listen = mapErrorT (\m -> listen m >>= \(result, w) -> return (fmap (\x -> (x, w)) result))

liftPass :: Monad m => Pass w m (Either e a) -> Pass w (ErrorT e m) a
liftPass pass = mapErrorT (\m -> pass (m >>= return . either (\e -> (Left e, id)) (\(x, f) -> (Right x, f))))
