import Data.Complex
import Data.Fixed
import Numeric

main = do
  let points = [2 :+ 1, (-0.3) :+ 0.2, (-4) :+ 0, 0.5 :+ (-3)]
  mapM_ (\f -> print (map f points)) [sqrt, exp, log, sin, cos, tan, asin, acos, atan, sinh, cosh, tanh, asinh, acosh, atanh, recip, abs, signum, (** (0.5 :+ 1)), (^ 3), expm1]
  print (0 ** 0 :: Complex Double, 0 ** (-1) :: Complex Double, magnitude (3e200 :+ 4e200), (1e300 :+ 1e300) / (1e300 :+ 2e300), polar (0 :+ 2), cis pi)
  print (read "1 :+ (-2)" :: Complex Float, conjugate (1 :+ 2), sum (1 :+ 2), fmap (+ 1) (1 :+ 2))
  print (3.14159 :: Centi, 5 :: Uni, succ 1 :: Deci, [1, 1.5 .. 3 :: Deci], Just (-1.5 :: Deci), 1 / 3 :: Pico, 0.005 :: Milli)
  print (-1.55 * 0.33 :: Centi, 1 / (-3) :: Centi, properFraction (-2.5 :: Centi), round (2.5 :: Deci), read "-1.999" :: Centi, read "7" :: Uni)
  print (showFixed True (2.5 :: Milli), showFixed True (2 :: Milli), resolution (1 :: Micro), 5.5 `mod'` 2, (-5.5) `div'` 2, divMod' 7.5 (-2))
