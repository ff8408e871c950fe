-- The classes of whole and fractional numbers, and the functions that work on any of them.
-- The methods that the Prelude does not export let a type offer a short cut.
module Unwind.Kernel where

infixr 8 ^, ^^
infixl 7 *, /, `quot`, `rem`, `div`, `mod`
infixl 6 +, -

class Num a where
  (+) :: a -> a -> a
  (-) :: a -> a -> a
  (*) :: a -> a -> a
  negate :: a -> a
  abs :: a -> a
  signum :: a -> a
  fromInteger :: Integer -> a
  x - y = x + negate y
  negate x = 0 - x

class (Num a, Ord a) => Real a where
  toRational :: a -> Rational
  shortCutToFrac :: Fractional b => a -> b
  shortCutToFrac x = fromRational (toRational x)

class (Real a, Enum a) => Integral a where
  quot :: a -> a -> a
  rem :: a -> a -> a
  div :: a -> a -> a
  mod :: a -> a -> a
  quotRem :: a -> a -> (a, a)
  divMod :: a -> a -> (a, a)
  toInteger :: a -> Integer
  shortCutGcd :: a -> a -> a
  n `quot` d = fst (quotRem n d)
  n `rem` d = snd (quotRem n d)
  n `div` d = fst (divMod n d)
  n `mod` d = snd (divMod n d)
  divMod n d = if signum r == negate (signum d) then (q - 1, r + d) else (q, r)
    where (q, r) = quotRem n d
  shortCutGcd x y = euclidsAlgorithm (abs x) (abs y)

class Num a => Fractional a where
  (/) :: a -> a -> a
  recip :: a -> a
  fromRational :: Rational -> a
  shortCutFromDouble :: Double -> a
  x / y = x * recip y
  recip x = 1 / x
  shortCutFromDouble x = fromRational (toRational x)

class (Real a, Fractional a) => RealFrac a where
  properFraction :: Integral b => a -> (b, a)
  truncate :: Integral b => a -> b
  round :: Integral b => a -> b
  ceiling :: Integral b => a -> b
  floor :: Integral b => a -> b
  truncate x = fst (properFraction x)
  round x = case compare (abs fraction) 0.5 of
    LT -> whole
    EQ -> if even whole then whole else away
    GT -> away
    where
      (whole, fraction) = properFraction x
      away = if fraction < 0 then whole - 1 else whole + 1
  ceiling x = case properFraction x of (whole, fraction) -> if fraction > 0 then whole + 1 else whole
  floor x = case properFraction x of (whole, fraction) -> if fraction < 0 then whole - 1 else whole

subtract :: Num a => a -> a -> a
subtract x y = y - x

even :: Integral a => a -> Bool
even n = n `rem` 2 == 0

odd :: Integral a => a -> Bool
odd n = not (even n)

gcd :: Integral a => a -> a -> a
gcd = shortCutGcd

euclidsAlgorithm :: Integral a => a -> a -> a
euclidsAlgorithm x y = if y == 0 then x else euclidsAlgorithm y (x `rem` y)

lcm :: Integral a => a -> a -> a
lcm x y
  | y == 0 || x == 0 = 0
  | otherwise = abs ((x `quot` gcd x y) * y)

-- This is small enough to be inlined, so that a square is one multiplication.
(^) :: (Num a, Integral b) => a -> b -> a
x ^ n = if n == 2 then x * x else powerBySquaring x n

powerBySquaring :: (Num a, Integral b) => a -> b -> a
powerBySquaring base power
  | power < 0 = errorWithoutStackTrace "Negative exponent"
  | power == 0 = 1
  | otherwise = timesByDoubling (*) power base

(^^) :: (Fractional a, Integral b) => a -> b -> a
x ^^ n = if n >= 0 then x ^ n else recip (x ^ negate n)

fromIntegral :: (Integral a, Num b) => a -> b
fromIntegral n = fromInteger (toInteger n)

realToFrac :: (Real a, Fractional b) => a -> b
realToFrac = shortCutToFrac

-- The pattern n+k is this view.
matchSuccessor :: Integral a => a -> a -> Maybe a
matchSuccessor k x = if x >= k then Just (x - k) else Nothing
