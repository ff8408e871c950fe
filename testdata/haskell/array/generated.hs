-- Each line is a digest of what one function gives, or how it fails, over pseudo-random
-- bounds and indices, some of them out of range.
import Control.Exception
import Control.Monad.ST
import qualified Data.Array as A
import Data.Array.IO
import Data.Array.ST
import Data.Array.Unboxed
import Data.Char
import Data.Foldable
import Data.Int

type Sample = ((Int, Int), Int, [(Int, Int)])

randoms :: [Int]
randoms = map (\n -> n `div` 65536 `mod` 1000) (iterate (\n -> (n * 1103515245 + 12345) `mod` 2147483648) 1)

samples :: [Sample]
samples = take 80 (go randoms)
  where
    go (a : b : c : d : rest) =
      let low = a `mod` 5 - 2
          size = b `mod` 11
          place k = low + k `mod` (size + 1) - fromEnum (k > 950)
       in ((low, low + size - 1), place c, [(place k, k) | k <- take (d `mod` 5) rest]) : go (drop 5 rest)

checkIO :: Show r => String -> ((Int, Int) -> Int -> [(Int, Int)] -> IO r) -> IO ()
checkIO name f = report name (\(b, i, ps) -> show <$> f b i ps)

check :: Show r => String -> ((Int, Int) -> Int -> [(Int, Int)] -> r) -> IO ()
check name f = checkIO name (\b i ps -> return (f b i ps))

report :: String -> (Sample -> IO String) -> IO ()
report name f = do
  results <- mapM (\s -> handle (\(ErrorCall message) -> return (digest message)) (f s >>= evaluate . digest)) samples
  putStrLn (name ++ " " ++ show (foldl' mix 0 results))

digest = foldl' mix 0 . map ord

mix h n = (h * 31 + n) `mod` 1000003 :: Int

boxed b = A.listArray b [7, 11 ..] :: Array Int Int

unboxed b = listArray b [7, 11 ..] :: UArray Int Int

flags b = listArray b (cycle [True, False, False]) :: UArray Int Bool

mutable b = newListArray b [7, 11 ..] :: IO (IOUArray Int Int)

grid (l, h) = A.listArray ((l, 'a'), (h, 'c')) [0 :: Int ..]

main = do
  check "array" (\b i ps -> A.array b ps A.! i)
  check "listArray" (\b i ps -> A.listArray b ps A.! i)
  check "accumArray" (\b i ps -> A.accumArray (flip (:)) [] b ps)
  check "accum" (\b i ps -> A.accum (-) (boxed b) ps)
  check "//" (\b i ps -> Just (boxed b A.// ps))
  check "ixmap" (\b i ps -> A.ixmap (0, 2) (+ i) (boxed b))
  check "fmap" (\b i ps -> fmap negate (boxed b))
  check "folds" (\b i ps -> let a = boxed b in (sum a, length a, foldr (-) 0 a, foldl (-) 0 a, foldr' (-) 0 a, elem 11 a))
  check "foldr1" (\b i ps -> foldr1 (-) (boxed b))
  check "foldl1" (\b i ps -> foldl1 (-) (boxed b))
  check "maximum" (\b i ps -> maximum (boxed b))
  check "traverse" (\b i ps -> traverse (\x -> (show x, x + 1)) (boxed b))
  check "compare" (\b i ps -> (compare (boxed b) (boxed (i, 3)), boxed b == boxed (i, snd b)))
  check "read" (\b i ps -> read (show (Just (boxed b))) :: Maybe (Array Int Int))
  check "grid" (\b i ps -> grid b A.! (i, 'b'))
  check "grid show" (\b i ps -> grid b A.// [((k, 'c'), v) | (k, v) <- ps])
  check "IArray array" (\b i ps -> (array b ps :: Array Int Int) ! i)
  check "IArray listArray" (\b i ps -> (listArray b ps :: Array Int (Int, Int)) ! i)
  check "IArray accumArray" (\b i ps -> accumArray (-) 1 b ps :: Array Int Int)
  check "IArray amap" (\b i ps -> amap even (boxed b))
  check "U array" (\b i ps -> array b ps :: UArray Int Int)
  check "U listArray" (\b i ps -> listArray b (map (fromIntegral . snd) ps) :: UArray Int Int8)
  check "U accumArray" (\b i ps -> accumArray (\x n -> x / 2 + fromIntegral n) 1 b ps :: UArray Int Float)
  check "U accum" (\b i ps -> accum (\x n -> x /= even n) (flags b) ps)
  check "U //" (\b i ps -> Just (unboxed b // ps))
  check "U !" (\b i ps -> flags b ! i)
  check "U ixmap" (\b i ps -> ixmap (0, 2) (+ i) (unboxed b))
  check "U amap" (\b i ps -> amap chr (unboxed b))
  check "U compare" (\b i ps -> (compare (unboxed b) (unboxed (i, 3)), flags b == flags (i, snd b)))
  check "runSTArray" (\b i ps -> runSTArray (newArray_ b >>= \a -> a <$ mapM_ (uncurry (writeArray a)) ps) ! i)
  check "runSTUArray" (\b i ps -> runSTUArray (newArray b True >>= \a -> a <$ mapM_ (\(k, v) -> writeArray a k (even v)) ps))
  checkIO "readArray" (\b i ps -> mutable b >>= \a -> readArray a i)
  checkIO "newListArray" (\b i ps -> (newListArray b ps :: IO (IOArray Int (Int, Int))) >>= \a -> readArray a i)
  checkIO "mapArray" (\b i ps -> mutable b >>= mapArray odd >>= getAssocs)
  checkIO "mapIndices" (\b i ps -> mutable b >>= mapIndices (0, 2) (+ i) >>= getElems)
  checkIO "freeze" (\b i ps -> mutable b >>= \a -> freeze a >>= \f -> (f :: UArray Int Int) <$ writeArray a i 0)
  checkIO "thaw" (\b i ps -> let f = boxed b in thaw f >>= \a -> writeArray (a :: IOArray Int Int) i 0 >> (,) f <$> getElems a)
