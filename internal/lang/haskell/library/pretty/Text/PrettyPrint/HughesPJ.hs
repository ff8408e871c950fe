-- Documents, and their rendering. A document is a set of layouts (Unwind.Layouts), but its compositions
-- are put off, so that those which nest to the left take linear time too.
module Text.PrettyPrint.HughesPJ
  ( Doc, TextDetails (..), Style (..), Mode (..), char, text, ptext, sizedText, zeroWidthText, int, integer, float,
    double, rational, semi, comma, colon, space, equals, lparen, rparen, lbrack, rbrack, lbrace, rbrace, parens,
    brackets, braces, quotes, doubleQuotes, maybeParens, maybeBrackets, maybeBraces, maybeQuotes,
    maybeDoubleQuotes, empty, (<>), (<+>), hcat, hsep, ($$), ($+$), vcat, sep, cat, fsep, fcat, nest, hang,
    punctuate, isEmpty, render, style, renderStyle, fullRender, first, reduceDoc,
  ) where

import Control.DeepSeq (NFData (..))
import Data.String (IsString (..))
import Prelude hiding ((<>))
import qualified Prelude
import Unwind.Layouts

infixl 6 <>, <+>
infixl 5 $$, $+$

-- Beside and Above are never empty.
data Doc = Plain Layouts | Beside Doc Gap Doc | Above Doc Overlap Doc

layouts :: Doc -> Layouts
layouts (Plain x) = x
layouts (Beside left gap right) = row left gap (layouts right)
  where
    row (Beside a inner b) outer rest = row a inner (row b outer rest)
    row a outer rest = beside outer (layouts a) rest
layouts (Above upper overlap lower) = column upper overlap (layouts lower)
  where
    column (Above a inner b) outer rest = column a inner (column b outer rest)
    column a outer rest = above outer 0 (layouts a) rest

instance Show Doc where
  showsPrec _ doc rest = renderOnto rest style doc

instance Eq Doc where
  a == b = render a == render b

instance Semigroup Doc where
  (<>) = (Text.PrettyPrint.HughesPJ.<>)

instance Monoid Doc where
  mempty = empty

instance IsString Doc where
  fromString = text

instance NFData Doc where
  rnf = go . layouts
    where
      go (Piece t _ x) = rnf (detailsOnto t "") `seq` go x
      go (Newline x) = go x
      go (Indent _ x) = go x
      go (Choice x y) = go x `seq` go y
      go _ = ()

instance NFData TextDetails where
  rnf t = rnf (detailsOnto t "")

empty :: Doc
empty = Plain End

isEmpty :: Doc -> Bool
isEmpty (Plain End) = True
isEmpty _ = False

char :: Char -> Doc
char c = Plain (Piece (Chr c) 1 End)

text :: String -> Doc
text s = sizedText (length s) s

ptext :: String -> Doc
ptext s = Plain (Piece (PStr s) (length s) End)

sizedText :: Int -> String -> Doc
sizedText width s = Plain (Piece (Str s) width End)

zeroWidthText :: String -> Doc
zeroWidthText = sizedText 0

int :: Int -> Doc
int = text . show

integer :: Integer -> Doc
integer = text . show

float :: Float -> Doc
float = text . show

double :: Double -> Doc
double = text . show

rational :: Rational -> Doc
rational = text . show

semi :: Doc
semi = char ';'

comma :: Doc
comma = char ','

colon :: Doc
colon = char ':'

space :: Doc
space = char ' '

equals :: Doc
equals = char '='

lparen :: Doc
lparen = char '('

rparen :: Doc
rparen = char ')'

lbrack :: Doc
lbrack = char '['

rbrack :: Doc
rbrack = char ']'

lbrace :: Doc
lbrace = char '{'

rbrace :: Doc
rbrace = char '}'

enclose :: Char -> Char -> Doc -> Doc
enclose open close doc = char open <> doc <> char close

parens :: Doc -> Doc
parens = enclose '(' ')'

brackets :: Doc -> Doc
brackets = enclose '[' ']'

braces :: Doc -> Doc
braces = enclose '{' '}'

quotes :: Doc -> Doc
quotes = enclose '\'' '\''

doubleQuotes :: Doc -> Doc
doubleQuotes = enclose '"' '"'

maybeParens :: Bool -> Doc -> Doc
maybeParens wanted = if wanted then parens else id

maybeBrackets :: Bool -> Doc -> Doc
maybeBrackets wanted = if wanted then brackets else id

maybeBraces :: Bool -> Doc -> Doc
maybeBraces wanted = if wanted then braces else id

maybeQuotes :: Bool -> Doc -> Doc
maybeQuotes wanted = if wanted then quotes else id

maybeDoubleQuotes :: Bool -> Doc -> Doc
maybeDoubleQuotes wanted = if wanted then doubleQuotes else id

-- The empty document is a unit of every composition.
compose :: (Doc -> how -> Doc -> Doc) -> how -> Doc -> Doc -> Doc
compose make how a b
  | isEmpty b = a
  | isEmpty a = b
  | otherwise = make a how b

(<>) :: Doc -> Doc -> Doc
(<>) = compose Beside Tight

(<+>) :: Doc -> Doc -> Doc
(<+>) = compose Beside Spaced

($$) :: Doc -> Doc -> Doc
($$) = compose Above Dovetail

($+$) :: Doc -> Doc -> Doc
($+$) = compose Above Apart

-- As foldr of compose, but it looks only one document ahead, so that the list may be endless.
composeAll :: (Doc -> how -> Doc -> Doc) -> how -> [Doc] -> Doc
composeAll make how = go . filter (not . isEmpty)
  where
    go [] = empty
    go [doc] = doc
    go (doc : docs) = make doc how (go docs)

hcat :: [Doc] -> Doc
hcat = composeAll Beside Tight

hsep :: [Doc] -> Doc
hsep = composeAll Beside Spaced

-- The last line dovetails with whatever is put under it, even by $+$, as in GHC's library.
vcat :: [Doc] -> Doc
vcat = foldr (\doc -> Above doc Dovetail) empty . filter (not . isEmpty)

sep :: [Doc] -> Doc
sep = Plain . allOrNothing Spaced . map layouts

cat :: [Doc] -> Doc
cat = Plain . allOrNothing Tight . map layouts

fsep :: [Doc] -> Doc
fsep = Plain . paragraph Spaced . map layouts

fcat :: [Doc] -> Doc
fcat = Plain . paragraph Tight . map layouts

nest :: Int -> Doc -> Doc
nest k = Plain . indent k . layouts

hang :: Doc -> Int -> Doc -> Doc
hang header k body = sep [header, nest k body]

punctuate :: Doc -> [Doc] -> [Doc]
punctuate mark (doc : docs@(_ : _)) = (doc <> mark) : punctuate mark docs
punctuate _ docs = docs

first :: Doc -> Doc -> Doc
first a b = if firstLineExists (layouts a) then a else b

reduceDoc :: Doc -> Doc
reduceDoc = Plain . layouts

data Style = Style {mode :: Mode, lineLength :: Int, ribbonsPerLine :: Float}
  deriving (Eq, Show)

data Mode = PageMode | ZigZagMode | LeftMode | OneLineMode
  deriving (Eq, Show)

style :: Style
style = Style PageMode 100 1.5

render :: Doc -> String
render = renderStyle style

renderStyle :: Style -> Doc -> String
renderStyle = renderOnto ""

renderOnto :: String -> Style -> Doc -> String
renderOnto rest (Style how width ribbons) = fullRender how width ribbons detailsOnto rest

detailsOnto :: TextDetails -> String -> String
detailsOnto (Chr c) = (c :)
detailsOnto (Str s) = (s ++)
detailsOnto (PStr s) = (s ++)

fullRender :: Mode -> Int -> Float -> (TextDetails -> a -> a) -> a -> Doc -> a
fullRender how width ribbons emit end doc = case how of
  OneLineMode -> flat ' ' (\_ y -> y) (layouts doc)
  LeftMode -> flat '\n' (\x y -> if firstLineExists x then x else y) (layouts doc)
  PageMode -> lineStart 0 (best width ribbon (layouts doc))
  ZigZagMode -> lineStart 0 (best maxBound ribbon (layouts doc))
  where
    ribbon = round (fromIntegral width / ribbons)
    slack = width - ribbon
    shift = slack `quot` 2
    newline = emit (Chr '\n')

    flat separator pick = go
      where
        go (Piece t _ x) = emit t (go x)
        go (Newline x) = emit (Chr separator) (go x)
        go (Indent _ x) = go x
        go (Choice x y) = go (pick x y)
        go _ = end

    lineStart !column (Indent k x) = lineStart (column + k) x
    lineStart column x@(Piece {})
      | how == ZigZagMode && column >= slack = zigzag '/' (indented (column - shift) x)
      | how == ZigZagMode && column < 0 = zigzag '\\' (indented (column + shift) x)
      | otherwise = indented column x
    lineStart column x = inLine column x
    zigzag mark = newline . emit (Str (replicate shift mark)) . newline
    indented column x = emit (Str (blanks column)) (inLine column x)

    inLine !column (Piece t size x) = emit t (inLine (column + size) x)
    inLine column (Newline x) = newline (lineStart column x)
    inLine column (Indent _ x) = inLine column x
    inLine _ _ = end
