-- Types whose values can number the places of an array. The unsafe methods leave out the
-- test of the bounds.
module GHC.Ix (Ix (..), indexError) where

import Unwind.Kernel (Proxy (..), ord, regroup8, regroup9, regroup10, regroup11, regroup12, regroup13, regroup14, regroup15)

class Ord a => Ix a where
  range :: (a, a) -> [a]
  index :: (a, a) -> a -> Int
  unsafeIndex :: (a, a) -> a -> Int
  inRange :: (a, a) -> a -> Bool
  rangeSize :: (a, a) -> Int
  unsafeRangeSize :: (a, a) -> Int
  index bounds i = if inRange bounds i then unsafeIndex bounds i else errorWithoutStackTrace "Error in array index"
  unsafeIndex = index
  rangeSize bounds@(_, high) = if inRange bounds high then unsafeIndex bounds high + 1 else 0
  unsafeRangeSize bounds@(_, high) = unsafeIndex bounds high + 1
  {-# MINIMAL range, (index | unsafeIndex), inRange #-}

indexError :: Show a => (a, a) -> a -> String -> b
indexError bounds i name =
  errorWithoutStackTrace ("Ix{" ++ name ++ "}.index: Index (" ++ show i ++ ") out of range (" ++ show bounds ++ ")")

instance Ix Int where
  range (low, high) = [low .. high]
  inRange (low, high) i = low <= i && i <= high
  unsafeIndex (low, _) i = i - low
  index bounds i = if inRange bounds i then unsafeIndex bounds i else indexError bounds i "Int"

instance Ix Integer where
  range (low, high) = [low .. high]
  inRange (low, high) i = low <= i && i <= high
  unsafeIndex (low, _) i = fromInteger (i - low)
  index bounds i = if inRange bounds i then unsafeIndex bounds i else indexError bounds i "Integer"

instance Ix Word where
  range (low, high) = [low .. high]
  inRange (low, high) i = low <= i && i <= high
  unsafeIndex (low, _) i = fromIntegral (i - low)

instance Ix Char where
  range (low, high) = [low .. high]
  inRange (low, high) i = low <= i && i <= high
  unsafeIndex (low, _) i = ord i - ord low
  index bounds i = if inRange bounds i then unsafeIndex bounds i else indexError bounds i "Char"

instance Ix Bool where
  range (low, high) = [low .. high]
  inRange (low, high) i = low <= i && i <= high
  unsafeIndex (low, _) i = fromEnum i - fromEnum low
  index bounds i = if inRange bounds i then unsafeIndex bounds i else indexError bounds i "Bool"

instance Ix Ordering where
  range (low, high) = [low .. high]
  inRange (low, high) i = low <= i && i <= high
  unsafeIndex (low, _) i = fromEnum i - fromEnum low
  index bounds i = if inRange bounds i then unsafeIndex bounds i else indexError bounds i "Ordering"

instance Ix () where
  range ((), ()) = [()]
  inRange ((), ()) () = True
  unsafeIndex ((), ()) () = 0

instance Ix (Proxy s) where
  range _ = [Proxy]
  inRange _ _ = True
  unsafeIndex _ _ = 0

-- In a tuple the last component varies fastest.

-- The index of i within a block, given the number of that block.
within :: Ix a => (a, a) -> a -> Int -> Int
within bounds i block = block * unsafeRangeSize bounds + unsafeIndex bounds i

instance (Ix a, Ix b) => Ix (a, b) where
  range ((l1, l2), (h1, h2)) = [(i1, i2) | i1 <- range (l1, h1), i2 <- range (l2, h2)]
  inRange ((l1, l2), (h1, h2)) (i1, i2) = inRange (l1, h1) i1 && inRange (l2, h2) i2
  unsafeIndex ((l1, l2), (h1, h2)) (i1, i2) = within (l2, h2) i2 $ unsafeIndex (l1, h1) i1

instance (Ix a, Ix b, Ix c) => Ix (a, b, c) where
  range ((l1, l2, l3), (h1, h2, h3)) =
    [(i1, i2, i3) | i1 <- range (l1, h1), i2 <- range (l2, h2), i3 <- range (l3, h3)]
  inRange ((l1, l2, l3), (h1, h2, h3)) (i1, i2, i3) =
    inRange (l1, h1) i1 && inRange (l2, h2) i2 && inRange (l3, h3) i3
  unsafeIndex ((l1, l2, l3), (h1, h2, h3)) (i1, i2, i3) =
    within (l3, h3) i3 $ within (l2, h2) i2 $ unsafeIndex (l1, h1) i1

instance (Ix a, Ix b, Ix c, Ix d) => Ix (a, b, c, d) where
  range ((l1, l2, l3, l4), (h1, h2, h3, h4)) =
    [(i1, i2, i3, i4) | i1 <- range (l1, h1), i2 <- range (l2, h2), i3 <- range (l3, h3), i4 <- range (l4, h4)]
  inRange ((l1, l2, l3, l4), (h1, h2, h3, h4)) (i1, i2, i3, i4) =
    inRange (l1, h1) i1 && inRange (l2, h2) i2 && inRange (l3, h3) i3 && inRange (l4, h4) i4
  unsafeIndex ((l1, l2, l3, l4), (h1, h2, h3, h4)) (i1, i2, i3, i4) =
    within (l4, h4) i4 $ within (l3, h3) i3 $ within (l2, h2) i2 $ unsafeIndex (l1, h1) i1

instance (Ix a, Ix b, Ix c, Ix d, Ix e) => Ix (a, b, c, d, e) where
  range ((l1, l2, l3, l4, l5), (h1, h2, h3, h4, h5)) =
    [(i1, i2, i3, i4, i5) | i1 <- range (l1, h1), i2 <- range (l2, h2), i3 <- range (l3, h3), i4 <- range (l4, h4),
      i5 <- range (l5, h5)]
  inRange ((l1, l2, l3, l4, l5), (h1, h2, h3, h4, h5)) (i1, i2, i3, i4, i5) =
    inRange (l1, h1) i1 && inRange (l2, h2) i2 && inRange (l3, h3) i3 && inRange (l4, h4) i4 &&
      inRange (l5, h5) i5
  unsafeIndex ((l1, l2, l3, l4, l5), (h1, h2, h3, h4, h5)) (i1, i2, i3, i4, i5) =
    within (l5, h5) i5 $ within (l4, h4) i4 $ within (l3, h3) i3 $ within (l2, h2) i2 $
      unsafeIndex (l1, h1) i1

instance (Ix a, Ix b, Ix c, Ix d, Ix e, Ix f) => Ix (a, b, c, d, e, f) where
  range ((l1, l2, l3, l4, l5, l6), (h1, h2, h3, h4, h5, h6)) =
    [(i1, i2, i3, i4, i5, i6) | i1 <- range (l1, h1), i2 <- range (l2, h2), i3 <- range (l3, h3), i4 <- range (l4, h4),
      i5 <- range (l5, h5), i6 <- range (l6, h6)]
  inRange ((l1, l2, l3, l4, l5, l6), (h1, h2, h3, h4, h5, h6)) (i1, i2, i3, i4, i5, i6) =
    inRange (l1, h1) i1 && inRange (l2, h2) i2 && inRange (l3, h3) i3 && inRange (l4, h4) i4 &&
      inRange (l5, h5) i5 && inRange (l6, h6) i6
  unsafeIndex ((l1, l2, l3, l4, l5, l6), (h1, h2, h3, h4, h5, h6)) (i1, i2, i3, i4, i5, i6) =
    within (l6, h6) i6 $ within (l5, h5) i5 $ within (l4, h4) i4 $ within (l3, h3) i3 $
      within (l2, h2) i2 $ unsafeIndex (l1, h1) i1

instance (Ix a, Ix b, Ix c, Ix d, Ix e, Ix f, Ix g) => Ix (a, b, c, d, e, f, g) where
  range ((l1, l2, l3, l4, l5, l6, l7), (h1, h2, h3, h4, h5, h6, h7)) =
    [(i1, i2, i3, i4, i5, i6, i7) | i1 <- range (l1, h1), i2 <- range (l2, h2), i3 <- range (l3, h3), i4 <- range (l4, h4),
      i5 <- range (l5, h5), i6 <- range (l6, h6), i7 <- range (l7, h7)]
  inRange ((l1, l2, l3, l4, l5, l6, l7), (h1, h2, h3, h4, h5, h6, h7)) (i1, i2, i3, i4, i5, i6, i7) =
    inRange (l1, h1) i1 && inRange (l2, h2) i2 && inRange (l3, h3) i3 && inRange (l4, h4) i4 &&
      inRange (l5, h5) i5 && inRange (l6, h6) i6 && inRange (l7, h7) i7
  unsafeIndex ((l1, l2, l3, l4, l5, l6, l7), (h1, h2, h3, h4, h5, h6, h7)) (i1, i2, i3, i4, i5, i6, i7) =
    within (l7, h7) i7 $ within (l6, h6) i6 $ within (l5, h5) i5 $ within (l4, h4) i4 $
      within (l3, h3) i3 $ within (l2, h2) i2 $ unsafeIndex (l1, h1) i1

instance (Ix a, Ix b, Ix c, Ix d, Ix e, Ix f, Ix g, Ix h) =>
  Ix (a, b, c, d, e, f, g, h) where
  range (low, high) = [(a, b, c, d, e, f, g, h) | ((a, b, c, d, e, f, g), h) <- range (regroup8 low, regroup8 high)]
  inRange (low, high) i = inRange (regroup8 low, regroup8 high) (regroup8 i)
  unsafeIndex (low, high) i = unsafeIndex (regroup8 low, regroup8 high) (regroup8 i)

instance (Ix a, Ix b, Ix c, Ix d, Ix e, Ix f, Ix g, Ix h, Ix i) =>
  Ix (a, b, c, d, e, f, g, h, i) where
  range (low, high) = [(a, b, c, d, e, f, g, h, i) | ((a, b, c, d, e, f, g), h, i) <- range (regroup9 low, regroup9 high)]
  inRange (low, high) i = inRange (regroup9 low, regroup9 high) (regroup9 i)
  unsafeIndex (low, high) i = unsafeIndex (regroup9 low, regroup9 high) (regroup9 i)

instance (Ix a, Ix b, Ix c, Ix d, Ix e, Ix f, Ix g, Ix h, Ix i, Ix j) =>
  Ix (a, b, c, d, e, f, g, h, i, j) where
  range (low, high) = [(a, b, c, d, e, f, g, h, i, j) | ((a, b, c, d, e, f, g), h, i, j) <- range (regroup10 low, regroup10 high)]
  inRange (low, high) i = inRange (regroup10 low, regroup10 high) (regroup10 i)
  unsafeIndex (low, high) i = unsafeIndex (regroup10 low, regroup10 high) (regroup10 i)

instance (Ix a, Ix b, Ix c, Ix d, Ix e, Ix f, Ix g, Ix h, Ix i, Ix j, Ix k) =>
  Ix (a, b, c, d, e, f, g, h, i, j, k) where
  range (low, high) = [(a, b, c, d, e, f, g, h, i, j, k) | ((a, b, c, d, e, f, g), h, i, j, k) <- range (regroup11 low, regroup11 high)]
  inRange (low, high) i = inRange (regroup11 low, regroup11 high) (regroup11 i)
  unsafeIndex (low, high) i = unsafeIndex (regroup11 low, regroup11 high) (regroup11 i)

instance (Ix a, Ix b, Ix c, Ix d, Ix e, Ix f, Ix g, Ix h, Ix i, Ix j, Ix k, Ix l) =>
  Ix (a, b, c, d, e, f, g, h, i, j, k, l) where
  range (low, high) = [(a, b, c, d, e, f, g, h, i, j, k, l) | ((a, b, c, d, e, f, g), h, i, j, k, l) <- range (regroup12 low, regroup12 high)]
  inRange (low, high) i = inRange (regroup12 low, regroup12 high) (regroup12 i)
  unsafeIndex (low, high) i = unsafeIndex (regroup12 low, regroup12 high) (regroup12 i)

instance (Ix a, Ix b, Ix c, Ix d, Ix e, Ix f, Ix g, Ix h, Ix i, Ix j, Ix k, Ix l, Ix m) =>
  Ix (a, b, c, d, e, f, g, h, i, j, k, l, m) where
  range (low, high) = [(a, b, c, d, e, f, g, h, i, j, k, l, m) | ((a, b, c, d, e, f, g), h, i, j, k, l, m) <- range (regroup13 low, regroup13 high)]
  inRange (low, high) i = inRange (regroup13 low, regroup13 high) (regroup13 i)
  unsafeIndex (low, high) i = unsafeIndex (regroup13 low, regroup13 high) (regroup13 i)

instance (Ix a, Ix b, Ix c, Ix d, Ix e, Ix f, Ix g, Ix h, Ix i, Ix j, Ix k, Ix l, Ix m, Ix n) =>
  Ix (a, b, c, d, e, f, g, h, i, j, k, l, m, n) where
  range (low, high) = [(a, b, c, d, e, f, g, h, i, j, k, l, m, n) | ((a, b, c, d, e, f, g), h, i, j, k, l, m, n) <- range (regroup14 low, regroup14 high)]
  inRange (low, high) i = inRange (regroup14 low, regroup14 high) (regroup14 i)
  unsafeIndex (low, high) i = unsafeIndex (regroup14 low, regroup14 high) (regroup14 i)

instance (Ix a, Ix b, Ix c, Ix d, Ix e, Ix f, Ix g, Ix h, Ix i, Ix j, Ix k, Ix l, Ix m, Ix n, Ix o) =>
  Ix (a, b, c, d, e, f, g, h, i, j, k, l, m, n, o) where
  range (low, high) = [(a, b, c, d, e, f, g, h, i, j, k, l, m, n, o) | ((a, b, c, d, e, f, g), h, i, j, k, l, m, n, o) <- range (regroup15 low, regroup15 high)]
  inRange (low, high) i = inRange (regroup15 low, regroup15 high) (regroup15 i)
  unsafeIndex (low, high) i = unsafeIndex (regroup15 low, regroup15 high) (regroup15 i)
