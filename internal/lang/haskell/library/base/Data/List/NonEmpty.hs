-- Lists with at least one element. Most functions are those of Data.List, on the list of the elements.
module Data.List.NonEmpty
  ( NonEmpty (..), map, intersperse, scanl, scanr, scanl1, scanr1, transpose, sortBy, sortWith, sortOn,
    length, head, tail, last, init, singleton, (<|), cons, uncons, unfoldr, sort, reverse, inits, inits1, tails, tails1,
    append, appendList, prependList, iterate, repeat, cycle, unfold, insert, some1,
    take, drop, splitAt, takeWhile, dropWhile, span, break, filter, partition,
    group, groupBy, groupWith, groupAllWith, group1, groupBy1, groupWith1, groupAllWith1,
    isPrefixOf, nub, nubBy, (!!), zip, zipWith, unzip, fromList, toList, nonEmpty, xor,
  ) where

import qualified Data.Foldable as Foldable
import Data.Function (on)
import qualified Data.List as List
import Prelude hiding
  ( break, cycle, drop, dropWhile, filter, head, init, iterate, last, length, map, repeat, reverse, scanl, scanl1,
    scanr, scanr1, span, splitAt, tail, take, takeWhile, unzip, zip, zipWith, (!!) )
import Unwind.Kernel (Alternative (..), Applicative (..), NonEmpty (..))

infixr 5 <|
infixl 9 !!

fromList :: [a] -> NonEmpty a
fromList (x : xs) = x :| xs
fromList [] = errorWithoutStackTrace "NonEmpty.fromList: empty list"

toList :: NonEmpty a -> [a]
toList ~(x :| xs) = x : xs

nonEmpty :: [a] -> Maybe (NonEmpty a)
nonEmpty [] = Nothing
nonEmpty (x : xs) = Just (x :| xs)

-- Applies a function on lists that never gives the empty one.
viaList :: Foldable f => ([a] -> [b]) -> f a -> NonEmpty b
viaList f = fromList . f . Foldable.toList

singleton :: a -> NonEmpty a
singleton x = x :| []

(<|) :: a -> NonEmpty a -> NonEmpty a
x <| xs = x :| toList xs

cons :: a -> NonEmpty a -> NonEmpty a
cons = (<|)

uncons :: NonEmpty a -> (a, Maybe (NonEmpty a))
uncons ~(x :| xs) = (x, nonEmpty xs)

append :: NonEmpty a -> NonEmpty a -> NonEmpty a
append = (<>)

appendList :: NonEmpty a -> [a] -> NonEmpty a
appendList (x :| xs) ys = x :| (xs ++ ys)

prependList :: [a] -> NonEmpty a -> NonEmpty a
prependList [] ys = ys
prependList (x : xs) ys = x :| (xs ++ toList ys)

head :: NonEmpty a -> a
head (x :| _) = x

tail :: NonEmpty a -> [a]
tail (_ :| xs) = xs

last :: NonEmpty a -> a
last = List.last . toList

init :: NonEmpty a -> [a]
init = List.init . toList

length :: NonEmpty a -> Int
length = List.length . toList

(!!) :: NonEmpty a -> Int -> a
xs !! n
  | n < 0 = errorWithoutStackTrace "NonEmpty.!! negative argument"
  | otherwise = toList xs List.!! n

map :: (a -> b) -> NonEmpty a -> NonEmpty b
map = fmap

intersperse :: a -> NonEmpty a -> NonEmpty a
intersperse separator = viaList (List.intersperse separator)

scanl :: Foldable f => (b -> a -> b) -> b -> f a -> NonEmpty b
scanl f z = viaList (List.scanl f z)

scanr :: Foldable f => (a -> b -> b) -> b -> f a -> NonEmpty b
scanr f z = viaList (List.scanr f z)

scanl1 :: (a -> a -> a) -> NonEmpty a -> NonEmpty a
scanl1 f = viaList (List.scanl1 f)

scanr1 :: (a -> a -> a) -> NonEmpty a -> NonEmpty a
scanr1 f = viaList (List.scanr1 f)

transpose :: NonEmpty (NonEmpty a) -> NonEmpty (NonEmpty a)
transpose = fmap fromList . viaList List.transpose . fmap toList

reverse :: NonEmpty a -> NonEmpty a
reverse = viaList List.reverse

sort :: Ord a => NonEmpty a -> NonEmpty a
sort = viaList List.sort

sortBy :: (a -> a -> Ordering) -> NonEmpty a -> NonEmpty a
sortBy cmp = viaList (List.sortBy cmp)

sortWith :: Ord o => (a -> o) -> NonEmpty a -> NonEmpty a
sortWith key = sortBy (compare `on` key)

sortOn :: Ord b => (a -> b) -> NonEmpty a -> NonEmpty a
sortOn key = viaList (List.sortOn key)

insert :: (Foldable f, Ord a) => a -> f a -> NonEmpty a
insert x = viaList (List.insert x)

inits :: Foldable f => f a -> NonEmpty [a]
inits = viaList List.inits

inits1 :: NonEmpty a -> NonEmpty (NonEmpty a)
inits1 (x :| xs) = fmap (x :|) (inits xs)

tails :: Foldable f => f a -> NonEmpty [a]
tails = viaList List.tails

tails1 :: NonEmpty a -> NonEmpty (NonEmpty a)
tails1 list = list :| [x :| xs | x : xs <- List.tails (tail list)]

iterate :: (a -> a) -> a -> NonEmpty a
iterate f x = fromList (List.iterate f x)

repeat :: a -> NonEmpty a
repeat x = x :| List.repeat x

cycle :: NonEmpty a -> NonEmpty a
cycle = viaList List.cycle

unfoldr :: (a -> (b, Maybe a)) -> a -> NonEmpty b
unfoldr f seed = case f seed of
  (x, next) -> x :| List.unfoldr (fmap f) next

unfold :: (a -> (b, Maybe a)) -> a -> NonEmpty b
unfold = unfoldr

some1 :: Alternative f => f a -> f (NonEmpty a)
some1 v = liftA2 (:|) v (many v)

take :: Int -> NonEmpty a -> [a]
take n = List.take n . toList

drop :: Int -> NonEmpty a -> [a]
drop n = List.drop n . toList

splitAt :: Int -> NonEmpty a -> ([a], [a])
splitAt n = List.splitAt n . toList

takeWhile :: (a -> Bool) -> NonEmpty a -> [a]
takeWhile p = List.takeWhile p . toList

dropWhile :: (a -> Bool) -> NonEmpty a -> [a]
dropWhile p = List.dropWhile p . toList

span :: (a -> Bool) -> NonEmpty a -> ([a], [a])
span p = List.span p . toList

break :: (a -> Bool) -> NonEmpty a -> ([a], [a])
break p = List.break p . toList

filter :: (a -> Bool) -> NonEmpty a -> [a]
filter p = List.filter p . toList

partition :: (a -> Bool) -> NonEmpty a -> ([a], [a])
partition p = List.partition p . toList

group :: (Foldable f, Eq a) => f a -> [NonEmpty a]
group = groupBy (==)

groupBy :: Foldable f => (a -> a -> Bool) -> f a -> [NonEmpty a]
groupBy eq = List.map fromList . List.groupBy eq . Foldable.toList

groupWith :: (Foldable f, Eq b) => (a -> b) -> f a -> [NonEmpty a]
groupWith key = groupBy ((==) `on` key)

groupAllWith :: Ord b => (a -> b) -> [a] -> [NonEmpty a]
groupAllWith key = groupWith key . List.sortBy (compare `on` key)

group1 :: Eq a => NonEmpty a -> NonEmpty (NonEmpty a)
group1 = groupBy1 (==)

groupBy1 :: (a -> a -> Bool) -> NonEmpty a -> NonEmpty (NonEmpty a)
groupBy1 eq (x :| xs) = fromList (groupBy eq (x : xs))

groupWith1 :: Eq b => (a -> b) -> NonEmpty a -> NonEmpty (NonEmpty a)
groupWith1 key = groupBy1 ((==) `on` key)

groupAllWith1 :: Ord b => (a -> b) -> NonEmpty a -> NonEmpty (NonEmpty a)
groupAllWith1 key = groupWith1 key . sortWith key

isPrefixOf :: Eq a => [a] -> NonEmpty a -> Bool
isPrefixOf prefix = List.isPrefixOf prefix . toList

nub :: Eq a => NonEmpty a -> NonEmpty a
nub = nubBy (==)

nubBy :: (a -> a -> Bool) -> NonEmpty a -> NonEmpty a
nubBy eq (x :| xs) = fromList (List.nubBy eq (x : xs))

zip :: NonEmpty a -> NonEmpty b -> NonEmpty (a, b)
zip = zipWith (,)

zipWith :: (a -> b -> c) -> NonEmpty a -> NonEmpty b -> NonEmpty c
zipWith f ~(x :| xs) ~(y :| ys) = f x y :| List.zipWith f xs ys

unzip :: Functor f => f (a, b) -> (f a, f b)
unzip pairs = (fmap fst pairs, fmap snd pairs)

xor :: NonEmpty Bool -> Bool
xor = foldl1 (/=)
