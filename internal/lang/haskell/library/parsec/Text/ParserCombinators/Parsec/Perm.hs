-- Parsec 2's part of Text.Parsec.Perm.
module Text.ParserCombinators.Parsec.Perm
  ( PermParser, (<$$>), (<$?>), (<|?>), (<||>), permute,
  ) where

import Text.Parsec.Perm
