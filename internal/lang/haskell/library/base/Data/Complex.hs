-- Complex numbers, with the formulas and branch cuts of the Haskell Report.
module Data.Complex (Complex ((:+)), realPart, imagPart, mkPolar, cis, polar, magnitude, phase, conjugate) where

import Control.Monad.Fix (MonadFix (..), fix)
import Control.Monad.Zip (MonadZip (..))
import Unwind.Kernel (Floating (expm1, log1p))

infix 6 :+

data Complex a = !a :+ !a
  deriving (Eq, Show, Read, Functor, Foldable, Traversable)

instance Applicative Complex where
  pure x = x :+ x
  (f :+ g) <*> (x :+ y) = f x :+ g y

instance Monad Complex where
  (x :+ y) >>= f = realPart (f x) :+ imagPart (f y)

instance MonadFix Complex where
  mfix f = fix (realPart . f) :+ fix (imagPart . f)

instance MonadZip Complex where
  mzipWith f (x :+ y) (x' :+ y') = f x x' :+ f y y'

realPart :: Complex a -> a
realPart (x :+ _) = x

imagPart :: Complex a -> a
imagPart (_ :+ y) = y

conjugate :: Num a => Complex a -> Complex a
conjugate (x :+ y) = x :+ negate y

mkPolar :: Floating a => a -> a -> Complex a
mkPolar r angle = r * cos angle :+ r * sin angle

cis :: Floating a => a -> Complex a
cis angle = cos angle :+ sin angle

polar :: RealFloat a => Complex a -> (a, a)
polar z = (magnitude z, phase z)

-- Whether scaling, which keeps squares from overflowing, is surely needless for a number.
-- Scaling by a power of two changes no digit, so the quick way has the same result.
moderate :: RealFloat a => a -> Bool
moderate x = floatDigits x >= 53 && abs x > 1e-50 && abs x < 1e50

magnitude :: RealFloat a => Complex a -> a
magnitude (x :+ y)
  | moderate x && moderate y = hypotenuse x y
  | otherwise = scaleFloat k (hypotenuse (scaleFloat (negate k) x) (scaleFloat (negate k) y))
  where
    k = max (exponent x) (exponent y)
    hypotenuse a b = sqrt (a * a + b * b)

phase :: RealFloat a => Complex a -> a
phase (0 :+ 0) = 0
phase (x :+ y) = atan2 y x

instance RealFloat a => Num (Complex a) where
  (a :+ b) + (c :+ d) = (a + c) :+ (b + d)
  (a :+ b) - (c :+ d) = (a - c) :+ (b - d)
  (a :+ b) * (c :+ d) = (a * c - b * d) :+ (a * d + b * c)
  negate (x :+ y) = negate x :+ negate y
  abs z = magnitude z :+ 0
  signum (0 :+ 0) = 0
  signum z@(x :+ y) = let r = magnitude z in x / r :+ y / r
  fromInteger n = fromInteger n :+ 0

instance RealFloat a => Fractional (Complex a) where
  (a :+ b) / (c :+ d)
    | moderate a && moderate b && moderate c && moderate d = expandedBy c d
    | otherwise = expandedBy (scaleFloat k c) (scaleFloat k d)
    where
      k = negate (max (exponent c) (exponent d))
      expandedBy x y = let divisor = c * x + d * y in (a * x + b * y) / divisor :+ (b * x - a * y) / divisor
  fromRational r = fromRational r :+ 0

timesI :: Num a => Complex a -> Complex a
timesI (x :+ y) = negate y :+ x

overI :: Num a => Complex a -> Complex a
overI (x :+ y) = y :+ negate x

instance RealFloat a => Floating (Complex a) where
  pi = pi :+ 0
  exp (x :+ y) = mkPolar (exp x) y
  log z = log (magnitude z) :+ phase z
  base@(x :+ y) ** power
    | power == 0 = 1
    | base == 0 = limit 0 (1 / 0)
    | isInfinite x || isInfinite y = limit (1 / 0) 0
    | otherwise = exp (log base * power)
    where
      limit ifPositive ifNegative = case compare (realPart power) 0 of
        GT -> ifPositive :+ 0
        LT -> ifNegative :+ 0
        EQ -> 0 / 0 :+ 0 / 0
  sqrt (0 :+ 0) = 0
  sqrt z@(x :+ y)
    | x < 0 = smaller :+ signed larger
    | otherwise = larger :+ signed smaller
    where
      larger = sqrt ((magnitude z + abs x) / 2)
      smaller = abs y / (larger * 2)
      signed v = if y < 0 then negate v else v
  sin (x :+ y) = sin x * cosh y :+ cos x * sinh y
  cos (x :+ y) = cos x * cosh y :+ negate (sin x * sinh y)
  sinh (x :+ y) = cos y * sinh x :+ sin y * cosh x
  cosh (x :+ y) = cos y * cosh x :+ sin y * sinh x
  asin z = overI (log (timesI z + sqrt (1 - z * z)))
  acos z = overI (log (z + timesI (sqrt (1 - z * z))))
  atan z@(x :+ y) = overI (log (((1 - y) :+ x) / sqrt (1 + z * z)))
  asinh z = log (z + sqrt (z * z + 1))
  acosh z = log (z + sqrt (z + 1) * sqrt (z - 1))
  atanh z = 0.5 * log ((1 + z) / (1 - z))
  -- Near 0 these two avoid adding 1, which would lose the low digits.
  log1p z@(x :+ y)
    | abs x < 0.5 && abs y < 0.5 = log1p (2 * x + x * x + y * y) / 2 :+ atan2 y (1 + x)
    | otherwise = log (1 + z)
  expm1 z@(x :+ y)
    | x * x + y * y < 1 = (expm1 x * cos y - 2 * sin (y / 2) ^ 2) :+ exp x * sin y
    | otherwise = exp z - 1
