-- Numbers as rows of bits, in two's complement.
module Data.Bits
  ( Bits (..), FiniteBits (..), bitDefault, testBitDefault, popCountDefault, toIntegralSized,
    (.^.), (.>>.), (.<<.), (!>>.), (!<<.), oneBits, And (..), Ior (..), Xor (..), Iff (..),
  ) where

import Unwind.Kernel (Word (..), overflowError, primIntegerShiftLeft)

infixl 8 `shift`, `rotate`, `shiftL`, `shiftR`, `rotateL`, `rotateR`, .>>., .<<., !>>., !<<.
infixl 7 .&.
infixl 6 `xor`, .^.
infixl 5 .|.

foreign import prim "intand" primIntAnd :: Int -> Int -> Int
foreign import prim "intor" primIntOr :: Int -> Int -> Int
foreign import prim "intxor" primIntXor :: Int -> Int -> Int
foreign import prim "intshl" primIntShiftLeft :: Int -> Int -> Int
foreign import prim "intshr" primIntShiftRight :: Int -> Int -> Int
foreign import prim "wordshr" primWordShiftRight :: Int -> Int -> Int
foreign import prim "intpopcount" primPopCount :: Int -> Int
foreign import prim "intleadingzeros" primLeadingZeros :: Int -> Int
foreign import prim "inttrailingzeros" primTrailingZeros :: Int -> Int
foreign import prim "integerand" primIntegerAnd :: Integer -> Integer -> Integer
foreign import prim "integeror" primIntegerOr :: Integer -> Integer -> Integer
foreign import prim "integerxor" primIntegerXor :: Integer -> Integer -> Integer
foreign import prim "integershr" primIntegerShiftRight :: Integer -> Int -> Integer
foreign import prim "integerpopcount" primIntegerPopCount :: Integer -> Int

class Eq a => Bits a where
  (.&.) :: a -> a -> a
  (.|.) :: a -> a -> a
  xor :: a -> a -> a
  complement :: a -> a
  shift :: a -> Int -> a
  rotate :: a -> Int -> a
  zeroBits :: a
  bit :: Int -> a
  setBit :: a -> Int -> a
  clearBit :: a -> Int -> a
  complementBit :: a -> Int -> a
  testBit :: a -> Int -> Bool
  bitSizeMaybe :: a -> Maybe Int
  bitSize :: a -> Int
  isSigned :: a -> Bool
  shiftL :: a -> Int -> a
  unsafeShiftL :: a -> Int -> a
  shiftR :: a -> Int -> a
  unsafeShiftR :: a -> Int -> a
  rotateL :: a -> Int -> a
  rotateR :: a -> Int -> a
  popCount :: a -> Int
  shift x n
    | n < 0 = shiftR x (negate n)
    | n > 0 = shiftL x n
    | otherwise = x
  rotate x n
    | n < 0 = rotateR x (negate n)
    | n > 0 = rotateL x n
    | otherwise = x
  zeroBits = clearBit (bit 0) 0
  setBit x i = x .|. bit i
  clearBit x i = x .&. complement (bit i)
  complementBit x i = x `xor` bit i
  bitSize x = maybe (errorWithoutStackTrace "bitSize is undefined") id (bitSizeMaybe x)
  shiftL = shift
  shiftR x n = shift x (negate n)
  unsafeShiftL = shiftL
  unsafeShiftR = shiftR
  rotateL = rotate
  rotateR x n = rotate x (negate n)
  {-# MINIMAL (.&.), (.|.), xor, complement, (shift | shiftL, shiftR), (rotate | rotateL, rotateR),
              bitSize, bitSizeMaybe, isSigned, testBit, bit, popCount #-}

class Bits b => FiniteBits b where
  finiteBitSize :: b -> Int
  countLeadingZeros :: b -> Int
  countTrailingZeros :: b -> Int
  countLeadingZeros x = length (takeWhile (not . testBit x) [finiteBitSize x - 1, finiteBitSize x - 2 .. 0])
  countTrailingZeros x = length (takeWhile (not . testBit x) [0 .. finiteBitSize x - 1])
  {-# MINIMAL finiteBitSize #-}

bitDefault :: (Bits a, Num a) => Int -> a
bitDefault i = shiftL 1 i

testBitDefault :: (Bits a, Num a) => a -> Int -> Bool
testBitDefault x i = x .&. bit i /= 0

popCountDefault :: (Bits a, Num a) => a -> Int
popCountDefault = count 0
  where count !n x = if x == 0 then n else count (n + 1) (x .&. (x - 1))

toIntegralSized :: (Integral a, Integral b, Bits a, Bits b) => a -> Maybe b
toIntegralSized x
  | (x >= 0 || isSigned y) && toInteger y == toInteger x = Just y
  | otherwise = Nothing
  where y = fromIntegral x

(.^.) :: Bits a => a -> a -> a
(.^.) = xor

(.>>.) :: Bits a => a -> Int -> a
(.>>.) = shiftR

(.<<.) :: Bits a => a -> Int -> a
(.<<.) = shiftL

(!>>.) :: Bits a => a -> Int -> a
(!>>.) = unsafeShiftR

(!<<.) :: Bits a => a -> Int -> a
(!<<.) = unsafeShiftL

oneBits :: FiniteBits a => a
oneBits = complement zeroBits

distance :: Int -> Int
distance n = if n < 0 then overflowError else n

instance Bits Int where
  (.&.) = primIntAnd
  (.|.) = primIntOr
  xor = primIntXor
  complement x = x `xor` (-1)
  shift x n = if n >= 0 then primIntShiftLeft x n else primIntShiftRight x (negate n)
  shiftL x n = primIntShiftLeft x (distance n)
  shiftR x n = primIntShiftRight x (distance n)
  unsafeShiftL = primIntShiftLeft
  unsafeShiftR = primIntShiftRight
  rotate x n = primIntShiftLeft x (n .&. 63) .|. primWordShiftRight x (64 - n .&. 63)
  zeroBits = 0
  bit = bitDefault
  testBit = testBitDefault
  popCount = primPopCount
  bitSize _ = 64
  bitSizeMaybe _ = Just 64
  isSigned _ = True

instance FiniteBits Int where
  finiteBitSize _ = 64
  countLeadingZeros = primLeadingZeros
  countTrailingZeros = primTrailingZeros

instance Bits Word where
  WordOfBits x .&. WordOfBits y = WordOfBits (x .&. y)
  WordOfBits x .|. WordOfBits y = WordOfBits (x .|. y)
  WordOfBits x `xor` WordOfBits y = WordOfBits (x `xor` y)
  complement (WordOfBits x) = WordOfBits (complement x)
  shiftL x n = unsafeShiftL x (distance n)
  shiftR x n = unsafeShiftR x (distance n)
  unsafeShiftL (WordOfBits x) n = WordOfBits (primIntShiftLeft x n)
  unsafeShiftR (WordOfBits x) n = WordOfBits (primWordShiftRight x n)
  rotate (WordOfBits x) n = WordOfBits (rotate x n)
  zeroBits = 0
  bit = bitDefault
  testBit = testBitDefault
  popCount (WordOfBits x) = popCount x
  bitSize _ = 64
  bitSizeMaybe _ = Just 64
  isSigned _ = False

instance FiniteBits Word where
  finiteBitSize _ = 64
  countLeadingZeros (WordOfBits x) = countLeadingZeros x
  countTrailingZeros (WordOfBits x) = countTrailingZeros x

instance Bits Integer where
  (.&.) = primIntegerAnd
  (.|.) = primIntegerOr
  xor = primIntegerXor
  complement x = -1 - x
  shiftL x n = primIntegerShiftLeft x (distance n)
  shiftR x n = primIntegerShiftRight x (distance n)
  rotate = shift
  zeroBits = 0
  bit = bitDefault
  testBit x i = if i < 0 then x < 0 else odd (shiftR x i)
  popCount x = if x < 0 then negate (primIntegerPopCount x) else primIntegerPopCount x
  bitSize _ = errorWithoutStackTrace "Data.Bits.bitSize(Integer)"
  bitSizeMaybe _ = Nothing
  isSigned _ = True

instance Bits Bool where
  (.&.) = (&&)
  (.|.) = (||)
  xor = (/=)
  complement = not
  shift x n = n == 0 && x
  rotate x _ = x
  bit i = i == 0
  testBit x i = i == 0 && x
  popCount = fromEnum
  bitSize _ = 1
  bitSizeMaybe _ = Just 1
  isSigned _ = False

instance FiniteBits Bool where
  finiteBitSize _ = 1

-- The monoids of bits.

newtype And a = And {getAnd :: a}
  deriving (Eq, Show, Read, Bounded, Enum, Bits, FiniteBits)

instance Bits a => Semigroup (And a) where
  And x <> And y = And (x .&. y)

instance FiniteBits a => Monoid (And a) where
  mempty = And oneBits

newtype Ior a = Ior {getIor :: a}
  deriving (Eq, Show, Read, Bounded, Enum, Bits, FiniteBits)

instance Bits a => Semigroup (Ior a) where
  Ior x <> Ior y = Ior (x .|. y)

instance Bits a => Monoid (Ior a) where
  mempty = Ior zeroBits

newtype Xor a = Xor {getXor :: a}
  deriving (Eq, Show, Read, Bounded, Enum, Bits, FiniteBits)

instance Bits a => Semigroup (Xor a) where
  Xor x <> Xor y = Xor (x `xor` y)

instance Bits a => Monoid (Xor a) where
  mempty = Xor zeroBits

newtype Iff a = Iff {getIff :: a}
  deriving (Eq, Show, Read, Bounded, Enum, Bits, FiniteBits)

instance FiniteBits a => Semigroup (Iff a) where
  Iff x <> Iff y = Iff (complement (x `xor` y))

instance FiniteBits a => Monoid (Iff a) where
  mempty = Iff oneBits
