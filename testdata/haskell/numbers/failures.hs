import Control.Exception
import Data.Bits
import Data.Char
import Data.Int
import Data.Ix
import Data.Ratio
import Data.Word
import Numeric
import Numeric.Natural
import Text.Printf

fails :: Show a => a -> IO ()
fails x = (evaluate (length (show x)) >> print x) `catch` \e -> putStrLn (takeWhile (/= '\n') (show (e :: SomeException)))

main = do
  mapM_ fails [1 `div` 0, 1 `rem` 0, minBound `div` (-1), fst (minBound `quotRem` (-1)), succ maxBound, pred minBound, 2 ^ (-1), shiftL 1 (-1), read "x", digitToInt 'x' :: Int]
  mapM_ fails [succ maxBound, pred 0, toEnum (-1), 1 `mod` 0 :: Word]
  mapM_ fails [succ maxBound, toEnum 300, minBound `div` (-1) :: Int8]
  mapM_ fails [pred 0, toEnum 300 :: Word8]
  mapM_ fails [fromEnum (maxBound :: Word), fromEnum (maxBound :: Word64), bitSize (1 :: Integer)]
  mapM_ fails [1 - 2, negate 1, pred 0, toEnum (-1), complement 1 :: Natural]
  mapM_ fails [1 % 0, recip 0, 1 / 0 :: Rational]
  mapM_ fails [succ maxBound, pred minBound, chr (-1), toEnum 2000000, intToDigit 17]
  mapM_ fails [index ('a', 'c') 'z', index (1, 5 :: Integer) 7, index (1, 5 :: Word8) 7, index (('a', 'a'), ('b', 'b')) ('c', 'c')]
  mapM_ fails [showHex (-1) "", showInt (-1) "", printf "%d" "a", printf "%d", printf "" 'a', printf "%x" (-1 :: Integer), printf "%c" (-1 :: Int), printf "%", printf "%5", printf "%5" 'a' :: String]
  (readIO "1 2" :: IO Int) `catch` (\e -> print (e :: IOException) >> pure 0) >>= print
