-- Bytes to and from handles, whatever their encoding.
module Unwind.Binary
  ( Block, blockSize, primGetSome, primGetReady, primGetByteLine, getUpTo, primBeginBytes, primBeginBuilder, putBytes, putByte
  ) where

import Unwind.Kernel (Bytes, Handle, IO (..), RealWorld, World, checkedIO, primByteCount, primCoerce, primPutChar)

-- Whatever reads one must ask its size, by which a machine without arrays refuses the program.
type Block = Bytes RealWorld

blockSize :: Block -> Int
blockSize = primByteCount

-- These take the most to read, and give none only at the end or, for the third, if none is ready.
foreign import prim "hGetBuf" primGetPart :: Handle -> Int -> IO Block
foreign import prim "hGetBufSome" primGetSome :: Handle -> Int -> IO Block
foreign import prim "hGetBufNonBlocking" primGetReady :: Handle -> Int -> IO Block
foreign import prim "getbyteline" primGetByteLine :: Handle -> IO Block

foreign import prim "hPutBuf_" primBeginBytes :: Handle -> IO ()
foreign import prim "hPut_" primBeginBuilder :: Handle -> IO ()

-- It reads so many bytes, or all that are left.
getUpTo :: Handle -> Int -> IO [Block]
getUpTo h most = go most []
  where
    go 0 blocks = return (reverse blocks)
    go wanted blocks = do
      block <- checkedIO (primGetPart h wanted)
      if blockSize block == 0 then return (reverse blocks) else go (wanted - blockSize block) (block : blocks)

-- A byte is written as a code beyond the last character.
putByte :: Handle -> Int -> World -> ((), World)
putByte h byte w = primPutChar h (primCoerce (byte + 0x110000)) w

putBytes :: Handle -> [Int] -> IO ()
putBytes h bytes = checkedIO (IO (go bytes))
  where
    go [] w = ((), w)
    go (byte : rest) w = case putByte h byte w of (_, w') -> go rest w'
