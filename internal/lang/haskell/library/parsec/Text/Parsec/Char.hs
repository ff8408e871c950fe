-- Parsers of characters.
module Text.Parsec.Char
  ( alphaNum, anyChar, char, crlf, digit, endOfLine, hexDigit, letter, lower, newline, noneOf, octDigit,
    oneOf, satisfy, space, spaces, string, tab, upper,
  ) where

import Data.Char
import Text.Parsec.Pos
import Text.Parsec.Prim

satisfy :: Stream s m Char => (Char -> Bool) -> ParsecT s u m Char
satisfy test = tokenPrim (\c -> show [c]) (\pos c _ -> updatePosChar pos c) (\c -> if test c then Just c else Nothing)

string :: Stream s m Char => String -> ParsecT s u m String
string = tokens show updatePosString

char :: Stream s m Char => Char -> ParsecT s u m Char
char c = satisfy (== c) <?> show [c]

anyChar :: Stream s m Char => ParsecT s u m Char
anyChar = satisfy (const True)

oneOf :: Stream s m Char => [Char] -> ParsecT s u m Char
oneOf cs = satisfy (`elem` cs)

noneOf :: Stream s m Char => [Char] -> ParsecT s u m Char
noneOf cs = satisfy (`notElem` cs)

space :: Stream s m Char => ParsecT s u m Char
space = satisfy isSpace <?> "space"

spaces :: Stream s m Char => ParsecT s u m ()
spaces = skipMany space <?> "white space"

newline :: Stream s m Char => ParsecT s u m Char
newline = char '\n' <?> "lf new-line"

crlf :: Stream s m Char => ParsecT s u m Char
crlf = char '\r' *> char '\n' <?> "crlf new-line"

endOfLine :: Stream s m Char => ParsecT s u m Char
endOfLine = newline <|> crlf <?> "new-line"

tab :: Stream s m Char => ParsecT s u m Char
tab = char '\t' <?> "tab"

upper :: Stream s m Char => ParsecT s u m Char
upper = satisfy isUpper <?> "uppercase letter"

lower :: Stream s m Char => ParsecT s u m Char
lower = satisfy isLower <?> "lowercase letter"

letter :: Stream s m Char => ParsecT s u m Char
letter = satisfy isAlpha <?> "letter"

alphaNum :: Stream s m Char => ParsecT s u m Char
alphaNum = satisfy isAlphaNum <?> "letter or digit"

digit :: Stream s m Char => ParsecT s u m Char
digit = satisfy isDigit <?> "digit"

hexDigit :: Stream s m Char => ParsecT s u m Char
hexDigit = satisfy isHexDigit <?> "hexadecimal digit"

octDigit :: Stream s m Char => ParsecT s u m Char
octDigit = satisfy isOctDigit <?> "octal digit"
