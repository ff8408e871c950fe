-- Conversion, at no cost, between types that differ only by newtypes.
module Data.Coerce (coerce, Coercible) where

import Unwind.Kernel (Coercible, coerce)
