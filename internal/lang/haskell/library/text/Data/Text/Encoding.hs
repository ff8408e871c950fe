-- Between texts and their bytes.
module Data.Text.Encoding
  ( Decoding (..), decodeASCII, decodeLatin1, decodeUtf16BE, decodeUtf16BEWith, decodeUtf16LE, decodeUtf16LEWith
  , decodeUtf32BE, decodeUtf32BEWith, decodeUtf32LE, decodeUtf32LEWith, decodeUtf8, decodeUtf8', decodeUtf8With
  , encodeUtf16BE, encodeUtf16LE, encodeUtf32BE, encodeUtf32LE, encodeUtf8, encodeUtf8Builder, streamDecodeUtf8
  , streamDecodeUtf8With
  ) where

import Data.Text.Encoding.Error
import Unwind.Builder (Builder, stringUtf8, utf8Bytes)
import Unwind.ByteString (ByteString)
import Unwind.Packed (codes, fromCodes, unpack)
import qualified Unwind.Packed as P
import Unwind.Text (Text)
import Unwind.Unicode

decodeASCII :: ByteString -> Text
decodeASCII = decodeUtf8

decodeLatin1 :: ByteString -> Text
decodeLatin1 bytes = fromCodes (codes bytes)

decodeUtf16BE :: ByteString -> Text
decodeUtf16BE = decodeUtf16BEWith strictDecode

decodeUtf16BEWith :: OnDecodeError -> ByteString -> Text
decodeUtf16BEWith = decodeUnits "16BE" (utf16 bigEndian)

decodeUtf16LE :: ByteString -> Text
decodeUtf16LE = decodeUtf16LEWith strictDecode

decodeUtf16LEWith :: OnDecodeError -> ByteString -> Text
decodeUtf16LEWith = decodeUnits "16LE" (utf16 littleEndian)

decodeUtf32BE :: ByteString -> Text
decodeUtf32BE = decodeUtf32BEWith strictDecode

decodeUtf32BEWith :: OnDecodeError -> ByteString -> Text
decodeUtf32BEWith = decodeUnits "32BE" (utf32 bigEndian)

decodeUtf32LE :: ByteString -> Text
decodeUtf32LE = decodeUtf32LEWith strictDecode

decodeUtf32LEWith :: OnDecodeError -> ByteString -> Text
decodeUtf32LEWith = decodeUnits "32LE" (utf32 littleEndian)

decodeUtf8 :: ByteString -> Text
decodeUtf8 = decodeUtf8With strictDecode

decodeUtf8' :: ByteString -> Either UnicodeException Text
decodeUtf8' bytes = case firstBadByte (codes bytes) of
  Nothing -> Right (decodeUtf8 bytes)
  Just byte -> Left (DecodeError utf8Complaint (Just (fromIntegral byte)))

decodeUtf8With :: OnDecodeError -> ByteString -> Text
decodeUtf8With onError bytes = fromCodes (decode utf8 True utf8Complaint onError (codes bytes))

encodeUtf16BE :: Text -> ByteString
encodeUtf16BE t = fromCodes (toUtf16 bigEndian (codes t))

encodeUtf16LE :: Text -> ByteString
encodeUtf16LE t = fromCodes (toUtf16 littleEndian (codes t))

encodeUtf32BE :: Text -> ByteString
encodeUtf32BE t = fromCodes (toUtf32 bigEndian (codes t))

encodeUtf32LE :: Text -> ByteString
encodeUtf32LE t = fromCodes (toUtf32 littleEndian (codes t))

encodeUtf8 :: Text -> ByteString
encodeUtf8 t = fromCodes (foldr utf8Bytes [] (codes t))

encodeUtf8Builder :: Text -> Builder
encodeUtf8Builder t = stringUtf8 (unpack t)

streamDecodeUtf8 :: ByteString -> Decoding
streamDecodeUtf8 = streamDecodeUtf8With strictDecode

streamDecodeUtf8With :: OnDecodeError -> ByteString -> Decoding
streamDecodeUtf8With onError bytes = Some (decodeUtf8With onError whole) waiting (streamDecodeUtf8With onError . (waiting <>))
  where
    (whole, waiting) = case [n | n <- [1 .. 3], unfinished (codes (P.takeEnd n bytes))] of
      n : _ -> P.splitAt (P.length bytes - n) bytes
      [] -> (bytes, mempty)

decodeUnits :: String -> Decoder -> OnDecodeError -> ByteString -> Text
decodeUnits form decoder onError bytes = fromCodes (decode decoder False complaint onError (codes bytes))
  where
    complaint = "Data.Text.Internal.Encoding.Fusion.streamUtf" ++ form ++ ": Invalid UTF-" ++ form ++ " stream"

-- What has been decoded, the bytes of an unfinished character, and how to go on.
data Decoding = Some Text ByteString (ByteString -> Decoding)

instance Show Decoding where
  showsPrec p (Some t waiting _) = showParen (p > 10) (showString "Some " . shows t . showChar ' ' . shows waiting . showString " _")
