-- Console input and output, which every lazy machine can do.
import Control.Monad
import System.IO

main = do
  hSetBuffering stdout NoBuffering
  putStr "name? " >> hFlush stdout
  name <- getLine
  putStrLn ("hello, " ++ name)
  c <- hLookAhead stdin
  d <- getChar
  print (c, d)
  getLine >>= print
  isEOF >>= print
  hPutStrLn stderr "aside"
  rest <- getContents
  forM_ (lines rest) (putStrLn . reverse)
  hIsClosed stdin >>= print
  mapM_ putChar "λ😀\n"
