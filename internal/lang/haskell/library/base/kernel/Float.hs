-- Floating point in single precision. A Float is held as the Double of the same value,
-- so an operation is that of Double followed by rounding.
module Unwind.Kernel where

foreign import prim "doubletosingle" double2Float :: Double -> Float
foreign import prim "ratiotosingle" primRatioToFloat :: Integer -> Integer -> Float
foreign import prim "showsingle" primShowFloat :: Float -> String
foreign import prim "doubleeq" primFloatEq :: Float -> Float -> Bool
foreign import prim "doublene" primFloatNe :: Float -> Float -> Bool
foreign import prim "doublelt" primFloatLt :: Float -> Float -> Bool
foreign import prim "doublele" primFloatLe :: Float -> Float -> Bool
foreign import prim "doublegt" primFloatGt :: Float -> Float -> Bool
foreign import prim "doublege" primFloatGe :: Float -> Float -> Bool
foreign import prim "doubleneg" primFloatNeg :: Float -> Float
foreign import prim "doubleabs" primFloatAbs :: Float -> Float

float2Double :: Float -> Double
float2Double = primCoerce

throughDouble :: (Double -> Double) -> Float -> Float
throughDouble f x = double2Float (f (float2Double x))

throughDoubles :: (Double -> Double -> Double) -> Float -> Float -> Float
throughDoubles f x y = double2Float (f (float2Double x) (float2Double y))

instance Eq Float where
  (==) = primFloatEq
  (/=) = primFloatNe

instance Ord Float where
  (<) = primFloatLt
  (<=) = primFloatLe
  (>) = primFloatGt
  (>=) = primFloatGe
  compare x y
    | x < y = LT
    | x == y = EQ
    | otherwise = GT

instance Num Float where
  (+) = throughDoubles (+)
  (-) = throughDoubles (-)
  (*) = throughDoubles (*)
  negate = primFloatNeg
  abs = primFloatAbs
  signum = throughDouble signum
  fromInteger n = double2Float (fromInteger n)

instance Real Float where
  toRational = exactValueOfFloat
  shortCutToFrac x = shortCutFromDouble (float2Double x)

instance Fractional Float where
  (/) = throughDoubles (/)
  fromRational (n :% d)
    | abs n < 0x1000000 && d < 0x1000000 = fromInteger n / fromInteger d
    | otherwise = primRatioToFloat n d
  shortCutFromDouble = double2Float

instance RealFrac Float where
  properFraction x = case properFraction (finiteDouble x) of (whole, fraction) -> (whole, double2Float fraction)
  truncate x = truncate (finiteDouble x)
  round x = round (finiteDouble x)
  ceiling x = ceiling (finiteDouble x)
  floor x = floor (finiteDouble x)

-- An infinity or a NaN counts as the number that its bits spell, just beyond the largest Float.
finiteDouble :: Float -> Double
finiteDouble x
  | abs x <= 3.4028235e38 = float2Double x
  | otherwise = encodeFloat (primDoubleMantissa (float2Double x)) 76

instance Floating Float where
  pi = 3.1415927
  (**) = throughDoubles (**)
  exp = throughDouble exp
  log = throughDouble log
  sqrt = throughDouble sqrt
  sin = throughDouble sin
  cos = throughDouble cos
  tan = throughDouble tan
  asin = throughDouble asin
  acos = throughDouble acos
  atan = throughDouble atan
  sinh = throughDouble sinh
  cosh = throughDouble cosh
  tanh = throughDouble tanh
  asinh = throughDouble asinh
  acosh = throughDouble acosh
  atanh = throughDouble atanh
  log1p = throughDouble log1p
  expm1 = throughDouble expm1
  log1pexp = carefulLog1pexp
  log1mexp = carefulLog1mexp

instance RealFloat Float where
  floatRadix _ = 2
  floatDigits _ = 24
  floatRange _ = (-125, 128)
  decodeFloat x
    | x == 0 = (0, 0)
    | otherwise = case decodeFloat (finiteDouble x) of (m, e) -> (m `quot` 0x20000000, e + 29)
  encodeFloat m e = double2Float (encodeFloat m e)
  isNaN x = x /= x
  isInfinite x = isInfinite (float2Double x)
  isDenormalized x = x /= 0 && abs x < 1.17549435e-38
  isNegativeZero x = isNegativeZero (float2Double x)
  isIEEE _ = True

instance Enum Float where
  succ x = x + 1
  pred x = x - 1
  toEnum = fromIntegral
  fromEnum = truncate
  enumFrom = numericEnumFrom
  enumFromThen = numericEnumFromThen
  enumFromTo = numericEnumFromTo
  enumFromThenTo = numericEnumFromThenTo

instance Show Float where
  show = primShowFloat
  showsPrec p x = showParen (p > 6 && (x < 0 || isNegativeZero x)) (showString (show x))
