-- What an optimiser must not do to effects, exceptions and sharing.
{-# LANGUAGE GADTs, ScopedTypeVariables, BangPatterns #-}
import Control.Exception
import Control.Monad
import Control.Monad.ST
import Data.IORef
import Data.STRef
import System.IO.Unsafe

attempt :: Show a => IO a -> IO ()
attempt action = try action >>= either (\(e :: ArithException) -> print e) print

-- The accumulator fails, but only after every turn has had its effect.
summing :: (Int -> IO ()) -> Int -> Int -> IO Int
summing _ 0 total = evaluate total
summing act n total = act n >> summing act (n - 1) (total + 10 `div` (n - 3))

-- The loop is left before the accumulator is needed.
leaving :: Int -> Int -> IO Int
leaving n total
  | n < 0 = evaluate total
  | n == 0 = throwIO Overflow
  | otherwise = leaving (n - 1) (total + 10 `div` (n - 3))

counted :: IORef Int -> a -> a
counted r x = unsafePerformIO (modifyIORef r (+ 1) >> return x)

-- The work before the action is done once, however often the action runs.
prepared :: IORef Int -> Int -> IO ()
prepared r n = let table = counted r n in if n < 0 then prepared r (n + 1) else print table

fresh :: Int -> Int
fresh n = runST (newSTRef 0 >>= \r -> modifySTRef r (+ n) >> readSTRef r)

data Type a where
  IsInt :: Type Int
  IsDouble :: Type Double
  IsText :: Type String

describe :: Int -> Type a -> a -> String
describe n t x | n > 0 = describe (n - 1) t x
describe _ IsInt x = show (x + 1)
describe _ IsDouble x = show (x * 2)
describe _ IsText x = x

main :: IO ()
main = do
  r <- newIORef 0
  actions <- newIORef [print, \n -> modifyIORef r (+ n)]
  readIORef actions >>= mapM_ (\act -> attempt (summing act 5 0))
  readIORef r >>= print
  attempt (leaving 5 0)

  writeIORef r 0
  let failing = 1 `div` counted r (0 :: Int)
      outer = failing + 1
  replicateM_ 2 (attempt (evaluate outer))
  attempt (evaluate failing)
  attempt (evaluate (foldr (+) failing [1 .. 100000]))
  replicateM_ 3 (prepared r 7)
  readIORef r >>= print

  late <- unsafeInterleaveIO (readIORef r)
  writeIORef r 99
  print late
  cells <- replicateM 2 (newIORef ())
  print (head cells == last cells, map fresh [1, 1, 2])
  mapM_ putStrLn [describe 2 IsInt 1, describe 2 IsDouble 1.5, describe 2 IsText "text"]
