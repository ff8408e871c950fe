-- Parsec 2's part of Text.Parsec.Char.
module Text.ParserCombinators.Parsec.Char
  ( CharParser, alphaNum, anyChar, char, digit, hexDigit, letter, lower, newline, noneOf, octDigit, oneOf,
    satisfy, space, spaces, string, tab, upper,
  ) where

import Text.Parsec.Char
import Text.Parsec.String

type CharParser st = GenParser Char st
