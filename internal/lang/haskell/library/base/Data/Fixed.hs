{-# LANGUAGE PolyKinds #-}

-- Numbers with a fixed number of decimal places, held as a count of the least unit.
-- What does not fit is rounded down.
module Data.Fixed
  ( div', mod', divMod', Fixed (..), HasResolution (..), showFixed,
    E0, Uni, E1, Deci, E2, Centi, E3, Milli, E6, Micro, E9, Nano, E12, Pico,
  ) where

import Text.Read.Lex (numberToFixed)
import Unwind.Kernel (Proxy (..), (%))
import Unwind.Read

div' :: (Real a, Integral b) => a -> a -> b
div' n d = floor (toRational n / toRational d)

mod' :: Real a => a -> a -> a
mod' n d = n - fromInteger (div' n d) * d

divMod' :: (Real a, Integral b) => a -> a -> (b, a)
divMod' n d = (q, n - fromIntegral q * d)
  where q = div' n d

newtype Fixed a = MkFixed Integer
  deriving (Eq, Ord)

-- How many units make 1.
class HasResolution a where
  resolution :: p a -> Integer

instance Enum (Fixed a) where
  succ (MkFixed n) = MkFixed (n + 1)
  pred (MkFixed n) = MkFixed (n - 1)
  toEnum n = MkFixed (toEnum n)
  fromEnum (MkFixed n) = fromEnum n
  enumFrom (MkFixed x) = map MkFixed [x ..]
  enumFromThen (MkFixed x) (MkFixed y) = map MkFixed [x, y ..]
  enumFromTo (MkFixed x) (MkFixed z) = map MkFixed [x .. z]
  enumFromThenTo (MkFixed x) (MkFixed y) (MkFixed z) = map MkFixed [x, y .. z]

instance HasResolution a => Num (Fixed a) where
  MkFixed x + MkFixed y = MkFixed (x + y)
  MkFixed x - MkFixed y = MkFixed (x - y)
  left@(MkFixed x) * MkFixed y = MkFixed (x * y `div` resolution left)
  negate (MkFixed n) = MkFixed (negate n)
  abs (MkFixed n) = MkFixed (abs n)
  signum (MkFixed n) = fromInteger (signum n)
  fromInteger n = MkFixed (n * resolution (Proxy :: Proxy a))

instance HasResolution a => Real (Fixed a) where
  toRational x@(MkFixed n) = n % resolution x

instance HasResolution a => Fractional (Fixed a) where
  left@(MkFixed x) / MkFixed y = MkFixed (x * resolution left `div` y)
  fromRational r = MkFixed (floor (r * fromInteger (resolution (Proxy :: Proxy a))))

instance HasResolution a => RealFrac (Fixed a) where
  properFraction x = (whole, x - fromIntegral whole)
    where whole = truncate (toRational x)

instance HasResolution a => Show (Fixed a) where
  showsPrec p x = showParen (p > 6 && x < 0) (showString (showFixed False x))

instance HasResolution a => Read (Fixed a) where
  readPrec = readNumber fixed
    where
      places = decimalPlaces (resolution (Proxy :: Proxy a))
      fixed (Number number)
        | Just (whole, part) <- numberToFixed (toInteger places) number = pure (fromRational (whole % 1 + part % 10 ^ places))
      fixed _ = pfail
  readListPrec = readListPrecDefault

decimalPlaces :: Integer -> Int
decimalPlaces units = length (takeWhile (< units) (iterate (* 10) 1))

-- The flag drops the zeros at the end.
showFixed :: HasResolution a => Bool -> Fixed a -> String
showFixed chop x@(MkFixed n)
  | n < 0 = '-' : showFixed chop (negate x)
  | null fraction = show whole
  | otherwise = show whole ++ '.' : fraction
  where
    (whole, part) = n `divMod` resolution x
    places = decimalPlaces (resolution x)
    digits = show (ceiling (part * 10 ^ places % resolution x) :: Integer)
    padded = replicate (places - length digits) '0' ++ digits
    fraction = if chop then reverse (dropWhile (== '0') (reverse padded)) else padded

data E0
type Uni = Fixed E0

instance HasResolution E0 where
  resolution _ = 1

data E1
type Deci = Fixed E1

instance HasResolution E1 where
  resolution _ = 10

data E2
type Centi = Fixed E2

instance HasResolution E2 where
  resolution _ = 100

data E3
type Milli = Fixed E3

instance HasResolution E3 where
  resolution _ = 1000

data E6
type Micro = Fixed E6

instance HasResolution E6 where
  resolution _ = 1000000

data E9
type Nano = Fixed E9

instance HasResolution E9 where
  resolution _ = 1000000000

data E12
type Pico = Fixed E12

instance HasResolution E12 where
  resolution _ = 1000000000000
