-- Smaller candidates for numbers, characters and lists. The boldest come first.
module Unwind.Shrink where

import Data.Char
import Data.List (nub)
import Data.Ratio

shrinkNothing :: a -> [a]
shrinkNothing _ = []

shrinkMapBy :: (a -> b) -> (b -> a) -> (a -> [a]) -> b -> [b]
shrinkMapBy to from shrinker = map to . shrinker . from

-- Leaves out runs of all, half, a quarter... of the elements, and then shrinks one element.
shrinkList :: (a -> [a]) -> [a] -> [[a]]
shrinkList shrinker xs = concatMap without (halvings size) ++ oneShrunk xs
  where
    size = length xs
    without k = [take start xs ++ drop (start + k) xs | start <- [0, k .. size - k]]
    oneShrunk [] = []
    oneShrunk (y : ys) = map (: ys) (shrinker y) ++ map (y :) (oneShrunk ys)

halvings :: Integral a => a -> [a]
halvings = takeWhile (/= 0) . iterate (`quot` 2)

shrinkIntegral :: Integral a => a -> [a]
shrinkIntegral n = [negate n | n < 0, negate n > n] ++ map (n -) (halvings n)

shrinkChar :: Char -> [Char]
shrinkChar c = filter (\d -> rank d < rank c) (nub ("abc" ++ [toLower c | isUpper c] ++ "ABC123 \n"))
  where
    rank d = (map (\test -> not (test d)) [isLower, isUpper, isDigit, (== ' '), isSpace], d)

isFinite :: RealFrac a => a -> Bool
isFinite x = x - x == 0

-- Whole numbers, then smaller numerators, then smaller denominators.
shrinkRealFrac :: RealFrac a => a -> [a]
shrinkRealFrac x
  | not (isFinite x) || x <= -1 = [0]
  | x < 0 = negate x : map negate (shrinkRealFrac (negate x))
  | otherwise = filter (< x) (map fromRational (wholes ++ numerators ++ denominators))
  where
    exact = toRational x
    (top, bottom) = (numerator exact, denominator exact)
    wholes = map fromInteger (shrinkIntegral (truncate x) ++ [truncate x])
    numerators = map (% bottom) (shrinkIntegral top)
    denominators = [(top * d `div` bottom) % d | d <- shrinkIntegral bottom, d /= 0]

-- Numbers with no decimal places, then with one, and so on up to five.
shrinkDecimal :: RealFrac a => a -> [a]
shrinkDecimal x
  | not (isFinite x) = [0]
  | otherwise = filter (\y -> abs y < abs x) (concatMap inUnits (take 6 (iterate (* 10) 1)))
  where
    inUnits unit =
      let n = round (toRational x * fromInteger unit)
       in [fromRational (m % unit) | unit == 1 || n `mod` 10 /= 0, m <- n : shrinkIntegral n]
