-- Values from text, and the parsers to write an instance of Read with.
module Text.Read
  ( Read (..), ReadS, reads, read, readParen, lex, module Text.ParserCombinators.ReadPrec,
    Lexeme (..), lexP, parens, readListDefault, readListPrecDefault, readEither, readMaybe,
  ) where

import Text.ParserCombinators.ReadPrec
import Unwind.Read
