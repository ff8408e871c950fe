-- Strings, and the types that a string literal can have.
module Data.String (String, IsString (..), lines, words, unlines, unwords) where

import Unwind.Kernel (IsString (..))
