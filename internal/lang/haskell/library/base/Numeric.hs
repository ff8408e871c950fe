-- Numbers to and from text, in other bases and layouts than `show` and `read` have.
module Numeric
  ( showSigned, showIntAtBase, showInt, showHex, showOct, showBin, showEFloat, showFFloat, showGFloat,
    showFFloatAlt, showGFloatAlt, showFloat, showHFloat, floatToDigits,
    readSigned, readInt, readDec, readOct, readHex, readBin, readFloat, lexDigits, fromRat,
    Floating
      ( pi, exp, log, sqrt, (**), logBase, sin, cos, tan, asin, acos, atan, sinh, cosh, tanh, asinh, acosh, atanh,
        log1p, expm1, log1pexp, log1mexp ),
  ) where

import Data.Char (digitToInt, intToDigit, isDigit, isHexDigit, isOctDigit)
import Unwind.Digits
import Unwind.Kernel (Floating (..))
import Unwind.Lex (Lexeme (Number), Scanned (..), numberToRational, scanLexeme)

showSigned :: Real a => (a -> ShowS) -> Int -> a -> ShowS
showSigned showUnsigned p x
  | x < 0 = showParen (p > 6) (showChar '-' . showUnsigned (negate x))
  | otherwise = showUnsigned x

showIntAtBase :: (Integral a, Show a) => a -> (Int -> Char) -> a -> ShowS
showIntAtBase base spell number rest
  | base <= 1 = errorWithoutStackTrace ("Numeric.showIntAtBase: applied to unsupported base " ++ show base)
  | number < 0 = errorWithoutStackTrace ("Numeric.showIntAtBase: applied to negative number " ++ show number)
  | otherwise = digits number rest
  where
    digits n done = case quotRem n base of
      (q, r) -> let !c = spell (fromIntegral r) in if q == 0 then c : done else digits q (c : done)

showInt :: Integral a => a -> ShowS
showInt n rest
  | n < 0 = errorWithoutStackTrace "Numeric.showInt: can't show negative numbers"
  | otherwise = shows (toInteger n) rest

showHex :: (Integral a, Show a) => a -> ShowS
showHex = showIntAtBase 16 intToDigit

showOct :: (Integral a, Show a) => a -> ShowS
showOct = showIntAtBase 8 intToDigit

showBin :: (Integral a, Show a) => a -> ShowS
showBin = showIntAtBase 2 intToDigit

showFloat :: RealFloat a => a -> ShowS
showFloat = showGFloat Nothing

showEFloat :: RealFloat a => Maybe Int -> a -> ShowS
showEFloat places x = showString (formatRealFloat FFExponent places x)

showFFloat :: RealFloat a => Maybe Int -> a -> ShowS
showFFloat places x = showString (formatRealFloat FFFixed places x)

showGFloat :: RealFloat a => Maybe Int -> a -> ShowS
showGFloat places x = showString (formatRealFloat FFGeneric places x)

showFFloatAlt :: RealFloat a => Maybe Int -> a -> ShowS
showFFloatAlt places x = showString (formatRealFloatAlt FFFixed places True x)

showGFloatAlt :: RealFloat a => Maybe Int -> a -> ShowS
showGFloatAlt places x = showString (formatRealFloatAlt FFGeneric places True x)

showHFloat :: RealFloat a => a -> ShowS
showHFloat x
  | isNaN x = showString "NaN"
  | x < 0 || isNegativeZero x = showChar '-' . showHFloat (negate x)
  | isInfinite x = showString "Infinity"
  | x == 0 = showString "0x0p+0"
  | otherwise = showString "0x1" . showString ['.' | not (null places)] . showString places . showChar 'p' . shows (power - 1)
  where
    (bits, power) = floatToDigits 2 x
    places = nibbles (drop 1 bits)
    nibbles bs
      | all (== 0) bs = []
      | otherwise = intToDigit (sum (zipWith (*) [8, 4, 2, 1] bs)) : nibbles (drop 4 bs)

readSigned :: Real a => ReadS a -> ReadS a
readSigned readUnsigned = readParen False (\text -> unsigned text ++ negative text)
  where
    unsigned text = [(x, rest) | (token, rest) <- lex text, (x, "") <- readUnsigned token]
    negative text = [(negate x, rest) | ("-", digits) <- lex text, (x, rest) <- unsigned digits]

readInt :: Num a => a -> (Char -> Bool) -> (Char -> Int) -> ReadS a
readInt base isDigitOfBase valueOf text =
  [(foldl' (\n c -> n * base + fromIntegral (valueOf c)) 0 digits, rest) | (digits@(_ : _), rest) <- [span isDigitOfBase text]]

readDec :: (Eq a, Num a) => ReadS a
readDec = readInt 10 isDigit digitToInt

readOct :: (Eq a, Num a) => ReadS a
readOct = readInt 8 isOctDigit digitToInt

readHex :: (Eq a, Num a) => ReadS a
readHex = readInt 16 isHexDigit digitToInt

readBin :: (Eq a, Num a) => ReadS a
readBin = readInt 2 (`elem` "01") digitToInt

readFloat :: RealFrac a => ReadS a
readFloat text = [(fromRational (numberToRational number), rest) | Scanned (Number number) _ rest <- [scanLexeme text]]

lexDigits :: ReadS String
lexDigits text = [found | found@(_ : _, _) <- [span isDigit text]]
