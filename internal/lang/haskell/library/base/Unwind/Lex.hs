{-# LANGUAGE NoImplicitPrelude #-}

-- The tokens that `read` understands. A Scanner takes one from the front of a string,
-- and says how long it was, so that a ReadP can step over it.
module Unwind.Lex where

import Text.ParserCombinators.ReadP (ReadP, get, look, pfail)
import Unwind.Kernel

data Lexeme = Char Char | String String | Punc String | Ident String | Symbol String | Number Number | EOF
  deriving (Eq, Show)

data Number
  = MkNumber Int [Int] -- the base and the digits
  | MkDecimal [Int] (Maybe [Int]) (Maybe Integer) -- the digits before and after the point, and the exponent
  deriving (Eq, Show)

data Scanned a = Scanned a !Int String | Unscanned

type Scanner a = String -> Scanned a

-- What was scanned, had so many more characters been taken before it.
after :: Int -> (a -> b) -> Scanned a -> Scanned b
after taken f (Scanned x n rest) = Scanned (f x) (taken + n) rest
after _ _ Unscanned = Unscanned

scanP :: Scanner a -> ReadP a
scanP scanner = look >>= \input -> case scanner input of
  Scanned x n _ -> stepOver n x
  Unscanned -> pfail
  where stepOver n x = if n == (0 :: Int) then pure x else get >> stepOver (n - 1) x

scanWhile :: (Char -> Bool) -> Scanner String
scanWhile wanted input = case span wanted input of (s, rest) -> Scanned s (lengthList s) rest

-- White space and then a token.
scanLexeme :: Scanner Lexeme
scanLexeme [] = Scanned EOF 0 []
scanLexeme input@(c : rest)
  | isSpace c = after 1 id (scanLexeme rest)
  | isDigit c = after 0 Number (scanNumber input)
  | isAlpha c || c == '_' = after 0 Ident (scanWhile (\x -> isAlphaNum x || x == '_' || x == '\'') input)
  | isSpecial c = Scanned (Punc [c]) 1 rest
  | c == '"' = scanString [] 1 rest
  | c == '\'', Scanned x n ('\'' : more) <- scanChar rest, take 1 rest /= "'" = Scanned (Char x) (n + 2) more
  | isSymbolChar c = after 0 operator (scanWhile isSymbolChar input)
  | otherwise = Unscanned
  where operator s = if s `elemList` words ".. :: = \\ | <- -> @ ~ =>" then Punc s else Symbol s

isSpecial :: Char -> Bool
isSpecial c = c `elemList` ",;()[]{}`"

-- Beyond ASCII these are the symbols, and the punctuation that is no bracket or quote.
isSymbolChar :: Char -> Bool
isSymbolChar c
  | isAscii c = c `elemList` "!#$%&*+./<=>?@\\^|-~:"
  | otherwise = primCategory c `elemList` [11, 12, 17, 18, 19, 20, 21]

-- The rest of a string, given its characters so far in reverse, and their length as written.
scanString :: String -> Int -> Scanner Lexeme
scanString seen !n input = case input of
  '"' : rest -> Scanned (String (reverse seen)) (n + 1) rest
  '\\' : '&' : rest -> scanString seen (n + 2) rest
  '\\' : rest | (gap@(_ : _), '\\' : more) <- span isSpace rest -> scanString seen (n + lengthList gap + 2) more
  _ | Scanned c size rest <- scanChar input -> scanString (c : seen) (n + size) rest
  _ -> Unscanned

scanChar :: Scanner Char
scanChar ('\\' : rest) = after 1 id (scanEscape rest)
scanChar (c : rest) = Scanned c 1 rest
scanChar [] = Unscanned

scanEscape :: Scanner Char
scanEscape input = case input of
  c : rest
    | Just meaning <- lookup c (zip "abfnrtv\\\"'" "\a\b\f\n\r\t\v\\\"'") -> Scanned meaning 1 rest
    | Just (base, isDigitOfBase) <- baseCalled c -> after 1 id (code base isDigitOfBase rest)
    | isDigit c -> code 10 isDigit input
  '^' : c : rest | c >= '@' && c <= '_' -> Scanned (chr (ord c - ord '@')) 2 rest
  _ | (name, c) : _ <- filter ((`isPrefixOf` input) . fst) named -> Scanned c (lengthList name) (drop (lengthList name) input)
  _ -> Unscanned
  where
    named = ("DEL", '\DEL') : zip asciiControlNames ['\0' ..] -- SOH comes before SO
    code base isDigitOfBase s = case scanDigits isDigitOfBase s of
      Scanned digits n rest | value <- valueOfDigits base digits, value <= 0x10FFFF -> Scanned (chr (fromInteger value)) n rest
      _ -> Unscanned

-- Any \& after a character belongs to it.
scanLitChar :: Scanner Char
scanLitChar input = emptyEscapes (scanChar input)
  where
    emptyEscapes (Scanned c n ('\\' : '&' : rest)) = emptyEscapes (Scanned c (n + 2) rest)
    emptyEscapes scanned = scanned

baseCalled :: Char -> Maybe (Int, Char -> Bool)
baseCalled c
  | c == 'x' || c == 'X' = Just (16, isHexDigit)
  | c == 'o' || c == 'O' = Just (8, isOctDigit)
  | otherwise = Nothing

-- At least one digit.
scanDigits :: (Char -> Bool) -> Scanner [Int]
scanDigits isDigitOfBase input = case input of
  c : _ | isDigitOfBase c -> after 0 (map digitToInt) (scanWhile isDigitOfBase input)
  _ -> Unscanned

scanNumber :: Scanner Number
scanNumber ('0' : c : rest)
  | Just (base, isDigitOfBase) <- baseCalled c,
    Scanned digits n more <- scanDigits isDigitOfBase rest = Scanned (MkNumber base digits) (n + 2) more
scanNumber input
  | Scanned whole a afterWhole <- scanDigits isDigit input,
    Scanned fraction b afterFraction <- perhaps scanFraction afterWhole,
    Scanned power c rest <- perhaps scanExponent afterFraction = Scanned (MkDecimal whole fraction power) (a + b + c) rest
  | otherwise = Unscanned

perhaps :: Scanner a -> Scanner (Maybe a)
perhaps scanner input = case scanner input of
  Scanned x n rest -> Scanned (Just x) n rest
  Unscanned -> Scanned Nothing 0 input

scanFraction :: Scanner [Int]
scanFraction ('.' : rest) = after 1 id (scanDigits isDigit rest)
scanFraction _ = Unscanned

scanExponent :: Scanner Integer
scanExponent (e : signed) | e == 'e' || e == 'E' = case signed of
  '-' : rest -> after 2 (negate . valueOfDigits 10) (scanDigits isDigit rest)
  '+' : rest -> after 2 (valueOfDigits 10) (scanDigits isDigit rest)
  _ -> after 1 (valueOfDigits 10) (scanDigits isDigit signed)
scanExponent _ = Unscanned

-- Joins the digits of a long numeral in pairs, again and again, which is far quicker than one by one.
valueOfDigits :: Int -> [Int] -> Integer
valueOfDigits base digits = joined (toInteger base) (map toInteger digits)
  where
    joined b ds
      | nullList (drop 20 ds) = foldlList' (\n d -> n * b + d) 0 ds
      | otherwise = joined (b * b) (pairs b (if odd (lengthList ds) then 0 : ds else ds))
    pairs b (high : low : ds) = let !d = high * b + low in d : pairs b ds
    pairs _ _ = []

numberToInteger :: Number -> Maybe Integer
numberToInteger (MkNumber base digits) = Just (valueOfDigits base digits)
numberToInteger (MkDecimal whole Nothing Nothing) = Just (valueOfDigits 10 whole)
numberToInteger _ = Nothing

numberToRational :: Number -> Rational
numberToRational (MkNumber base digits) = valueOfDigits base digits :% 1
numberToRational (MkDecimal whole fraction power)
  | scale >= 0 = (digits * 10 ^ scale) :% 1
  | otherwise = digits % (10 ^ negate scale)
  where
    places = fromMaybe [] fraction
    digits = valueOfDigits 10 (whole ++ places)
    scale = fromMaybe 0 power - toInteger (lengthList places)

-- Nothing if the number is far above the range of exponents, and 0 if it is far below.
numberToRangedRational :: (Int, Int) -> Number -> Maybe Rational
numberToRangedRational (least, most) number@(MkDecimal whole fraction (Just power))
  | nullList significant = Just 0
  | magnitude > toInteger most + 3 = Nothing
  | magnitude < toInteger least - 3 = Just 0
  | otherwise = Just (numberToRational number)
  where
    places = fromMaybe [] fraction
    significant = dropWhile (== 0) (whole ++ places)
    magnitude = power + toInteger (lengthList significant - lengthList places)
numberToRangedRational _ number = Just (numberToRational number)
