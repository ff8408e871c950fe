-- Immutable arrays of numbers, characters and truth values, which hold only their bits.
module Data.Array.Unboxed (UArray, module Data.Array.IArray) where

import Data.Array.IArray
import Unwind.IArray (UArray)
