-- Mutable arrays in IO.
module Data.Array.IO (IOArray, IOUArray, module Data.Array.MArray, hGetArray, hPutArray) where

import Data.Array.MArray
import Data.Word (Word8)
import Unwind.Binary (getUpTo, primBeginBytes, putBytes)
import Unwind.Kernel (Handle, IOErrorType (..), IOException (..), checkedIO)
import Unwind.MArray (IOArray, IOUArray, MArray (getNumElements, unsafeRead, unsafeWrite))

hGetArray :: Handle -> IOUArray Int Word8 -> Int -> IO Int
hGetArray h a count = do
  checkCount "hGetArray" h a count
  bytes <- fmap concat (getUpTo h count length id)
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
