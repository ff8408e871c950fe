-- Bytes to and from handles, whatever their encoding.
module Unwind.Binary (primGetSome, primGetReady, primGetByteLine, getUpTo, primBeginBytes, primBeginBuilder, putBytes) where

import Unwind.Kernel (Handle, IO (..), World, checkedIO, primCoerce, primPutChar)

-- These take the most to read, and give none only at the end or, for the last, if none is ready.
foreign import prim "hGetBuf" primGetPart :: Handle -> Int -> IO [Int]
foreign import prim "hGetBufSome" primGetSome :: Handle -> Int -> IO [Int]
foreign import prim "hGetBufNonBlocking" primGetReady :: Handle -> Int -> IO [Int]
foreign import prim "getbyteline" primGetByteLine :: Handle -> IO [Int]

foreign import prim "hPutBuf_" primBeginBytes :: Handle -> IO ()
foreign import prim "hPut_" primBeginBuilder :: Handle -> IO ()

-- It reads so many bytes, or all that are left, in parts. It takes how to measure and to make a part.
getUpTo :: Handle -> Int -> (a -> Int) -> ([Int] -> a) -> IO [a]
getUpTo h most size make = go most []
  where
    go 0 parts = return (reverse parts)
    go wanted parts = do
      !part <- fmap make (checkedIO (primGetPart h wanted))
      if size part == 0 then return (reverse parts) else go (wanted - size part) (part : parts)

-- A byte is written as a code beyond the last character.
putBytes :: Handle -> [Int] -> IO ()
putBytes h bytes = checkedIO (IO (go bytes))
  where
    go :: [Int] -> World -> ((), World)
    go [] w = ((), w)
    go (byte : rest) w = case primPutChar h (primCoerce (byte + 0x110000)) w of (_, w') -> go rest w'
