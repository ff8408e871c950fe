module Orphans.Left where

instance Show (a -> b) where
  show _ = "Left"

shownLeft :: String
shownLeft = show not
