-- Lazy byte strings whose bytes are seen as the first 256 characters.
module Data.ByteString.Lazy.Char8
  ( ByteString, all, any, append, appendFile, break, concat, concatMap, cons, cons', copy, count, cycle, drop
  , dropWhile, elem, elemIndex, elemIndices, empty, filter, find, findIndex, findIndices, foldl, foldl', foldl1
  , foldl1', foldr, foldr1, fromChunks, fromStrict, getContents, group, groupBy, hGet, hGetContents, hGetNonBlocking
  , hPut, hPutNonBlocking, hPutStr, hPutStrLn, head, index, init, inits, interact, intercalate, intersperse
  , isPrefixOf, isSuffixOf, iterate, last, length, lines, map, mapAccumL, mapAccumR, maximum, minimum, notElem, null
  , pack, partition, putStr, putStrLn, readFile, readInt, readInteger, repeat, replicate, reverse, scanl, singleton
  , snoc, span, split, splitAt, splitWith, stripPrefix, stripSuffix, tail, tails, take, takeWhile, toChunks, toStrict
  , transpose, uncons, unfoldr, unlines, unpack, unsnoc, unwords, words, writeFile, zip, zipWith
  ) where

import Data.ByteString.Lazy
  ( append, appendFile, concat, copy, cycle, drop, empty, fromChunks, fromStrict, getContents, group, hGet
  , hGetContents, hGetNonBlocking, hPut, hPutNonBlocking, hPutStr, init, inits, interact, intercalate, isPrefixOf
  , isSuffixOf, length, null, putStr, readFile, reverse, splitAt, stripPrefix, stripSuffix, tail, tails, take
  , toChunks, toStrict, transpose, writeFile
  )
import qualified Data.ByteString.Lazy as Bytes
import Data.Int (Int64)
import qualified Data.List as List
import Data.Word (Word8)
import Prelude hiding
  ( all, any, appendFile, break, concat, concatMap, cycle, drop, dropWhile, elem, filter, foldl, foldl1, foldr
  , foldr1, getContents, head, init, interact, iterate, last, length, lines, map, maximum, minimum, notElem, null
  , putStr, putStrLn, readFile, repeat, replicate, reverse, scanl, span, splitAt, tail, take, takeWhile, unlines
  , unwords, words, writeFile, zip, zipWith
  )
import Unwind.Kernel (Handle, stdout)
import Unwind.LazyByteString (ByteString)
import qualified Unwind.Packed as P

infixr 5 `cons`, `cons'`

infixl 5 `snoc`

all :: (Char -> Bool) -> ByteString -> Bool
all = P.all

any :: (Char -> Bool) -> ByteString -> Bool
any = P.any

break :: (Char -> Bool) -> ByteString -> (ByteString, ByteString)
break = P.break

concatMap :: (Char -> ByteString) -> ByteString -> ByteString
concatMap = P.concatMap

cons :: Char -> ByteString -> ByteString
cons = P.cons

cons' :: Char -> ByteString -> ByteString
cons' c !t = cons c t

count :: Char -> ByteString -> Int64
count c = Bytes.count (byteOf c)

dropWhile :: (Char -> Bool) -> ByteString -> ByteString
dropWhile = P.dropWhile

elem :: Char -> ByteString -> Bool
elem c = Bytes.elem (byteOf c)

elemIndex :: Char -> ByteString -> Maybe Int64
elemIndex c = Bytes.elemIndex (byteOf c)

elemIndices :: Char -> ByteString -> [Int64]
elemIndices c = Bytes.elemIndices (byteOf c)

filter :: (Char -> Bool) -> ByteString -> ByteString
filter = P.filter

find :: (Char -> Bool) -> ByteString -> Maybe Char
find = P.find

findIndex :: (Char -> Bool) -> ByteString -> Maybe Int64
findIndex f t = fmap fromIntegral (P.findIndex f t)

findIndices :: (Char -> Bool) -> ByteString -> [Int64]
findIndices f t = fmap fromIntegral (P.findIndices f t)

foldl :: (a -> Char -> a) -> a -> ByteString -> a
foldl = P.foldl

foldl' :: (a -> Char -> a) -> a -> ByteString -> a
foldl' = P.foldl'

foldl1 :: (Char -> Char -> Char) -> ByteString -> Char
foldl1 = P.foldl1

foldl1' :: (Char -> Char -> Char) -> ByteString -> Char
foldl1' = P.foldl1'

foldr :: (Char -> a -> a) -> a -> ByteString -> a
foldr = P.foldr

foldr1 :: (Char -> Char -> Char) -> ByteString -> Char
foldr1 = P.foldr1

groupBy :: (Char -> Char -> Bool) -> ByteString -> [ByteString]
groupBy = P.groupBy

hPutStrLn :: Handle -> ByteString -> IO ()
hPutStrLn h t = hPut h t >> hPut h (P.singleton '\n')

head :: ByteString -> Char
head = P.head

index :: ByteString -> Int64 -> Char
index t n = P.index t (fromIntegral n)

intersperse :: Char -> ByteString -> ByteString
intersperse = P.intersperse

-- As GHC's does, it leaves out the seed.
iterate :: (Char -> Char) -> Char -> ByteString
iterate f c = pack (List.iterate' f (f c))

last :: ByteString -> Char
last = P.last

lines :: ByteString -> [ByteString]
lines = P.lines

map :: (Char -> Char) -> ByteString -> ByteString
map = P.map

mapAccumL :: (acc -> Char -> (acc, Char)) -> acc -> ByteString -> (acc, ByteString)
mapAccumL = P.mapAccumL

mapAccumR :: (acc -> Char -> (acc, Char)) -> acc -> ByteString -> (acc, ByteString)
mapAccumR = P.mapAccumR

maximum :: ByteString -> Char
maximum = P.maximum

minimum :: ByteString -> Char
minimum = P.minimum

notElem :: Char -> ByteString -> Bool
notElem c = Bytes.notElem (byteOf c)

pack :: [Char] -> ByteString
pack = P.pack

partition :: (Char -> Bool) -> ByteString -> (ByteString, ByteString)
partition = P.partition

putStrLn :: ByteString -> IO ()
putStrLn = hPutStrLn stdout

readInt :: ByteString -> Maybe (Int, ByteString)
readInt = P.readInt

readInteger :: ByteString -> Maybe (Integer, ByteString)
readInteger = P.readInteger

repeat :: Char -> ByteString
repeat c = cycle (P.replicate 256 c)

replicate :: Int64 -> Char -> ByteString
replicate n c = P.replicate (fromIntegral n) c

scanl :: (Char -> Char -> Char) -> Char -> ByteString -> ByteString
scanl = P.scanl

singleton :: Char -> ByteString
singleton = P.singleton

snoc :: ByteString -> Char -> ByteString
snoc = P.snoc

span :: (Char -> Bool) -> ByteString -> (ByteString, ByteString)
span = P.span

split :: Char -> ByteString -> [ByteString]
split c = Bytes.split (byteOf c)

splitWith :: (Char -> Bool) -> ByteString -> [ByteString]
splitWith = P.splitWith

takeWhile :: (Char -> Bool) -> ByteString -> ByteString
takeWhile = P.takeWhile

uncons :: ByteString -> Maybe (Char, ByteString)
uncons = P.uncons

unfoldr :: (a -> Maybe (Char, a)) -> a -> ByteString
unfoldr = P.unfoldr

unlines :: [ByteString] -> ByteString
unlines = P.unlines

unpack :: ByteString -> [Char]
unpack = P.unpack

unsnoc :: ByteString -> Maybe (ByteString, Char)
unsnoc = P.unsnoc

unwords :: [ByteString] -> ByteString
unwords = P.unwords

words :: ByteString -> [ByteString]
words = P.words

zip :: ByteString -> ByteString -> [(Char, Char)]
zip = P.zip

zipWith :: (Char -> Char -> a) -> ByteString -> ByteString -> [a]
zipWith = P.zipWith

-- A character stands for its low byte.
byteOf :: Char -> Word8
byteOf c = fromIntegral (fromEnum c)
