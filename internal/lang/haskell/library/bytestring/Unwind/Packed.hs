-- All that byte strings and texts, strict and lazy, have in common. The class has the few
-- operations that know a representation, in terms of the codes of elements. The rest is
-- written once, and the public modules only give it their types.
module Unwind.Packed where

import qualified Data.List as List
import Data.Word (Word8)
import Prelude
  ( Bool (..), Char, Eq (..), Int, Integer, Maybe (..), Monoid (..), Num (..), Ord (..), Ordering (..), Semigroup (..), String
  , errorWithoutStackTrace, flip, fmap, fst, id, maybe, not, otherwise, quot, seq, show, snd, toInteger, (&&), (++), (.), (^), (||)
  )
import Unwind.Border (border, borders)
import Unwind.Kernel (isSpace, primCoerce)

class (Eq t, Monoid t) => Packed t where
  -- The name of its module, for messages. It ignores its argument.
  home :: t -> String
  null :: t -> Bool
  length :: t -> Int
  -- The length of its first chunk, which can be read without evaluating any more.
  ready :: t -> Int
  take :: Int -> t -> t
  drop :: Int -> t -> t
  splitAt :: Int -> t -> (t, t)
  reverse :: t -> t
  -- It gives -1 beyond either end.
  codeAt :: t -> Int -> Int
  codes :: t -> [Int]
  fromCodes :: [Int] -> t
  spanCodes :: (Int -> Bool) -> t -> (t, t)
  mapCodes :: (Int -> Int) -> t -> t
  filterCodes :: (Int -> Bool) -> t -> t
  foldCodes :: (a -> Int -> a) -> a -> t -> a

-- A type whose values are their own codes.
class Ord e => Element e

instance Element Word8

instance Element Char

element :: Element e => Int -> e
element code = primCoerce code

pack :: (Packed t, Element e) => [e] -> t
pack elements = fromCodes (primCoerce elements)

unpack :: (Packed t, Element e) => t -> [e]
unpack t = primCoerce (codes t)

isText :: Packed t => t -> Bool
isText t = "Data.Text" `List.isPrefixOf` home t

-- GHC's message, for a function that was given nothing.
emptyError :: Packed t => String -> t -> a
emptyError function t
  | not (isText t) = errorWithoutStackTrace (home t ++ "." ++ function ++ ": empty ByteString")
  | function == "head" = streamError "head: Empty stream"
  | plain `List.elem` ["maximum", "minimum", "foldl1", "foldr1"] = streamError (plain ++ ": Internal error")
  | otherwise = errorWithoutStackTrace (home t ++ "." ++ function ++ ": empty input")
  where
    plain = List.filter (/= '\'') function

streamError :: String -> a
streamError message = errorWithoutStackTrace ("Data.Text.Internal.Fusion.Common." ++ message)

indexError :: Packed t => t -> Int -> a
indexError t i
  | isText t = streamError (if i < 0 then "index: Negative index" else "index: Index too large")
  | i < 0 = complain ("negative index: " ++ show i)
  | home t == "Data.ByteString" = complain ("index too large: " ++ show i ++ ", length = " ++ show (length t))
  | otherwise = complain ("index too large: " ++ show (i - length t))
  where
    complain message = errorWithoutStackTrace (home t ++ ".index: " ++ message)

-- Building

empty :: Packed t => t
empty = mempty

singleton :: (Packed t, Element e) => e -> t
singleton e = pack [e]

cons :: (Packed t, Element e) => e -> t -> t
cons e t = singleton e <> t

snoc :: (Packed t, Element e) => t -> e -> t
snoc t e = t <> singleton e

append :: Packed t => t -> t -> t
append s t = s <> t

concat :: Packed t => [t] -> t
concat ts = mconcat ts

concatMap :: (Packed t, Element e) => (e -> t) -> t -> t
concatMap f t = mconcat (List.map f (unpack t))

intercalate :: Packed t => t -> [t] -> t
intercalate separator ts = mconcat (List.intersperse separator ts)

intersperse :: (Packed t, Element e) => e -> t -> t
intersperse e t = case List.map unpack (chunks t) of
  [] -> t
  front : rest -> mconcat (pack (List.intersperse e front) : List.map (pack . List.concatMap (\x -> [e, x])) rest)

chunks :: Packed t => t -> [t]
chunks t = if null t then [] else case splitAt (ready t) t of (front, rest) -> front : chunks rest

replicate :: (Packed t, Element e) => Int -> e -> t
replicate n e = pack (List.replicate n e)

unfoldr :: (Packed t, Element e) => (a -> Maybe (e, a)) -> a -> t
unfoldr f seed = pack (List.unfoldr f seed)

unfoldrN :: (Packed t, Element e) => Int -> (a -> Maybe (e, a)) -> a -> (t, Maybe a)
unfoldrN most f = go most []
  where
    go n done seed
      | n <= 0 = (pack (List.reverse done), Just seed)
      | otherwise = case f seed of
          Nothing -> (pack (List.reverse done), Nothing)
          Just (!e, next) -> go (n - 1) (e : done) next

copy :: Packed t => t -> t
copy t = mapCodes id t

-- The ends

head :: (Packed t, Element e) => t -> e
head t = let !code = codeAt t 0 in if code < 0 then emptyError "head" t else element code

last :: (Packed t, Element e) => t -> e
last t = if null t then emptyError "last" t else element (codeAt t (length t - 1))

tail :: Packed t => t -> t
tail t = if null t then emptyError "tail" t else drop 1 t

init :: Packed t => t -> t
init t
  | null t = emptyError "init" t
  | null rest = take (ready t - 1) t
  | otherwise = take (ready t) t <> init rest
  where
    rest = drop (ready t) t

uncons :: (Packed t, Element e) => t -> Maybe (e, t)
uncons t = let !code = codeAt t 0 in if code < 0 then Nothing else Just (element code, drop 1 t)

unsnoc :: (Packed t, Element e) => t -> Maybe (t, e)
unsnoc t = if null t then Nothing else Just (init t, last t)

index :: (Packed t, Element e) => t -> Int -> e
index t i = let !code = codeAt t i in if code < 0 then indexError t i else element code

compareLength :: Packed t => t -> Int -> Ordering
compareLength t n = if null (drop n t) then compare (length t) n else GT

-- Transforming

map :: (Packed t, Element e) => (e -> e) -> t -> t
map f t = mapCodes (primCoerce f) t

filter :: (Packed t, Element e) => (e -> Bool) -> t -> t
filter p t = filterCodes (primCoerce p) t

partition :: (Packed t, Element e) => (e -> Bool) -> t -> (t, t)
partition p t = (filter p t, filter (not . p) t)

transpose :: Packed t => [t] -> [t]
transpose ts = List.map fromCodes (List.transpose (List.map codes ts))

scanl :: (Packed t, Element e) => (e -> e -> e) -> e -> t -> t
scanl f z t = pack (List.scanl' f z (unpack t))

scanl1 :: (Packed t, Element e) => (e -> e -> e) -> t -> t
scanl1 f t = if null t then t else scanl f (head t) (tail t)

scanr :: (Packed t, Element e) => (e -> e -> e) -> e -> t -> t
scanr f z t = reverse (scanl (flip f) z (reverse t))

scanr1 :: (Packed t, Element e) => (e -> e -> e) -> t -> t
scanr1 f t = reverse (scanl1 (flip f) (reverse t))

mapAccumL :: (Packed t, Element e) => (a -> e -> (a, e)) -> a -> t -> (a, t)
mapAccumL f z t = fmap pack (List.mapAccumL f z (unpack t))

mapAccumR :: (Packed t, Element e) => (a -> e -> (a, e)) -> a -> t -> (a, t)
mapAccumR f z t = fmap reverse (mapAccumL f z (reverse t))

zip :: (Packed t, Element e) => t -> t -> [(e, e)]
zip s t = List.zip (unpack s) (unpack t)

zipWith :: (Packed t, Element e) => (e -> e -> a) -> t -> t -> [a]
zipWith f s t = List.zipWith f (unpack s) (unpack t)

unzip :: (Packed t, Element e) => [(e, e)] -> (t, t)
unzip pairs = (pack (List.map fst pairs), pack (List.map snd pairs))

-- Folding

foldl :: (Packed t, Element e) => (a -> e -> a) -> a -> t -> a
foldl f z t = List.foldl f z (unpack t)

foldl' :: (Packed t, Element e) => (a -> e -> a) -> a -> t -> a
foldl' f z t = foldCodes (\a code -> f a (element code)) z t

foldr :: (Packed t, Element e) => (e -> a -> a) -> a -> t -> a
foldr f z t = List.foldr f z (unpack t)

foldr' :: (Packed t, Element e) => (e -> a -> a) -> a -> t -> a
foldr' f z t = foldl' (flip f) z (reverse t)

reduce :: (Packed t, Element e) => String -> (e -> e -> e) -> t -> e
reduce function f t = if null t then emptyError function t else foldl' f (head t) (drop 1 t)

foldl1 :: (Packed t, Element e) => (e -> e -> e) -> t -> e
foldl1 f t = if null t then emptyError "foldl1" t else foldl f (head t) (drop 1 t)

foldl1' :: (Packed t, Element e) => (e -> e -> e) -> t -> e
foldl1' f t = reduce "foldl1'" f t

foldr1 :: (Packed t, Element e) => (e -> e -> e) -> t -> e
foldr1 f t = if null t then emptyError "foldr1" t else List.foldr1 f (unpack t)

foldr1' :: (Packed t, Element e) => (e -> e -> e) -> t -> e
foldr1' f t = reduce "foldr1" (flip f) (reverse t)

maximum :: (Packed t, Element e) => t -> e
maximum t = reduce "maximum" max t

minimum :: (Packed t, Element e) => t -> e
minimum t = reduce "minimum" min t

-- Searching for elements

any :: (Packed t, Element e) => (e -> Bool) -> t -> Bool
any p t = not (all (not . p) t)

all :: (Packed t, Element e) => (e -> Bool) -> t -> Bool
all p t = null (dropWhile p t)

elem :: (Packed t, Element e) => e -> t -> Bool
elem e t = any (== e) t

notElem :: (Packed t, Element e) => e -> t -> Bool
notElem e t = all (/= e) t

count :: (Packed t, Element e) => e -> t -> Int
count e t = foldl' (\n x -> if x == e then n + 1 else n) 0 t

find :: (Packed t, Element e) => (e -> Bool) -> t -> Maybe e
find p t = fmap fst (uncons (dropWhile (not . p) t))

findIndex :: (Packed t, Element e) => (e -> Bool) -> t -> Maybe Int
findIndex p t = case break p t of (before, rest) -> let !n = length before in if null rest then Nothing else Just n

findIndexEnd :: (Packed t, Element e) => (e -> Bool) -> t -> Maybe Int
findIndexEnd p t = let !n = length (dropWhileEnd (not . p) t) in if n == 0 then Nothing else Just (n - 1)

findIndices :: (Packed t, Element e) => (e -> Bool) -> t -> [Int]
findIndices p t = List.findIndices p (unpack t)

elemIndex :: (Packed t, Element e) => e -> t -> Maybe Int
elemIndex e t = findIndex (== e) t

elemIndexEnd :: (Packed t, Element e) => e -> t -> Maybe Int
elemIndexEnd e t = findIndexEnd (== e) t

elemIndices :: (Packed t, Element e) => e -> t -> [Int]
elemIndices e t = findIndices (== e) t

-- Cutting

takeEnd :: Packed t => Int -> t -> t
takeEnd n t = drop (length t - max 0 n) t

dropEnd :: Packed t => Int -> t -> t
dropEnd n t = if n <= 0 then t else take (length t - n) t

span :: (Packed t, Element e) => (e -> Bool) -> t -> (t, t)
span p t = spanCodes (\code -> p (element code)) t

break :: (Packed t, Element e) => (e -> Bool) -> t -> (t, t)
break p t = spanCodes (\code -> not (p (element code))) t

takeWhile :: (Packed t, Element e) => (e -> Bool) -> t -> t
takeWhile p t = fst (span p t)

dropWhile :: (Packed t, Element e) => (e -> Bool) -> t -> t
dropWhile p t = snd (span p t)

spanEnd :: (Packed t, Element e) => (e -> Bool) -> t -> (t, t)
spanEnd p t = go (length t)
  where
    go n = if n > 0 && p (element (codeAt t (n - 1))) then go (n - 1) else splitAt n t

breakEnd :: (Packed t, Element e) => (e -> Bool) -> t -> (t, t)
breakEnd p t = spanEnd (not . p) t

takeWhileEnd :: (Packed t, Element e) => (e -> Bool) -> t -> t
takeWhileEnd p t = snd (spanEnd p t)

dropWhileEnd :: (Packed t, Element e) => (e -> Bool) -> t -> t
dropWhileEnd p t = fst (spanEnd p t)

dropAround :: (Packed t, Element e) => (e -> Bool) -> t -> t
dropAround p t = dropWhile p (dropWhileEnd p t)

stripStart :: Packed t => t -> t
stripStart t = dropWhile isSpace t

stripEnd :: Packed t => t -> t
stripEnd t = dropWhileEnd isSpace t

strip :: Packed t => t -> t
strip t = dropAround isSpace t

inits :: Packed t => t -> [t]
inits t = mempty : List.zipWith (\n _ -> take n t) [1 ..] (codes t)

tails :: Packed t => t -> [t]
tails t = t : if null t then [] else tails (drop 1 t)

chunksOf :: Packed t => Int -> t -> [t]
chunksOf n t = if n <= 0 || null t then [] else case splitAt n t of (front, rest) -> front : chunksOf n rest

group :: Packed t => t -> [t]
group t = if null t then [] else case spanCodes (== codeAt t 0) t of (same, rest) -> same : group rest

groupBy :: (Packed t, Element e) => (e -> e -> Bool) -> t -> [t]
groupBy same t = case uncons t of
  Nothing -> []
  Just (e, others) -> case splitAt (1 + length (takeWhile (same e) others)) t of (run, rest) -> run : groupBy same rest

-- There is one more piece than there are separators.
pieces :: (Packed t, Element e) => (e -> Bool) -> t -> [t]
pieces p t = case break p t of (piece, rest) -> piece : if null rest then [] else pieces p (drop 1 rest)

splitWith :: (Packed t, Element e) => (e -> Bool) -> t -> [t]
splitWith p t = if null t then [] else pieces p t

split :: (Packed t, Element e) => e -> t -> [t]
split e t = splitWith (== e) t

lines :: Packed t => t -> [t]
lines t = if null t then [] else case break (== '\n') t of (line, rest) -> line : lines (drop 1 rest)

words :: Packed t => t -> [t]
words t = let !start = stripStart t in if null start then [] else case break isSpace start of (word, rest) -> word : words rest

unlines :: Packed t => [t] -> t
unlines ts = let newline = singleton '\n' in mconcat (List.concatMap (\t -> [t, newline]) ts)

unwords :: Packed t => [t] -> t
unwords ts = intercalate (singleton ' ') ts

-- Searching for parts

isPrefixOf :: Packed t => t -> t -> Bool
isPrefixOf s t
  | null s = True
  | otherwise = let !n = min (ready s) (ready t) in n > 0 && take n s == take n t && isPrefixOf (drop n s) (drop n t)

isSuffixOf :: Packed t => t -> t -> Bool
isSuffixOf s t = takeEnd (length s) t == s

isInfixOf :: Packed t => t -> t -> Bool
isInfixOf s t = findSubstring s t /= Nothing

stripPrefix :: Packed t => t -> t -> Maybe t
stripPrefix s t = if isPrefixOf s t then Just (drop (length s) t) else Nothing

stripSuffix :: Packed t => t -> t -> Maybe t
stripSuffix s t = if isSuffixOf s t then Just (dropEnd (length s) t) else Nothing

commonPrefixes :: Packed t => t -> t -> Maybe (t, t, t)
commonPrefixes s t = if n == 0 then Nothing else Just (take n s, drop n s, drop n t)
  where
    n = List.length (List.takeWhile id (List.zipWith (==) (codes s) (codes t)))

-- Knuth, Morris and Pratt's search, which never goes back in the haystack. Of the elements
-- that it has passed, the last few are matched with the start of the needle.
findSubstring :: Packed t => t -> t -> Maybe Int
findSubstring needle haystack = if null needle then Just 0 else seek 0 haystack
  where
    first = codeAt needle 0
    table = borders (codes needle)
    seek !passed t = case spanCodes (/= first) t of
      (others, rest)
        | null rest -> Nothing
        | otherwise -> extend (passed + length others + 1) 1 (drop 1 needle) (drop 1 rest)
    extend !passed !matched wanted t
      | null wanted = Just (passed - matched)
      | null t = Nothing
      | codeAt wanted 0 == codeAt t 0 = extend (passed + 1) (matched + 1) (drop 1 wanted) (drop 1 t)
      | kept == 0 = seek passed t
      | otherwise = extend passed kept (drop kept needle) t
      where
        kept = if matched == 1 then 0 else border table matched

findSubstrings :: Packed t => t -> t -> [Int]
findSubstrings needle t = List.findIndices (isPrefixOf needle) (tails t)

breakSubstring :: Packed t => t -> t -> (t, t)
breakSubstring needle t = maybe (t, mempty) (\i -> splitAt i t) (findSubstring needle t)

-- The places of a needle that do not overlap, on behalf of a function.
matches :: Packed t => String -> t -> t -> [Int]
matches function needle haystack = if null needle then emptyError function needle else go 0 haystack
  where
    go !passed t = case findSubstring needle t of
      Nothing -> []
      Just i -> passed + i : go (passed + i + length needle) (drop (i + length needle) t)

breakOn :: Packed t => t -> t -> (t, t)
breakOn needle t = if null needle then emptyError "breakOn" needle else breakSubstring needle t

breakOnEnd :: Packed t => t -> t -> (t, t)
breakOnEnd needle t = case breakOn (reverse needle) (reverse t) of (after, _) -> splitAt (length t - length after) t

breakOnAll :: Packed t => t -> t -> [(t, t)]
breakOnAll needle t = List.map (\i -> splitAt i t) (matches "breakOnAll" needle t)

splitOn :: Packed t => t -> t -> [t]
splitOn needle haystack = if null needle then emptyError "splitOn" needle else go haystack
  where
    go t = case breakSubstring needle t of
      (piece, rest) -> piece : if null rest then [] else go (drop (length needle) rest)

-- Numbers

readInt :: Packed t => t -> Maybe (Int, t)
readInt t = readSigned smallValue t

readInteger :: Packed t => t -> Maybe (Integer, t)
readInteger t = readSigned bigValue t

readSigned :: (Packed t, Num n) => (t -> n) -> t -> Maybe (n, t)
readSigned value t = case spanCodes isDigitCode (if first == minus || first == plus then drop 1 t else t) of
  (digits, rest)
    | null digits -> Nothing
    | otherwise -> let !n = if first == minus then negate (value digits) else value digits in rest `seq` Just (n, rest)
  where
    !first = codeAt t 0
    plus = 43
    minus = 45

isDigitCode :: Int -> Bool
isDigitCode code = 48 <= code && code <= 57

smallValue :: Packed t => t -> Int
smallValue digits = foldCodes (\n code -> 10 * n + (code - 48)) 0 digits

-- By halves, so that a long numeral does not take quadratic time.
bigValue :: Packed t => t -> Integer
bigValue digits
  | n <= 18 = toInteger (smallValue digits)
  | otherwise = case splitAt (n - half) digits of (high, low) -> bigValue high * 10 ^ half + bigValue low
  where
    n = length digits
    half = n `quot` 2
