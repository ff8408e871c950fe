-- Parsec 2's part of Text.Parsec.Prim.
module Text.ParserCombinators.Parsec.Prim
  ( State (..), GenParser, Parser, (<?>), (<|>), getInput, getParserState, getPosition, getState, label,
    labels, many, parse, parseTest, setInput, setParserState, setPosition, setState, skipMany, token,
    tokenPrim, tokenPrimEx, tokens, unexpected, updateState, parseFromFile, pzero, runParser, try,
  ) where

import Text.Parsec.Error (ParseError)
import Text.Parsec.Pos (SourceName)
import Text.Parsec.Prim hiding (runParser, try)
import qualified Text.Parsec.Prim as Prim
import Text.Parsec.String

pzero :: GenParser tok st a
pzero = parserZero

runParser :: GenParser tok st a -> st -> SourceName -> [tok] -> Either ParseError a
runParser = runP

try :: GenParser tok st a -> GenParser tok st a
try = Prim.try
