-- Bytes put together from many small parts, in time that is linear however they are joined.
module Data.ByteString.Builder
  ( Builder, byteString, byteStringHex, char7, char8, charUtf8, doubleBE, doubleDec, doubleHexFixed, doubleLE
  , floatBE, floatDec, floatHexFixed, floatLE, hPutBuilder, int16BE, int16Dec, int16HexFixed, int16LE, int32BE
  , int32Dec, int32HexFixed, int32LE, int64BE, int64Dec, int64HexFixed, int64LE, int8, int8Dec, int8HexFixed, intDec
  , integerDec, lazyByteString, lazyByteStringHex, string7, string8, stringUtf8, toLazyByteString, word16BE
  , word16Dec, word16Hex, word16HexFixed, word16LE, word32BE, word32Dec, word32Hex, word32HexFixed, word32LE
  , word64BE, word64Dec, word64Hex, word64HexFixed, word64LE, word8, word8Dec, word8Hex, word8HexFixed, wordDec
  , wordHex
  ) where

import Data.Bits (shiftR, (.&.))
import Data.Char (intToDigit, ord)
import Data.Int (Int16, Int32, Int64, Int8)
import Data.Word (Word16, Word32, Word64, Word8)
import Numeric (showHex)
import Unwind.Binary (primBeginBuilder, putBytes)
import Unwind.Builder
import Unwind.ByteString (ByteString)
import Unwind.Kernel (Handle, checkedIO, primCoerce)
import qualified Unwind.LazyByteString as Lazy
import Unwind.Packed (codes, fromCodes)

foreign import prim "doubletobits" primDoubleBits :: Double -> Int
foreign import prim "singletobits" primFloatBits :: Float -> Int

byte :: Int -> Builder
byte n = Builder ((n .&. 0xFF) :)

-- Characters are their own codes.
ascii :: ShowS -> Builder
ascii text = Builder (primCoerce text)

bytesAt :: [Int] -> Int -> Builder
bytesAt places n = foldMap (\place -> byte (shiftR n (8 * place))) places

hexFixed :: Int -> Int -> Builder
hexFixed bytes n = ascii (showString [intToDigit (shiftR n (4 * place) .&. 0xF) | place <- [2 * bytes - 1, 2 * bytes - 2 .. 0]])

byteString :: ByteString -> Builder
byteString t = Builder (\rest -> codes t ++ rest)

byteStringHex :: ByteString -> Builder
byteStringHex t = foldMap (hexFixed 1) (codes t)

char7 :: Char -> Builder
char7 c = byte (ord c .&. 0x7F)

char8 :: Char -> Builder
char8 c = byte (ord c)

charUtf8 :: Char -> Builder
charUtf8 c = Builder (utf8Bytes (ord c))

doubleBE :: Double -> Builder
doubleBE n = bytesAt [7, 6 .. 0] (primDoubleBits n)

doubleDec :: Double -> Builder
doubleDec n = ascii (shows n)

doubleHexFixed :: Double -> Builder
doubleHexFixed n = hexFixed 8 (primDoubleBits n)

doubleLE :: Double -> Builder
doubleLE n = bytesAt [0 .. 7] (primDoubleBits n)

floatBE :: Float -> Builder
floatBE n = bytesAt [3, 2 .. 0] (primFloatBits n)

floatDec :: Float -> Builder
floatDec n = ascii (shows n)

floatHexFixed :: Float -> Builder
floatHexFixed n = hexFixed 4 (primFloatBits n)

floatLE :: Float -> Builder
floatLE n = bytesAt [0 .. 3] (primFloatBits n)

hPutBuilder :: Handle -> Builder -> IO ()
hPutBuilder h (Builder f) = checkedIO (primBeginBuilder h) >> putBytes h (f [])

int16BE :: Int16 -> Builder
int16BE n = bytesAt [1, 0 .. 0] (fromIntegral n)

int16Dec :: Int16 -> Builder
int16Dec n = ascii (shows n)

int16HexFixed :: Int16 -> Builder
int16HexFixed n = hexFixed 2 (fromIntegral n)

int16LE :: Int16 -> Builder
int16LE n = bytesAt [0 .. 1] (fromIntegral n)

int32BE :: Int32 -> Builder
int32BE n = bytesAt [3, 2 .. 0] (fromIntegral n)

int32Dec :: Int32 -> Builder
int32Dec n = ascii (shows n)

int32HexFixed :: Int32 -> Builder
int32HexFixed n = hexFixed 4 (fromIntegral n)

int32LE :: Int32 -> Builder
int32LE n = bytesAt [0 .. 3] (fromIntegral n)

int64BE :: Int64 -> Builder
int64BE n = bytesAt [7, 6 .. 0] (fromIntegral n)

int64Dec :: Int64 -> Builder
int64Dec n = ascii (shows n)

int64HexFixed :: Int64 -> Builder
int64HexFixed n = hexFixed 8 (fromIntegral n)

int64LE :: Int64 -> Builder
int64LE n = bytesAt [0 .. 7] (fromIntegral n)

int8 :: Int8 -> Builder
int8 n = byte (fromIntegral n)

int8Dec :: Int8 -> Builder
int8Dec n = ascii (shows n)

int8HexFixed :: Int8 -> Builder
int8HexFixed n = hexFixed 1 (fromIntegral n)

intDec :: Int -> Builder
intDec n = ascii (shows n)

integerDec :: Integer -> Builder
integerDec n = ascii (shows n)

lazyByteString :: Lazy.ByteString -> Builder
lazyByteString t = Builder (\rest -> codes t ++ rest)

lazyByteStringHex :: Lazy.ByteString -> Builder
lazyByteStringHex t = foldMap (hexFixed 1) (codes t)

string7 :: String -> Builder
string7 = foldMap char7

string8 :: String -> Builder
string8 = foldMap char8

toLazyByteString :: Builder -> Lazy.ByteString
toLazyByteString (Builder f) = fromCodes (f [])

word16BE :: Word16 -> Builder
word16BE n = bytesAt [1, 0 .. 0] (fromIntegral n)

word16Dec :: Word16 -> Builder
word16Dec n = ascii (shows n)

word16Hex :: Word16 -> Builder
word16Hex n = ascii (showHex n)

word16HexFixed :: Word16 -> Builder
word16HexFixed n = hexFixed 2 (fromIntegral n)

word16LE :: Word16 -> Builder
word16LE n = bytesAt [0 .. 1] (fromIntegral n)

word32BE :: Word32 -> Builder
word32BE n = bytesAt [3, 2 .. 0] (fromIntegral n)

word32Dec :: Word32 -> Builder
word32Dec n = ascii (shows n)

word32Hex :: Word32 -> Builder
word32Hex n = ascii (showHex n)

word32HexFixed :: Word32 -> Builder
word32HexFixed n = hexFixed 4 (fromIntegral n)

word32LE :: Word32 -> Builder
word32LE n = bytesAt [0 .. 3] (fromIntegral n)

word64BE :: Word64 -> Builder
word64BE n = bytesAt [7, 6 .. 0] (fromIntegral n)

word64Dec :: Word64 -> Builder
word64Dec n = ascii (shows n)

word64Hex :: Word64 -> Builder
word64Hex n = ascii (showHex n)

word64HexFixed :: Word64 -> Builder
word64HexFixed n = hexFixed 8 (fromIntegral n)

word64LE :: Word64 -> Builder
word64LE n = bytesAt [0 .. 7] (fromIntegral n)

word8 :: Word8 -> Builder
word8 n = byte (fromIntegral n)

word8Dec :: Word8 -> Builder
word8Dec n = ascii (shows n)

word8Hex :: Word8 -> Builder
word8Hex n = ascii (showHex n)

word8HexFixed :: Word8 -> Builder
word8HexFixed n = hexFixed 1 (fromIntegral n)

wordDec :: Word -> Builder
wordDec n = ascii (shows n)

wordHex :: Word -> Builder
wordHex n = ascii (showHex n)
