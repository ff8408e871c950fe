-- An instance of Show for functions, and nothing else.
module Text.Show.Functions () where

instance Show (a -> b) where
  show _ = "<function>"
