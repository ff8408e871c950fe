-- Read, and the helpers of its instances.
module GHC.Read
  ( Read (..), ReadS, lex, lexLitChar, readLitChar, lexDigits, lexP, expectP, paren, parens, list, choose,
    readListDefault, readListPrecDefault, readNumber, readField, readSymField, readParen,
  ) where

import Data.Char (lexLitChar, readLitChar)
import Numeric (lexDigits)
import Unwind.Read

-- The parser that goes with the next name or symbol.
choose :: [(String, ReadPrec a)] -> ReadPrec a
choose parsers = choice [(expectP (Ident name) +++ expectP (Symbol name)) >> parser | (name, parser) <- parsers]

readField :: String -> ReadPrec a -> ReadPrec a
readField name value = mapM_ expectP [Ident name, Punc "="] >> value

readSymField :: String -> ReadPrec a -> ReadPrec a
readSymField name value = mapM_ expectP [Punc "(", Symbol name, Punc ")", Punc "="] >> value
