-- The classes of exact numbers, and the inside of a Ratio.
module GHC.Real
  ( Real (toRational), Integral (quot, rem, div, mod, quotRem, divMod, toInteger), Fractional ((/), recip, fromRational),
    RealFrac (..), Ratio (..), Rational, (%), numerator, denominator, reduce, infinity, notANumber, ratioPrec, ratioPrec1,
    (^), (^^), even, odd, gcd, lcm, fromIntegral, realToFrac, showSigned,
    integralEnumFrom, integralEnumFromThen, integralEnumFromTo, integralEnumFromThenTo,
    numericEnumFrom, numericEnumFromThen, numericEnumFromTo, numericEnumFromThenTo,
    divZeroError, overflowError, underflowError, ratioZeroDenominatorError,
  ) where

import Numeric (showSigned)
import Unwind.Kernel

reduce :: Integral a => a -> a -> Ratio a
reduce = lowestTerms

infinity :: Rational
infinity = 1 :% 0

notANumber :: Rational
notANumber = 0 :% 0

ratioPrec :: Int
ratioPrec = 7

ratioPrec1 :: Int
ratioPrec1 = ratioPrec + 1

integralEnumFrom :: (Integral a, Bounded a) => a -> [a]
integralEnumFrom x = integralEnumFromTo x maxBound

divZeroError :: a
divZeroError = divideByZero

ratioZeroDenominatorError :: a
ratioZeroDenominatorError = ratioZeroDenominator
