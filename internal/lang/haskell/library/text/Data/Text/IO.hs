-- Texts to and from handles, in their encodings.
module Data.Text.IO
  ( readFile, writeFile, appendFile, hGetContents, hGetChunk, hGetLine, hPutStr, hPutStrLn
  , interact, getContents, getLine, putStr, putStrLn
  ) where

import Prelude hiding (appendFile, getContents, getLine, interact, putStr, putStrLn, readFile, writeFile)
import Unwind.Kernel (Handle, IOMode (..), checkedIO, openFile, primGetChunk, primSemiClose, stdin)
import qualified Unwind.Kernel as String
import Unwind.Packed (pack, unpack)
import Unwind.Text (Text)

foreign import prim "getsome" primGetSome :: Handle -> IO String

hGetChunk :: Handle -> IO Text
hGetChunk h = checkedIO (primGetSome h) >>= \chunk -> return $! pack chunk

hGetContents :: Handle -> IO Text
hGetContents h = checkedIO (primSemiClose h) >> go []
  where
    go done = do
      chunk <- checkedIO (primGetChunk h)
      let !packed = pack chunk
      if null chunk then return $! mconcat (reverse done) else go (packed : done)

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
