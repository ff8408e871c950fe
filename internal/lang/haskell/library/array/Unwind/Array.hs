-- Boxed arrays. One is filled in place and then never changed. A place is the offset of
-- an index, from 0.
module Unwind.Array
  ( Array (..), array, listArray, accumArray, (!), bounds, indices, elems, assocs, (//), accum, ixmap
  , fromPlaces, replacePlaces, accumPlaces, accumArrayPlaces, places, placeOf, countOf, sizeOf
  , copyOfSlots, frozen, showsArray, readArrayBy
  ) where

import Data.Ix (Ix (..))
import Unwind.Kernel
  ( Foldable (..), RealWorld, ST, Slots, primCopySlots, primIndexSlot, primNewSlots, primReadSlot, primSlotCount
  , primWriteSlot, stToIO, unsafePerformIO
  )
import Unwind.Read (Lexeme (..), Read (..), ReadPrec, expectP, parens, prec, readListPrecDefault, step)

infixl 9 !, //

data Array i e = Array !i !i !(Slots RealWorld e)

foreign import prim "wordlt" isBelow :: Int -> Int -> Bool

-- It does not trust an instance of Ix to stay within the count.
placeOf :: Ix i => (i, i) -> Int -> i -> Int
placeOf limits count i = let !place = index limits i in if isBelow place count then place else badPlace place count

badPlace :: Int -> Int -> a
badPlace place count =
  errorWithoutStackTrace ("Error in array index; " ++ show place ++ " not in range [0.." ++ show count ++ ")")

countOf :: Ix i => (i, i) -> Int
countOf limits = let !n = rangeSize limits in if n < 0 then errorWithoutStackTrace "Negative range size" else n

places :: Ix i => (i, i) -> [(i, e)] -> [(Int, e)]
places limits pairs = let !n = countOf limits in [(place, e) | (i, e) <- pairs, let !place = placeOf limits n i]

frozen :: ST RealWorld a -> a
frozen action = unsafePerformIO (stToIO action)

sizeOf :: Array i e -> Int
sizeOf (Array _ _ slots) = primSlotCount slots

copyOfSlots :: Slots s e -> ST s (Slots s e)
copyOfSlots slots = do
  copy <- primNewSlots (primSlotCount slots) undefinedElement
  primCopySlots slots 0 copy 0 (primSlotCount slots)
  return copy

undefinedElement :: e
undefinedElement = errorWithoutStackTrace "(Array.!): undefined array element"

listArray :: Ix i => (i, i) -> [e] -> Array i e
listArray (low, high) elements = fromElements low high (countOf (low, high)) elements

fromElements :: i -> i -> Int -> [e] -> Array i e
fromElements low high n elements = frozen $ do
  slots <- primNewSlots n undefinedElement
  let fill [] _ = return ()
      fill (e : rest) place = primWriteSlot slots place e >> if place + 1 == n then return () else fill rest (place + 1)
  if n == 0 then return () else fill elements 0
  return (Array low high slots)

array :: Ix i => (i, i) -> [(i, e)] -> Array i e
array limits pairs = fromPlaces limits (places limits pairs)

fromPlaces :: Ix i => (i, i) -> [(Int, e)] -> Array i e
fromPlaces (low, high) pairs = frozen (primNewSlots (countOf (low, high)) undefinedElement >>= store low high pairs)

(//) :: Ix i => Array i e -> [(i, e)] -> Array i e
a // pairs = replacePlaces a (places (bounds a) pairs)

replacePlaces :: Array i e -> [(Int, e)] -> Array i e
replacePlaces (Array low high slots) pairs = frozen (copyOfSlots slots >>= store low high pairs)

store :: i -> i -> [(Int, e)] -> Slots RealWorld e -> ST RealWorld (Array i e)
store low high pairs slots = go pairs
  where
    go [] = return (Array low high slots)
    go ((place, e) : rest) = primWriteSlot slots place e >> go rest

accumArray :: Ix i => (e -> a -> e) -> e -> (i, i) -> [(i, a)] -> Array i e
accumArray f initial limits pairs = accumArrayPlaces f initial limits (places limits pairs)

accumArrayPlaces :: Ix i => (e -> a -> e) -> e -> (i, i) -> [(Int, a)] -> Array i e
accumArrayPlaces f initial (low, high) pairs = frozen (primNewSlots (countOf (low, high)) initial >>= combine f low high pairs)

accum :: Ix i => (e -> a -> e) -> Array i e -> [(i, a)] -> Array i e
accum f a pairs = accumPlaces f a (places (bounds a) pairs)

accumPlaces :: (e -> a -> e) -> Array i e -> [(Int, a)] -> Array i e
accumPlaces f (Array low high slots) pairs = frozen (copyOfSlots slots >>= combine f low high pairs)

combine :: (e -> a -> e) -> i -> i -> [(Int, a)] -> Slots RealWorld e -> ST RealWorld (Array i e)
combine f low high pairs slots = go pairs
  where
    go [] = return (Array low high slots)
    go ((place, a) : rest) = do
      old <- primReadSlot slots place
      let !new = f old a
      primWriteSlot slots place new
      go rest

(!) :: Ix i => Array i e -> i -> e
Array low high slots ! i = primIndexSlot slots (placeOf (low, high) (primSlotCount slots) i)

bounds :: Array i e -> (i, i)
bounds (Array low high _) = (low, high)

indices :: Ix i => Array i e -> [i]
indices a = range (bounds a)

-- Each element is fetched with its cell, so that it does not keep the array alive.
elems :: Array i e -> [e]
elems (Array _ _ slots) = from 0
  where
    from place
      | place == primSlotCount slots = []
      | otherwise = frozen (primReadSlot slots place >>= \e -> return (e : from (place + 1)))

assocs :: Ix i => Array i e -> [(i, e)]
assocs a = zip (indices a) (elems a)

ixmap :: (Ix i, Ix j) => (i, i) -> (i -> j) -> Array j e -> Array i e
ixmap limits f a = listArray limits [a ! f i | i <- range limits]

instance Functor (Array i) where
  fmap f a@(Array low high _) = fromElements low high (sizeOf a) (map f (elems a))

instance Foldable (Array i) where
  foldr f z a = foldr f z (elems a)
  foldl' f z a = foldl' f z (elems a)
  foldr1 f a = if null a then errorWithoutStackTrace "foldr1: empty Array" else foldr1 f (elems a)
  foldl1 f a = if null a then errorWithoutStackTrace "foldl1: empty Array" else foldl1 f (elems a)
  toList = elems
  length = sizeOf
  null a = sizeOf a == 0

instance Ix i => Traversable (Array i) where
  traverse f a = fmap (listArray (bounds a)) (traverse f (elems a))

instance (Ix i, Eq e) => Eq (Array i e) where
  a == b = if null a then null b else bounds a == bounds b && elems a == elems b

instance (Ix i, Ord e) => Ord (Array i e) where
  compare a b = compare (assocs a) (assocs b)

instance (Ix i, Show i, Show e) => Show (Array i e) where
  showsPrec p a = showsArray p (bounds a) (assocs a)

instance (Ix i, Read i, Read e) => Read (Array i e) where
  readPrec = readArrayBy array
  readListPrec = readListPrecDefault

showsArray :: (Show i, Show e) => Int -> (i, i) -> [(i, e)] -> ShowS
showsArray p limits pairs = showParen (p > 9) (showString "array " . shows limits . showChar ' ' . shows pairs)

readArrayBy :: (Read i, Read e) => ((i, i) -> [(i, e)] -> a) -> ReadPrec a
readArrayBy make = parens (prec 10 (expectP (Ident "array") >> make <$> step readPrec <*> step readPrec))
