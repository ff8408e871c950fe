-- A writer that passes the output so far along as a strict state, and so needs no stack.
module Control.Monad.Trans.Writer.CPS
  ( Writer, writer, runWriter, execWriter, mapWriter, WriterT, writerT, runWriterT, execWriterT, mapWriterT, tell,
    listen, listens, pass, censor, liftCallCC, liftCatch,
  ) where

import Control.Monad.Fix
import Control.Monad.IO.Class
import Control.Monad.Signatures
import Control.Monad.Trans.Class
import Data.Functor.Identity
import Unwind.Kernel (Alternative (..), MonadPlus (..), ap)

newtype WriterT w m a = WriterT {after :: w -> m (a, w)}

type Writer w = WriterT w Identity

-- Adds a step's output to what came before it.
following :: Monoid w => w -> (a, w) -> (a, w)
following before (x, w) = let !total = before `mappend` w in (x, total)

writer :: (Monoid w, Monad m) => (a, w) -> WriterT w m a
writer result@(_, _) = WriterT (\before -> return $! following before result)

writerT :: (Functor m, Monoid w) => m (a, w) -> WriterT w m a
writerT m = WriterT (\before -> fmap (following before) m)

runWriter :: Monoid w => Writer w a -> (a, w)
runWriter m = runIdentity (runWriterT m)

execWriter :: Monoid w => Writer w a -> w
execWriter m = snd (runWriter m)

mapWriter :: (Monoid w, Monoid w') => ((a, w) -> (b, w')) -> Writer w a -> Writer w' b
mapWriter f = mapWriterT (fmap f)

runWriterT :: Monoid w => WriterT w m a -> m (a, w)
runWriterT m = after m mempty

execWriterT :: (Monad m, Monoid w) => WriterT w m a -> m w
execWriterT m = runWriterT m >>= \(_, w) -> return w

mapWriterT :: (Monad n, Monoid w, Monoid w') => (m (a, w) -> n (b, w')) -> WriterT w m a -> WriterT w' n b
mapWriterT f m = WriterT (\before -> f (runWriterT m) >>= \result -> return $! following before result)

tell :: (Monoid w, Monad m) => w -> WriterT w m ()
tell w = writer ((), w)

listen :: (Monoid w, Monad m) => WriterT w m a -> WriterT w m (a, w)
listen = listens id

listens :: (Monoid w, Monad m) => (w -> b) -> WriterT w m a -> WriterT w m (a, b)
listens f = mapWriterT (fmap (\(x, w) -> ((x, f w), w)))

pass :: (Monoid w, Monoid w', Monad m) => WriterT w m (a, w -> w') -> WriterT w' m a
pass = mapWriterT (fmap (\((x, f), w) -> (x, f w)))

censor :: (Monoid w, Monad m) => (w -> w) -> WriterT w m a -> WriterT w m a
censor f = mapWriterT (fmap (\(x, w) -> (x, f w)))

instance Functor m => Functor (WriterT w m) where
  fmap f m = WriterT (\w -> fmap (\(x, w') -> (f x, w')) (after m w))

instance Monad m => Applicative (WriterT w m) where
  pure x = WriterT (\w -> return (x, w))
  (<*>) = ap
  m *> n = m >>= \_ -> n

instance Monad m => Monad (WriterT w m) where
  m >>= k = WriterT (\w -> after m w >>= \(x, w') -> after (k x) w')

instance MonadTrans (WriterT w) where
  lift m = WriterT (\w -> m >>= \x -> return (x, w))

instance MonadFail m => MonadFail (WriterT w m) where
  fail message = lift (fail message)

instance MonadIO m => MonadIO (WriterT w m) where
  liftIO action = lift (liftIO action)

instance MonadPlus m => Alternative (WriterT w m) where
  empty = WriterT (\_ -> mzero)
  WriterT m <|> WriterT n = WriterT (\w -> m w `mplus` n w)

instance MonadPlus m => MonadPlus (WriterT w m)

instance MonadFix m => MonadFix (WriterT w m) where
  mfix f = WriterT (\w -> mfix (\ ~(x, _) -> after (f x) w))

liftCallCC :: CallCC m (a, w) (b, w) -> CallCC (WriterT w m) a b
liftCallCC callCC f = WriterT (\w -> callCC (\escape -> after (f (\x -> WriterT (\_ -> escape (x, w)))) w))

liftCatch :: Catch e m (a, w) -> Catch e (WriterT w m) a
liftCatch catch m handler = WriterT (\w -> after m w `catch` \e -> after (handler e) w)
