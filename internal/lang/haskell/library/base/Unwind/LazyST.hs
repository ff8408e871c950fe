-- The lazy ST monad. Its world is in a box, and to open the box performs all that came
-- before, so an action happens only when a result depends on it.
module Unwind.LazyST
  ( ST, runST, fixST, strictToLazyST, lazyToStrictST, stToIO, unsafeInterleaveST, unsafeIOToST
  ) where

import Control.Monad.Fix (MonadFix (..))
import Unwind.Kernel (RealWorld, World, theWorld, unST)
import qualified Unwind.Kernel as Strict
import Unwind.MArray (MArray (..), STArray)
import qualified Unwind.Trusted as Trusted

data After = After World

newtype ST s a = ST (After -> (a, After))

perform :: ST s a -> After -> (a, After)
perform (ST m) = m

instance Functor (ST s) where
  fmap f m = ST (\before -> let (a, after) = perform m before in (f a, after))

instance Applicative (ST s) where
  pure a = ST (\before -> (a, before))
  m <*> n = m >>= \f -> fmap f n

instance Monad (ST s) where
  m >>= k = ST (\before -> let (a, after) = perform m before in perform (k a) after)

instance MonadFail (ST s) where
  fail = errorWithoutStackTrace

instance MonadFix (ST s) where
  mfix = fixST

runST :: (forall s. ST s a) -> a
runST m = fst (perform m (After theWorld))

fixST :: (a -> ST s a) -> ST s a
fixST k = ST (\before -> let outcome = perform (k (fst outcome)) before in outcome)

strictToLazyST :: Strict.ST s a -> ST s a
strictToLazyST m = ST (\(After w) -> case unST m w of (a, w') -> (a, After w'))

lazyToStrictST :: ST s a -> Strict.ST s a
lazyToStrictST m = Strict.ST (\w -> case perform m (After w) of (a, After w') -> (a, w'))

stToIO :: ST RealWorld a -> IO a
stToIO m = Strict.stToIO (lazyToStrictST m)

unsafeInterleaveST :: ST s a -> ST s a
unsafeInterleaveST m = strictToLazyST (Strict.unsafeInterleaveST (lazyToStrictST m))

unsafeIOToST :: IO a -> ST s a
unsafeIOToST m = strictToLazyST (Trusted.unsafeIOToST m)

instance MArray (STArray s) e (ST s) where
  getBounds a = strictToLazyST (getBounds a)
  getNumElements a = strictToLazyST (getNumElements a)
  newArray limits e = strictToLazyST (newArray limits e)
  unsafeRead a place = strictToLazyST (unsafeRead a place)
  unsafeWrite a place e = strictToLazyST (unsafeWrite a place e)
