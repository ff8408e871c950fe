-- The Prelude's list functions, with those of Foldable narrowed to lists.
module GHC.List
  ( map, (++), filter, concat, head, last, tail, init, uncons, null, length, (!!),
    foldl, foldl', foldl1, foldl1', scanl, scanl1, scanl', foldr, foldr1, scanr, scanr1,
    iterate, iterate', repeat, replicate, cycle, take, drop, sum, product, maximum, minimum,
    splitAt, takeWhile, dropWhile, span, break, reverse, and, or, any, all, elem, notElem, lookup, concatMap,
    zip, zip3, zipWith, zipWith3, unzip, unzip3, errorEmptyList,
  ) where

import Data.List (foldl1', iterate', scanl', uncons)
import qualified Data.List as Any
import Prelude hiding
  ( all, and, any, concat, concatMap, elem, foldl, foldl', foldl1, foldr, foldr1, length, maximum, minimum,
    notElem, null, or, product, sum )
import Unwind.Kernel (errorEmptyList)

infix 4 `elem`, `notElem`

concat :: [[a]] -> [a]
concat = Any.concat

concatMap :: (a -> [b]) -> [a] -> [b]
concatMap = Any.concatMap

null :: [a] -> Bool
null = Any.null

length :: [a] -> Int
length = Any.length

foldr :: (a -> b -> b) -> b -> [a] -> b
foldr = Any.foldr

foldr1 :: (a -> a -> a) -> [a] -> a
foldr1 = Any.foldr1

foldl :: forall a b. (b -> a -> b) -> b -> [a] -> b
foldl = Any.foldl

foldl' :: forall a b. (b -> a -> b) -> b -> [a] -> b
foldl' = Any.foldl'

foldl1 :: (a -> a -> a) -> [a] -> a
foldl1 = Any.foldl1

sum :: Num a => [a] -> a
sum = Any.sum

product :: Num a => [a] -> a
product = Any.product

maximum :: Ord a => [a] -> a
maximum = Any.maximum

minimum :: Ord a => [a] -> a
minimum = Any.minimum

and :: [Bool] -> Bool
and = Any.and

or :: [Bool] -> Bool
or = Any.or

any :: (a -> Bool) -> [a] -> Bool
any = Any.any

all :: (a -> Bool) -> [a] -> Bool
all = Any.all

elem :: Eq a => a -> [a] -> Bool
elem = Any.elem

notElem :: Eq a => a -> [a] -> Bool
notElem = Any.notElem
