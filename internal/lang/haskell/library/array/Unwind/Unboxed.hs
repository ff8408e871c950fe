-- The types whose values can be kept in an array of bytes.
module Unwind.Unboxed (Unboxed (..), newElements, copyOfBytes) where

import Data.Bits (complement, unsafeShiftL, unsafeShiftR, (.&.), (.|.))
import Data.Int (Int16, Int32, Int64, Int8)
import Data.Word (Word16, Word32, Word64, Word8)
import Unwind.Kernel
  ( Bytes, ST, ord, primByteCount, primChr, primCopyBytes, primNewBytes
  , primIndexF32, primIndexF64, primIndexI64, primIndexU16, primIndexU32, primIndexU8
  , primReadF32, primReadF64, primReadI64, primReadU16, primReadU32, primReadU8
  , primWriteF32, primWriteF64, primWriteI64, primWriteU16, primWriteU32, primWriteU8
  )

class Unboxed e where
  -- It ignores its argument.
  bitsOf :: e -> Int
  indexElement :: Bytes s -> Int -> e
  readElement :: Bytes s -> Int -> ST s e
  writeElement :: Bytes s -> Int -> e -> ST s ()
  fillElements :: Bytes s -> Int -> e -> ST s ()
  fillElements bytes n !e = go 0
    where
      go place = if place == n then return () else writeElement bytes place e >> go (place + 1)

-- Room for so many of a type, with all their bits 0.
newElements :: Unboxed e => e -> Int -> ST s (Bytes s)
newElements sample n
  | bitsOf sample == 1 = primNewBytes (n `quot` 8 + 1)
  | n <= maxBound `quot` scale = primNewBytes (n * scale)
  | otherwise = errorWithoutStackTrace ("Data.Array.Base.safe_scale: Overflow; scale: " ++ show scale ++ ", n: " ++ show n)
  where
    scale = bitsOf sample `quot` 8

copyOfBytes :: Bytes s -> ST s (Bytes s)
copyOfBytes bytes = do
  copy <- primNewBytes (primByteCount bytes)
  primCopyBytes bytes 0 copy 0 (primByteCount bytes)
  return copy

instance Unboxed Bool where
  bitsOf _ = 1
  indexElement bytes place = primIndexU8 bytes (byteAt place) .&. bitAt place /= 0
  readElement bytes place = primReadU8 bytes (byteAt place) >>= \byte -> return $! byte .&. bitAt place /= 0
  writeElement bytes place on = do
    byte <- primReadU8 bytes (byteAt place)
    primWriteU8 bytes (byteAt place) (if on then byte .|. bitAt place else byte .&. complement (bitAt place))
  fillElements bytes _ on = fillElements bytes (primByteCount bytes) (if on then maxBound else 0 :: Word8)

byteAt :: Int -> Int
byteAt place = unsafeShiftR place 3

bitAt :: Int -> Int
bitAt place = unsafeShiftL 1 (place .&. 7)

instance Unboxed Char where
  bitsOf _ = 32
  indexElement bytes place = primChr (primIndexU32 bytes place)
  readElement bytes place = primReadU32 bytes place >>= \n -> return $! primChr n
  writeElement bytes place c = primWriteU32 bytes place (ord c)

instance Unboxed Double where
  bitsOf _ = 64
  indexElement = primIndexF64
  readElement = primReadF64
  writeElement = primWriteF64

instance Unboxed Float where
  bitsOf _ = 32
  indexElement = primIndexF32
  readElement = primReadF32
  writeElement = primWriteF32

instance Unboxed Int where
  bitsOf _ = 64
  indexElement = primIndexI64
  readElement = primReadI64
  writeElement = primWriteI64

instance Unboxed Int8 where
  bitsOf _ = 8
  indexElement bytes place = fromIntegral (primIndexU8 bytes place)
  readElement bytes place = primReadU8 bytes place >>= \n -> return $! fromIntegral n
  writeElement bytes place n = primWriteU8 bytes place (fromIntegral n)

instance Unboxed Int16 where
  bitsOf _ = 16
  indexElement bytes place = fromIntegral (primIndexU16 bytes place)
  readElement bytes place = primReadU16 bytes place >>= \n -> return $! fromIntegral n
  writeElement bytes place n = primWriteU16 bytes place (fromIntegral n)

instance Unboxed Int32 where
  bitsOf _ = 32
  indexElement bytes place = fromIntegral (primIndexU32 bytes place)
  readElement bytes place = primReadU32 bytes place >>= \n -> return $! fromIntegral n
  writeElement bytes place n = primWriteU32 bytes place (fromIntegral n)

instance Unboxed Int64 where
  bitsOf _ = 64
  indexElement bytes place = fromIntegral (primIndexI64 bytes place)
  readElement bytes place = primReadI64 bytes place >>= \n -> return $! fromIntegral n
  writeElement bytes place n = primWriteI64 bytes place (fromIntegral n)

instance Unboxed Word where
  bitsOf _ = 64
  indexElement bytes place = fromIntegral (primIndexI64 bytes place)
  readElement bytes place = primReadI64 bytes place >>= \n -> return $! fromIntegral n
  writeElement bytes place n = primWriteI64 bytes place (fromIntegral n)

instance Unboxed Word8 where
  bitsOf _ = 8
  indexElement bytes place = fromIntegral (primIndexU8 bytes place)
  readElement bytes place = primReadU8 bytes place >>= \n -> return $! fromIntegral n
  writeElement bytes place n = primWriteU8 bytes place (fromIntegral n)

instance Unboxed Word16 where
  bitsOf _ = 16
  indexElement bytes place = fromIntegral (primIndexU16 bytes place)
  readElement bytes place = primReadU16 bytes place >>= \n -> return $! fromIntegral n
  writeElement bytes place n = primWriteU16 bytes place (fromIntegral n)

instance Unboxed Word32 where
  bitsOf _ = 32
  indexElement bytes place = fromIntegral (primIndexU32 bytes place)
  readElement bytes place = primReadU32 bytes place >>= \n -> return $! fromIntegral n
  writeElement bytes place n = primWriteU32 bytes place (fromIntegral n)

instance Unboxed Word64 where
  bitsOf _ = 64
  indexElement bytes place = fromIntegral (primIndexI64 bytes place)
  readElement bytes place = primReadI64 bytes place >>= \n -> return $! fromIntegral n
  writeElement bytes place n = primWriteI64 bytes place (fromIntegral n)
