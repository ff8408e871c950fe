import Data.Int
import Data.Word
import System.IO
import Text.Printf

data Point = Point Int Int

instance PrintfArg Point where
  formatArg (Point x y) format = formatString (show (x, y)) (vFmt 's' format)

main = do
  let table values formats = mapM_ (\f -> putStrLn (f ++ " " ++ concat [printf f x ++ "|" | x <- values])) (words formats)
  table [0, 0.05, -1.5, 123.456, 1e7, 1 / 0, -0.0 :: Double] "%f %g %e %v %G %E %.2g %.2e %.0e %.0f %#.0f %+.1f %08.1f %-8.1f %10g"
  mapM_ (\f -> putStrLn (f ++ " " ++ concat [printf f x ++ "|" | x <- [0, 65, -65 :: Int]])) $
    "% d" : words "%d %i %u %v %x %#X %#o %b %hhx %hx %lx %llu %.0d %8.4d %08.4d %08d %-08d %+d %+x %#08x %#.4o"
  printf "%s|%8s|%-8s|%.2s|%c|%3c|%d|%v%%\n" "a" "b" "c" "hello" 'x' 'y' 'z' "v"
  printf "%*d|%*d|%.*f|\n" (5 :: Int) (1 :: Int) (-5 :: Int) (1 :: Int) (2 :: Int) (1.5 :: Float)
  printf "%x %v %d %c %10v\n" (-1 :: Int8) (200 :: Word8) (2 ^ 70 :: Integer) (955 - 890 :: Int) (Point 1 2)
  hPrintf stdout "%d and %s\n" (1 :: Int) "two"
