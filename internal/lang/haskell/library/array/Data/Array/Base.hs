-- Arrays by the offsets of their elements. One beyond the array still ends the run.
module Data.Array.Base
  ( IArray (bounds, numElements, unsafeArray, unsafeAt, unsafeReplace, unsafeAccum, unsafeAccumArray), UArray
  , array, listArray, accumArray, (!), indices, elems, assocs, (//), accum, amap, ixmap
  , eqUArray, cmpUArray, showsIArray, readIArray, safeIndex, safeRangeSize
  , MArray (getBounds, getNumElements, newArray, newArray_, unsafeNewArray_, unsafeRead, unsafeWrite), STUArray
  , newListArray, readArray, writeArray, getElems, getAssocs, mapArray, mapIndices
  , freeze, thaw, unsafeFreeze, unsafeThaw, castSTUArray, arrEleBottom
  ) where

import Data.Ix (Ix)
import Unwind.Array (countOf, placeOf)
import Unwind.IArray
import Unwind.MArray

safeIndex :: Ix i => (i, i) -> Int -> i -> Int
safeIndex = placeOf

safeRangeSize :: Ix i => (i, i) -> Int
safeRangeSize = countOf
