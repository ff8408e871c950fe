-- References, strict and lazy ST, and effects out of order.
import Control.Monad
import Control.Monad.ST
import qualified Control.Monad.ST.Lazy as Lazy
import Control.Monad.ST.Unsafe
import Data.IORef
import Data.STRef
import qualified Data.STRef.Lazy as Lazy
import Data.Unique
import System.IO
import System.IO.Unsafe

counter :: IORef Int
counter = unsafePerformIO (newIORef 0)
{-# NOINLINE counter #-}

next = atomicModifyIORef' counter (\n -> (n + 1, n))

total xs = runST (newSTRef 0 >>= \r -> mapM_ (\x -> modifySTRef' r (+ x)) xs >> readSTRef r)

naturals = Lazy.runST $ do
  r <- Lazy.newSTRef 0
  let loop = do { n <- Lazy.readSTRef r; Lazy.writeSTRef r (n + 1); rest <- loop; return (n : rest) }
  loop

main = do
  print (total [1 .. 1000], total [], take 5 naturals)
  replicateM 3 next >>= print
  late <- unsafeInterleaveIO next
  early <- next
  print (early, late, late)
  a <- newIORef undefined
  b <- newIORef 'b'
  writeIORef a 'b'
  print (a == a, a == b)
  fixIO (\xs -> putStrLn "once" >> return (1 : map (* 2) xs)) >>= print . take 4
  print (runST (do r <- newSTRef 1; x <- unsafeInterleaveST (readSTRef r); writeSTRef r 2; return x))
  print (take 3 (runST (fixST (\xs -> return ('x' : xs)))))
  stToIO (newSTRef "io" >>= readSTRef) >>= putStrLn
  [u, v] <- replicateM 2 newUnique
  print (u == u, u < v)
