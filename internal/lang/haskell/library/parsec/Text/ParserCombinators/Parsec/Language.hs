-- Text.Parsec.Language, with the fields of a description.
module Text.ParserCombinators.Parsec.Language
  ( GenLanguageDef (..), LanguageDef, emptyDef, haskell, haskellDef, haskellStyle, javaStyle, mondrian,
    mondrianDef,
  ) where

import Text.Parsec.Language
import Text.Parsec.Token
