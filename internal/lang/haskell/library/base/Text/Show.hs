-- Values as text.
module Text.Show (ShowS, Show (..), shows, showChar, showString, showParen, showListWith) where

import Unwind.Kernel (showSeparated)

showListWith :: (a -> ShowS) -> [a] -> ShowS
showListWith = showSeparated '[' ']'
