-- Show and Read for a newtype that is written without its field's name, such as `Identity 1`.
module Unwind.Wrapper (showsWrapped, readWrapped) where

import Unwind.Read

showsWrapped :: Show a => String -> Int -> a -> ShowS
showsWrapped name d x = showParen (d > 10) (showString name . showChar ' ' . showsPrec 11 x)

readWrapped :: Read a => String -> (a -> b) -> ReadPrec b
readWrapped name wrap = parens (readApplied name wrap)
