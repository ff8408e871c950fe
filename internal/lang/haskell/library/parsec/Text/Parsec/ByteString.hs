-- Parsers of strict byte strings.
module Text.Parsec.ByteString (Parser, GenParser, parseFromFile) where

import Data.ByteString (ByteString)
import qualified Data.ByteString as Bytes
import Text.Parsec.Error
import Text.Parsec.Prim

type Parser = Parsec ByteString ()

type GenParser t st = Parsec ByteString st

parseFromFile :: Parser a -> FilePath -> IO (Either ParseError a)
parseFromFile p path = parse p path <$> Bytes.readFile path
