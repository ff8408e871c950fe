-- Generators whose state is kept by a monad: in its own state, or in a reference.
{-# LANGUAGE FunctionalDependencies #-}
{-# LANGUAGE UndecidableInstances #-}
module System.Random.Stateful
  ( module System.Random, StatefulGen (..), Uniform (..), UniformRange (..), RandomGenM (..), StateGenM (..),
    IOGenM (..), AtomicGenM (..), STGenM (..), randomM, randomRM, splitGenM, uniformListM, uniformEnumM,
    uniformEnumRM, uniformDouble01M, uniformFloat01M, uniformDoublePositive01M, uniformFloatPositive01M,
    runStateGen, runStateGen_, runStateGenT, runStateGenT_, runStateGenST, runStateGenST_, newIOGenM, applyIOGen,
    newAtomicGenM, applyAtomicGen, globalStdGen, newSTGenM, applySTGen, runSTGen, runSTGen_,
  ) where

import Control.Monad.ST
import Control.Monad.State.Strict
import Data.IORef
import Data.STRef
import System.Random
import Unwind.Random

class (RandomGen r, StatefulGen g m) => RandomGenM g r m | g -> r where
  applyRandomGenM :: (r -> (a, r)) -> g -> m a

data StateGenM g = StateGenM

newtype IOGenM g = IOGenM {unIOGenM :: IORef g}

newtype AtomicGenM g = AtomicGenM {unAtomicGenM :: IORef g}

newtype STGenM g s = STGenM {unSTGenM :: STRef s g}

randomM :: (RandomGenM g r m, Random a) => g -> m a
randomM = applyRandomGenM random

randomRM :: (RandomGenM g r m, Random a) => (a, a) -> g -> m a
randomRM range = applyRandomGenM (randomR range)

splitGenM :: RandomGenM g r m => g -> m r
splitGenM = applyRandomGenM split

uniformListM :: (StatefulGen g m, Uniform a) => Int -> g -> m [a]
uniformListM n = replicateM n . uniformM

uniformEnumM :: forall a g m. (Enum a, Bounded a, StatefulGen g m) => g -> m a
uniformEnumM = uniformEnumRM (minBound, maxBound)

uniformEnumRM :: forall a g m. (Enum a, StatefulGen g m) => (a, a) -> g -> m a
uniformEnumRM (a, b) = fmap toEnum . uniformRM (fromEnum a, fromEnum b)

uniformDoublePositive01M :: forall g m. StatefulGen g m => g -> m Double
uniformDoublePositive01M = fmap (+ encodeFloat 1 (-65)) . uniformDouble01M

uniformFloatPositive01M :: forall g m. StatefulGen g m => g -> m Float
uniformFloatPositive01M = fmap (+ encodeFloat 1 (-33)) . uniformFloat01M

runStateGen :: RandomGen g => g -> (StateGenM g -> State g a) -> (a, g)
runStateGen g f = runState (f StateGenM) g

runStateGen_ :: RandomGen g => g -> (StateGenM g -> State g a) -> a
runStateGen_ g f = fst (runStateGen g f)

runStateGenT :: RandomGen g => g -> (StateGenM g -> StateT g m a) -> m (a, g)
runStateGenT g f = runStateT (f StateGenM) g

runStateGenT_ :: (RandomGen g, Functor f) => g -> (StateGenM g -> StateT g f a) -> f a
runStateGenT_ g f = fst <$> runStateGenT g f

runStateGenST :: RandomGen g => g -> (forall s. StateGenM g -> StateT g (ST s) a) -> (a, g)
runStateGenST g f = runST (runStateT (f StateGenM) g)

runStateGenST_ :: RandomGen g => g -> (forall s. StateGenM g -> StateT g (ST s) a) -> a
runStateGenST_ g f = fst (runStateGenST g f)

newIOGenM :: MonadIO m => g -> m (IOGenM g)
newIOGenM = liftIO . fmap IOGenM . newIORef

applyIOGen :: MonadIO m => (g -> (a, g)) -> IOGenM g -> m a
applyIOGen f = liftIO . applyToRef f . unIOGenM

newAtomicGenM :: MonadIO m => g -> m (AtomicGenM g)
newAtomicGenM = liftIO . fmap AtomicGenM . newIORef

applyAtomicGen :: MonadIO m => (g -> (a, g)) -> AtomicGenM g -> m a
applyAtomicGen f = liftIO . applyToRef f . unAtomicGenM

globalStdGen :: AtomicGenM StdGen
globalStdGen = AtomicGenM globalGenerator

newSTGenM :: g -> ST s (STGenM g s)
newSTGenM = fmap STGenM . newSTRef

applySTGen :: (g -> (a, g)) -> STGenM g s -> ST s a
applySTGen f (STGenM ref) = do
  g <- readSTRef ref
  case f g of
    (x, !g') -> writeSTRef ref g' >> return x

runSTGen :: RandomGen g => g -> (forall s. STGenM g s -> ST s a) -> (a, g)
runSTGen g f = runST $ do
  source <- newSTGenM g
  x <- f source
  g' <- readSTRef (unSTGenM source)
  return (x, g')

runSTGen_ :: RandomGen g => g -> (forall s. STGenM g s -> ST s a) -> a
runSTGen_ g f = fst (runSTGen g f)

instance (RandomGen g, MonadState g m) => RandomGenM (StateGenM g) g m where
  applyRandomGenM f _ = state f

instance (RandomGen g, MonadState g m) => StatefulGen (StateGenM g) m where
  uniformWord32R = applyRandomGenM . genWord32R
  uniformWord64R = applyRandomGenM . genWord64R
  uniformWord8 = applyRandomGenM genWord8
  uniformWord16 = applyRandomGenM genWord16
  uniformWord32 = applyRandomGenM genWord32
  uniformWord64 = applyRandomGenM genWord64

instance (RandomGen g, MonadIO m) => RandomGenM (IOGenM g) g m where
  applyRandomGenM = applyIOGen

instance (RandomGen g, MonadIO m) => StatefulGen (IOGenM g) m where
  uniformWord32R = applyRandomGenM . genWord32R
  uniformWord64R = applyRandomGenM . genWord64R
  uniformWord8 = applyRandomGenM genWord8
  uniformWord16 = applyRandomGenM genWord16
  uniformWord32 = applyRandomGenM genWord32
  uniformWord64 = applyRandomGenM genWord64

instance (RandomGen g, MonadIO m) => RandomGenM (AtomicGenM g) g m where
  applyRandomGenM = applyAtomicGen

instance (RandomGen g, MonadIO m) => StatefulGen (AtomicGenM g) m where
  uniformWord32R = applyRandomGenM . genWord32R
  uniformWord64R = applyRandomGenM . genWord64R
  uniformWord8 = applyRandomGenM genWord8
  uniformWord16 = applyRandomGenM genWord16
  uniformWord32 = applyRandomGenM genWord32
  uniformWord64 = applyRandomGenM genWord64

instance RandomGen g => RandomGenM (STGenM g s) g (ST s) where
  applyRandomGenM = applySTGen

instance RandomGen g => StatefulGen (STGenM g s) (ST s) where
  uniformWord32R = applyRandomGenM . genWord32R
  uniformWord64R = applyRandomGenM . genWord64R
  uniformWord8 = applyRandomGenM genWord8
  uniformWord16 = applyRandomGenM genWord16
  uniformWord32 = applyRandomGenM genWord32
  uniformWord64 = applyRandomGenM genWord64
