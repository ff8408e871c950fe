-- Removing repeats from a list, lazily, with a set of what has been seen. The first of each is kept.
module Data.Containers.ListUtils (nubOrd, nubOrdOn, nubInt, nubIntOn) where

import qualified Data.IntSet as IntSet
import qualified Data.Set as Set

nubOrd :: Ord a => [a] -> [a]
nubOrd = nubOrdOn id

nubOrdOn :: Ord b => (a -> b) -> [a] -> [a]
nubOrdOn = nubUsing Set.member Set.insert Set.empty

nubInt :: [Int] -> [Int]
nubInt = nubIntOn id

nubIntOn :: (a -> Int) -> [a] -> [a]
nubIntOn = nubUsing IntSet.member IntSet.insert IntSet.empty

nubUsing :: (k -> set -> Bool) -> (k -> set -> set) -> set -> (a -> k) -> [a] -> [a]
nubUsing member insert none key = go none
  where
    go _ [] = []
    go seen (x : xs)
      | member k seen = go seen xs
      | otherwise = x : go (insert k seen) xs
      where
        !k = key x
