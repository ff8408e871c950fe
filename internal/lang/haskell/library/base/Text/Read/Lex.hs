-- The tokens of `read`, as ReadP parsers.
module Text.Read.Lex
  ( Lexeme (..), Number, numberToInteger, numberToFixed, numberToRational, numberToRangedRational,
    lex, expect, hsLex, lexChar, readIntP, readOctP, readDecP, readHexP, isSymbolChar,
  ) where

import Prelude hiding (lex)
import Text.ParserCombinators.ReadP
import Unwind.Kernel (digitToInt, fromMaybe, guard, isDigit, isHexDigit, isOctDigit)
import Unwind.Lex

lex :: ReadP Lexeme
lex = scanP scanLexeme

expect :: Lexeme -> ReadP ()
expect wanted = lex >>= guard . (== wanted)

hsLex :: ReadP String
hsLex = skipSpaces >> fst <$> gather lex

lexChar :: ReadP Char
lexChar = scanP scanLitChar

-- The whole part, and so many decimal places as an integer.
numberToFixed :: Integer -> Number -> Maybe (Integer, Integer)
numberToFixed places (MkDecimal whole fraction Nothing) =
  Just (valueOfDigits 10 whole, valueOfDigits 10 (take (fromInteger places) (fromMaybe [] fraction ++ repeat 0)))
numberToFixed _ number = fmap (,0) (numberToInteger number)

readIntP :: Num a => a -> (Char -> Bool) -> (Char -> Int) -> ReadP a
readIntP base isDigitOfBase valueOf = foldl' (\n c -> n * base + fromIntegral (valueOf c)) 0 <$> munch1 isDigitOfBase

readOctP :: (Eq a, Num a) => ReadP a
readOctP = readIntP 8 isOctDigit digitToInt

readDecP :: (Eq a, Num a) => ReadP a
readDecP = readIntP 10 isDigit digitToInt

readHexP :: (Eq a, Num a) => ReadP a
readHexP = readIntP 16 isHexDigit digitToInt
