module Shapes (module Shapes, module Shapes.Types, module C) where

import Data.Char as C (toUpper)
import qualified Data.Char as C (toLower)
import Shapes.Types hiding (unit)

instance Sized Shape where
  size (Circle r) = 3 * r * r
  size Rect {width = w, height = h} = w * h

filter = "mine"
