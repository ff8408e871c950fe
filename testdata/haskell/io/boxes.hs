import Control.Concurrent
import Control.Exception.Base
import Control.Monad.ST
import GHC.Arr
import GHC.Conc (par, pseq)
import Text.Show.Functions ()

main = do
  box <- newMVar 1
  modifyMVar_ box (return . (+ 1))
  threadDelay 100 >> yield
  swapMVar box 5 >>= print
  try (modifyMVar box (\_ -> throwIO Overflow)) >>= either (\e -> print (e :: ArithException)) return
  sequence [tryPutMVar box 6, isEmptyMVar box, withMVar box (\_ -> isEmptyMVar box)] >>= print
  sequence [tryReadMVar box, tryTakeMVar box, tryTakeMVar box] >>= print
  let frozen = runST (newSTArray (1, 3) 'a' >>= \a -> writeSTArray a 2 'b' >> unsafeFreezeSTArray a)
  print (frozen, unsafeAt frozen 1, numElements frozen, Just not)
  try (evaluate (assert (frozen `par` 1 `pseq` False) ())) >>= either (\e -> print (e :: AssertionFailed)) return
