import Control.Monad (forM_, when)
import Data.IORef

primes = sieve [2 ..]
  where sieve (p : xs) = p : sieve [x | x <- xs, x `mod` p /= 0]

fibs :: [Integer]
fibs = 0 : 1 : zipWith (+) fibs (tail fibs)

mergeSort [] = []
mergeSort [x] = [x]
mergeSort xs = merge (mergeSort front) (mergeSort back)
  where
    (front, back) = splitAt (length xs `div` 2) xs
    merge [] ys = ys
    merge ys [] = ys
    merge (a : as) (b : bs)
      | a <= b = a : merge as (b : bs)
      | otherwise = b : merge (a : as) bs

collatz :: Int -> Int
collatz n = let go 1 steps = steps
                go m steps = go (if even m then m `div` 2 else 3 * m + 1) (steps + 1)
            in go n 0

main :: IO ()
main = do
  print (take 5 primes, fibs !! 50, mergeSort "haskell")
  total <- newIORef 0
  forM_ [1 .. 10] $ \i ->
    when (odd i) $ modifyIORef total (+ collatz i)
  readIORef total >>= print
