-- Mutable arrays in IO.
module Data.Array.IO (IOArray, IOUArray, module Data.Array.MArray, hGetArray, hPutArray) where

import Data.Array.MArray
import Data.Word (Word8)
import Unwind.Binary (blockSize, getUpTo, primBeginBytes, putBytes)
import Unwind.Kernel (Handle, IOErrorType (..), IOException (..), checkedIO, primIndexU8)
import Unwind.MArray (IOArray, IOUArray, MArray (getNumElements, unsafeRead, unsafeWrite))

hGetArray :: Handle -> IOUArray Int Word8 -> Int -> IO Int
hGetArray h a count = do
  checkCount "hGetArray" h a count
  blocks <- getUpTo h count
  let bytes = [primIndexU8 block i | block <- blocks, i <- [0 .. blockSize block - 1]]
  sequence_ [unsafeWrite a place (fromIntegral byte) | (place, byte) <- zip [0 ..] bytes]
  return (length bytes)

hPutArray :: Handle -> IOUArray Int Word8 -> Int -> IO ()
hPutArray h a count = do
  checkCount "hPutArray" h a count
  bytes <- mapM (unsafeRead a) [0 .. count - 1]
  checkedIO (primBeginBytes h)
  putBytes h (map fromIntegral bytes)

checkCount :: String -> Handle -> IOUArray Int Word8 -> Int -> IO ()
checkCount location h a count = do
  n <- getNumElements a
  let complaint = "illegal buffer size " ++ showsPrec 9 count ""
  if 0 <= count && count <= n
    then return ()
    else ioError (IOError (Just h) (IOErrorType "invalid argument") location complaint Nothing)
