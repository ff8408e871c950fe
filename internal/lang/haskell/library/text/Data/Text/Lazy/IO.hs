-- Lazy texts to and from handles, in their encodings.
module Data.Text.Lazy.IO
  ( readFile, writeFile, appendFile, hGetContents, hGetLine, hPutStr, hPutStrLn
  , interact, getContents, getLine, putStr, putStrLn
  ) where

import Prelude hiding (appendFile, getContents, getLine, interact, putStr, putStrLn, readFile, writeFile)
import Unwind.Kernel (Handle, IOMode (..), checkedIO, openFile, primGetChunk, primSemiClose, stdin, unsafeInterleaveIO)
import qualified Unwind.Kernel as String
import Unwind.LazyText (Text, fromChunks)
import Unwind.Packed (pack, unpack)

hGetContents :: Handle -> IO Text
hGetContents h = checkedIO (primSemiClose h) >> fmap fromChunks chunks
  where
    chunks = unsafeInterleaveIO $ do
      chunk <- checkedIO (primGetChunk h)
      if null chunk then return [] else fmap (pack chunk :) chunks

hGetLine :: Handle -> IO Text
hGetLine h = String.hGetLine h >>= \line -> return $! pack line

hPutStr :: Handle -> Text -> IO ()
hPutStr h t = String.hPutStr h (unpack t)

hPutStrLn :: Handle -> Text -> IO ()
hPutStrLn h t = String.hPutStrLn h (unpack t)

readFile :: FilePath -> IO Text
readFile path = openFile path ReadMode >>= hGetContents

writeFile :: FilePath -> Text -> IO ()
writeFile path t = String.writeFile path (unpack t)

appendFile :: FilePath -> Text -> IO ()
appendFile path t = String.appendFile path (unpack t)

interact :: (Text -> Text) -> IO ()
interact f = getContents >>= putStr . f

getContents :: IO Text
getContents = hGetContents stdin

getLine :: IO Text
getLine = hGetLine stdin

putStr :: Text -> IO ()
putStr t = String.putStr (unpack t)

putStrLn :: Text -> IO ()
putStrLn t = String.putStrLn (unpack t)
