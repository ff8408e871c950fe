-- Unicode text as a lazy list of packed chunks. Unwind.Packed does the work.
module Data.Text.Lazy
  ( Text, all, any, append, break, breakOn, breakOnAll, breakOnEnd, center, chunksOf, commonPrefixes, compareLength
  , concat, concatMap, cons, count, cycle, drop, dropAround, dropEnd, dropWhile, dropWhileEnd, elem, empty, filter
  , find, foldl, foldl', foldl1, foldl1', foldlChunks, foldr, foldr1, foldrChunks, fromChunks, fromStrict, group
  , groupBy, head, index, init, inits, intercalate, intersperse, isInfixOf, isPrefixOf, isSuffixOf, iterate
  , justifyLeft, justifyRight, last, length, lines, map, mapAccumL, mapAccumR, maximum, minimum, null, pack
  , partition, repeat, replace, replicate, reverse, scanl, scanl1, scanr, scanr1, singleton, snoc, span, split
  , splitAt, splitOn, strip, stripEnd, stripPrefix, stripStart, stripSuffix, tail, tails, take, takeEnd, takeWhile
  , takeWhileEnd, toCaseFold, toChunks, toLower, toStrict, toTitle, toUpper, transpose, uncons, unfoldr, unfoldrN
  , unlines, unpack, unsnoc, unwords, words, zip, zipWith
  ) where

import Data.Int (Int64)
import qualified Data.List as List
import Prelude hiding
  ( all, any, break, concat, concatMap, cycle, drop, dropWhile, elem, filter, foldl, foldl1, foldr, foldr1, head
  , init, iterate, last, length, lines, map, maximum, minimum, null, repeat, replicate, reverse, scanl, scanl1, scanr
  , scanr1, span, splitAt, tail, take, takeWhile, unlines, unwords, words, zip, zipWith
  )
import Unwind.Case
import Unwind.LazyText
import qualified Unwind.Packed as P
import qualified Unwind.Text as Strict

infixr 5 `cons`

all :: (Char -> Bool) -> Text -> Bool
all = P.all

any :: (Char -> Bool) -> Text -> Bool
any = P.any

append :: Text -> Text -> Text
append = P.append

break :: (Char -> Bool) -> Text -> (Text, Text)
break = P.break

breakOn :: Text -> Text -> (Text, Text)
breakOn = P.breakOn

breakOnAll :: Text -> Text -> [(Text, Text)]
breakOnAll = P.breakOnAll

breakOnEnd :: Text -> Text -> (Text, Text)
breakOnEnd = P.breakOnEnd

center :: Int64 -> Char -> Text -> Text
center n c t = let gap = n - length t in concat [padding (gap - gap `div` 2) c, t, padding (gap `div` 2) c]

chunksOf :: Int64 -> Text -> [Text]
chunksOf n t = P.chunksOf (fromIntegral n) t

-- As GHC's does, it gives Nothing only if one is empty.
commonPrefixes :: Text -> Text -> Maybe (Text, Text, Text)
commonPrefixes s t = case P.commonPrefixes s t of
  Nothing | not (null s || null t) -> Just (empty, s, t)
  found -> found

compareLength :: Text -> Int64 -> Ordering
compareLength t n = P.compareLength t (fromIntegral n)

concat :: [Text] -> Text
concat = P.concat

concatMap :: (Char -> Text) -> Text -> Text
concatMap = P.concatMap

cons :: Char -> Text -> Text
cons = P.cons

count :: Text -> Text -> Int64
count needle t = fromIntegral (List.length (P.matches "count" needle t))

cycle :: Text -> Text
cycle t = if null t then P.emptyError "cycle" t else let endless = t <> endless in endless

drop :: Int64 -> Text -> Text
drop n t = P.drop (fromIntegral n) t

dropAround :: (Char -> Bool) -> Text -> Text
dropAround = P.dropAround

dropEnd :: Int64 -> Text -> Text
dropEnd n t = P.dropEnd (fromIntegral n) t

dropWhile :: (Char -> Bool) -> Text -> Text
dropWhile = P.dropWhile

dropWhileEnd :: (Char -> Bool) -> Text -> Text
dropWhileEnd = P.dropWhileEnd

elem :: Char -> Text -> Bool
elem = P.elem

empty :: Text
empty = P.empty

filter :: (Char -> Bool) -> Text -> Text
filter = P.filter

find :: (Char -> Bool) -> Text -> Maybe Char
find = P.find

foldl :: (a -> Char -> a) -> a -> Text -> a
foldl = P.foldl

foldl' :: (a -> Char -> a) -> a -> Text -> a
foldl' = P.foldl'

foldl1 :: (Char -> Char -> Char) -> Text -> Char
foldl1 = P.foldl1

foldl1' :: (Char -> Char -> Char) -> Text -> Char
foldl1' = P.foldl1'

foldlChunks :: (a -> Strict.Text -> a) -> a -> Text -> a
foldlChunks f z t = List.foldl' f z (toChunks t)

foldr :: (Char -> a -> a) -> a -> Text -> a
foldr = P.foldr

foldr1 :: (Char -> Char -> Char) -> Text -> Char
foldr1 = P.foldr1

foldrChunks :: (Strict.Text -> a -> a) -> a -> Text -> a
foldrChunks f z t = List.foldr f z (toChunks t)

fromStrict :: Strict.Text -> Text
fromStrict chunk = fromChunks [chunk]

group :: Text -> [Text]
group = P.group

groupBy :: (Char -> Char -> Bool) -> Text -> [Text]
groupBy = P.groupBy

head :: Text -> Char
head = P.head

index :: Text -> Int64 -> Char
index t n = P.index t (fromIntegral n)

init :: Text -> Text
init = P.init

inits :: Text -> [Text]
inits = P.inits

intercalate :: Text -> [Text] -> Text
intercalate = P.intercalate

intersperse :: Char -> Text -> Text
intersperse = P.intersperse

isInfixOf :: Text -> Text -> Bool
isInfixOf = P.isInfixOf

isPrefixOf :: Text -> Text -> Bool
isPrefixOf = P.isPrefixOf

isSuffixOf :: Text -> Text -> Bool
isSuffixOf = P.isSuffixOf

iterate :: (Char -> Char) -> Char -> Text
iterate f c = pack (List.iterate' f c)

justifyLeft :: Int64 -> Char -> Text -> Text
justifyLeft n c t = t <> padding (n - length t) c

justifyRight :: Int64 -> Char -> Text -> Text
justifyRight n c t = padding (n - length t) c <> t

last :: Text -> Char
last = P.last

length :: Text -> Int64
length t = fromIntegral (P.length t)

lines :: Text -> [Text]
lines = P.lines

map :: (Char -> Char) -> Text -> Text
map = P.map

mapAccumL :: (a -> Char -> (a, Char)) -> a -> Text -> (a, Text)
mapAccumL = P.mapAccumL

mapAccumR :: (a -> Char -> (a, Char)) -> a -> Text -> (a, Text)
mapAccumR = P.mapAccumR

maximum :: Text -> Char
maximum = P.maximum

minimum :: Text -> Char
minimum = P.minimum

null :: Text -> Bool
null = P.null

pack :: String -> Text
pack = P.pack

partition :: (Char -> Bool) -> Text -> (Text, Text)
partition = P.partition

repeat :: Char -> Text
repeat c = cycle (P.replicate 256 c)

replace :: Text -> Text -> Text -> Text
replace needle other t = intercalate other (splitOn needle t)

replicate :: Int64 -> Text -> Text
replicate n t = concat (List.replicate (if null t then 0 else fromIntegral n) t)

reverse :: Text -> Text
reverse = P.reverse

scanl :: (Char -> Char -> Char) -> Char -> Text -> Text
scanl = P.scanl

scanl1 :: (Char -> Char -> Char) -> Text -> Text
scanl1 = P.scanl1

scanr :: (Char -> Char -> Char) -> Char -> Text -> Text
scanr = P.scanr

scanr1 :: (Char -> Char -> Char) -> Text -> Text
scanr1 = P.scanr1

singleton :: Char -> Text
singleton = P.singleton

snoc :: Text -> Char -> Text
snoc = P.snoc

span :: (Char -> Bool) -> Text -> (Text, Text)
span = P.span

split :: (Char -> Bool) -> Text -> [Text]
split = P.pieces

splitAt :: Int64 -> Text -> (Text, Text)
splitAt n t = P.splitAt (fromIntegral n) t

splitOn :: Text -> Text -> [Text]
splitOn = P.splitOn

strip :: Text -> Text
strip = P.strip

stripEnd :: Text -> Text
stripEnd = P.stripEnd

stripPrefix :: Text -> Text -> Maybe Text
stripPrefix = P.stripPrefix

stripStart :: Text -> Text
stripStart = P.stripStart

stripSuffix :: Text -> Text -> Maybe Text
stripSuffix = P.stripSuffix

tail :: Text -> Text
tail = P.tail

tails :: Text -> [Text]
tails = P.tails

take :: Int64 -> Text -> Text
take n t = P.take (fromIntegral n) t

takeEnd :: Int64 -> Text -> Text
takeEnd n t = P.takeEnd (fromIntegral n) t

takeWhile :: (Char -> Bool) -> Text -> Text
takeWhile = P.takeWhile

takeWhileEnd :: (Char -> Bool) -> Text -> Text
takeWhileEnd = P.takeWhileEnd

toCaseFold :: Text -> Text
toCaseFold t = pack (folded (unpack t))

toLower :: Text -> Text
toLower t = pack (lower (unpack t))

toStrict :: Text -> Strict.Text
toStrict t = mconcat (toChunks t)

toTitle :: Text -> Text
toTitle t = pack (title (unpack t))

toUpper :: Text -> Text
toUpper t = pack (upper (unpack t))

transpose :: [Text] -> [Text]
transpose = P.transpose

uncons :: Text -> Maybe (Char, Text)
uncons = P.uncons

unfoldr :: (a -> Maybe (Char, a)) -> a -> Text
unfoldr = P.unfoldr

unfoldrN :: Int64 -> (a -> Maybe (Char, a)) -> a -> Text
unfoldrN n f seed = pack (List.take (fromIntegral n) (List.unfoldr f seed))

unlines :: [Text] -> Text
unlines = P.unlines

unpack :: Text -> String
unpack = P.unpack

unsnoc :: Text -> Maybe (Text, Char)
unsnoc = P.unsnoc

unwords :: [Text] -> Text
unwords = P.unwords

words :: Text -> [Text]
words = P.words

zip :: Text -> Text -> [(Char, Char)]
zip = P.zip

zipWith :: (Char -> Char -> Char) -> Text -> Text -> Text
zipWith f s t = pack (P.zipWith f s t)

padding :: Int64 -> Char -> Text
padding n = P.replicate (fromIntegral n)
