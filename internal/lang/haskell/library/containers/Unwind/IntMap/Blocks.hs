-- How an IntSet is stored. The integers are cut into blocks of 32, and a Patricia tree maps the number of each block
-- that has members to a word with a bit for each. Such a word is small enough never to need a box.
module Unwind.IntMap.Blocks where

import Unwind.IntMap.Bits
import Unwind.IntMap.Tree

newtype IntSet = IntSet (IntMap Int)

blockOf :: Key -> Int
blockOf k = primIntShiftRight k 5

-- The least integer of a block.
start :: Int -> Key
start b = primIntShiftLeft b 5

bitOf :: Key -> Int
bitOf k = primIntShiftLeft 1 (primIntAnd k 31)

-- A leaf, unless it would have no members.
block :: Int -> Int -> IntMap Int
block b bits = if bits == 0 then Nil else Tip b bits

-- The ends of a block that has members.
lowest :: Int -> Int -> Key
lowest b bits = start b + primTrailingZeros bits

highest :: Int -> Int -> Key
highest b bits = start b + 63 - primLeadingZeros bits

-- The bits without the first, or without the last.
dropLowest :: Int -> Int
dropLowest bits = primIntAnd bits (bits - 1)

dropHighest :: Int -> Int
dropHighest bits = bits - bitOf (highest 0 bits)
