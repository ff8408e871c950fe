-- The operations on the bits of an Int that Patricia trees need, without the cost of loading Data.Bits.
module Unwind.IntMap.Bits where

foreign import prim "intand" primIntAnd :: Int -> Int -> Int
foreign import prim "intor" primIntOr :: Int -> Int -> Int
foreign import prim "intxor" primIntXor :: Int -> Int -> Int
foreign import prim "intshl" primIntShiftLeft :: Int -> Int -> Int
foreign import prim "intshr" primIntShiftRight :: Int -> Int -> Int
foreign import prim "intpopcount" primPopCount :: Int -> Int
foreign import prim "intleadingzeros" primLeadingZeros :: Int -> Int
foreign import prim "inttrailingzeros" primTrailingZeros :: Int -> Int
