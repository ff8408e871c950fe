-- The digits of floats, and the ways of laying them out.
module Unwind.Digits (floatToDigits, FFFormat (..), formatRealFloat, formatRealFloatAlt, roundTo, fromRat) where

import Unwind.Kernel (chr, denominator, digitToInt, isDigit, numerator, ord, (%))

-- The fewest digits that identify x, which is 0.digits times the base to the exponent.
floatToDigits :: RealFloat a => Integer -> a -> ([Int], Int)
floatToDigits base x
  | x == 0 = ([0], 0)
  | base == 10 && is (0 :: Double) = digitsShown (show (uncurry encodeFloat (decodeFloat x) :: Double))
  | base == 10 && is (0 :: Float) = digitsShown (show (uncurry encodeFloat (decodeFloat x) :: Float))
  | otherwise = shortestDigits (fromInteger base) x
  where
    is :: RealFloat b => b -> Bool
    is format = (floatRadix x, floatDigits x, floatRange x) == (2, floatDigits format, floatRange format) && x > 0 && not (isInfinite x)

-- `show` has a primitive that finds the same digits quickly.
digitsShown :: String -> ([Int], Int)
digitsShown text = (map digitToInt (reverse (dropWhile (== '0') (reverse digits))), length whole - length zeros + power)
  where
    (whole, afterWhole) = span isDigit text
    (fraction, scale) = span isDigit (drop 1 afterWhole)
    (zeros, digits) = span (== '0') (whole ++ fraction)
    power = case scale of
      'e' : '-' : ds -> negate (value ds)
      _ -> value (drop 1 scale)
    value = foldl' (\n d -> 10 * n + digitToInt d) 0

-- Steele and White's method: stop when the digits are nearer to x than to its neighbours.
shortestDigits :: RealFloat a => Rational -> a -> ([Int], Int)
shortestDigits base x = (digits (value / unit) (above / unit) (below / unit), power)
  where
    radix = fromInteger (floatRadix x)
    (mantissa, e) = decodeFloat x
    least = fst (floatRange x) - floatDigits x
    value = abs (fromInteger mantissa) * radix ^^ e
    above = radix ^^ max e least / 2
    below = if e > least && abs mantissa == floatRadix x ^ (floatDigits x - 1) then above / radix else above
    power = settle (floor (fromIntegral (e + floatDigits x - 1) * logBase (fromRational base) (fromRational radix) :: Double))
    settle k = if value + above <= base ^^ k then k else settle (k + 1)
    unit = base ^^ power
    digits rest up down = case (left < down * base, left + up * base > 1) of
      (False, False) -> digit : digits left (up * base) (down * base)
      (True, False) -> [digit]
      (False, True) -> [digit + 1]
      (True, True) -> [if left < 1 / 2 then digit else digit + 1]
      where (digit, left) = properFraction (rest * base)

-- Rounds digits to n of them, with a half going to the even side. If that carries out of
-- the first, the result begins with 1, and has one more digit.
roundTo :: Int -> Int -> [Int] -> (Int, [Int])
roundTo base n digits
  | carry == 0 = (0, rounded)
  | otherwise = (1, 1 : rounded)
  where
    kept = take n (digits ++ repeat 0)
    up = case drop n digits of
      next : others -> 2 * next > base || 2 * next == base && (any (/= 0) others || odd (last (0 : kept)))
      [] -> False
    (carry, rounded) = foldr add (fromEnum up, []) kept
    add digit (c, ds) = if digit + c == base then (1, 0 : ds) else (0, digit + c : ds)

data FFFormat = FFExponent | FFFixed | FFGeneric

formatRealFloat :: RealFloat a => FFFormat -> Maybe Int -> a -> String
formatRealFloat format places = formatRealFloatAlt format places False

-- The flag keeps a decimal point that has no digits after it.
formatRealFloatAlt :: RealFloat a => FFFormat -> Maybe Int -> Bool -> a -> String
formatRealFloatAlt format places keepPoint x
  | isNaN x = "NaN"
  | x < 0 || isNegativeZero x = '-' : formatRealFloatAlt format places keepPoint (negate x)
  | isInfinite x = "Infinity"
  | otherwise = case format of
      FFExponent -> scientific
      FFFixed -> fixed
      FFGeneric -> if power < 0 || power > 7 then scientific else fixed
  where
    (digits, power) = floatToDigits 10 x
    spell = map (\d -> chr (ord '0' + d))
    orZero ds = if null ds then "0" else spell ds
    point ds = if null ds then "" else '.' : spell ds
    scale n = 'e' : show (if x == 0 then 0 else n - 1)

    scientific = case places of
      Nothing -> spell (take 1 digits) ++ '.' : orZero (drop 1 digits) ++ scale power
      Just n -> case roundTo 10 (max n 0 + 1) digits of
        (carry, ds) -> spell (take 1 ds) ++ point (take n (drop 1 ds)) ++ scale (power + carry)

    -- With the zeros between the point and the first digit.
    padded = replicate (negate power) 0 ++ digits
    wholeLength = max power 0
    fixed = case places of
      Nothing -> orZero (take wholeLength (padded ++ repeat 0)) ++ '.' : orZero (drop wholeLength padded)
      Just n -> case roundTo 10 (wholeLength + max n 0) padded of
        (carry, ds) -> case splitAt (wholeLength + carry) ds of
          (whole, []) | keepPoint -> orZero whole ++ "."
          (whole, fraction) -> orZero whole ++ point fraction

-- The nearest float to a fraction, by the methods of RealFloat alone.
fromRat :: forall a. RealFloat a => Rational -> a
fromRat r
  | denominator r == 0 = fromInteger (numerator r) / 0
  | r < 0 = negate (fromRat (negate r))
  | r == 0 = encodeFloat 0 0
  | otherwise = encodeFloat (round (r / radix ^^ power)) power
  where
    format = 0 :: a
    radix = floatRadix format % 1
    size n = length (takeWhile (> 0) (iterate (`quot` floatRadix format) n))
    estimate = size (numerator r) - size (denominator r)
    magnitude = if r >= radix ^^ estimate then estimate + 1 else estimate
    power = max magnitude (fst (floatRange format)) - floatDigits format
