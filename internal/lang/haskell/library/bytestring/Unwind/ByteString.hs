-- The type of strict byte strings.
module Unwind.ByteString (ByteString, fromBlock) where

import Unwind.Binary (Block)
import Unwind.Kernel (IsString (..))
import Unwind.NFData (NFData (..))
import Unwind.Packed (Packed, pack, unpack)
import Unwind.Vector (Narrow, Vector, whole)

newtype ByteString = ByteString (Vector Narrow)
  deriving (Eq, Ord, Semigroup, Monoid, Packed)

fromBlock :: Block -> ByteString
fromBlock block = ByteString (whole block)

instance Show ByteString where
  showsPrec p t = showsPrec p (unpack t :: String)

instance Read ByteString where
  readsPrec p input = [(pack (s :: String), rest) | (s, rest) <- readsPrec p input]

instance IsString ByteString where
  fromString = pack

instance NFData ByteString where
  rnf t = t `seq` ()
