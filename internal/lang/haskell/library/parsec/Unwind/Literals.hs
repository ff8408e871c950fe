-- Parsers of numbers, characters and strings as the Haskell Report writes them, for Text.Parsec.Token.
module Unwind.Literals (naturalNumber, floating, naturalOrFloating, inBase10, inBase16, inBase8, character, quoted) where

import Data.Char (chr, digitToInt)
import Data.Maybe (catMaybes)
import Text.Parsec.Char
import Text.Parsec.Combinator
import Text.Parsec.Prim

digits :: Stream s m Char => Integer -> ParsecT s u m Char -> ParsecT s u m Integer
digits base p = many1 p >>= \ds -> return $! foldl' (\n d -> n * base + toInteger (digitToInt d)) 0 ds

inBase10 :: Stream s m Char => ParsecT s u m Integer
inBase10 = digits 10 digit

inBase16 :: Stream s m Char => ParsecT s u m Integer
inBase16 = oneOf "xX" *> digits 16 hexDigit

inBase8 :: Stream s m Char => ParsecT s u m Integer
inBase8 = oneOf "oO" *> digits 8 octDigit

naturalNumber :: Stream s m Char => ParsecT s u m Integer
naturalNumber = (char '0' *> option 0 (inBase16 <|> inBase8 <|> inBase10) <?> "") <|> inBase10

floating :: Stream s m Char => ParsecT s u m Double
floating = inBase10 >>= afterWhole

-- A fraction, an exponent, or both.
afterWhole :: Stream s m Char => Integer -> ParsecT s u m Double
afterWhole whole = read . (show whole ++) <$> (((++) <$> fraction <*> option "" power) <|> power)
  where
    fraction = (:) <$> char '.' <*> (many1 digit <?> "fraction") <?> "fraction"
    power = oneOf "eE" *> (written <$> option '+' (oneOf "+-") <*> (inBase10 <?> "exponent")) <?> "exponent"
    written sign n = 'e' : sign : show n

naturalOrFloating :: Stream s m Char => ParsecT s u m (Either Integer Double)
naturalOrFloating = (char '0' *> afterZero) <|> inDecimal
  where
    afterZero = (Left <$> (inBase16 <|> inBase8)) <|> inDecimal <|> perhapsFloating 0
    inDecimal = inBase10 >>= perhapsFloating
    perhapsFloating n = option (Left n) (Right <$> afterWhole n)

plain :: Stream s m Char => Char -> ParsecT s u m Char
plain quote = satisfy (\c -> c /= quote && c /= '\\' && c > '\SUB')

character :: Stream s m Char => ParsecT s u m Char
character = between (char '\'') (char '\'' <?> "end of character") inner
  where
    inner = plain '\'' <|> (char '\\' *> escape) <?> "literal character"

quoted :: Stream s m Char => ParsecT s u m String
quoted = catMaybes <$> between (char '"') (char '"' <?> "end of string") (many inner)
  where
    inner = (Just <$> plain '"') <|> (char '\\' *> escaped) <?> "string character"
    escaped = (Nothing <$ (gap <|> char '&')) <|> (Just <$> escape)
    gap = many1 space *> (char '\\' <?> "end of string gap")

escape :: Stream s m Char => ParsecT s u m Char
escape = lettered <|> numbered <|> named <|> control <?> "escape code"
  where
    lettered = choice [meant <$ char c | (c, meant) <- zip "abfnrtv\\\"'" "\a\b\f\n\r\t\v\\\"'"]
    numbered = do
      code <- inBase10 <|> (char 'o' *> digits 8 octDigit) <|> (char 'x' *> digits 16 hexDigit)
      if code > 0x10FFFF then fail "invalid escape sequence" else return (chr (fromInteger code))
    named = choice [meant <$ try (string name) | size <- [3, 2], (name, meant) <- controlNames, length name == size]
    control = char '^' *> (chr . subtract 64 . fromEnum <$> upper)

controlNames :: [(String, Char)]
controlNames = zip (words names) (['\NUL' .. ' '] ++ "\DEL")
  where
    names =
      "NUL SOH STX ETX EOT ENQ ACK BEL BS HT LF VT FF CR SO SI DLE DC1 DC2 DC3 DC4 NAK SYN ETB CAN EM SUB ESC \
      \FS GS RS US SP DEL"
