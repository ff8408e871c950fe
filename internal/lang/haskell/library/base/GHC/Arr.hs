-- Boxed arrays under the names that GHC's own library uses. The unsafe operations count
-- places from 0, and are checked all the same.
module GHC.Arr
  ( Ix (..), Array, STArray, array, listArray, (!), bounds, indices, elems, assocs, accumArray, (//), accum, ixmap
  , amap, numElements, unsafeAt, newSTArray, readSTArray, writeSTArray, unsafeReadSTArray, unsafeWriteSTArray
  , freezeSTArray, thawSTArray, unsafeFreezeSTArray, unsafeThawSTArray
  ) where

import Control.Monad.ST (ST)
import Data.Array
import Data.Array.Base (unsafeRead, unsafeWrite)
import Data.Array.ST (STArray, freeze, newArray, readArray, thaw, writeArray)
import Data.Array.Unsafe (unsafeFreeze, unsafeThaw)
import GHC.Ix (Ix (..))
import Unwind.Array (Array (..), sizeOf)
import Unwind.Kernel (primIndexSlot)

amap :: (a -> b) -> Array i a -> Array i b
amap = fmap

numElements :: Array i e -> Int
numElements = sizeOf

unsafeAt :: Array i e -> Int -> e
unsafeAt (Array _ _ slots) place = primIndexSlot slots place

newSTArray :: Ix i => (i, i) -> e -> ST s (STArray s i e)
newSTArray = newArray

readSTArray :: Ix i => STArray s i e -> i -> ST s e
readSTArray = readArray

writeSTArray :: Ix i => STArray s i e -> i -> e -> ST s ()
writeSTArray = writeArray

unsafeReadSTArray :: Ix i => STArray s i e -> Int -> ST s e
unsafeReadSTArray = unsafeRead

unsafeWriteSTArray :: Ix i => STArray s i e -> Int -> e -> ST s ()
unsafeWriteSTArray = unsafeWrite

freezeSTArray :: Ix i => STArray s i e -> ST s (Array i e)
freezeSTArray = freeze

thawSTArray :: Ix i => Array i e -> ST s (STArray s i e)
thawSTArray = thaw

unsafeFreezeSTArray :: Ix i => STArray s i e -> ST s (Array i e)
unsafeFreezeSTArray = unsafeFreeze

unsafeThawSTArray :: Ix i => Array i e -> ST s (STArray s i e)
unsafeThawSTArray = unsafeThaw
