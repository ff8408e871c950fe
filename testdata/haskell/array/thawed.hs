-- What was read from a frozen array is read again once that has been thawed and changed.
import Control.Exception
import Data.Array.IO
import Data.Array.Unboxed
import Data.Array.Unsafe

main = do
  first <- newArray (0, 3) 1 :: IO (IOUArray Int Int)
  before <- unsafeFreeze first :: IO (UArray Int Int)
  x <- evaluate (before ! 0)
  second <- unsafeThaw before :: IO (IOUArray Int Int)
  writeArray second 0 2
  after <- unsafeFreeze second :: IO (UArray Int Int)
  y <- evaluate (after ! 0)
  print (x, y)
