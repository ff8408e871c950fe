-- Pseudo-random values, from a generator that is passed along or from the global one.
module System.Random
  ( Random (..), RandomGen (..), StdGen, Uniform, UniformRange, genByteString, getStdGen, getStdRandom,
    initStdGen, newStdGen, randomIO, randomRIO, setStdGen, uniform, uniformR, mkStdGen,
  ) where

import Control.Monad (replicateM)
import Control.Monad.IO.Class
import Data.Bits (shiftR)
import Data.ByteString (ByteString, pack)
import Data.IORef
import Data.Int
import Data.Word
import Unwind.Random

class Random a where
  randomR :: RandomGen g => (a, a) -> g -> (a, g)
  random :: RandomGen g => g -> (a, g)
  randomRs :: RandomGen g => (a, a) -> g -> [a]
  randomRs range = stream (randomR range)
  randoms :: RandomGen g => g -> [a]
  randoms = stream random

stream :: (g -> (a, g)) -> g -> [a]
stream draw g = case draw g of (!x, g') -> x : stream draw g'

genByteString :: RandomGen g => Int -> g -> (ByteString, g)
genByteString n = runDraw (pack . take n . concatMap bytes <$> replicateM ((n + 7) `div` 8) (Draw genWord64))
  where
    bytes w = [fromIntegral (w `shiftR` k) | k <- [0, 8 .. 56]]

initStdGen :: MonadIO m => m StdGen
initStdGen = liftIO (mkStdGen <$> primSeed)

getStdGen :: MonadIO m => m StdGen
getStdGen = liftIO (readIORef globalGenerator)

setStdGen :: MonadIO m => StdGen -> m ()
setStdGen = liftIO . writeIORef globalGenerator

getStdRandom :: MonadIO m => (StdGen -> (a, StdGen)) -> m a
getStdRandom f = liftIO (applyToRef f globalGenerator)

newStdGen :: MonadIO m => m StdGen
newStdGen = getStdRandom (\g -> case split g of (kept, given) -> (given, kept))

randomIO :: (Random a, MonadIO m) => m a
randomIO = getStdRandom random

randomRIO :: (Random a, MonadIO m) => (a, a) -> m a
randomRIO range = getStdRandom (randomR range)

instance Random Integer where
  randomR = uniformR
  random = runDraw (toInteger @Int <$> Draw uniform)

instance Random Double where
  randomR = uniformR
  random = runDraw ((1 -) <$> uniformDouble01M Threaded)

instance Random Float where
  randomR = uniformR
  random = runDraw ((1 -) <$> uniformFloat01M Threaded)

instance Random Bool where {randomR = uniformR; random = uniform}
instance Random Char where {randomR = uniformR; random = uniform}
instance Random Int where {randomR = uniformR; random = uniform}
instance Random Int8 where {randomR = uniformR; random = uniform}
instance Random Int16 where {randomR = uniformR; random = uniform}
instance Random Int32 where {randomR = uniformR; random = uniform}
instance Random Int64 where {randomR = uniformR; random = uniform}
instance Random Word where {randomR = uniformR; random = uniform}
instance Random Word8 where {randomR = uniformR; random = uniform}
instance Random Word16 where {randomR = uniformR; random = uniform}
instance Random Word32 where {randomR = uniformR; random = uniform}
instance Random Word64 where {randomR = uniformR; random = uniform}

instance (Random a, Random b) => Random (a, b) where
  randomR ((a, b), (a', b')) =
    runDraw ((,) <$> from a a' <*> from b b')
  random = runDraw ((,) <$> whole <*> whole)

instance (Random a, Random b, Random c) => Random (a, b, c) where
  randomR ((a, b, c), (a', b', c')) =
    runDraw ((,,) <$> from a a' <*> from b b' <*> from c c')
  random = runDraw ((,,) <$> whole <*> whole <*> whole)

instance (Random a, Random b, Random c, Random d) => Random (a, b, c, d) where
  randomR ((a, b, c, d), (a', b', c', d')) =
    runDraw ((,,,) <$> from a a' <*> from b b' <*> from c c' <*> from d d')
  random = runDraw ((,,,) <$> whole <*> whole <*> whole <*> whole)

instance (Random a, Random b, Random c, Random d, Random e) => Random (a, b, c, d, e) where
  randomR ((a, b, c, d, e), (a', b', c', d', e')) =
    runDraw ((,,,,) <$> from a a' <*> from b b' <*> from c c' <*> from d d' <*> from e e')
  random = runDraw ((,,,,) <$> whole <*> whole <*> whole <*> whole <*> whole)

instance (Random a, Random b, Random c, Random d, Random e, Random f) => Random (a, b, c, d, e, f) where
  randomR ((a, b, c, d, e, f), (a', b', c', d', e', f')) =
    runDraw ((,,,,,) <$> from a a' <*> from b b' <*> from c c' <*> from d d' <*> from e e' <*> from f f')
  random = runDraw ((,,,,,) <$> whole <*> whole <*> whole <*> whole <*> whole <*> whole)

instance (Random a, Random b, Random c, Random d, Random e, Random f, Random g) => Random (a, b, c, d, e, f, g) where
  randomR ((a, b, c, d, e, f, g), (a', b', c', d', e', f', g')) =
    runDraw ((,,,,,,) <$> from a a' <*> from b b' <*> from c c' <*> from d d' <*> from e e' <*> from f f' <*> from g g')
  random = runDraw ((,,,,,,) <$> whole <*> whole <*> whole <*> whole <*> whole <*> whole <*> whole)

from :: (RandomGen g, Random a) => a -> a -> Draw g a
from low high = Draw (randomR (low, high))

whole :: (RandomGen g, Random a) => Draw g a
whole = Draw random
