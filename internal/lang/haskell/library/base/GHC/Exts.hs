-- Those of GHC's extras that need no unboxed values and no type families.
module GHC.Exts
  ( Int, Word, Float, Double, Char, IsString (..), Down (..), Constraint, Coercible, coerce, seq,
    sortWith, groupWith, the, build, augment, inline, lazy, oneShot,
  ) where

import Data.Function (on)
import Data.List (groupBy, sortBy)
import Data.Ord (Down (..), comparing)
import Unwind.Kernel (Coercible, IsString (..), coerce)

sortWith :: Ord b => (a -> b) -> [a] -> [a]
sortWith key = sortBy (comparing key)

groupWith :: Ord b => (a -> b) -> [a] -> [[a]]
groupWith key = groupBy ((==) `on` key) . sortWith key

the :: Eq a => [a] -> a
the [] = errorWithoutStackTrace "GHC.Exts.the: empty list"
the (x : xs)
  | all (== x) xs = x
  | otherwise = errorWithoutStackTrace "GHC.Exts.the: non-identical elements"

build :: (forall b. (a -> b -> b) -> b -> b) -> [a]
build g = g (:) []

augment :: (forall b. (a -> b -> b) -> b -> b) -> [a] -> [a]
augment g xs = g (:) xs

-- These three are hints to GHC's optimiser, and mean nothing.
inline :: a -> a
inline x = x

lazy :: a -> a
lazy x = x

oneShot :: (a -> b) -> a -> b
oneShot f = f
