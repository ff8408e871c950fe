-- The table of Knuth, Morris and Pratt's search. The border of a string is the longest part,
-- short of the whole, with which it both begins and ends.
module Unwind.Border (Borders, border, borders) where

import Unwind.Kernel (Bytes, RealWorld, primIndexI64, primNewBytes, primReadI64, primWriteI64, stToIO, unsafePerformIO)

newtype Borders = Borders (Bytes RealWorld)

-- The length of the border of the first n elements.
border :: Borders -> Int -> Int
border (Borders table) n = primIndexI64 table n

-- Each border is that of one element fewer, or a border of that, with the last element added.
borders :: [Int] -> Borders
borders codes = unsafePerformIO . stToIO $ do
  let size = length codes
  needle <- primNewBytes (8 * size)
  sequence_ (zipWith (primWriteI64 needle) [0 ..] codes)
  table <- primNewBytes (8 * (size + 1))
  let fill n shorter
        | n > size = return (Borders table)
        | otherwise = do
            wanted <- primReadI64 needle shorter
            found <- primReadI64 needle (n - 1)
            if wanted == found
              then primWriteI64 table n (shorter + 1) >> fill (n + 1) (shorter + 1)
              else if shorter == 0 then fill (n + 1) 0 else primReadI64 table shorter >>= fill n
  fill 2 0
