import Data.Bits
import Data.Int
import Data.Ix
import Data.Word
import Numeric.Natural

survey :: (Show a, Integral a, Bounded a, FiniteBits a, Ix a) => a -> IO ()
survey x = do
  let top = maxBound `asTypeOf` x
      y = fromInteger 0xF123456789ABCDE7 `asTypeOf` x
  print [minBound, top, top + 1, top * top, y, negate y, abs y, signum y, y * y, y `div` 7, y `mod` 7, y `quot` 7, y `rem` 7]
  print [complement y, y .&. x, y .|. x, xor y x, shiftL y 3, shiftR y 3, shift y (-70), rotateL y 5, rotateR y 5, bit 7, bit 64, clearBit y 0]
  print ([popCount y, countLeadingZeros x, countLeadingZeros y, countTrailingZeros (x - x), finiteBitSize x], isSigned x, testBit y 7, testBit y 99)
  print ([top - 1 ..], [top - 4, top - 2 ..], range (x, x + 1), index (1, top) x, y < x, fromIntegral y :: Int8, toInteger y, toIntegralSized y :: Maybe Word16)

main = do
  survey (12 :: Int8) >> survey (12 :: Int16) >> survey (12 :: Int32) >> survey (12 :: Int64) >> survey (12 :: Int)
  survey (12 :: Word8) >> survey (12 :: Word16) >> survey (12 :: Word32) >> survey (12 :: Word64) >> survey (12 :: Word)
  print (byteSwap16 0x1234, byteSwap32 0x12345678, byteSwap64 1, bitReverse8 1, bitReverse32 6)
  print [shiftL 1 100, shiftR (-5) 1, (-1) .&. 2 ^ 70, 2 ^ 70 .|. 1, xor (-(2 ^ 70)) 5, complement 5, clearBit (2 ^ 65 + 1) 65 :: Integer]
  print (popCount (-5 :: Integer), testBit (-1 :: Integer) 100, bitSizeMaybe (0 :: Integer), xor True True, popCount True)
  print (2 ^ 70 - 1 :: Natural, [3, 2 ..] :: [Natural], clearBit 5 0 :: Natural, divMod 7 2 :: (Natural, Natural), toIntegralSized (-1 :: Int) :: Maybe Natural)
  print (range ((0, 'a'), (1, 'b')), index ((1, 1, 1), (3, 4, 5)) (2, 3, 4), rangeSize ((1, 2), (2, 1)), inRange (LT, EQ) GT)
