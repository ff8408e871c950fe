-- The type of lazy byte strings.
module Unwind.LazyByteString (ByteString, fromChunks, toChunks) where

import qualified Unwind.ByteString as Strict
import Unwind.Chunks (Chunks (..), chunksFrom)
import Unwind.Kernel (IsString (..))
import Unwind.NFData (NFData (..))
import Unwind.Packed (Packed, pack, unpack)

newtype ByteString = ByteString (Chunks Strict.ByteString)
  deriving (Eq, Ord, Semigroup, Monoid, Packed)

fromChunks :: [Strict.ByteString] -> ByteString
fromChunks chunks = ByteString (chunksFrom chunks)

toChunks :: ByteString -> [Strict.ByteString]
toChunks (ByteString (Chunks chunks)) = chunks

instance Show ByteString where
  showsPrec p t = showsPrec p (unpack t :: String)

instance Read ByteString where
  readsPrec p input = [(pack (s :: String), rest) | (s, rest) <- readsPrec p input]

instance IsString ByteString where
  fromString = pack

instance NFData ByteString where
  rnf t = foldr seq () (toChunks t)
