-- Unicode text, packed in one array. Unwind.Packed does the work.
module Data.Text
  ( Text, all, any, append, break, breakOn, breakOnAll, breakOnEnd, center, chunksOf, commonPrefixes, compareLength
  , concat, concatMap, cons, copy, count, drop, dropAround, dropEnd, dropWhile, dropWhileEnd, elem, empty, filter
  , find, findIndex, foldl, foldl', foldl1, foldl1', foldr, foldr1, group, groupBy, head, index, init, inits
  , intercalate, intersperse, isInfixOf, isPrefixOf, isSuffixOf, justifyLeft, justifyRight, last, length, lines, map
  , mapAccumL, mapAccumR, maximum, minimum, null, pack, partition, replace, replicate, reverse, scanl, scanl1, scanr
  , scanr1, singleton, snoc, span, split, splitAt, splitOn, strip, stripEnd, stripPrefix, stripStart, stripSuffix
  , tail, tails, take, takeEnd, takeWhile, takeWhileEnd, toCaseFold, toLower, toTitle, toUpper, transpose, uncons
  , unfoldr, unfoldrN, unlines, unpack, unsnoc, unwords, words, zip, zipWith
  ) where

import qualified Data.List as List
import Prelude hiding
  ( all, any, break, concat, concatMap, drop, dropWhile, elem, filter, foldl, foldl1, foldr, foldr1, head, init, last
  , length, lines, map, maximum, minimum, null, replicate, reverse, scanl, scanl1, scanr, scanr1, span, splitAt, tail
  , take, takeWhile, unlines, unwords, words, zip, zipWith
  )
import Unwind.Case
import qualified Unwind.Packed as P
import Unwind.Text (Text)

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

center :: Int -> Char -> Text -> Text
center n c t = let gap = n - length t in concat [padding (gap - gap `div` 2) c, t, padding (gap `div` 2) c]

chunksOf :: Int -> Text -> [Text]
chunksOf = P.chunksOf

commonPrefixes :: Text -> Text -> Maybe (Text, Text, Text)
commonPrefixes = P.commonPrefixes

compareLength :: Text -> Int -> Ordering
compareLength = P.compareLength

concat :: [Text] -> Text
concat = P.concat

concatMap :: (Char -> Text) -> Text -> Text
concatMap = P.concatMap

cons :: Char -> Text -> Text
cons = P.cons

copy :: Text -> Text
copy = P.copy

count :: Text -> Text -> Int
count needle t = List.length (P.matches "count" needle t)

drop :: Int -> Text -> Text
drop = P.drop

dropAround :: (Char -> Bool) -> Text -> Text
dropAround = P.dropAround

dropEnd :: Int -> Text -> Text
dropEnd = P.dropEnd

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

findIndex :: (Char -> Bool) -> Text -> Maybe Int
findIndex = P.findIndex

foldl :: (a -> Char -> a) -> a -> Text -> a
foldl = P.foldl

foldl' :: (a -> Char -> a) -> a -> Text -> a
foldl' = P.foldl'

foldl1 :: (Char -> Char -> Char) -> Text -> Char
foldl1 = P.foldl1

foldl1' :: (Char -> Char -> Char) -> Text -> Char
foldl1' = P.foldl1'

foldr :: (Char -> a -> a) -> a -> Text -> a
foldr = P.foldr

foldr1 :: (Char -> Char -> Char) -> Text -> Char
foldr1 = P.foldr1

group :: Text -> [Text]
group = P.group

groupBy :: (Char -> Char -> Bool) -> Text -> [Text]
groupBy = P.groupBy

head :: Text -> Char
head = P.head

index :: Text -> Int -> Char
index = P.index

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

justifyLeft :: Int -> Char -> Text -> Text
justifyLeft n c t = t <> padding (n - length t) c

justifyRight :: Int -> Char -> Text -> Text
justifyRight n c t = padding (n - length t) c <> t

last :: Text -> Char
last = P.last

length :: Text -> Int
length = P.length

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

replace :: Text -> Text -> Text -> Text
replace needle other t = if null needle then P.emptyError "replace" t else intercalate other (splitOn needle t)

replicate :: Int -> Text -> Text
replicate n t = concat (List.replicate (if null t then 0 else n) t)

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

splitAt :: Int -> Text -> (Text, Text)
splitAt = P.splitAt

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

take :: Int -> Text -> Text
take = P.take

takeEnd :: Int -> Text -> Text
takeEnd = P.takeEnd

takeWhile :: (Char -> Bool) -> Text -> Text
takeWhile = P.takeWhile

takeWhileEnd :: (Char -> Bool) -> Text -> Text
takeWhileEnd = P.takeWhileEnd

toCaseFold :: Text -> Text
toCaseFold t = pack (folded (unpack t))

toLower :: Text -> Text
toLower t = pack (lower (unpack t))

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

unfoldrN :: Int -> (a -> Maybe (Char, a)) -> a -> Text
unfoldrN n f seed = pack (List.take n (List.unfoldr f seed))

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

padding :: Int -> Char -> Text
padding = P.replicate
