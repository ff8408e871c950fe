-- Monad, and the monads that can fail or choose.
module Unwind.Kernel where

infixl 1 >>, >>=
infixr 1 =<<

class Applicative m => Monad m where
  (>>=) :: m a -> (a -> m b) -> m b
  (>>) :: m a -> m b -> m b
  return :: a -> m a
  m >> k = m >>= \_ -> k
  return = pure

class Monad m => MonadFail m where
  fail :: String -> m a

class (Alternative m, Monad m) => MonadPlus m where
  mzero :: m a
  mplus :: m a -> m a -> m a
  mzero = empty
  mplus = (<|>)

(=<<) :: Monad m => (a -> m b) -> m a -> m b
k =<< m = m >>= k

join :: Monad m => m (m a) -> m a
join m = m >>= id

liftM :: Monad m => (a1 -> r) -> m a1 -> m r
liftM f m = m >>= \x -> return (f x)

liftM2 :: Monad m => (a1 -> a2 -> r) -> m a1 -> m a2 -> m r
liftM2 f m n = m >>= \x -> n >>= \y -> return (f x y)

ap :: Monad m => m (a -> b) -> m a -> m b
ap mf mx = mf >>= \f -> mx >>= \x -> return (f x)
