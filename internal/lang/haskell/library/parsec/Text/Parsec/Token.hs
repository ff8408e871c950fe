-- The tokens of a programming language, from a description of its comments, names and operators.
-- Each token's parser skips the white space that follows it.
module Text.Parsec.Token (LanguageDef, GenLanguageDef (..), TokenParser, GenTokenParser (..), makeTokenParser) where

import Control.Monad (void)
import Data.Char (isAlpha, isSpace, toLower, toUpper)
import Data.Functor.Identity
import Text.Parsec.Char
import Text.Parsec.Combinator
import Text.Parsec.Prim
import Unwind.Literals

type LanguageDef st = GenLanguageDef String st Identity

data GenLanguageDef s u m = LanguageDef
  { commentStart, commentEnd, commentLine :: String
  , nestedComments :: Bool
  , identStart, identLetter, opStart, opLetter :: ParsecT s u m Char
  , reservedNames, reservedOpNames :: [String]
  , caseSensitive :: Bool
  }

type TokenParser st = GenTokenParser String st Identity

data GenTokenParser s u m = TokenParser
  { identifier :: ParsecT s u m String
  , reserved :: String -> ParsecT s u m ()
  , operator :: ParsecT s u m String
  , reservedOp :: String -> ParsecT s u m ()
  , charLiteral :: ParsecT s u m Char
  , stringLiteral :: ParsecT s u m String
  , natural, integer :: ParsecT s u m Integer
  , float :: ParsecT s u m Double
  , naturalOrFloat :: ParsecT s u m (Either Integer Double)
  , decimal, hexadecimal, octal :: ParsecT s u m Integer
  , symbol :: String -> ParsecT s u m String
  , lexeme :: forall a. ParsecT s u m a -> ParsecT s u m a
  , whiteSpace :: ParsecT s u m ()
  , parens, braces, angles, brackets, squares :: forall a. ParsecT s u m a -> ParsecT s u m a
  , semi, comma, colon, dot :: ParsecT s u m String
  , semiSep, semiSep1, commaSep, commaSep1 :: forall a. ParsecT s u m a -> ParsecT s u m [a]
  }

makeTokenParser :: forall s m u. Stream s m Char => GenLanguageDef s u m -> GenTokenParser s u m
makeTokenParser language =
  TokenParser
    { identifier = unreserved "identifier" "word" isKeyword (identStart language) (identLetter language)
    , reserved = \name -> whole name (identLetter language) (keyword name)
    , operator = unreserved "operator" "operator" isReservedOp (opStart language) (opLetter language)
    , reservedOp = \name -> whole name (opLetter language) (string name)
    , charLiteral = spaced character <?> "character"
    , stringLiteral = spaced (quoted <?> "literal string")
    , natural = spaced naturalNumber <?> "natural"
    , integer = spaced (spaced sign <*> naturalNumber) <?> "integer"
    , float = spaced floating <?> "float"
    , naturalOrFloat = spaced naturalOrFloating <?> "number"
    , decimal = inBase10
    , hexadecimal = inBase16
    , octal = inBase8
    , symbol = mark
    , lexeme = spaced
    , whiteSpace = blank
    , parens = between (mark "(") (mark ")")
    , braces = between (mark "{") (mark "}")
    , angles = between (mark "<") (mark ">")
    , brackets = between (mark "[") (mark "]")
    , squares = between (mark "[") (mark "]")
    , semi = mark ";"
    , comma = mark ","
    , colon = mark ":"
    , dot = mark "."
    , semiSep = (`sepBy` mark ";")
    , semiSep1 = (`sepBy1` mark ";")
    , commaSep = (`sepBy` mark ",")
    , commaSep1 = (`sepBy1` mark ",")
    }
  where
    blank = spaceAndComments language
    spaced :: ParsecT s u m a -> ParsecT s u m a
    spaced p = p <* blank
    mark = spaced . string
    sign = option id ((negate <$ char '-') <|> (id <$ char '+'))

    unreserved what kind isReserved start rest = spaced $ try $ do
      name <- (:) <$> start <*> many rest <?> what
      if isReserved name then unexpected ("reserved " ++ kind ++ " " ++ show name) else return name
    whole name rest p = spaced (try (p *> (notFollowedBy rest <?> "end of " ++ show name)))

    folded = if caseSensitive language then id else map toLower
    keywords = map folded (reservedNames language)
    isKeyword name = folded name `elem` keywords
    isReservedOp name = name `elem` reservedOpNames language
    keyword name
      | caseSensitive language = string name
      | otherwise = name <$ mapM_ (\c -> eitherCase c <?> show name) name
    eitherCase c = if isAlpha c then char (toLower c) <|> char (toUpper c) else char c

spaceAndComments :: Stream s m Char => GenLanguageDef s u m -> ParsecT s u m ()
spaceAndComments language = skipMany (foldr1 (<|>) kinds <?> "")
  where
    kinds = skipMany1 (satisfy isSpace) : [line | not (null dashes)] ++ [block | not (null open)]
    dashes = commentLine language
    open = commentStart language
    close = commentEnd language
    line = try (string dashes) *> skipMany (satisfy (/= '\n'))
    block = try (string open) *> inside
    inside = void (try (string close)) <|> (part *> inside) <?> "end of comment"
    part = if nestedComments language then block <|> text else text
    text = skipMany1 (noneOf (close ++ open)) <|> void anyChar
