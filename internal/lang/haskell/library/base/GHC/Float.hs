-- Floating point, with conversions at fixed types and access to the bits.
module GHC.Float
  ( Float, Double, Floating (..), RealFloat (..), float2Double, double2Float, int2Double, int2Float, word2Double, word2Float,
    double2Int, float2Int, truncateDouble, roundDouble, floorDouble, ceilingDouble, rationalToDouble, rationalToFloat,
    castWord32ToFloat, castFloatToWord32, castWord64ToDouble, castDoubleToWord64,
    floatToDigits, FFFormat (..), formatRealFloat, formatRealFloatAlt, roundTo, showFloat, showSignedFloat, fromRat,
  ) where

import Numeric (showFloat)
import Unwind.Digits
import Unwind.Kernel
import Unwind.Sized (Word32, Word64)

foreign import prim "bitstosingle" castWord32ToFloat :: Word32 -> Float
foreign import prim "singletobits" castFloatToWord32 :: Float -> Word32
foreign import prim "bitstodouble" castWord64ToDouble :: Word64 -> Double
foreign import prim "doubletobits" castDoubleToWord64 :: Double -> Word64

showSignedFloat :: RealFloat a => (a -> ShowS) -> Int -> a -> ShowS
showSignedFloat showUnsigned p x
  | x < 0 || isNegativeZero x = showParen (p > 6) (showChar '-' . showUnsigned (negate x))
  | otherwise = showUnsigned x

int2Double :: Int -> Double
int2Double = fromIntegral

word2Double :: Word -> Double
word2Double w = primRatioToDouble (toInteger w) 1

double2Int :: Double -> Int
double2Int = truncate

rationalToDouble :: Integer -> Integer -> Double
rationalToDouble = primRatioToDouble

int2Float :: Int -> Float
int2Float = fromIntegral

word2Float :: Word -> Float
word2Float w = primRatioToFloat (toInteger w) 1

float2Int :: Float -> Int
float2Int = truncate

rationalToFloat :: Integer -> Integer -> Float
rationalToFloat = primRatioToFloat

truncateDouble :: Integral b => Double -> b
truncateDouble = truncate

roundDouble :: Integral b => Double -> b
roundDouble = round

floorDouble :: Integral b => Double -> b
floorDouble = floor

ceilingDouble :: Integral b => Double -> b
ceilingDouble = ceiling
