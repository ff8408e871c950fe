module Orphans.Right where

instance Show (a -> b) where
  show _ = "Right"

shownRight :: String
shownRight = show not
