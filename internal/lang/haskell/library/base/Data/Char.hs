-- Tests and conversions of characters. The kernel has those that the Prelude needs.
module Data.Char
  ( Char, isControl, isSpace, isLower, isUpper, isAlpha, isLetter, isDigit, isOctDigit, isHexDigit, isAlphaNum,
    isPrint, isPunctuation, isSymbol, isSeparator, isMark, isNumber, isAscii, isLatin1, isAsciiUpper, isAsciiLower,
    GeneralCategory (..), generalCategory, toUpper, toLower, toTitle, digitToInt, intToDigit, ord, chr,
    showLitChar, lexLitChar, readLitChar,
  ) where

import Data.Ix (Ix)
import Unwind.Kernel
import Unwind.Lex (Scanned (..), scanChar, scanLitChar)

foreign import prim "charupper" primToUpper :: Char -> Char
foreign import prim "charlower" primToLower :: Char -> Char
foreign import prim "chartitle" toTitle :: Char -> Char

data GeneralCategory
  = UppercaseLetter | LowercaseLetter | TitlecaseLetter | ModifierLetter | OtherLetter
  | NonSpacingMark | SpacingCombiningMark | EnclosingMark
  | DecimalNumber | LetterNumber | OtherNumber
  | ConnectorPunctuation | DashPunctuation | OpenPunctuation | ClosePunctuation | InitialQuote | FinalQuote | OtherPunctuation
  | MathSymbol | CurrencySymbol | ModifierSymbol | OtherSymbol
  | Space | LineSeparator | ParagraphSeparator
  | Control | Format | Surrogate | PrivateUse | NotAssigned
  deriving (Eq, Ord, Enum, Bounded, Ix, Show, Read)

generalCategory :: Char -> GeneralCategory
generalCategory c = toEnum (primCategory c)

inCategories :: GeneralCategory -> GeneralCategory -> Char -> Bool
inCategories first final c = fromEnum first <= category && category <= fromEnum final
  where category = primCategory c

isLetter :: Char -> Bool
isLetter = isAlpha

isMark :: Char -> Bool
isMark = inCategories NonSpacingMark EnclosingMark

isNumber :: Char -> Bool
isNumber c = if isAscii c then isDigit c else inCategories DecimalNumber OtherNumber c

isPunctuation :: Char -> Bool
isPunctuation c
  | isAscii c = c > ' ' && c < '\DEL' && not (isAlphaNum c || isSymbol c)
  | otherwise = inCategories ConnectorPunctuation OtherPunctuation c

isSymbol :: Char -> Bool
isSymbol c = if isAscii c then c `elem` "$+<=>^`|~" else inCategories MathSymbol OtherSymbol c

isSeparator :: Char -> Bool
isSeparator c = if isAscii c then c == ' ' else inCategories Space ParagraphSeparator c

isControl :: Char -> Bool
isControl c = c < ' ' || c >= '\DEL' && c < '\xA0'

isPrint :: Char -> Bool
isPrint c = if isAscii c then not (isControl c) else inCategories UppercaseLetter Space c

isLatin1 :: Char -> Bool
isLatin1 c = c <= '\xFF'

toUpper :: Char -> Char
toUpper c
  | isAsciiLower c = primChr (ord c - 32)
  | isAscii c = c
  | otherwise = primToUpper c

toLower :: Char -> Char
toLower c
  | isAsciiUpper c = primChr (ord c + 32)
  | isAscii c = c
  | otherwise = primToLower c

intToDigit :: Int -> Char
intToDigit n
  | n >= 0 && n <= 9 = primChr (ord '0' + n)
  | n >= 10 && n <= 15 = primChr (ord 'a' + n - 10)
  | otherwise = errorWithoutStackTrace ("Char.intToDigit: not a digit " ++ show n)

readLitChar :: ReadS Char
readLitChar text = [(c, rest) | Scanned c _ rest <- [scanLitChar text]]

lexLitChar :: ReadS String
lexLitChar text = [(take n text, rest) | Scanned _ n _ <- [scanChar text], (_, rest) <- readLitChar text]
