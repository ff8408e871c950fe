import GHC.Float

main = do
  print [0.1, 0.01, 1e7, 9999999, 1e23, 5.0e-324, 1 / 0, -1 / 0, 0 / 0, -0.0, 0.1 + 0.2, 2 ^ 50 + 0.25]
  print [0.1, 1e-45, 16777217, pi, 1 / 3, 0.1 + 0.2, 3.4028235e38, sqrt 2 :: Float]
  print (Just (-0.0), Just (-1.5 :: Float), Just (0 / 0))
  let nan = 0 / 0 :: Double
  print (nan == nan, nan /= nan, nan < 1, nan >= 1, compare nan 1, max nan 1, min nan 1, max 0 (-0.0), signum (-0.0), abs (-0.0))
  print [(truncate x, round x, floor x, ceiling x) | x <- [2.5, 3.5, -2.5, -0.2, 1e20]]
  print (truncate 1e30 :: Int, round (1 / 0) :: Int, truncate (1 / 0 :: Float), round (2.5 :: Float) :: Int)
  print (properFraction (-3.75), properFraction (-0.0), properFraction 1e20, properFraction (2.5 :: Float))
  print (map decodeFloat [1, 0, -0.1, 5.0e-324, 1 / 0], map decodeFloat [1, 1e-45, 1 / 0 :: Float])
  print (encodeFloat 3 (-1075) :: Double, encodeFloat 1 2000 :: Double, significand 8, exponent 8, scaleFloat maxBound 1, scaleFloat (-2) 1)
  print (fromInteger (product [1 .. 25]) :: Double, fromIntegral (maxBound :: Int) :: Double, fromInteger (2 ^ 1024) :: Double)
  print (toRational 0.1, toRational (0.1 :: Float), fromRational (1 / 3) :: Double, fromRational (10 ^ 30 / 7) :: Float)
  print (realToFrac (0.1 :: Float) :: Double, realToFrac 0.1 :: Float, realToFrac (3 :: Int) :: Double, realToFrac 0.5 :: Rational)
  print [(isNaN x, isInfinite x, isDenormalized x, isNegativeZero x) | x <- [nan, 1 / 0, 1e-310, -0.0]]
  mapM_ (\f -> print (map f [0.3, -0.75, 1, 2.5, 100])) [exp, log, sqrt, sin, cos, tan, asin, acos, atan, sinh, cosh, tanh, asinh, acosh, atanh, log1p, expm1, log1pexp, log1mexp]
  print (map ($ 0.3) [exp, log, sin, cos, tan, asin, acos, atan] :: [Float])
  print (sin 1e22, 2 ** 0.5, (-8) ** (1 / 3), 0 ** 0, logBase 2 1024, logBase 10 1000, 1.1 ^ 37, 2 ^^ (-3), 1.1 ^ 3)
  print [atan2 y x | y <- [1, 0, -0.0, -1], x <- [1, 0, -0.0, -1]]
  print ([0.1 .. 1], [1, 1.1 .. 1.5], [0.1, 0.2 .. 1 :: Float], [3, 2 .. 0.6], take 3 [1e16 ..], fromEnum 3.7)
  print (castDoubleToWord64 (-2), castWord64ToDouble 1, castFloatToWord32 1, castWord32ToFloat 0x40490FDB, float2Double 0.1, double2Int (-2.7))
