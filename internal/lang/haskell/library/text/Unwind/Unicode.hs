-- The Unicode encodings, between lists of codes and lists of bytes.
module Unwind.Unicode
  ( Step (..), Decoder, decode, firstBadByte, utf8, utf16, utf32, utf8Complaint, unfinished
  , toUtf16, toUtf32, bigEndian, littleEndian
  ) where

import Data.Bits (shiftL, shiftR, (.&.), (.|.))
import Data.Text.Encoding.Error (OnDecodeError)
import Unwind.Kernel (ord)

data Step = Decoded !Int [Int] | Invalid

-- It is given bytes, of which there is at least one.
type Decoder = [Int] -> Step

-- After a fault it goes on from the next byte. It takes whether to name that, and its complaint.
decode :: Decoder -> Bool -> String -> OnDecodeError -> [Int] -> [Int]
decode next namesByte complaint onError = go
  where
    go [] = []
    go bytes@(first : others) = case next bytes of
      Decoded code rest -> code : go rest
      Invalid -> case onError complaint (if namesByte then Just (fromIntegral first) else Nothing) of
        Just c -> ord c : go others
        Nothing -> go others

utf8Complaint :: String
utf8Complaint = "Data.Text.Internal.Encoding.decodeUtf8: Invalid UTF-8 stream"

firstBadByte :: [Int] -> Maybe Int
firstBadByte [] = Nothing
firstBadByte bytes@(first : _) = case utf8 bytes of
  Decoded _ rest -> firstBadByte rest
  Invalid -> Just first

-- Whether more bytes could make these one character of UTF-8.
unfinished :: [Int] -> Bool
unfinished bytes = or [completes (bytes ++ replicate n filler) | n <- [1 .. 3], filler <- [0x80, 0xBF]]
  where
    completes whole = case utf8 whole of
      Decoded _ [] -> not (null bytes)
      _ -> False

scalar :: Int -> Int -> [Int] -> Step
scalar least code rest = if code < least || code > 0x10FFFF || code .&. 0x1FF800 == 0xD800 then Invalid else Decoded code rest

utf8 :: Decoder
utf8 [] = Invalid
utf8 (first : others)
  | first < 0x80 = Decoded first others
  | first < 0xC0 = Invalid
  | first < 0xE0 = continue 1 0x80 (first - 0xC0) others
  | first < 0xF0 = continue 2 0x800 (first - 0xE0) others
  | otherwise = continue 3 0x10000 (first - 0xF0) others
  where
    continue :: Int -> Int -> Int -> [Int] -> Step
    continue 0 least code rest = scalar least code rest
    continue n least code (byte : rest) | byte .&. 0xC0 == 0x80 = continue (n - 1) least (shiftL code 6 .|. byte .&. 0x3F) rest
    continue _ _ _ _ = Invalid

-- An order turns the bytes of a unit to or from the most significant first.
bigEndian :: [Int] -> [Int]
bigEndian = id

littleEndian :: [Int] -> [Int]
littleEndian = reverse

unit :: Int -> ([Int] -> [Int]) -> Decoder
unit n order bytes = case splitAt n bytes of
  (front, rest) | length front == n -> Decoded (foldl (\code byte -> shiftL code 8 .|. byte) 0 (order front)) rest
  _ -> Invalid

utf16 :: ([Int] -> [Int]) -> Decoder
utf16 order bytes = case unit 2 order bytes of
  Decoded high more
    | high .&. 0xFC00 /= 0xD800 -> scalar 0 high more
    | Decoded low rest <- unit 2 order more, low .&. 0xFC00 == 0xDC00 ->
        Decoded (0x10000 + shiftL (high - 0xD800) 10 + (low - 0xDC00)) rest
  _ -> Invalid

utf32 :: ([Int] -> [Int]) -> Decoder
utf32 order bytes = case unit 4 order bytes of
  Decoded code rest -> scalar 0 code rest
  Invalid -> Invalid

toUtf16 :: ([Int] -> [Int]) -> [Int] -> [Int]
toUtf16 order codes = concat [order [shiftR u 8, u .&. 0xFF] | code <- codes, u <- units code]
  where
    units code = if code < 0x10000 then [code] else [0xD800 + shiftR (code - 0x10000) 10, 0xDC00 + (code .&. 0x3FF)]

toUtf32 :: ([Int] -> [Int]) -> [Int] -> [Int]
toUtf32 order codes = concat [order [0, shiftR code 16, shiftR code 8 .&. 0xFF, code .&. 0xFF] | code <- codes]
