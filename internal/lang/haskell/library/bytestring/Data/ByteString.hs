-- Strings of bytes, packed in one array. Unwind.Packed does the work.
module Data.ByteString
  ( ByteString, all, any, append, appendFile, break, breakByte, breakEnd, breakSubstring, concat, concatMap, cons
  , copy, count, drop, dropWhile, dropWhileEnd, elem, elemIndex, elemIndexEnd, elemIndices, empty, filter, find
  , findIndex, findIndexEnd, findIndices, findSubstring, findSubstrings, foldl, foldl', foldl1, foldl1', foldr
  , foldr', foldr1, foldr1', getContents, getLine, group, groupBy, hGet, hGetContents, hGetLine, hGetNonBlocking
  , hGetSome, hPut, hPutNonBlocking, hPutStr, hPutStrLn, head, index, init, inits, interact, intercalate, intersperse
  , isInfixOf, isPrefixOf, isSuffixOf, last, length, map, mapAccumL, mapAccumR, maximum, minimum, notElem, null, pack
  , partition, putStr, putStrLn, readFile, replicate, reverse, scanl, scanl1, scanr, scanr1, singleton, snoc, sort
  , span, spanEnd, split, splitAt, splitWith, stripPrefix, stripSuffix, tail, tails, take, takeWhile, takeWhileEnd
  , transpose, uncons, unfoldr, unfoldrN, unpack, unsnoc, unzip, writeFile, zip, zipWith
  ) where

import Data.Word (Word8)
import Prelude hiding
  ( all, any, appendFile, break, concat, concatMap, drop, dropWhile, elem, filter, foldl, foldl1, foldr, foldr1
  , getContents, getLine, head, init, interact, last, length, map, maximum, minimum, notElem, null, putStr, putStrLn
  , readFile, replicate, reverse, scanl, scanl1, scanr, scanr1, span, splitAt, tail, take, takeWhile, unzip
  , writeFile, zip, zipWith
  )
import Unwind.Binary
import Unwind.ByteString (ByteString, fromBlock)
import Unwind.Kernel
  ( Handle, IO (..), IOErrorType (..), IOException (..), IOMode (..), beginWriting, checkedIO, closingAfter
  , openBinaryFile, primNewBytes, primReadI64, primWriteI64, runST, stdin, stdout, withBinaryFile
  )
import qualified Unwind.Packed as P

infixr 5 `cons`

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

breakByte :: Word8 -> ByteString -> (ByteString, ByteString)
breakByte byte = break (== byte)

breakEnd :: (Word8 -> Bool) -> ByteString -> (ByteString, ByteString)
breakEnd = P.breakEnd

breakSubstring :: ByteString -> ByteString -> (ByteString, ByteString)
breakSubstring = P.breakSubstring

concat :: [ByteString] -> ByteString
concat = P.concat

concatMap :: (Word8 -> ByteString) -> ByteString -> ByteString
concatMap = P.concatMap

cons :: Word8 -> ByteString -> ByteString
cons = P.cons

copy :: ByteString -> ByteString
copy = P.copy

count :: Word8 -> ByteString -> Int
count = P.count

drop :: Int -> ByteString -> ByteString
drop = P.drop

dropWhile :: (Word8 -> Bool) -> ByteString -> ByteString
dropWhile = P.dropWhile

dropWhileEnd :: (Word8 -> Bool) -> ByteString -> ByteString
dropWhileEnd = P.dropWhileEnd

elem :: Word8 -> ByteString -> Bool
elem = P.elem

elemIndex :: Word8 -> ByteString -> Maybe Int
elemIndex = P.elemIndex

elemIndexEnd :: Word8 -> ByteString -> Maybe Int
elemIndexEnd = P.elemIndexEnd

elemIndices :: Word8 -> ByteString -> [Int]
elemIndices = P.elemIndices

empty :: ByteString
empty = P.empty

filter :: (Word8 -> Bool) -> ByteString -> ByteString
filter = P.filter

find :: (Word8 -> Bool) -> ByteString -> Maybe Word8
find = P.find

findIndex :: (Word8 -> Bool) -> ByteString -> Maybe Int
findIndex = P.findIndex

findIndexEnd :: (Word8 -> Bool) -> ByteString -> Maybe Int
findIndexEnd = P.findIndexEnd

findIndices :: (Word8 -> Bool) -> ByteString -> [Int]
findIndices = P.findIndices

findSubstring :: ByteString -> ByteString -> Maybe Int
findSubstring = P.findSubstring

findSubstrings :: ByteString -> ByteString -> [Int]
findSubstrings = P.findSubstrings

foldl :: (a -> Word8 -> a) -> a -> ByteString -> a
foldl = P.foldl

foldl' :: (a -> Word8 -> a) -> a -> ByteString -> a
foldl' = P.foldl'

foldl1 :: (Word8 -> Word8 -> Word8) -> ByteString -> Word8
foldl1 = P.foldl1

foldl1' :: (Word8 -> Word8 -> Word8) -> ByteString -> Word8
foldl1' = P.foldl1'

foldr :: (Word8 -> a -> a) -> a -> ByteString -> a
foldr = P.foldr

foldr' :: (Word8 -> a -> a) -> a -> ByteString -> a
foldr' = P.foldr'

foldr1 :: (Word8 -> Word8 -> Word8) -> ByteString -> Word8
foldr1 = P.foldr1

foldr1' :: (Word8 -> Word8 -> Word8) -> ByteString -> Word8
foldr1' = P.foldr1'

getContents :: IO ByteString
getContents = hGetContents stdin

getLine :: IO ByteString
getLine = hGetLine stdin

group :: ByteString -> [ByteString]
group = P.group

groupBy :: (Word8 -> Word8 -> Bool) -> ByteString -> [ByteString]
groupBy = P.groupBy

hGet :: Handle -> Int -> IO ByteString
hGet h n = sized "hGet" h n (fmap (concat . fmap fromBlock) (getUpTo h n))

hGetContents :: Handle -> IO ByteString
hGetContents = closingAfter (\h -> hGet h maxBound)

hGetLine :: Handle -> IO ByteString
hGetLine h = checkedIO (primGetByteLine h) >>= \block -> return $! fromBlock block

hGetNonBlocking :: Handle -> Int -> IO ByteString
hGetNonBlocking h n = sized "hGetNonBlocking" h n (fmap fromBlock (checkedIO (primGetReady h n)))

hGetSome :: Handle -> Int -> IO ByteString
hGetSome h n = sized "hGetSome" h n (fmap fromBlock (checkedIO (primGetSome h n)))

hPut :: Handle -> ByteString -> IO ()
hPut h t = if null t then return () else beginWriting primBeginBytes h >> checkedIO (IO (from 0))
  where
    from i w = if i == length t then ((), w) else case putByte h (P.codeAt t i) w of (_, w') -> from (i + 1) w'

hPutNonBlocking :: Handle -> ByteString -> IO ByteString
hPutNonBlocking h t = hPut h t >> return empty

hPutStr :: Handle -> ByteString -> IO ()
hPutStr = hPut

hPutStrLn :: Handle -> ByteString -> IO ()
hPutStrLn h t = hPut h t >> hPut h (P.singleton '\n')

head :: ByteString -> Word8
head = P.head

index :: ByteString -> Int -> Word8
index = P.index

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

isInfixOf :: ByteString -> ByteString -> Bool
isInfixOf = P.isInfixOf

isPrefixOf :: ByteString -> ByteString -> Bool
isPrefixOf = P.isPrefixOf

isSuffixOf :: ByteString -> ByteString -> Bool
isSuffixOf = P.isSuffixOf

last :: ByteString -> Word8
last = P.last

length :: ByteString -> Int
length = P.length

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
putStrLn t = hPutStrLn stdout t

readFile :: FilePath -> IO ByteString
readFile path = openBinaryFile path ReadMode >>= hGetContents

replicate :: Int -> Word8 -> ByteString
replicate = P.replicate

reverse :: ByteString -> ByteString
reverse = P.reverse

scanl :: (Word8 -> Word8 -> Word8) -> Word8 -> ByteString -> ByteString
scanl = P.scanl

scanl1 :: (Word8 -> Word8 -> Word8) -> ByteString -> ByteString
scanl1 = P.scanl1

scanr :: (Word8 -> Word8 -> Word8) -> Word8 -> ByteString -> ByteString
scanr = P.scanr

scanr1 :: (Word8 -> Word8 -> Word8) -> ByteString -> ByteString
scanr1 = P.scanr1

singleton :: Word8 -> ByteString
singleton = P.singleton

snoc :: ByteString -> Word8 -> ByteString
snoc = P.snoc

sort :: ByteString -> ByteString
sort t = concat (runST (primNewBytes (256 * 8) >>= \counts -> mapM_ (note counts) (P.codes t) >> mapM (run counts) [0 .. 255]))
  where
    note counts byte = primReadI64 counts byte >>= primWriteI64 counts byte . (+ 1)
    run counts byte = fmap (\n -> replicate n (fromIntegral byte)) (primReadI64 counts byte)

span :: (Word8 -> Bool) -> ByteString -> (ByteString, ByteString)
span = P.span

spanEnd :: (Word8 -> Bool) -> ByteString -> (ByteString, ByteString)
spanEnd = P.spanEnd

split :: Word8 -> ByteString -> [ByteString]
split = P.split

splitAt :: Int -> ByteString -> (ByteString, ByteString)
splitAt = P.splitAt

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

take :: Int -> ByteString -> ByteString
take = P.take

takeWhile :: (Word8 -> Bool) -> ByteString -> ByteString
takeWhile = P.takeWhile

takeWhileEnd :: (Word8 -> Bool) -> ByteString -> ByteString
takeWhileEnd = P.takeWhileEnd

transpose :: [ByteString] -> [ByteString]
transpose = P.transpose

uncons :: ByteString -> Maybe (Word8, ByteString)
uncons = P.uncons

unfoldr :: (a -> Maybe (Word8, a)) -> a -> ByteString
unfoldr = P.unfoldr

unfoldrN :: Int -> (a -> Maybe (Word8, a)) -> a -> (ByteString, Maybe a)
unfoldrN = P.unfoldrN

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

sized :: String -> Handle -> Int -> IO ByteString -> IO ByteString
sized function h n get
  | n > 0 = get >>= \t -> return $! t
  | n == 0 = return empty
  | otherwise = ioError (IOError (Just h) (IOErrorType "illegal operation") location "" Nothing)
  where
    location = function ++ ": illegal ByteString size " ++ showsPrec 9 n ""
