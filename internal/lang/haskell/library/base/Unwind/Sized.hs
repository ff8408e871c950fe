-- Whole numbers of 8, 16, 32 and 64 bits. All but Word64 are one type, Sized, which does
-- the arithmetic of Int and then cuts the result down to its width.
module Unwind.Sized (Int8, Int16, Int32, Int64, Word8, Word16, Word32, Word64) where

import Data.Bits
import GHC.Ix
import Unwind.Kernel
import Unwind.Read

foreign import prim "narrow8" primNarrow8 :: Int -> Int
foreign import prim "narrow16" primNarrow16 :: Int -> Int
foreign import prim "narrow32" primNarrow32 :: Int -> Int

newtype Sized w = Sized Int
  deriving (Eq, Ord)

-- No method looks at a Proxy.
class Width w where
  nameOf :: Proxy w -> String
  bitsOf :: Proxy w -> Int
  leastOf :: Proxy w -> Int
  narrow :: Int -> Sized w

unsized :: Sized w -> Int
unsized (Sized n) = n

widthOf :: Sized w -> Proxy w
widthOf _ = Proxy

instance Width w => Bounded (Sized w) where
  minBound = Sized (leastOf (Proxy :: Proxy w))
  maxBound = minBound - 1

instance Width w => Num (Sized w) where
  Sized x + Sized y = narrow (x + y)
  Sized x - Sized y = narrow (x - y)
  Sized x * Sized y = narrow (x * y)
  negate (Sized x) = narrow (negate x)
  abs (Sized x) = narrow (abs x)
  signum (Sized x) = Sized (signum x)
  fromInteger n = narrow (fromInteger n)

instance Width w => Real (Sized w) where
  toRational (Sized x) = toRational x

instance Width w => Integral (Sized w) where
  quot n d = if overflows n d then overflowError else Sized (unsized n `quot` unsized d)
  div n d = if overflows n d then overflowError else Sized (unsized n `div` unsized d)
  rem (Sized n) (Sized d) = Sized (n `rem` d)
  mod (Sized n) (Sized d) = Sized (n `mod` d)
  quotRem n d = if overflows n d then (overflowError, 0) else withRemainder n d (quot n d)
  divMod n d = if overflows n d then (overflowError, 0) else withRemainder n d (div n d)
  toInteger (Sized x) = toInteger x

overflows :: Width w => Sized w -> Sized w -> Bool
overflows n d = unsized d == -1 && n == minBound

instance Width w => Enum (Sized w) where
  succ x = if x == maxBound then succError (nameOf (widthOf x)) else x + 1
  pred x = if x == minBound then predError (nameOf (widthOf x)) else x - 1
  toEnum n
    | unsized x == n = x
    | otherwise = toEnumError (nameOf (widthOf x)) n (unsized (minBound `asTypeOf` x), unsized (maxBound `asTypeOf` x))
    where x = narrow n :: Sized w
  fromEnum = unsized
  enumFrom x = enumFromTo x maxBound
  enumFromTo (Sized x) (Sized z) = map Sized [x .. z]
  enumFromThen = integralEnumFromThen
  enumFromThenTo = integralEnumFromThenTo

instance Ix (Sized w) where
  range (Sized low, Sized high) = map Sized [low .. high]
  inRange (low, high) i = low <= i && i <= high
  unsafeIndex (Sized low, _) (Sized i) = i - low

instance Width w => Bits (Sized w) where
  Sized x .&. Sized y = Sized (x .&. y)
  Sized x .|. Sized y = Sized (x .|. y)
  Sized x `xor` Sized y = Sized (x `xor` y)
  complement (Sized x) = narrow (complement x)
  shiftL (Sized x) n = narrow (shiftL x n)
  shiftR (Sized x) n = Sized (shiftR x n)
  unsafeShiftL (Sized x) n = narrow (unsafeShiftL x n)
  unsafeShiftR (Sized x) n = Sized (unsafeShiftR x n)
  rotate x n = fromIntegral (shiftL (bitPattern x) left .|. shiftR (bitPattern x) (finiteBitSize x - left))
    where left = n .&. (finiteBitSize x - 1)
  zeroBits = Sized 0
  bit = bitDefault
  testBit = testBitDefault
  popCount x = popCount (bitPattern x)
  bitSize = finiteBitSize
  bitSizeMaybe x = Just (finiteBitSize x)
  isSigned x = leastOf (widthOf x) < 0

instance Width w => FiniteBits (Sized w) where
  finiteBitSize x = bitsOf (widthOf x)
  countLeadingZeros x = countLeadingZeros (bitPattern x) - (64 - finiteBitSize x)
  countTrailingZeros x = min (finiteBitSize x) (countTrailingZeros (unsized x))

-- The bits, without the copies of the sign above them.
bitPattern :: Width w => Sized w -> Word
bitPattern x = fromIntegral x .&. shiftR maxBound (64 - finiteBitSize x)

newtype Int8 = Int8 (Sized Int8)
  deriving (Eq, Ord, Bounded, Enum, Num, Real, Integral, Ix, Bits, FiniteBits)

instance Width Int8 where
  nameOf _ = "Int8"
  bitsOf _ = 8
  leastOf _ = -0x80
  narrow n = Sized (primNarrow8 n)

instance Show Int8 where
  showsPrec p x = showsPrec p (toInteger x)

instance Read Int8 where
  readsPrec p text = [(fromInteger n, rest) | (n, rest) <- readsPrec p text]

newtype Int16 = Int16 (Sized Int16)
  deriving (Eq, Ord, Bounded, Enum, Num, Real, Integral, Ix, Bits, FiniteBits)

instance Width Int16 where
  nameOf _ = "Int16"
  bitsOf _ = 16
  leastOf _ = -0x8000
  narrow n = Sized (primNarrow16 n)

instance Show Int16 where
  showsPrec p x = showsPrec p (toInteger x)

instance Read Int16 where
  readsPrec p text = [(fromInteger n, rest) | (n, rest) <- readsPrec p text]

newtype Int32 = Int32 (Sized Int32)
  deriving (Eq, Ord, Bounded, Enum, Num, Real, Integral, Ix, Bits, FiniteBits)

instance Width Int32 where
  nameOf _ = "Int32"
  bitsOf _ = 32
  leastOf _ = -0x80000000
  narrow n = Sized (primNarrow32 n)

instance Show Int32 where
  showsPrec p x = showsPrec p (toInteger x)

instance Read Int32 where
  readsPrec p text = [(fromInteger n, rest) | (n, rest) <- readsPrec p text]

newtype Int64 = Int64 (Sized Int64)
  deriving (Eq, Ord, Bounded, Enum, Num, Real, Integral, Ix, Bits, FiniteBits)

instance Width Int64 where
  nameOf _ = "Int64"
  bitsOf _ = 64
  leastOf _ = minBound
  narrow n = Sized n

instance Show Int64 where
  showsPrec p x = showsPrec p (toInteger x)

instance Read Int64 where
  readsPrec p text = [(fromInteger n, rest) | (n, rest) <- readsPrec p text]

newtype Word8 = Word8 (Sized Word8)
  deriving (Eq, Ord, Bounded, Enum, Num, Real, Integral, Ix, Bits, FiniteBits)

instance Width Word8 where
  nameOf _ = "Word8"
  bitsOf _ = 8
  leastOf _ = 0
  narrow n = Sized (n .&. 0xFF)

instance Show Word8 where
  showsPrec p x = showsPrec p (toInteger x)

instance Read Word8 where
  readsPrec p text = [(fromInteger n, rest) | (n, rest) <- readsPrec p text]

newtype Word16 = Word16 (Sized Word16)
  deriving (Eq, Ord, Bounded, Enum, Num, Real, Integral, Ix, Bits, FiniteBits)

instance Width Word16 where
  nameOf _ = "Word16"
  bitsOf _ = 16
  leastOf _ = 0
  narrow n = Sized (n .&. 0xFFFF)

instance Show Word16 where
  showsPrec p x = showsPrec p (toInteger x)

instance Read Word16 where
  readsPrec p text = [(fromInteger n, rest) | (n, rest) <- readsPrec p text]

newtype Word32 = Word32 (Sized Word32)
  deriving (Eq, Ord, Bounded, Enum, Num, Real, Integral, Ix, Bits, FiniteBits)

instance Width Word32 where
  nameOf _ = "Word32"
  bitsOf _ = 32
  leastOf _ = 0
  narrow n = Sized (n .&. 0xFFFFFFFF)

instance Show Word32 where
  showsPrec p x = showsPrec p (toInteger x)

instance Read Word32 where
  readsPrec p text = [(fromInteger n, rest) | (n, rest) <- readsPrec p text]

newtype Word64 = Word64 Word
  deriving (Eq, Ord, Bounded, Num, Real, Integral, Ix, Bits, FiniteBits)

instance Enum Word64 where
  succ x = if x == maxBound then succError "Word64" else x + 1
  pred x = if x == minBound then predError "Word64" else x - 1
  toEnum n = if n < 0 then toEnumError "Word64" n (minBound :: Word64, maxBound) else fromIntegral n
  fromEnum x = if testBit x 63 then fromEnumError "Word64" x else fromIntegral x
  enumFrom x = enumFromTo x maxBound
  enumFromTo = integralEnumFromTo
  enumFromThen = integralEnumFromThen
  enumFromThenTo = integralEnumFromThenTo

instance Show Word64 where
  showsPrec p x = showsPrec p (toInteger x)

instance Read Word64 where
  readsPrec p text = [(fromInteger n, rest) | (n, rest) <- readsPrec p text]
