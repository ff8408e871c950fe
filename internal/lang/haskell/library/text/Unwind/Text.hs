-- The type of strict texts. A character takes four bytes, so any is found at once.
module Unwind.Text (Text) where

import Text.Printf (PrintfArg (..), formatString)
import Unwind.Kernel (IsString (..))
import Unwind.NFData (NFData (..))
import Unwind.Packed (Packed, pack, unpack)
import Unwind.Vector (Vector, Wide)

newtype Text = Text (Vector Wide)
  deriving (Eq, Ord, Semigroup, Monoid, Packed)

instance Show Text where
  showsPrec p t = showsPrec p (unpack t :: String)

instance Read Text where
  readsPrec p input = [(pack (s :: String), rest) | (s, rest) <- readsPrec p input]

instance IsString Text where
  fromString = pack

instance NFData Text where
  rnf t = t `seq` ()

instance PrintfArg Text where
  formatArg t = formatString (unpack t :: String)
