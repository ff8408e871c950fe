-- Monads whose values can be paired position by position.
module Control.Monad.Zip (MonadZip (..)) where

import Unwind.Kernel (NonEmpty (..), Proxy (..), liftM, liftM2)

class Monad m => MonadZip m where
  mzip :: m a -> m b -> m (a, b)
  mzipWith :: (a -> b -> c) -> m a -> m b -> m c
  munzip :: m (a, b) -> (m a, m b)
  mzip = mzipWith (,)
  mzipWith f m n = liftM (uncurry f) (mzip m n)
  munzip m = (liftM fst m, liftM snd m)

instance MonadZip [] where
  mzip = zip
  mzipWith = zipWith
  munzip = unzip

instance MonadZip NonEmpty where
  mzipWith f ~(x :| xs) ~(y :| ys) = f x y :| zipWith f xs ys

instance MonadZip Maybe where
  mzipWith = liftM2

instance MonadZip Proxy where
  mzipWith _ _ _ = Proxy
