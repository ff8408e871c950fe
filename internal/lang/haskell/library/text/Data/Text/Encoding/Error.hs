-- What to do with bytes that are no text.
module Data.Text.Encoding.Error
  ( UnicodeException (..), OnError, OnDecodeError, OnEncodeError, lenientDecode, strictDecode, strictEncode, ignore, replace
  ) where

import Control.DeepSeq (NFData (..))
import Data.Word (Word8)
import Numeric (showHex)
import Unwind.Kernel (Exception, ord, throw)

type OnError a b = String -> Maybe a -> Maybe b

type OnDecodeError = OnError Word8 Char

type OnEncodeError = OnError Char Word8

data UnicodeException = DecodeError String (Maybe Word8) | EncodeError String (Maybe Char)
  deriving (Eq)

instance Show UnicodeException where
  show (DecodeError why Nothing) = "Cannot decode input: " ++ why
  show (DecodeError why (Just byte)) = "Cannot decode byte '\\x" ++ showHex byte ("': " ++ why)
  show (EncodeError why Nothing) = "Cannot encode input: " ++ why
  show (EncodeError why (Just c)) = "Cannot encode character '\\x" ++ showHex (ord c) ("': " ++ why)

instance Exception UnicodeException

instance NFData UnicodeException where
  rnf (DecodeError why byte) = rnf why `seq` rnf byte
  rnf (EncodeError why c) = rnf why `seq` rnf c

lenientDecode :: OnDecodeError
lenientDecode = replace '\xFFFD'

strictDecode :: OnDecodeError
strictDecode why byte = throw (DecodeError why byte)

strictEncode :: OnEncodeError
strictEncode why c = throw (EncodeError why c)

ignore :: OnError a b
ignore _ _ = Nothing

replace :: b -> OnError a b
replace b _ _ = Just b
