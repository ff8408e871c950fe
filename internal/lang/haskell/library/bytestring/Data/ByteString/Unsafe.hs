-- Operations whose conditions are the caller's to keep. Here they are checked all the same.
module Data.ByteString.Unsafe (unsafeHead, unsafeTail, unsafeInit, unsafeLast, unsafeIndex, unsafeTake, unsafeDrop) where

import Data.Word (Word8)
import Unwind.ByteString (ByteString)
import qualified Unwind.Packed as P

unsafeHead :: ByteString -> Word8
unsafeHead = P.head

unsafeTail :: ByteString -> ByteString
unsafeTail = P.tail

unsafeInit :: ByteString -> ByteString
unsafeInit = P.init

unsafeLast :: ByteString -> Word8
unsafeLast = P.last

unsafeIndex :: ByteString -> Int -> Word8
unsafeIndex = P.index

unsafeTake :: Int -> ByteString -> ByteString
unsafeTake = P.take

unsafeDrop :: Int -> ByteString -> ByteString
unsafeDrop = P.drop
