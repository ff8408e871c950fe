-- Whole numbers of any size that are never negative.
module Numeric.Natural (Natural) where

import Data.Bits
import GHC.Ix
import Unwind.Kernel (Integral (shortCutGcd), integralEnumFromThenTo, underflowError)

newtype Natural = Natural Integer
  deriving (Eq, Ord)

instance Show Natural where
  showsPrec p (Natural n) = showsPrec p n

instance Read Natural where
  readsPrec p text = [(Natural n, rest) | (n, rest) <- readsPrec p text, n >= 0]

instance Num Natural where
  Natural x + Natural y = Natural (x + y)
  Natural x * Natural y = Natural (x * y)
  Natural x - Natural y = fromInteger (x - y)
  abs n = n
  signum (Natural n) = Natural (signum n)
  fromInteger n = if n < 0 then underflowError else Natural n

instance Real Natural where
  toRational (Natural n) = toRational n

instance Integral Natural where
  quot (Natural n) (Natural d) = Natural (quot n d)
  rem (Natural n) (Natural d) = Natural (rem n d)
  quotRem (Natural n) (Natural d) = case quotRem n d of (q, r) -> (Natural q, Natural r)
  div = quot
  mod = rem
  divMod = quotRem
  toInteger (Natural n) = n
  shortCutGcd (Natural x) (Natural y) = Natural (gcd x y)

instance Enum Natural where
  succ n = n + 1
  pred n = n - 1
  toEnum n = if n < 0 then errorWithoutStackTrace "toEnum: unexpected negative Int" else fromIntegral n
  fromEnum = fromIntegral
  enumFrom (Natural x) = map Natural [x ..]
  enumFromTo (Natural x) (Natural z) = map Natural [x .. z]
  enumFromThen (Natural x) (Natural y) = map Natural (if y >= x then [x, y ..] else [x, y .. 0])
  enumFromThenTo = integralEnumFromThenTo

instance Ix Natural where
  range (low, high) = [low .. high]
  inRange (low, high) i = low <= i && i <= high
  unsafeIndex (low, _) i = fromIntegral (i - low)
  index bounds i = if inRange bounds i then unsafeIndex bounds i else indexError bounds i "Natural"

instance Bits Natural where
  Natural x .&. Natural y = Natural (x .&. y)
  Natural x .|. Natural y = Natural (x .|. y)
  Natural x `xor` Natural y = Natural (x `xor` y)
  complement _ = errorWithoutStackTrace "Bits.complement: Natural complement undefined"
  shiftL (Natural x) n = Natural (shiftL x n)
  shiftR (Natural x) n = Natural (shiftR x n)
  rotate = shift
  zeroBits = Natural 0
  bit i = Natural (bit i)
  clearBit (Natural x) i = Natural (clearBit x i)
  testBit (Natural x) = testBit x
  popCount (Natural x) = popCount x
  bitSize _ = errorWithoutStackTrace "Data.Bits.bitSize(Natural)"
  bitSizeMaybe _ = Nothing
  isSigned _ = False
