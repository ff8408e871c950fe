-- A text in the making: a function that puts its characters in front of the rest.
module Data.Text.Lazy.Builder (Builder, toLazyText, toLazyTextWith, singleton, fromText, fromLazyText, fromString, flush) where

import qualified Unwind.Kernel as Kernel
import qualified Unwind.LazyText as Lazy
import Unwind.Packed (pack, unpack)
import Unwind.Text (Text)

newtype Builder = Builder ShowS

instance Semigroup Builder where
  Builder f <> Builder g = Builder (\rest -> f (g rest))

instance Monoid Builder where
  mempty = Builder id

instance Kernel.IsString Builder where
  fromString = fromString

instance Eq Builder where
  a == b = toLazyText a == toLazyText b

instance Ord Builder where
  compare a b = compare (toLazyText a) (toLazyText b)

instance Show Builder where
  show b = show (toLazyText b)

toLazyText :: Builder -> Lazy.Text
toLazyText (Builder f) = pack (f "")

toLazyTextWith :: Int -> Builder -> Lazy.Text
toLazyTextWith _ = toLazyText

singleton :: Char -> Builder
singleton c = Builder (c :)

fromString :: String -> Builder
fromString s = Builder (s ++)

fromText :: Text -> Builder
fromText t = Builder (\rest -> unpack t ++ rest)

fromLazyText :: Lazy.Text -> Builder
fromLazyText t = Builder (\rest -> unpack t ++ rest)

flush :: Builder
flush = mempty
