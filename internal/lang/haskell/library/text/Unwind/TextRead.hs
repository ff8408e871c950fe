-- Numbers from the front of a text, strict or lazy.
module Unwind.TextRead (Reader, decimal, hexadecimal, signed, rational, double) where

import Data.Char (digitToInt, isDigit, isHexDigit)
import Data.Ratio ((%))
import Unwind.Packed (Packed)
import qualified Unwind.Packed as P

type Reader t a = t -> Either String (a, t)

decimal :: (Packed t, Integral a) => Reader t a
decimal t = digitsBy isDigit 10 "a digit" t

hexadecimal :: (Packed t, Integral a) => Reader t a
hexadecimal t = digitsBy isHexDigit 16 "a hexadecimal digit" (if P.unpack (P.take 2 t) `elem` ["0x", "0X"] then P.drop 2 t else t)

digitsBy :: (Packed t, Integral a) => (Char -> Bool) -> a -> String -> Reader t a
digitsBy isOne base what t = case P.span isOne t of
  (digits, rest)
    | P.null digits -> Left ("input does not start with " ++ what)
    | otherwise -> let !n = P.foldl' (\a c -> base * a + fromIntegral (digitToInt c)) 0 digits in Right (n, rest)

signed :: (Packed t, Num a) => Reader t a -> Reader t a
signed reader t = case P.uncons t of
  Just ('-', rest) -> fmap (\(n, after) -> (negate n, after)) (reader rest)
  Just ('+', rest) -> reader rest
  _ -> reader t

rational :: (Packed t, Fractional a) => Reader t a
rational t = floating (\whole part scale -> fromRational (whole % 1 + part % scale)) t

double :: Packed t => Reader t Double
double t = floating (\whole part scale -> fromInteger whole + fromInteger part / fromInteger scale) t

-- It takes how to add a fraction to a whole number.
floating :: (Packed t, Fractional a) => (Integer -> Integer -> Integer -> a) -> Reader t a
floating mixed = signed $ \t -> do
  (whole, afterWhole) <- decimal t
  let (part, afterPart) = optional "." decimal afterWhole
      digits = if part == 0 then 0 else P.length (P.takeWhile isDigit (P.drop 1 afterWhole))
      (power, rest) = optional "eE" (signed decimal) afterPart
      value = if part == 0 then fromInteger whole else mixed whole part (10 ^ digits)
      !scaled = if power == (0 :: Int) then value else value * 10 ^^ power
  return (scaled, rest)

-- A number after one of some marks, or else 0.
optional :: (Packed t, Num a) => String -> Reader t a -> t -> (a, t)
optional marks reader t = case P.uncons t of
  Just (mark, after) | mark `elem` marks, Right found <- reader after -> found
  _ -> (0, t)
