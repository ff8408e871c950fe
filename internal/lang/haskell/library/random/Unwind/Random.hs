-- Generators and uniform distributions. StdGen is SplitMix (Steele, Lea and Flood, 2014): a counter that
-- goes up by an odd step, and whose bits are scrambled on the way out.
module Unwind.Random where

import Control.DeepSeq (NFData (..))
import Data.Bits
import Data.Char (chr, ord)
import Data.IORef
import Data.Int
import Data.Word
import Numeric.Natural (Natural)
import Unwind.Kernel (unsafePerformIO)

class RandomGen g where
  next :: g -> (Int, g)
  next = runDraw (fromIntegral <$> Draw genWord64)
  genWord8 :: g -> (Word8, g)
  genWord8 = runDraw (fromIntegral <$> Draw genWord32)
  genWord16 :: g -> (Word16, g)
  genWord16 = runDraw (fromIntegral <$> Draw genWord32)
  genWord32 :: g -> (Word32, g)
  genWord32 = word32ByNext
  genWord64 :: g -> (Word64, g)
  genWord64 = runDraw (twoHalves (Draw genWord32))
  genWord32R :: Word32 -> g -> (Word32, g)
  genWord32R limit = runDraw (byMultiplying limit (Draw genWord32))
  genWord64R :: Word64 -> g -> (Word64, g)
  genWord64R limit = runDraw (byMasking limit (Draw genWord64))
  genRange :: g -> (Int, Int)
  genRange _ = (minBound, maxBound)
  split :: g -> (g, g)

-- Takes the results of next as digits, until there are so many that the remainder is nearly unbiased.
word32ByNext :: RandomGen g => g -> (Word32, g)
word32ByNext start = go 1 0 start
  where
    (low, high) = genRange start
    base = toInteger high - toInteger low + 1
    go size n g
      | size >= 1000 * 2 ^ (32 :: Int) = (fromInteger n, g)
      | otherwise = case next g of
          (digit, g') -> go (size * base) (n * base + toInteger digit - toInteger low) g'

data StdGen = StdGen !Word64 !Word64
  deriving (Eq)

instance Show StdGen where
  showsPrec context (StdGen counter step) =
    showParen (context > 10) $
      showString "StdGen {unStdGen = SMGen " . shows counter . showChar ' ' . shows step . showChar '}'

instance NFData StdGen where
  rnf g = g `seq` ()

instance RandomGen StdGen where
  genWord64 (StdGen counter step) =
    let !later = counter + step
        !word = scramble later
     in (word, StdGen later step)
  genWord32 = runDraw (fromIntegral <$> Draw genWord64)
  split (StdGen counter step) = (StdGen second step, StdGen (scramble first) (stepFrom second))
    where
      first = counter + step
      second = first + step

mkStdGen :: Int -> StdGen
mkStdGen n = StdGen (scramble seed) (stepFrom (seed + 0x9e3779b97f4a7c15))
  where
    seed = fromIntegral n

xorShift :: Int -> Word64 -> Word64
xorShift n w = w `xor` (w `unsafeShiftR` n)

-- The finaliser of MurmurHash3.
scramble :: Word64 -> Word64
scramble w = xorShift 33 (xorShift 33 (xorShift 33 w * 0xff51afd7ed558ccd) * 0xc4ceb9fe1a85ec53)

-- An odd step whose neighbouring bits differ often enough, by Stafford's thirteenth mixer.
stepFrom :: Word64 -> Word64
stepFrom w = if popCount (xorShift 1 step) >= 24 then step else step `xor` 0xaaaaaaaaaaaaaaaa
  where
    step = xorShift 31 (xorShift 27 (xorShift 30 w * 0xbf58476d1ce4e5b9) * 0x94d049bb133111eb) .|. 1

foreign import prim "seed" primSeed :: IO Int

globalGenerator :: IORef StdGen
globalGenerator = unsafePerformIO (primSeed >>= newIORef . mkStdGen)

applyToRef :: (g -> (a, g)) -> IORef g -> IO a
applyToRef f ref = do
  g <- readIORef ref
  case f g of
    (x, !g') -> writeIORef ref g' >> return x

-- A source of random words whose state is kept by a monad.
class Monad m => StatefulGen g m where
  uniformWord32R :: Word32 -> g -> m Word32
  uniformWord32R limit = byMultiplying limit . uniformWord32
  uniformWord64R :: Word64 -> g -> m Word64
  uniformWord64R limit = byMasking limit . uniformWord64
  uniformWord8 :: g -> m Word8
  uniformWord8 = fmap fromIntegral . uniformWord32
  uniformWord16 :: g -> m Word16
  uniformWord16 = fmap fromIntegral . uniformWord32
  uniformWord32 :: g -> m Word32
  uniformWord32 = fmap fromIntegral . uniformWord64
  uniformWord64 :: g -> m Word64
  uniformWord64 = twoHalves . uniformWord32

-- The monad in which a pure generator is such a source.
newtype Draw g a = Draw {runDraw :: g -> (a, g)}

data Threaded = Threaded

instance Functor (Draw g) where
  fmap f m = m >>= \x -> pure (f x)

instance Applicative (Draw g) where
  pure x = Draw (\g -> (x, g))
  mf <*> mx = mf >>= \f -> fmap f mx

instance Monad (Draw g) where
  m >>= k = Draw (\g -> case runDraw m g of (x, g') -> runDraw (k x) g')

instance RandomGen g => StatefulGen Threaded (Draw g) where
  uniformWord32R limit _ = Draw (genWord32R limit)
  uniformWord64R limit _ = Draw (genWord64R limit)
  uniformWord8 _ = Draw genWord8
  uniformWord16 _ = Draw genWord16
  uniformWord32 _ = Draw genWord32
  uniformWord64 _ = Draw genWord64

uniform :: (RandomGen g, Uniform a) => g -> (a, g)
uniform = runDraw (uniformM Threaded)

uniformR :: (RandomGen g, UniformRange a) => (a, a) -> g -> (a, g)
uniformR range = runDraw (uniformRM range Threaded)

twoHalves :: Monad m => m Word32 -> m Word64
twoHalves draw = do
  low <- draw
  high <- draw
  return (fromIntegral high `shiftL` 32 .|. fromIntegral low)

-- A number from 0 to the limit: keeps as many bits as the limit has, and tries again if that is too much.
byMasking :: (Monad m, FiniteBits w, Num w, Ord w) => w -> m w -> m w
byMasking limit draw = go
  where
    mask = complement 0 `shiftR` countLeadingZeros (limit .|. 1)
    go = draw >>= \w -> let !n = w .&. mask in if n > limit then go else return n

-- The same by Lemire's method (2019): the upper half of a product, unless the lower half shows a bias.
byMultiplying :: Monad m => Word32 -> m Word32 -> m Word32
byMultiplying limit draw = go
  where
    size = fromIntegral limit + 1 :: Word64
    go = draw >>= \w ->
      let !wide = fromIntegral w * size
       in if wide .&. 0xffffffff < 0x100000000 `rem` size then go else return (fromIntegral (wide `shiftR` 32))

-- Lemire's method again, with as many words as the limit needs.
upToInteger :: StatefulGen g m => Integer -> g -> m Integer
upToInteger limit g
  | limit < bit 64 = toInteger <$> byMasking (fromInteger limit) (uniformWord64 g)
  | otherwise = go
  where
    size = limit + 1
    count = length (takeWhile (> 0) (iterate (`shiftR` 64) size))
    modulus = bit (64 * count)
    digits 0 !n = return n
    digits k n = uniformWord64 g >>= \w -> digits (k - 1) (n `shiftL` 64 .|. toInteger w)
    go = digits count 0 >>= \n ->
      let (high, low) = (n * size) `quotRem` modulus in if low < modulus `rem` size then go else return high

-- A number between two bounds in either order, given a way to draw its distance from the lower.
between :: (Monad m, Integral a, Integral w) => (w -> m w) -> (a, a) -> m a
between upTo (a, b)
  | a == b = return a
  | otherwise = upTo (fromIntegral (max a b) - fromIntegral low) >>= \n -> return $! low + fromIntegral n
  where
    low = min a b

masked :: (Monad m, Integral a, Integral w, FiniteBits w) => m w -> (a, a) -> m a
masked draw = between (`byMasking` draw)

multiplied :: (StatefulGen g m, Integral a) => (a, a) -> g -> m a
multiplied (a, b) g = (\n -> low + fromIntegral n) <$> byMultiplying distance (uniformWord32 g)
  where
    low = min a b
    distance = fromIntegral (max a b - low)

class Uniform a where
  uniformM :: StatefulGen g m => g -> m a

class UniformRange a where
  uniformRM :: StatefulGen g m => (a, a) -> g -> m a

instance Uniform Word8 where uniformM = uniformWord8
instance Uniform Word16 where uniformM = uniformWord16
instance Uniform Word32 where uniformM = uniformWord32
instance Uniform Word64 where uniformM = uniformWord64
instance Uniform Word where uniformM = fmap fromIntegral . uniformWord64
instance Uniform Int8 where uniformM = fmap fromIntegral . uniformWord8
instance Uniform Int16 where uniformM = fmap fromIntegral . uniformWord16
instance Uniform Int32 where uniformM = fmap fromIntegral . uniformWord32
instance Uniform Int64 where uniformM = fmap fromIntegral . uniformWord64
instance Uniform Int where uniformM = fmap fromIntegral . uniformWord64
instance Uniform Bool where uniformM = fmap odd . uniformWord8
instance Uniform Char where uniformM = uniformRM (minBound, maxBound)
instance Uniform () where uniformM _ = return ()

instance UniformRange Word8 where uniformRM = multiplied
instance UniformRange Word16 where uniformRM = multiplied
instance UniformRange Word32 where uniformRM = multiplied
instance UniformRange Word64 where uniformRM range g = masked (uniformWord64 g) range
instance UniformRange Word where uniformRM range g = masked (uniformWord64 g) range
instance UniformRange Int8 where uniformRM range g = masked (uniformWord8 g) range
instance UniformRange Int16 where uniformRM range g = masked (uniformWord16 g) range
instance UniformRange Int32 where uniformRM range g = masked (uniformWord32 g) range
instance UniformRange Int64 where uniformRM range g = masked (uniformWord64 g) range
instance UniformRange Int where uniformRM range g = masked (uniformWord64 g) range
instance UniformRange Integer where uniformRM range g = between (`upToInteger` g) range
instance UniformRange Natural where uniformRM range g = between (`upToInteger` g) range
instance UniformRange Char where uniformRM (a, b) = fmap chr . multiplied (ord a, ord b)
instance UniformRange () where uniformRM _ _ = return ()
instance UniformRange Bool where uniformRM (a, b) g = if a == b then return a else uniformM g
instance UniformRange Double where uniformRM range = interpolated range . uniformDouble01M
instance UniformRange Float where uniformRM range = interpolated range . uniformFloat01M

interpolated :: (Monad m, RealFloat a) => (a, a) -> m a -> m a
interpolated (a, b) fraction
  | a == b = return a
  | isInfinite a || isInfinite b = return (a + b)
  | otherwise = fmap (\x -> x * a + (1 - x) * b) fraction

uniformDouble01M :: forall g m. StatefulGen g m => g -> m Double
uniformDouble01M = fmap (\w -> fromIntegral w / 18446744073709551616) . uniformWord64

uniformFloat01M :: forall g m. StatefulGen g m => g -> m Float
uniformFloat01M = fmap (\w -> fromIntegral w / 4294967296) . uniformWord32

instance (Uniform a, Uniform b) => Uniform (a, b) where
  uniformM s = (,) <$> uniformM s <*> uniformM s

instance (Uniform a, Uniform b, Uniform c) => Uniform (a, b, c) where
  uniformM s = (,,) <$> uniformM s <*> uniformM s <*> uniformM s

instance (Uniform a, Uniform b, Uniform c, Uniform d) => Uniform (a, b, c, d) where
  uniformM s = (,,,) <$> uniformM s <*> uniformM s <*> uniformM s <*> uniformM s

instance (Uniform a, Uniform b, Uniform c, Uniform d, Uniform e) => Uniform (a, b, c, d, e) where
  uniformM s = (,,,,) <$> uniformM s <*> uniformM s <*> uniformM s <*> uniformM s <*> uniformM s

instance (Uniform a, Uniform b, Uniform c, Uniform d, Uniform e, Uniform f) => Uniform (a, b, c, d, e, f) where
  uniformM s = (,,,,,) <$> uniformM s <*> uniformM s <*> uniformM s <*> uniformM s <*> uniformM s <*> uniformM s

instance (Uniform a, Uniform b, Uniform c, Uniform d, Uniform e, Uniform f, Uniform g)
  => Uniform (a, b, c, d, e, f, g) where
  uniformM s = (,,,,,,) <$> uniformM s <*> uniformM s <*> uniformM s <*> uniformM s <*> uniformM s <*> uniformM s <*> uniformM s
