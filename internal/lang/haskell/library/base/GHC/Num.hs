-- Num, and the whole numbers of any size.
module GHC.Num (Num (..), Integer, Natural, subtract, integerLog2, integerLogBase) where

import Numeric.Natural (Natural)

foreign import prim "integerlength" primBitLength :: Integer -> Int

-- These round down, and give 0 for a number that is not positive.

integerLog2 :: Integer -> Word
integerLog2 n = if n <= 0 then 0 else fromIntegral (primBitLength n - 1)

integerLogBase :: Integer -> Integer -> Word
integerLogBase base n
  | base <= 1 = errorWithoutStackTrace "integerLogBase: the base must be above 1"
  | n < base = 0
  | n `quot` base ^ evenPart < base = evenPart
  | otherwise = evenPart + 1
  where evenPart = 2 * integerLogBase (base * base) n
