-- Strings of bytes as lazy lists of packed chunks. Unwind.Packed does the work.
module Data.ByteString.Lazy
  ( ByteString, all, any, append, appendFile, break, concat, concatMap, cons, cons', copy, count, cycle, drop
  , dropWhile, elem, elemIndex, elemIndexEnd, elemIndices, empty, filter, find, findIndex, findIndexEnd, findIndices
  , foldl, foldl', foldl1, foldl1', foldlChunks, foldr, foldr1, foldrChunks, fromChunks, fromStrict, getContents
  , group, groupBy, hGet, hGetContents, hGetNonBlocking, hPut, hPutNonBlocking, hPutStr, head, index, init, inits
  , interact, intercalate, intersperse, isPrefixOf, isSuffixOf, iterate, last, length, map, mapAccumL, mapAccumR
  , maximum, minimum, notElem, null, pack, partition, putStr, putStrLn, readFile, repeat, replicate, reverse, scanl
  , singleton, snoc, span, split, splitAt, splitWith, stripPrefix, stripSuffix, tail, tails, take, takeWhile
  , toChunks, toStrict, transpose, uncons, unfoldr, unpack, unsnoc, unzip, writeFile, zip, zipWith
  ) where

import qualified Data.ByteString as Strict
import Data.Int (Int64)
import qualified Data.List as List
import Data.Word (Word8)
import Prelude hiding
  ( all, any, appendFile, break, concat, concatMap, cycle, drop, dropWhile, elem, filter, foldl, foldl1, foldr
  , foldr1, getContents, head, init, interact, iterate, last, length, map, maximum, minimum, notElem, null, putStr
  , putStrLn, readFile, repeat, replicate, reverse, scanl, span, splitAt, tail, take, takeWhile, unzip, writeFile
  , zip, zipWith
  )
import Unwind.Binary (primBeginBytes, putBytes)
import Unwind.Kernel
  ( Handle, IOMode (..), beginWriting, hClose, openBinaryFile, stdin, stdout, unsafeInterleaveIO, withBinaryFile
  )
import Unwind.LazyByteString
import qualified Unwind.Packed as P

infixr 5 `cons`, `cons'`

infixl 5 `snoc`

all :: (Word8 -> Bool) -> ByteString -> Bool
all = P.all

any :: (Word8 -> Bool) -> ByteString -> Bool
any = P.any

append :: ByteString -> ByteString -> ByteString
append = P.append

appendFile :: FilePath -> ByteString -> IO ()
appendFile path t = withBinaryFile path AppendMode (\h -> hPut h t)

break :: (Word8 -> Bool) -> ByteString -> (ByteString, ByteString)
break = P.break

concat :: [ByteString] -> ByteString
concat = P.concat

concatMap :: (Word8 -> ByteString) -> ByteString -> ByteString
concatMap = P.concatMap

cons :: Word8 -> ByteString -> ByteString
cons = P.cons

cons' :: Word8 -> ByteString -> ByteString
cons' c !t = cons c t

copy :: ByteString -> ByteString
copy = P.copy

count :: Word8 -> ByteString -> Int64
count c t = fromIntegral (P.count c t)

cycle :: ByteString -> ByteString
cycle t = if null t then P.emptyError "cycle" t else let endless = t <> endless in endless

drop :: Int64 -> ByteString -> ByteString
drop n t = P.drop (fromIntegral n) t

dropWhile :: (Word8 -> Bool) -> ByteString -> ByteString
dropWhile = P.dropWhile

elem :: Word8 -> ByteString -> Bool
elem = P.elem

elemIndex :: Word8 -> ByteString -> Maybe Int64
elemIndex c t = fmap fromIntegral (P.elemIndex c t)

elemIndexEnd :: Word8 -> ByteString -> Maybe Int64
elemIndexEnd c t = fmap fromIntegral (P.elemIndexEnd c t)

elemIndices :: Word8 -> ByteString -> [Int64]
elemIndices c t = fmap fromIntegral (P.elemIndices c t)

empty :: ByteString
empty = P.empty

filter :: (Word8 -> Bool) -> ByteString -> ByteString
filter = P.filter

find :: (Word8 -> Bool) -> ByteString -> Maybe Word8
find = P.find

findIndex :: (Word8 -> Bool) -> ByteString -> Maybe Int64
findIndex f t = fmap fromIntegral (P.findIndex f t)

findIndexEnd :: (Word8 -> Bool) -> ByteString -> Maybe Int64
findIndexEnd f t = fmap fromIntegral (P.findIndexEnd f t)

findIndices :: (Word8 -> Bool) -> ByteString -> [Int64]
findIndices f t = fmap fromIntegral (P.findIndices f t)

foldl :: (a -> Word8 -> a) -> a -> ByteString -> a
foldl = P.foldl

foldl' :: (a -> Word8 -> a) -> a -> ByteString -> a
foldl' = P.foldl'

foldl1 :: (Word8 -> Word8 -> Word8) -> ByteString -> Word8
foldl1 = P.foldl1

foldl1' :: (Word8 -> Word8 -> Word8) -> ByteString -> Word8
foldl1' = P.foldl1'

foldlChunks :: (a -> Strict.ByteString -> a) -> a -> ByteString -> a
foldlChunks f z t = List.foldl' f z (toChunks t)

foldr :: (Word8 -> a -> a) -> a -> ByteString -> a
foldr = P.foldr

foldr1 :: (Word8 -> Word8 -> Word8) -> ByteString -> Word8
foldr1 = P.foldr1

foldrChunks :: (Strict.ByteString -> a -> a) -> a -> ByteString -> a
foldrChunks f z t = List.foldr f z (toChunks t)

fromStrict :: Strict.ByteString -> ByteString
fromStrict chunk = fromChunks [chunk]

getContents :: IO ByteString
getContents = hGetContents stdin

group :: ByteString -> [ByteString]
group = P.group

groupBy :: (Word8 -> Word8 -> Bool) -> ByteString -> [ByteString]
groupBy = P.groupBy

hGet :: Handle -> Int -> IO ByteString
hGet h n = fmap fromStrict (Strict.hGet h n)

hGetContents :: Handle -> IO ByteString
hGetContents h = fmap fromChunks chunks
  where
    chunks = unsafeInterleaveIO $ do
      chunk <- Strict.hGetSome h 32768
      if Strict.null chunk then hClose h >> return [] else fmap (chunk :) chunks

hGetNonBlocking :: Handle -> Int -> IO ByteString
hGetNonBlocking h n = fmap fromStrict (Strict.hGetNonBlocking h n)

hPut :: Handle -> ByteString -> IO ()
hPut h t = if null t then return () else beginWriting primBeginBytes h >> putBytes h (P.codes t)

hPutNonBlocking :: Handle -> ByteString -> IO ByteString
hPutNonBlocking h t = hPut h t >> return empty

hPutStr :: Handle -> ByteString -> IO ()
hPutStr = hPut

head :: ByteString -> Word8
head = P.head

index :: ByteString -> Int64 -> Word8
index t n = P.index t (fromIntegral n)

init :: ByteString -> ByteString
init = P.init

inits :: ByteString -> [ByteString]
inits = P.inits

interact :: (ByteString -> ByteString) -> IO ()
interact f = getContents >>= putStr . f

intercalate :: ByteString -> [ByteString] -> ByteString
intercalate = P.intercalate

intersperse :: Word8 -> ByteString -> ByteString
intersperse = P.intersperse

isPrefixOf :: ByteString -> ByteString -> Bool
isPrefixOf = P.isPrefixOf

isSuffixOf :: ByteString -> ByteString -> Bool
isSuffixOf = P.isSuffixOf

-- As GHC's does, it leaves out the seed.
iterate :: (Word8 -> Word8) -> Word8 -> ByteString
iterate f c = pack (List.iterate' f (f c))

last :: ByteString -> Word8
last = P.last

length :: ByteString -> Int64
length t = fromIntegral (P.length t)

map :: (Word8 -> Word8) -> ByteString -> ByteString
map = P.map

mapAccumL :: (acc -> Word8 -> (acc, Word8)) -> acc -> ByteString -> (acc, ByteString)
mapAccumL = P.mapAccumL

mapAccumR :: (acc -> Word8 -> (acc, Word8)) -> acc -> ByteString -> (acc, ByteString)
mapAccumR = P.mapAccumR

maximum :: ByteString -> Word8
maximum = P.maximum

minimum :: ByteString -> Word8
minimum = P.minimum

notElem :: Word8 -> ByteString -> Bool
notElem = P.notElem

null :: ByteString -> Bool
null = P.null

pack :: [Word8] -> ByteString
pack = P.pack

partition :: (Word8 -> Bool) -> ByteString -> (ByteString, ByteString)
partition = P.partition

putStr :: ByteString -> IO ()
putStr = hPut stdout

putStrLn :: ByteString -> IO ()
putStrLn t = putStr t >> putStr (P.singleton '\n')

readFile :: FilePath -> IO ByteString
readFile path = openBinaryFile path ReadMode >>= hGetContents

repeat :: Word8 -> ByteString
repeat c = cycle (P.replicate 256 c)

replicate :: Int64 -> Word8 -> ByteString
replicate n c = P.replicate (fromIntegral n) c

reverse :: ByteString -> ByteString
reverse = P.reverse

scanl :: (Word8 -> Word8 -> Word8) -> Word8 -> ByteString -> ByteString
scanl = P.scanl

singleton :: Word8 -> ByteString
singleton = P.singleton

snoc :: ByteString -> Word8 -> ByteString
snoc = P.snoc

span :: (Word8 -> Bool) -> ByteString -> (ByteString, ByteString)
span = P.span

split :: Word8 -> ByteString -> [ByteString]
split = P.split

splitAt :: Int64 -> ByteString -> (ByteString, ByteString)
splitAt n t = P.splitAt (fromIntegral n) t

splitWith :: (Word8 -> Bool) -> ByteString -> [ByteString]
splitWith = P.splitWith

stripPrefix :: ByteString -> ByteString -> Maybe ByteString
stripPrefix = P.stripPrefix

stripSuffix :: ByteString -> ByteString -> Maybe ByteString
stripSuffix = P.stripSuffix

tail :: ByteString -> ByteString
tail = P.tail

tails :: ByteString -> [ByteString]
tails = P.tails

take :: Int64 -> ByteString -> ByteString
take n t = P.take (fromIntegral n) t

takeWhile :: (Word8 -> Bool) -> ByteString -> ByteString
takeWhile = P.takeWhile

toStrict :: ByteString -> Strict.ByteString
toStrict t = mconcat (toChunks t)

transpose :: [ByteString] -> [ByteString]
transpose = P.transpose

uncons :: ByteString -> Maybe (Word8, ByteString)
uncons = P.uncons

unfoldr :: (a -> Maybe (Word8, a)) -> a -> ByteString
unfoldr = P.unfoldr

unpack :: ByteString -> [Word8]
unpack = P.unpack

unsnoc :: ByteString -> Maybe (ByteString, Word8)
unsnoc = P.unsnoc

unzip :: [(Word8, Word8)] -> (ByteString, ByteString)
unzip = P.unzip

writeFile :: FilePath -> ByteString -> IO ()
writeFile path t = withBinaryFile path WriteMode (\h -> hPut h t)

zip :: ByteString -> ByteString -> [(Word8, Word8)]
zip = P.zip

zipWith :: (Word8 -> Word8 -> a) -> ByteString -> ByteString -> [a]
zipWith = P.zipWith
