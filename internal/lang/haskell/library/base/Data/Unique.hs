-- Values that equal only themselves, numbered by one counter.
module Data.Unique (Unique, newUnique, hashUnique) where

import Data.IORef
import Unwind.Kernel (unsafePerformIO)

newtype Unique = Unique Int
  deriving (Eq, Ord)

counter :: IORef Int
counter = unsafePerformIO (newIORef 0)

newUnique :: IO Unique
newUnique = modifyIORef' counter (+ 1) >> fmap Unique (readIORef counter)

hashUnique :: Unique -> Int
hashUnique (Unique n) = n
