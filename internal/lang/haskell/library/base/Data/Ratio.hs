-- Exact fractions.
module Data.Ratio (Ratio, Rational, (%), numerator, denominator, approxRational) where

import Unwind.Kernel (Ratio, denominator, numerator, (%))

-- The simplest fraction within a distance of x.
approxRational :: RealFrac a => a -> a -> Rational
approxRational x distance = simplest (toRational x - radius) (toRational x + radius)
  where radius = abs (toRational distance)

-- Follows the continued fractions of the two ends for as long as they agree.
simplest :: Rational -> Rational -> Rational
simplest low high
  | high < 0 = negate (simplest (negate high) (negate low))
  | low <= 0 = 0
  | low == whole = low
  | whole + 1 <= high = whole + 1
  | otherwise = whole + recip (simplest (recip (high - whole)) (recip (low - whole)))
  where whole = fromInteger (floor low)
