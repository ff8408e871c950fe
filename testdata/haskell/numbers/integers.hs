import Data.Ratio

main = do
  print [(n `quot` d, n `rem` d, n `div` d, n `mod` d, quotRem n d, divMod n d) | n <- [7, -7 :: Int], d <- [2, -2]]
  print [(quotRem n d, divMod n d) | n <- [10 ^ 20 + 1, -(10 ^ 20) - 1], d <- [7, -(10 ^ 19)]]
  print (maxBound + 1 :: Int, minBound - 1 :: Int, 2 ^ 63 :: Int, 3 ^ 50 :: Int, abs minBound :: Int, product [1 .. 25 :: Int])
  print (minBound `rem` (-1) :: Int, minBound `mod` (-1) :: Int, fromInteger (2 ^ 64 + 5) :: Int, signum (-3 :: Int))
  print (2 ^ 62 - 1 + 1 :: Int, negate (2 ^ 62) - 1 :: Int, toInteger (maxBound :: Int) + 1)
  print (gcd 12 (-18), gcd 0 0, lcm 4 6, lcm 0 3, gcd (2 ^ 100) (6 ^ 80), gcd (-4) (6 :: Int))
  print (maxBound :: Word, 0 - 1 :: Word, maxBound `div` 10 :: Word, maxBound `mod` 10 :: Word, compare 1 (maxBound :: Word))
  print ([maxBound - 2 ..] :: [Int], take 2 [minBound ..] :: [Int], [maxBound - 3, maxBound - 1 ..] :: [Int])
  print ([minBound, 0 ..] :: [Int], [maxBound - 1 ..] :: [Word], [2, 1 ..] :: [Word])
  print ([10, 8 .. 1], [1, 1 .. 0], take 3 [1, 1 .. 1], take 3 [5, 3 ..], [3 .. 1 :: Int], ['a', 'c' .. 'i'], ['\1114110' ..])
  print (3 % 4 + 1 % 4, 1 % 3 - 1 % 2, (2 % 3) ^^ (-2), recip (-2 % 3), Just (1 % 2), 6 % (-4), compare (1 % 3) (2 % 5))
  print [(truncate r, round r, floor r, ceiling r) | r <- [5 % 2, 7 % 2, -5 % 2, -8 % 3]]
  print (properFraction (-7 % 2), [3, 2.5 .. 1 :: Rational], fromEnum (7 % 2), numerator 0.75, denominator 0.75)
  print [approxRational x e | (x, e) <- [(pi, 0.001), (pi, 0.01), (-0.5, 1), (-2.7, 0.1), (0.333, 0), (5.5, 2), (1.5, 0.5)]]
  print (Just (-3), [-3], (-3, 'x'), showsPrec 7 (-5) "", showsPrec 6 (-5) "")
