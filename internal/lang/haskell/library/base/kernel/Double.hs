-- Floating point in double precision, as IEEE 754 defines it.
module Unwind.Kernel where

foreign import prim "doubleeq" primDoubleEq :: Double -> Double -> Bool
foreign import prim "doublene" primDoubleNe :: Double -> Double -> Bool
foreign import prim "doublelt" primDoubleLt :: Double -> Double -> Bool
foreign import prim "doublele" primDoubleLe :: Double -> Double -> Bool
foreign import prim "doublegt" primDoubleGt :: Double -> Double -> Bool
foreign import prim "doublege" primDoubleGe :: Double -> Double -> Bool
foreign import prim "doubleadd" primDoubleAdd :: Double -> Double -> Double
foreign import prim "doublesub" primDoubleSub :: Double -> Double -> Double
foreign import prim "doublemul" primDoubleMul :: Double -> Double -> Double
foreign import prim "doubledivide" primDoubleDivide :: Double -> Double -> Double
foreign import prim "doublepower" primDoublePower :: Double -> Double -> Double
foreign import prim "doubleneg" primDoubleNeg :: Double -> Double
foreign import prim "doubleabs" primDoubleAbs :: Double -> Double
foreign import prim "doubleexp" primDoubleExp :: Double -> Double
foreign import prim "doublelog" primDoubleLog :: Double -> Double
foreign import prim "doublesqrt" primDoubleSqrt :: Double -> Double
foreign import prim "doublesin" primDoubleSin :: Double -> Double
foreign import prim "doublecos" primDoubleCos :: Double -> Double
foreign import prim "doubletan" primDoubleTan :: Double -> Double
foreign import prim "doubleasin" primDoubleAsin :: Double -> Double
foreign import prim "doubleacos" primDoubleAcos :: Double -> Double
foreign import prim "doubleatan" primDoubleAtan :: Double -> Double
foreign import prim "doublesinh" primDoubleSinh :: Double -> Double
foreign import prim "doublecosh" primDoubleCosh :: Double -> Double
foreign import prim "doubletanh" primDoubleTanh :: Double -> Double
foreign import prim "doubleasinh" primDoubleAsinh :: Double -> Double
foreign import prim "doubleacosh" primDoubleAcosh :: Double -> Double
foreign import prim "doubleatanh" primDoubleAtanh :: Double -> Double
foreign import prim "doublelog1p" primDoubleLog1p :: Double -> Double
foreign import prim "doubleexpm1" primDoubleExpm1 :: Double -> Double
foreign import prim "doubletruncate" primDoubleTruncate :: Double -> Integer
foreign import prim "doubleround" primDoubleRound :: Double -> Integer
foreign import prim "doubleceiling" primDoubleCeiling :: Double -> Integer
foreign import prim "doublefloor" primDoubleFloor :: Double -> Integer
foreign import prim "doublemantissa" primDoubleMantissa :: Double -> Integer
foreign import prim "doubleexponent" primDoubleExponent :: Double -> Int
foreign import prim "doubleencode" primDoubleEncode :: Integer -> Int -> Double
foreign import prim "integertodouble" primIntegerToDouble :: Integer -> Double
foreign import prim "ratiotodouble" primRatioToDouble :: Integer -> Integer -> Double
foreign import prim "showdouble" primShowDouble :: Double -> String

instance Eq Double where
  (==) = primDoubleEq
  (/=) = primDoubleNe

instance Ord Double where
  (<) = primDoubleLt
  (<=) = primDoubleLe
  (>) = primDoubleGt
  (>=) = primDoubleGe
  compare x y
    | x < y = LT
    | x == y = EQ
    | otherwise = GT

instance Num Double where
  (+) = primDoubleAdd
  (-) = primDoubleSub
  (*) = primDoubleMul
  negate = primDoubleNeg
  abs = primDoubleAbs
  signum x
    | x > 0 = 1
    | x < 0 = -1
    | otherwise = x
  fromInteger = primIntegerToDouble

instance Real Double where
  toRational = exactValueOfFloat
  shortCutToFrac = shortCutFromDouble

instance Fractional Double where
  (/) = primDoubleDivide
  -- Integers of 53 bits are held exactly, so that their quotient is rounded only once.
  fromRational (n :% d)
    | abs n < 0x20000000000000 && d < 0x20000000000000 = fromInteger n / fromInteger d
    | otherwise = primRatioToDouble n d
  shortCutFromDouble x = x

instance RealFrac Double where
  -- From 2^52 on there are only whole numbers. Adding 0 takes the sign from a zero.
  properFraction x = (fromInteger whole, fraction)
    where
      !whole = primDoubleTruncate x
      !fraction = if abs x < 0x10000000000000 then x - fromInteger whole + 0 else 0
  truncate x = fromInteger (primDoubleTruncate x)
  round x = fromInteger (primDoubleRound x)
  ceiling x = fromInteger (primDoubleCeiling x)
  floor x = fromInteger (primDoubleFloor x)

instance Floating Double where
  pi = 3.141592653589793
  (**) = primDoublePower
  exp = primDoubleExp
  log = primDoubleLog
  sqrt = primDoubleSqrt
  sin = primDoubleSin
  cos = primDoubleCos
  tan = primDoubleTan
  asin = primDoubleAsin
  acos = primDoubleAcos
  atan = primDoubleAtan
  sinh = primDoubleSinh
  cosh = primDoubleCosh
  tanh = primDoubleTanh
  asinh = primDoubleAsinh
  acosh = primDoubleAcosh
  atanh = primDoubleAtanh
  log1p = primDoubleLog1p
  expm1 = primDoubleExpm1
  log1pexp = carefulLog1pexp
  log1mexp = carefulLog1mexp

instance RealFloat Double where
  floatRadix _ = 2
  floatDigits _ = 53
  floatRange _ = (-1021, 1024)
  decodeFloat !x = (primDoubleMantissa x, primDoubleExponent x)
  encodeFloat = primDoubleEncode
  isNaN x = x /= x
  isInfinite x = abs x > 1.7976931348623157e308
  isDenormalized x = x /= 0 && abs x < 2.2250738585072014e-308
  isNegativeZero x = x == 0 && 1 / x < 0
  isIEEE _ = True

instance Enum Double where
  succ x = x + 1
  pred x = x - 1
  toEnum = fromIntegral
  fromEnum = truncate
  enumFrom = numericEnumFrom
  enumFromThen = numericEnumFromThen
  enumFromTo = numericEnumFromTo
  enumFromThenTo = numericEnumFromThenTo

instance Show Double where
  show = primShowDouble
  showsPrec p x = showParen (p > 6 && (x < 0 || isNegativeZero x)) (showString (show x))
