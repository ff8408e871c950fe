module Lists
  ( absent -- error: absent is not defined
  , T (A, C) -- error: C is not a constructor or field of T
  , module Data.Ratio -- error: is exported, but is not imported
  , Lists.map
  , Prelude.map -- error: two things called map are exported
  ) where

import Data.List (sortt) -- error: Data.List does not export sortt … did you mean sort?
import Data.List (isSpace) -- error: it is in Data.Char
import Data.Maybe (Just) -- error: Maybe(Just) or Maybe(..)
import Data.Either hiding (nothingLikeIt)

data T = A | B

map = ()
