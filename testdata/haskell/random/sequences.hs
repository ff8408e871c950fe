import Control.Monad (replicateM)
import Data.Int
import Data.Word
import System.Random
import System.Random.Stateful

newtype Counter = Counter Int

instance RandomGen Counter where
  next (Counter n) = (n, Counter ((n * 75 + 74) `mod` 65537))
  genRange _ = (0, 65536)
  split g = (g, g)

some :: (Random a, Show a) => (a, a) -> StdGen -> IO ()
some range g = print (take 4 (randomRs range g), take 2 (randoms g) `asTypeOf` [fst range])

main = do
  let g = mkStdGen 42
  print (g, split g, Just (mkStdGen (-1)), fst (next g))
  some (1, 6 :: Int) g
  some (10, -10 :: Int) g
  some (minBound, maxBound :: Int) g
  some (1, 100 :: Integer) g
  some (-5, 10 ^ 30 :: Integer) g
  some (0, 2 ^ 64 :: Integer) g
  some ('a', 'z') g
  some (False, True) g
  some (-1, 2.5 :: Double) g
  some (0, 1 :: Float) g
  some (3, 200 :: Word8) g
  some (3, 2000 :: Word16) g
  some (0, maxBound :: Word32) g
  some (3, 20 :: Word64) g
  some (3, 20 :: Word) g
  some (-100, 100 :: Int8) g
  some (-100, 100 :: Int16) g
  some (-100, 100 :: Int32) g
  some ((1 :: Int, 'a'), (9, 'f')) g
  print (randomR (3, 3 :: Int) g, randomR (3, 3 :: Integer) g, randomR (3, 3 :: Word8) g, randomR ('a', 'a') g)
  print (fst (uniform g :: ((Bool, Word8), StdGen)), fst (uniformR (1, 6 :: Int) g), fst (genByteString 11 g))
  print (fst (genWord32R 9 g), fst (genWord64R 9 g), take 5 (randomRs (1, 1000 :: Int) (Counter 7)))
  setStdGen g
  replicateM 5 (randomRIO (1, 6 :: Int)) >>= print
  newStdGen >>= print
  getStdGen >>= print
  print (runStateGen_ g (replicateM 3 . uniformRM (1, 9 :: Int)), runSTGen_ g (uniformListM 2) :: [Word8])
  newIOGenM g >>= randomRM ('a', 'z') >>= print
  initStdGen >>= print . all (`elem` [1 .. 6]) . take 100 . randomRs (1, 6 :: Int)
