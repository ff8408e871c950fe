import Control.Monad.ST.Lazy
import Data.Array.ST

counts :: ST s [Int]
counts = (newArray (0, 1) 1 :: ST s (STArray s Int Int)) >>= go
  where
    go a = do
      n <- readArray a 1
      writeArray a 1 (2 * n)
      fmap (n :) (go a)

main = print (take 5 (runST counts))
