-- Descriptions of some languages, for Text.Parsec.Token.
module Text.Parsec.Language
  ( haskellDef, haskell, mondrianDef, mondrian, emptyDef, haskellStyle, javaStyle, LanguageDef, GenLanguageDef,
  ) where

import Text.Parsec
import Text.Parsec.Token

emptyDef :: LanguageDef st
emptyDef =
  LanguageDef
    { commentStart = ""
    , commentEnd = ""
    , commentLine = ""
    , nestedComments = True
    , identStart = letter <|> char '_'
    , identLetter = alphaNum <|> oneOf "_'"
    , opStart = symbolic
    , opLetter = symbolic
    , reservedNames = []
    , reservedOpNames = []
    , caseSensitive = True
    }
  where
    symbolic = oneOf ":!#$%&*+./<=>?@\\^|-~"

haskellStyle :: LanguageDef st
haskellStyle = emptyDef {commentStart = "{-", commentEnd = "-}", commentLine = "--", identStart = letter}

javaStyle :: LanguageDef st
javaStyle =
  emptyDef {commentStart = "/*", commentEnd = "*/", commentLine = "//", identStart = letter, caseSensitive = False}

haskellDef :: LanguageDef st
haskellDef =
  haskellStyle
    { identLetter = identLetter haskellStyle <|> char '#'
    , reservedOpNames = words ":: .. = \\ | <- -> @ ~ =>"
    , reservedNames =
        words
          "let in case of if then else data type class default deriving do import infix infixl infixr instance \
          \module newtype where primitive foreign import export primitive _ccall_ _casm_ forall"
    }

haskell :: TokenParser st
haskell = makeTokenParser haskellDef

mondrianDef :: LanguageDef st
mondrianDef =
  javaStyle {reservedNames = words "case class default extends import in let new of package", caseSensitive = True}

mondrian :: TokenParser st
mondrian = makeTokenParser mondrianDef
