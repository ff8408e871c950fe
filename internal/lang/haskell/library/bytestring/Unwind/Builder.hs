-- A builder is a function that puts its bytes in front of the rest.
module Unwind.Builder (Builder (..), stringUtf8, utf8Bytes) where

import Data.Bits (shiftR, (.&.))
import Unwind.Kernel (IsString (..), ord)

newtype Builder = Builder ([Int] -> [Int])

instance Semigroup Builder where
  Builder f <> Builder g = Builder (\rest -> f (g rest))

instance Monoid Builder where
  mempty = Builder id

instance IsString Builder where
  fromString = stringUtf8

stringUtf8 :: String -> Builder
stringUtf8 text = Builder (\rest -> foldr (utf8Bytes . ord) rest text)

utf8Bytes :: Int -> [Int] -> [Int]
utf8Bytes code rest
  | code < 0x80 = code : rest
  | code < 0x800 = 0xC0 + shiftR code 6 : later 0 : rest
  | code < 0x10000 = 0xE0 + shiftR code 12 : later 6 : later 0 : rest
  | otherwise = 0xF0 + shiftR code 18 : later 12 : later 6 : later 0 : rest
  where
    later bits = 0x80 + (shiftR code bits .&. 0x3F)
