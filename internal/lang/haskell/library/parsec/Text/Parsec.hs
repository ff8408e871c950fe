-- Parser combinators: all that most parsers need. Text.Parsec.Prim says how they work.
module Text.Parsec
  ( ParseError, Column, Line, SourceName, SourcePos, Consumed (..), Parsec, ParsecT, Reply (..), State (..),
    Stream (..), alphaNum, anyChar, char, crlf, digit, endOfLine, hexDigit, letter, lower, newline, noneOf,
    octDigit, oneOf, satisfy, space, spaces, string, tab, upper, anyToken, between, chainl, chainl1, chainr,
    chainr1, choice, count, endBy, endBy1, eof, many1, manyTill, notFollowedBy, option, optionMaybe, optional,
    parserTrace, parserTraced, sepBy, sepBy1, sepEndBy, sepEndBy1, skipMany1, errorPos, incSourceColumn,
    incSourceLine, setSourceColumn, setSourceLine, setSourceName, sourceColumn, sourceLine, sourceName, (<?>),
    (<|>), getInput, getParserState, getPosition, getState, label, labels, lookAhead, many, manyAccum,
    mergeErrorReply, mkPT, modifyState, parse, parseTest, parsecMap, parserBind, parserFail, parserPlus,
    parserReturn, parserZero, putState, runP, runPT, runParsecT, runParser, runParserT, setInput,
    setParserState, setPosition, setState, skipMany, sysUnExpectError, token, tokenPrim, tokenPrimEx, tokens,
    try, unexpected, unknownError, updateParserState, updateState,
  ) where

import Text.Parsec.Char
import Text.Parsec.Combinator
import Text.Parsec.Error
import Text.Parsec.Pos
import Text.Parsec.Prim
