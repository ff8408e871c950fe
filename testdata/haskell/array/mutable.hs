{-# LANGUAGE FlexibleContexts, ScopedTypeVariables #-}
-- Each sort of array against a list, over the same pseudo-random writes.
import Control.Exception
import Control.Monad
import Control.Monad.ST
import Data.Array.Base (numElements, unsafeAt, unsafeRead, unsafeWrite)
import Data.Array.IO
import Data.Array.ST
import Data.Array.Unboxed
import Data.Array.Unsafe
import Data.Int
import Data.Word

randoms :: [Int]
randoms = iterate (\n -> n * 6364136223846793005 + 1442695040888963407) 7

agrees :: forall e. (Eq e, IArray UArray e, MArray IOUArray e IO) => (Int -> e) -> IO Bool
agrees value = do
  let writes = [(n `div` 65536 `mod` 19 - 3, value n) | n <- take 25 randoms]
      model = [last (value 1 : [e | (j, e) <- writes, j == i]) | i <- [-3 .. 15]]
      pure' = listArray (-3, 15) (repeat (value 1)) // writes :: UArray Int e
  a <- newArray (-3, 15) (value 1) :: IO (IOUArray Int e)
  mapM_ (uncurry (writeArray a)) writes
  got <- getElems a
  copy <- freeze a
  writeArray a 0 (value 2)
  return (got == model && elems pure' == model && copy == pure')

sieve :: Int -> UArray Int Bool
sieve n = runSTUArray $ do
  prime <- newArray (2, n) True
  forM_ [2 .. n] $ \i -> readArray prime i >>= \is -> when is (forM_ [i * i, i * i + i .. n] (\j -> writeArray prime j False))
  return prime

attempt :: Show a => IO a -> IO ()
attempt action = (action >>= evaluate >>= print) `catch` \(ErrorCall message) -> putStrLn ("failed: " ++ message)

main = do
  print =<< sequence
    [ agrees id, agrees (> 0), agrees (\n -> toEnum (n `mod` 1114112) :: Char)
    , agrees (fromIntegral :: Int -> Double), agrees (fromIntegral :: Int -> Float)
    , agrees (fromIntegral :: Int -> Int8), agrees (fromIntegral :: Int -> Int16), agrees (fromIntegral :: Int -> Int32)
    , agrees (fromIntegral :: Int -> Word8), agrees (fromIntegral :: Int -> Word32), agrees (fromIntegral :: Int -> Word64)
    ]
  print (length (filter id (elems (sieve 10000))), sieve 4)
  let u = accumArray (+) 1 ((0, 0), (1, 1)) [((0, 1), 2), ((0, 1), 3)] :: UArray (Int, Int) Int
  print (u, amap negate u, accum (*) u [((1, 1), 7)], unsafeAt u 1, numElements u, listArray ('a', 'c') [1] :: UArray Char Double)
  print (runSTArray (newListArray (1, 3 :: Int) "abc" >>= \a -> readArray a 1 >>= writeArray a 3 >> return a))
  boxed <- thaw u :: IO (IOArray (Int, Int) Int)
  unsafeRead boxed 1 >>= unsafeWrite boxed 0
  mapArray show boxed >>= getAssocs >>= print
  mapIndices (0, 1 :: Int) (\i -> (i, i)) boxed >>= getElems >>= print
  frozen <- freeze boxed :: IO (Array (Int, Int) Int)
  again <- thaw frozen
  writeArray boxed (0, 0) 0 >> writeArray again (1, 1) 0
  unsafeFreeze again >>= \a -> print (frozen, a :: UArray (Int, Int) Int, boxed == again, boxed == boxed)
  print (runST ((newArray (0, 0) 1.5 :: ST s (STUArray s Int Float)) >>= castSTUArray >>= (`readArray` 0)) :: Word32)
  blank <- newArray_ (0, 1) :: IO (IOArray Int Int)
  attempt (readArray blank 0) >> attempt (readArray blank 2) >> attempt (return (sieve 4 ! 1))
  attempt (return (listArray (0, 2 ^ 62) [] :: UArray Int Int))
