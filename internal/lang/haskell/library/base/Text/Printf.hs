{-# LANGUAGE GADTs #-}

-- Formatting in the manner of C. The type of `printf` grows by one argument at a time,
-- and each argument is kept as the two functions that can format it.
module Text.Printf
  ( printf, hPrintf, PrintfType, HPrintfType, PrintfArg (..), IsChar (..),
    FieldFormatter, FieldFormat (..), FormatAdjustment (..), FormatSign (..), vFmt, ModifierParser, FormatParse (..),
    formatString, formatChar, formatInt, formatInteger, formatRealFloat,
    errorBadFormat, errorShortFormat, errorMissingArgument, errorBadArgument, perror,
  ) where

import Data.Char (chr, digitToInt, isDigit, isUpper, ord, toLower, toUpper)
import Numeric (showBin, showHex, showOct)
import Numeric.Natural (Natural)
import Unwind.Digits (FFFormat (..), formatRealFloatAlt)
import Unwind.Kernel (Handle, fromMaybe, hPutStr, isPrefixOf)
import Unwind.Sized

printf :: PrintfType r => String -> r
printf format = collect format []

hPrintf :: HPrintfType r => Handle -> String -> r
hPrintf handle format = collectFor handle format []

data Argument = Argument ModifierParser FieldFormatter

argument :: PrintfArg a => a -> Argument
argument x = Argument (parseFormat x) (formatArg x)

-- The methods are given the arguments so far, the last one first.
class PrintfType t where
  collect :: String -> [Argument] -> t

class HPrintfType t where
  collectFor :: Handle -> String -> [Argument] -> t

class IsChar c where
  toChar :: c -> Char
  fromChar :: Char -> c

instance IsChar Char where
  toChar c = c
  fromChar c = c

instance IsChar c => PrintfType [c] where
  collect format arguments = map fromChar (render format (reverse arguments))

instance a ~ () => PrintfType (IO a) where
  collect format arguments = putStr (render format (reverse arguments))

instance (PrintfArg a, PrintfType r) => PrintfType (a -> r) where
  collect format arguments x = collect format (argument x : arguments)

instance a ~ () => HPrintfType (IO a) where
  collectFor handle format arguments = hPutStr handle (render format (reverse arguments))

instance (PrintfArg a, HPrintfType r) => HPrintfType (a -> r) where
  collectFor handle format arguments x = collectFor handle format (argument x : arguments)

-- Reading the format

data FormatAdjustment = LeftAdjust | ZeroPad

data FormatSign = SignPlus | SignSpace

data FieldFormat = FieldFormat
  { fmtWidth :: Maybe Int,
    fmtPrecision :: Maybe Int,
    fmtAdjust :: Maybe FormatAdjustment,
    fmtSign :: Maybe FormatSign,
    fmtAlternate :: Bool,
    fmtModifiers :: String,
    fmtChar :: Char
  }

data FormatParse = FormatParse {fpModifiers :: String, fpChar :: Char, fpRest :: String}

type FieldFormatter = FieldFormat -> ShowS

type ModifierParser = String -> FormatParse

render :: String -> [Argument] -> String
render [] [] = []
render [] _ = errorShortFormat
render ('%' : '%' : format) arguments = '%' : render format arguments
render ('%' : format) arguments = field format arguments
render (c : format) arguments = c : render format arguments

-- What follows a %: flags, a width, a precision, and then whatever the argument's type takes.
field :: String -> [Argument] -> String
field format arguments = case remaining of
  [] -> errorMissingArgument
  Argument parse formatter : others -> case parse afterPrecision of
    FormatParse modifiers letter rest ->
      formatter (FieldFormat (fmap abs width) precision adjust sign (flag '#') modifiers letter) (render rest others)
  where
    (flags, afterFlags) = span (`elem` "-+ #0") format
    flag c = c `elem` flags
    (width, afterWidth, afterStar) = amount afterFlags arguments
    (precision, afterPrecision, remaining) = case afterWidth of
      '.' : text -> case amount text afterStar of (n, rest, others) -> (Just (fromMaybe 0 n), rest, others)
      _ -> (Nothing, afterWidth, afterStar)
    adjust
      | flag '-' || fromMaybe 0 width < 0 = Just LeftAdjust
      | flag '0' = Just ZeroPad
      | otherwise = Nothing
    sign
      | flag '+' = Just SignPlus
      | flag ' ' = Just SignSpace
      | otherwise = Nothing

-- A number in the format, or a star, which takes one from the arguments.
amount :: String -> [Argument] -> (Maybe Int, String, [Argument])
amount ('*' : _) [] = errorMissingArgument
amount ('*' : rest) (Argument _ formatter : others) =
  (Just (decimal (formatter (FieldFormat Nothing Nothing Nothing Nothing False "" 'd') "")), rest, others)
amount format arguments = case span isDigit format of
  ([], _) -> (Nothing, format, arguments)
  (digits, rest) -> (Just (decimal digits), rest, arguments)

decimal :: String -> Int
decimal ('-' : digits) = negate (decimal digits)
decimal digits = foldl' (\n c -> 10 * n + digitToInt c) 0 digits

-- Formatting one field

class PrintfArg a where
  formatArg :: a -> FieldFormatter
  parseFormat :: a -> ModifierParser
  parseFormat _ = withModifier ""
  {-# MINIMAL formatArg #-}

withModifier :: String -> ModifierParser
withModifier modifier text = case drop (length modifier) text of
  letter : rest -> FormatParse modifier letter rest
  [] -> errorShortFormat

-- The modifiers of an integer, and how many bits each gives it.
sizes :: [(String, Int)]
sizes = [("hh", 8), ("h", 16), ("ll", 64), ("l", 32), ("L", 64)]

parseSize :: ModifierParser
parseSize text = withModifier (concat (take 1 (filter (`isPrefixOf` text) (map fst sizes)))) text

-- Says what %v stands for.
vFmt :: Char -> FieldFormat -> FieldFormat
vFmt letter format = if fmtChar format == 'v' then format {fmtChar = letter} else format

-- Fills the width. Zeros go between the prefix and the body.
pad :: FieldFormat -> String -> String -> ShowS
pad format prefix body rest = case fmtAdjust format of
  Nothing -> fill ' ' ++ prefix ++ body ++ rest
  Just LeftAdjust -> prefix ++ body ++ fill ' ' ++ rest
  Just ZeroPad -> prefix ++ fill '0' ++ body ++ rest
  where fill = maybe (const "") (\width -> replicate (width - length prefix - length body)) (fmtWidth format)

signOf :: FieldFormat -> Bool -> String
signOf format negative = case fmtSign format of
  _ | negative -> "-"
  Just SignPlus -> "+"
  Just SignSpace -> " "
  Nothing -> ""

formatString :: IsChar a => [a] -> FieldFormatter
formatString s format = case fmtChar (vFmt 's' format) of
  's' -> pad format "" (maybe id take (fmtPrecision format) (map toChar s))
  letter -> errorBadFormat letter

formatChar :: Char -> FieldFormatter
formatChar c format = formatWhole (Just 0) (toInteger (ord c)) (vFmt 'c' format)

formatInt :: (Integral a, Bounded a) => a -> FieldFormatter
formatInt n format = formatWhole (Just (-2 * least)) (toInteger n) (vFmt (if least == 0 then 'u' else 'd') format)
  where least = toInteger (minBound `asTypeOf` n)

formatInteger :: Integer -> FieldFormatter
formatInteger n format = formatWhole Nothing n (vFmt 'd' format)

-- The modulus, if the type has one, is added to a negative number that is shown without a sign.
formatWhole :: Maybe Integer -> Integer -> FieldFormatter
formatWhole modulus n format = case fmtChar format of
  'd' -> signed
  'i' -> signed
  'u' -> unsigned "" shows
  'b' -> unsigned "0b" showBin
  'o' -> unsigned "0" showOct
  'x' -> unsigned "0x" showHex
  'X' -> unsigned "0X" (\m _ -> map toUpper (showHex m ""))
  'c' | n >= 0 && n <= 0x10FFFF && null precision && null (fmtModifiers format) -> pad format "" [chr (fromInteger n)]
  'c' -> perror "illegal char conversion"
  letter -> errorBadFormat letter
  where
    precision = fmtPrecision format
    adjusted = case (fmtAdjust format, precision) of
      (Just ZeroPad, Just _) -> format {fmtAdjust = Nothing}
      _ -> format
    widened digits
      | precision == Just 0 && n == 0 = ""
      | otherwise = replicate (fromMaybe 0 precision - length digits) '0' ++ digits
    signed = pad adjusted (signOf format (n < 0)) (widened (show (abs n)))
    unsigned prefix spell
      | not (fmtAlternate format) || n == 0 || prefix == "0" && take 1 digits == "0" = pad adjusted "" digits
      | otherwise = pad adjusted prefix digits
      where digits = widened (spell wrapped "")
    wrapped = case maybe modulus (Just . (2 ^)) (lookup (fmtModifiers format) sizes) of
      _ | n >= 0 -> n
      Just m | n + m >= 0 -> n + m
      _ -> errorBadArgument

formatRealFloat :: RealFloat a => a -> FieldFormatter
formatRealFloat x format = case toLower letter of
  'e' -> laidOut FFExponent
  'f' -> laidOut FFFixed
  'g' -> laidOut FFGeneric
  _ -> errorBadFormat letter
  where
    letter = fmtChar (vFmt 'g' format)
    inCase = if isUpper letter then map toUpper else id
    laidOut layout = case inCase (formatRealFloatAlt layout (fmtPrecision format) (fmtAlternate format) x) of
      '-' : digits -> pad format "-" digits
      digits -> pad format (signOf format False) digits

perror :: String -> a
perror message = errorWithoutStackTrace ("printf: " ++ message)

errorBadFormat :: Char -> a
errorBadFormat letter = perror ("bad formatting char " ++ show letter)

errorShortFormat :: a
errorShortFormat = perror "formatting string ended prematurely"

errorMissingArgument :: a
errorMissingArgument = perror "argument list ended prematurely"

errorBadArgument :: a
errorBadArgument = perror "bad argument"

instance IsChar c => PrintfArg [c] where
  formatArg = formatString

instance PrintfArg Double where
  formatArg = formatRealFloat

instance PrintfArg Float where
  formatArg = formatRealFloat

instance PrintfArg Char where
  formatArg = formatChar
  parseFormat _ = parseSize

instance PrintfArg Integer where
  formatArg = formatInteger
  parseFormat _ = parseSize

instance PrintfArg Natural where
  formatArg = formatInteger . toInteger
  parseFormat _ = parseSize

instance PrintfArg Int where
  formatArg = formatInt
  parseFormat _ = parseSize

instance PrintfArg Int8 where
  formatArg = formatInt
  parseFormat _ = parseSize

instance PrintfArg Int16 where
  formatArg = formatInt
  parseFormat _ = parseSize

instance PrintfArg Int32 where
  formatArg = formatInt
  parseFormat _ = parseSize

instance PrintfArg Int64 where
  formatArg = formatInt
  parseFormat _ = parseSize

instance PrintfArg Word where
  formatArg = formatInt
  parseFormat _ = parseSize

instance PrintfArg Word8 where
  formatArg = formatInt
  parseFormat _ = parseSize

instance PrintfArg Word16 where
  formatArg = formatInt
  parseFormat _ = parseSize

instance PrintfArg Word32 where
  formatArg = formatInt
  parseFormat _ = parseSize

instance PrintfArg Word64 where
  formatArg = formatInt
  parseFormat _ = parseSize
