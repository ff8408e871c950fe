{-# LANGUAGE PatternSynonyms #-}
module Shapes.Types (Shape (.., Square), Sized (..), (<+>), unit) where

data Shape = Circle {radius :: Int} | Rect {width, height :: Int} deriving (Eq, Show)

pattern Square :: Int -> Shape
pattern Square n <- Rect n _ where
  Square n = Rect n n

class Sized a where
  size :: a -> Int

infixr 5 <+>
a <+> b = "(" ++ a ++ "+" ++ b ++ ")"

unit = Square 1
