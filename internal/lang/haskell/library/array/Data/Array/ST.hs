-- Mutable arrays in ST.
module Data.Array.ST (STArray, STUArray, module Data.Array.MArray, runSTArray, runSTUArray) where

import Data.Array.MArray
import Unwind.MArray (STArray, STUArray, runSTArray, runSTUArray)
