-- Enum and Bounded, and the helpers of their instances.
module GHC.Enum
  ( Bounded (..), Enum (..), boundedEnumFrom, boundedEnumFromThen, toEnumError, fromEnumError, succError, predError,
  ) where

import Unwind.Kernel (fromEnumError, predError, succError, toEnumError)

boundedEnumFrom :: (Enum a, Bounded a) => a -> [a]
boundedEnumFrom x = map toEnum [fromEnum x .. fromEnum (maxBound `asTypeOf` x)]

boundedEnumFromThen :: (Enum a, Bounded a) => a -> a -> [a]
boundedEnumFromThen x y = map toEnum [fromEnum x, fromEnum y .. fromEnum (limit `asTypeOf` x)]
  where limit = if fromEnum y >= fromEnum x then maxBound else minBound
