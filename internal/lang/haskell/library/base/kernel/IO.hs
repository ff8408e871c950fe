-- An action is a function from the world to a result and the next world. To take that
-- pair apart is to perform the action, so the order of the cases is the order of effects.
module Unwind.Kernel where

data World

data RealWorld

newtype IO a = IO (World -> (a, World))

newtype ST s a = ST (World -> (a, World))

unIO :: IO a -> World -> (a, World)
unIO (IO m) = m

unST :: ST s a -> World -> (a, World)
unST (ST m) = m

theWorld :: World
theWorld = primCoerce (0 :: Int)

instance Functor IO where
  fmap f (IO m) = IO (\w -> case m w of (a, w') -> (f a, w'))

instance Applicative IO where
  pure a = IO (\w -> (a, w))
  IO m <*> IO n = IO (\w -> case m w of (f, w') -> case n w' of (a, w'') -> (f a, w''))
  liftA2 f (IO m) (IO n) = IO (\w -> case m w of (a, w') -> case n w' of (b, w'') -> (f a b, w''))
  IO m *> IO n = IO (\w -> case m w of (_, w') -> n w')

instance Monad IO where
  return a = IO (\w -> (a, w))
  IO m >>= k = IO (\w -> case m w of (a, w') -> case k a of IO n -> n w')
  IO m >> IO n = IO (\w -> case m w of (_, w') -> n w')

instance MonadFail IO where
  fail message = ioError (userError message)

instance Alternative IO where
  empty = fail "mzero"
  m <|> n = m `catch` \(_ :: IOException) -> n

instance MonadPlus IO

instance Semigroup a => Semigroup (IO a) where
  (<>) = liftA2 (<>)

instance Monoid a => Monoid (IO a) where
  mempty = pure mempty

instance Functor (ST s) where
  fmap f (ST m) = ST (\w -> case m w of (a, w') -> (f a, w'))

instance Applicative (ST s) where
  pure a = ST (\w -> (a, w))
  ST m <*> ST n = ST (\w -> case m w of (f, w') -> case n w' of (a, w'') -> (f a, w''))
  liftA2 f (ST m) (ST n) = ST (\w -> case m w of (a, w') -> case n w' of (b, w'') -> (f a b, w''))
  ST m *> ST n = ST (\w -> case m w of (_, w') -> n w')

instance Monad (ST s) where
  return a = ST (\w -> (a, w))
  ST m >>= k = ST (\w -> case m w of (a, w') -> case k a of ST n -> n w')
  ST m >> ST n = ST (\w -> case m w of (_, w') -> n w')

instance MonadFail (ST s) where
  fail message = ST (\_ -> errorWithoutStackTrace message)

instance Semigroup a => Semigroup (ST s a) where
  (<>) = liftA2 (<>)

instance Monoid a => Monoid (ST s a) where
  mempty = pure mempty

instance Show (ST s a) where
  showsPrec _ _ = showString "<<ST action>>"

-- A program that can catch is told of the faults of its input and output. In any other,
-- they end the run where they happen. The handler is for a thunk that has thrown before and
-- throws again, which does not ask whether one waits. Nothing looks at the result.
runMain :: IO a -> IO ()
runMain main = if primCatches then primCatchLast (primKeepFaults >> primCoerce main) uncaught else primCoerce main

runST :: (forall s. ST s a) -> a
runST st = case st of ST m -> case m theWorld of (a, _) -> a

stToIO :: ST RealWorld a -> IO a
stToIO (ST m) = IO m

unsafeSTToIO :: ST s a -> IO a
unsafeSTToIO (ST m) = IO m

unsafeIOToST :: IO a -> ST s a
unsafeIOToST (IO m) = ST m

unsafePerformIO :: IO a -> a
unsafePerformIO (IO m) = case m theWorld of (a, _) -> a

unsafeInterleaveIO :: IO a -> IO a
unsafeInterleaveIO (IO m) = IO (\w -> (case m w of (a, _) -> a, w))

unsafeInterleaveST :: ST s a -> ST s a
unsafeInterleaveST m = unsafeIOToST (unsafeInterleaveIO (unsafeSTToIO m))

fixIO :: (a -> IO a) -> IO a
fixIO k = IO (\w -> let outcome = unIO (k (fst outcome)) w in outcome)

fixST :: (a -> ST s a) -> ST s a
fixST k = ST (\w -> let outcome = unST (k (fst outcome)) w in outcome)

evaluate :: a -> IO a
evaluate a = IO (\w -> a `seq` (a, w))
