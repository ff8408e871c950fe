-- Changes of one sort of array into another that need not copy it.
module Data.Array.Unsafe (castSTUArray, castIOUArray, unsafeFreeze, unsafeThaw) where

import Unwind.MArray
