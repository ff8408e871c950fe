-- The type of lazy texts.
module Unwind.LazyText (Text, fromChunks, toChunks) where

import Text.Printf (PrintfArg (..), formatString)
import Unwind.Chunks (Chunks (..), chunksFrom)
import Unwind.Kernel (IsString (..))
import Unwind.NFData (NFData (..))
import Unwind.Packed (Packed, pack, unpack)
import qualified Unwind.Text as Strict

newtype Text = Text (Chunks Strict.Text)
  deriving (Eq, Ord, Semigroup, Monoid, Packed)

fromChunks :: [Strict.Text] -> Text
fromChunks chunks = Text (chunksFrom chunks)

toChunks :: Text -> [Strict.Text]
toChunks (Text (Chunks chunks)) = chunks

instance Show Text where
  showsPrec p t = showsPrec p (unpack t :: String)

instance Read Text where
  readsPrec p input = [(pack (s :: String), rest) | (s, rest) <- readsPrec p input]

instance IsString Text where
  fromString = pack

instance NFData Text where
  rnf t = foldr seq () (toChunks t)

instance PrintfArg Text where
  formatArg t = formatString (unpack t :: String)
