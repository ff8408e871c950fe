-- The interface of Parsec 2, whose parsers read lists and have no inner monad.
module Text.ParserCombinators.Parsec
  ( ParseError, Column, Line, SourceName, SourcePos, State (..), GenParser, Parser, CharParser, alphaNum,
    anyChar, char, digit, hexDigit, letter, lower, newline, noneOf, octDigit, oneOf, satisfy, space, spaces,
    string, tab, upper, anyToken, between, chainl, chainl1, chainr, chainr1, choice, count, endBy, endBy1,
    eof, many1, manyTill, notFollowedBy, option, optionMaybe, optional, sepBy, sepBy1, sepEndBy, sepEndBy1,
    skipMany1, errorPos, incSourceColumn, incSourceLine, setSourceColumn, setSourceLine, setSourceName,
    sourceColumn, sourceLine, sourceName, (<?>), (<|>), getInput, getParserState, getPosition, getState,
    label, labels, lookAhead, many, parse, parseTest, setInput, setParserState, setPosition, setState,
    skipMany, token, tokenPrim, tokenPrimEx, tokens, unexpected, updateState, parseFromFile, pzero, runParser,
    try,
  ) where

import Text.ParserCombinators.Parsec.Char
import Text.ParserCombinators.Parsec.Combinator
import Text.ParserCombinators.Parsec.Error
import Text.ParserCombinators.Parsec.Pos
import Text.ParserCombinators.Parsec.Prim
