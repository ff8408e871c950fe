-- Properties of monadic code, after Claessen and Hughes, "Testing Monadic Code with QuickCheck" (2002).
-- A step is given the rest of the test as a continuation, which a failed assertion drops.
module Test.QuickCheck.Monadic
  ( PropertyM (..), assert, forAllM, monadic, monadic', monadicIO, monadicST, monitor, pick, pre, run, runSTGen,
    stop, wp,
  ) where

import Control.Monad (unless)
import Control.Monad.IO.Class
import Control.Monad.ST
import Control.Monad.Trans.Class
import Test.QuickCheck.Gen
import Test.QuickCheck.Gen.Unsafe
import Test.QuickCheck.Property
import Unwind.Trial (Verdict (..), leaf, plainly)

newtype PropertyM m a = MkPropertyM {unPropertyM :: (a -> Gen (m Property)) -> Gen (m Property)}

instance Functor (PropertyM m) where
  fmap f m = MkPropertyM (\rest -> unPropertyM m (rest . f))

instance Applicative (PropertyM m) where
  pure x = MkPropertyM ($ x)
  mf <*> mx = MkPropertyM (\rest -> unPropertyM mf (\f -> unPropertyM mx (rest . f)))

instance Monad m => Monad (PropertyM m) where
  m >>= k = MkPropertyM (\rest -> unPropertyM m (\x -> unPropertyM (k x) rest))

instance Monad m => MonadFail (PropertyM m) where
  fail why = stop (MkProperty (pure (leaf (plainly Failed why))))

instance MonadTrans PropertyM where
  lift = run

instance MonadIO m => MonadIO (PropertyM m) where
  liftIO = run . liftIO

stop :: (Testable prop, Monad m) => prop -> PropertyM m a
stop p = MkPropertyM (\_ -> pure (return (property p)))

assert :: Monad m => Bool -> PropertyM m ()
assert holds = unless holds (fail "Assertion failed")

pre :: Monad m => Bool -> PropertyM m ()
pre holds = unless holds (stop Discard)

run :: Monad m => m a -> PropertyM m a
run action = MkPropertyM (fmap (action >>=) . promote)

pick :: (Monad m, Show a) => Gen a -> PropertyM m a
pick gen = MkPropertyM $ \rest -> do
  x <- gen
  after <- rest x
  pure (forAll (pure x) . const <$> after)

wp :: Monad m => m a -> (a -> PropertyM m b) -> PropertyM m b
wp action k = run action >>= k

forAllM :: (Monad m, Show a) => Gen a -> (a -> PropertyM m b) -> PropertyM m b
forAllM gen k = pick gen >>= k

monitor :: Monad m => (Property -> Property) -> PropertyM m ()
monitor f = MkPropertyM (\rest -> fmap f <$> rest ())

monadic' :: (Testable a, Monad m) => PropertyM m a -> Gen (m Property)
monadic' m = unPropertyM m (pure . return . property)

monadic :: (Testable a, Monad m) => (m Property -> Property) -> PropertyM m a -> Property
monadic runner m = property (runner <$> monadic' m)

monadicIO :: Testable a => PropertyM IO a -> Property
monadicIO = monadic ioProperty

monadicST :: Testable a => (forall s. PropertyM (ST s) a) -> Property
monadicST m = property (runSTGen (monadic' m))

runSTGen :: (forall s. Gen (ST s a)) -> Gen a
runSTGen gen = capture >>= \(Capture runGen) -> pure (runST (runGen gen))
