-- Byte strings whose bytes are seen as the first 256 characters.
module Data.ByteString.Char8
  ( ByteString, all, any, append, appendFile, break, breakEnd, breakSubstring, concat, concatMap, cons, copy, count
  , drop, dropSpace, dropWhile, dropWhileEnd, elem, elemIndex, elemIndexEnd, elemIndices, empty, filter, find
  , findIndex, findIndices, findSubstring, findSubstrings, foldl, foldl', foldl1, foldl1', foldr, foldr', foldr1
  , foldr1', getContents, getLine, group, groupBy, hGet, hGetContents, hGetLine, hGetNonBlocking, hGetSome, hPut
  , hPutNonBlocking, hPutStr, hPutStrLn, head, index, init, inits, interact, intercalate, intersperse, isInfixOf
  , isPrefixOf, isSuffixOf, last, length, lines, map, mapAccumL, mapAccumR, maximum, minimum, notElem, null, pack
  , partition, putStr, putStrLn, readFile, readInt, readInteger, replicate, reverse, scanl, scanl1, scanr, scanr1
  , singleton, snoc, sort, span, spanEnd, split, splitAt, splitWith, strip, stripPrefix, stripSuffix, tail, tails
  , take, takeWhile, takeWhileEnd, transpose, uncons, unfoldr, unfoldrN, unlines, unpack, unsnoc, unwords, unzip
  , words, writeFile, zip, zipWith
  ) where

import Data.ByteString
  ( append, appendFile, breakSubstring, concat, copy, drop, empty, findSubstring, findSubstrings, getContents
  , getLine, group, hGet, hGetContents, hGetLine, hGetNonBlocking, hGetSome, hPut, hPutNonBlocking, hPutStr, init
  , inits, interact, intercalate, isInfixOf, isPrefixOf, isSuffixOf, length, null, putStr, readFile, reverse, sort
  , splitAt, stripPrefix, stripSuffix, tail, tails, take, transpose, writeFile
  )
import qualified Data.ByteString as Bytes
import Data.Word (Word8)
import Prelude hiding
  ( all, any, appendFile, break, concat, concatMap, drop, dropWhile, elem, filter, foldl, foldl1, foldr, foldr1
  , getContents, getLine, head, init, interact, last, length, lines, map, maximum, minimum, notElem, null, putStr
  , putStrLn, readFile, replicate, reverse, scanl, scanl1, scanr, scanr1, span, splitAt, tail, take, takeWhile
  , unlines, unwords, unzip, words, writeFile, zip, zipWith
  )
import Unwind.ByteString (ByteString)
import Unwind.Kernel (Handle, stdout)
import qualified Unwind.Packed as P

infixr 5 `cons`

infixl 5 `snoc`

all :: (Char -> Bool) -> ByteString -> Bool
all = P.all

any :: (Char -> Bool) -> ByteString -> Bool
any = P.any

break :: (Char -> Bool) -> ByteString -> (ByteString, ByteString)
break = P.break

breakEnd :: (Char -> Bool) -> ByteString -> (ByteString, ByteString)
breakEnd = P.breakEnd

concatMap :: (Char -> ByteString) -> ByteString -> ByteString
concatMap = P.concatMap

cons :: Char -> ByteString -> ByteString
cons = P.cons

count :: Char -> ByteString -> Int
count c = Bytes.count (byteOf c)

dropSpace :: ByteString -> ByteString
dropSpace = P.stripStart

dropWhile :: (Char -> Bool) -> ByteString -> ByteString
dropWhile = P.dropWhile

dropWhileEnd :: (Char -> Bool) -> ByteString -> ByteString
dropWhileEnd = P.dropWhileEnd

elem :: Char -> ByteString -> Bool
elem c = Bytes.elem (byteOf c)

elemIndex :: Char -> ByteString -> Maybe Int
elemIndex c = Bytes.elemIndex (byteOf c)

elemIndexEnd :: Char -> ByteString -> Maybe Int
elemIndexEnd c = Bytes.elemIndexEnd (byteOf c)

elemIndices :: Char -> ByteString -> [Int]
elemIndices c = Bytes.elemIndices (byteOf c)

filter :: (Char -> Bool) -> ByteString -> ByteString
filter = P.filter

find :: (Char -> Bool) -> ByteString -> Maybe Char
find = P.find

findIndex :: (Char -> Bool) -> ByteString -> Maybe Int
findIndex = P.findIndex

findIndices :: (Char -> Bool) -> ByteString -> [Int]
findIndices = P.findIndices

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

foldr' :: (Char -> a -> a) -> a -> ByteString -> a
foldr' = P.foldr'

foldr1 :: (Char -> Char -> Char) -> ByteString -> Char
foldr1 = P.foldr1

foldr1' :: (Char -> Char -> Char) -> ByteString -> Char
foldr1' = P.foldr1'

groupBy :: (Char -> Char -> Bool) -> ByteString -> [ByteString]
groupBy = P.groupBy

hPutStrLn :: Handle -> ByteString -> IO ()
hPutStrLn = Bytes.hPutStrLn

head :: ByteString -> Char
head = P.head

index :: ByteString -> Int -> Char
index = P.index

intersperse :: Char -> ByteString -> ByteString
intersperse = P.intersperse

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

pack :: String -> ByteString
pack = P.pack

partition :: (Char -> Bool) -> ByteString -> (ByteString, ByteString)
partition = P.partition

putStrLn :: ByteString -> IO ()
putStrLn = hPutStrLn stdout

readInt :: ByteString -> Maybe (Int, ByteString)
readInt = P.readInt

readInteger :: ByteString -> Maybe (Integer, ByteString)
readInteger = P.readInteger

replicate :: Int -> Char -> ByteString
replicate = P.replicate

scanl :: (Char -> Char -> Char) -> Char -> ByteString -> ByteString
scanl = P.scanl

scanl1 :: (Char -> Char -> Char) -> ByteString -> ByteString
scanl1 = P.scanl1

scanr :: (Char -> Char -> Char) -> Char -> ByteString -> ByteString
scanr = P.scanr

scanr1 :: (Char -> Char -> Char) -> ByteString -> ByteString
scanr1 = P.scanr1

singleton :: Char -> ByteString
singleton = P.singleton

snoc :: ByteString -> Char -> ByteString
snoc = P.snoc

span :: (Char -> Bool) -> ByteString -> (ByteString, ByteString)
span = P.span

spanEnd :: (Char -> Bool) -> ByteString -> (ByteString, ByteString)
spanEnd = P.spanEnd

split :: Char -> ByteString -> [ByteString]
split c = Bytes.split (byteOf c)

splitWith :: (Char -> Bool) -> ByteString -> [ByteString]
splitWith = P.splitWith

strip :: ByteString -> ByteString
strip = P.strip

takeWhile :: (Char -> Bool) -> ByteString -> ByteString
takeWhile = P.takeWhile

takeWhileEnd :: (Char -> Bool) -> ByteString -> ByteString
takeWhileEnd = P.takeWhileEnd

uncons :: ByteString -> Maybe (Char, ByteString)
uncons = P.uncons

unfoldr :: (a -> Maybe (Char, a)) -> a -> ByteString
unfoldr = P.unfoldr

unfoldrN :: Int -> (a -> Maybe (Char, a)) -> a -> (ByteString, Maybe a)
unfoldrN = P.unfoldrN

unlines :: [ByteString] -> ByteString
unlines = P.unlines

unpack :: ByteString -> [Char]
unpack = P.unpack

unsnoc :: ByteString -> Maybe (ByteString, Char)
unsnoc = P.unsnoc

unwords :: [ByteString] -> ByteString
unwords = P.unwords

unzip :: [(Char, Char)] -> (ByteString, ByteString)
unzip = P.unzip

words :: ByteString -> [ByteString]
words = P.words

zip :: ByteString -> ByteString -> [(Char, Char)]
zip = P.zip

zipWith :: (Char -> Char -> a) -> ByteString -> ByteString -> [a]
zipWith = P.zipWith

-- A character stands for its low byte.
byteOf :: Char -> Word8
byteOf c = fromIntegral (fromEnum c)
