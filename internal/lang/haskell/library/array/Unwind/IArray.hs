-- The class of immutable arrays, and those of them that are unboxed.
module Unwind.IArray
  ( IArray (..), UArray (..), Store (..)
  , array, listArray, accumArray, (!), indices, elems, assocs, (//), accum, amap, ixmap
  , eqUArray, cmpUArray, showsIArray, readIArray
  ) where

import Data.Ix (Ix (..))
import Unwind.Array (Array (..), countOf, frozen, placeOf, places, readArrayBy, showsArray)
import qualified Unwind.Array as Boxed
import Unwind.Kernel (Bytes, RealWorld, ST, Slots, primIndexSlot)
import Unwind.Read (Read (..), ReadPrec, readListPrecDefault)
import Unwind.Unboxed

infixl 9 !, //

-- What is inside an array, by which one sort becomes another without a loop.
data Store e = InSlots (Slots RealWorld e) | InBytes (Bytes RealWorld) | Elsewhere

class IArray a e where
  bounds :: Ix i => a i e -> (i, i)
  numElements :: Ix i => a i e -> Int
  unsafeArray :: Ix i => (i, i) -> [(Int, e)] -> a i e
  unsafeAt :: Ix i => a i e -> Int -> e

  unsafeReplace :: Ix i => a i e -> [(Int, e)] -> a i e
  unsafeReplace a pairs = unsafeArray (bounds a) (zip [0 ..] (elems a) ++ pairs)

  unsafeAccum :: Ix i => (e -> e' -> e) -> a i e -> [(Int, e')] -> a i e
  unsafeAccum f a pairs = listArray (bounds a) (Boxed.elems (Boxed.accumPlaces f (Boxed.listArray (bounds a) (elems a)) pairs))

  unsafeAccumArray :: Ix i => (e -> e' -> e) -> e -> (i, i) -> [(Int, e')] -> a i e
  unsafeAccumArray f initial limits = unsafeAccum f (listArray limits (repeat initial))

  fromElements :: Ix i => (i, i) -> [e] -> a i e
  fromElements limits elements = unsafeArray limits (zip [0 .. countOf limits - 1] elements)

  toElements :: Ix i => a i e -> [e]
  toElements a = [unsafeAt a place | place <- [0 .. numElements a - 1]]

  toStore :: a i e -> Store e
  toStore _ = Elsewhere

  fromStore :: Ix i => (i, i) -> Store e -> Maybe (a i e)
  fromStore _ _ = Nothing

array :: (IArray a e, Ix i) => (i, i) -> [(i, e)] -> a i e
array limits pairs = unsafeArray limits (places limits pairs)

listArray :: (IArray a e, Ix i) => (i, i) -> [e] -> a i e
listArray limits elements = fromElements limits elements

accumArray :: (IArray a e, Ix i) => (e -> e' -> e) -> e -> (i, i) -> [(i, e')] -> a i e
accumArray f initial limits pairs = unsafeAccumArray f initial limits (places limits pairs)

(!) :: (IArray a e, Ix i) => a i e -> i -> e
a ! i = unsafeAt a (placeOf (bounds a) (numElements a) i)

indices :: (IArray a e, Ix i) => a i e -> [i]
indices a = range (bounds a)

elems :: (IArray a e, Ix i) => a i e -> [e]
elems a = toElements a

assocs :: (IArray a e, Ix i) => a i e -> [(i, e)]
assocs a = zip (indices a) (elems a)

(//) :: (IArray a e, Ix i) => a i e -> [(i, e)] -> a i e
a // pairs = unsafeReplace a (places (bounds a) pairs)

accum :: (IArray a e, Ix i) => (e -> e' -> e) -> a i e -> [(i, e')] -> a i e
accum f a pairs = unsafeAccum f a (places (bounds a) pairs)

amap :: (IArray a e', IArray a e, Ix i) => (e' -> e) -> a i e' -> a i e
amap f a = listArray (bounds a) (map f (elems a))

ixmap :: (IArray a e, Ix i, Ix j) => (i, i) -> (i -> j) -> a j e -> a i e
ixmap limits f a = listArray limits [a ! f i | i <- range limits]

instance IArray Array e where
  bounds = Boxed.bounds
  numElements = Boxed.sizeOf
  unsafeArray = Boxed.fromPlaces
  unsafeAt (Array _ _ slots) place = primIndexSlot slots place
  unsafeReplace = Boxed.replacePlaces
  unsafeAccum = Boxed.accumPlaces
  unsafeAccumArray = Boxed.accumArrayPlaces
  fromElements = Boxed.listArray
  toElements = Boxed.elems
  toStore (Array _ _ slots) = InSlots slots
  fromStore (low, high) (InSlots slots) = Just (Array low high slots)
  fromStore _ _ = Nothing

-- Its bounds, its number of elements, and those.
data UArray i e = UArray !i !i !Int !(Bytes RealWorld)

instance Unboxed e => IArray UArray e where
  bounds (UArray low high _ _) = (low, high)
  numElements (UArray _ _ n _) = n
  unsafeAt (UArray _ _ _ bytes) place = indexElement bytes place
  unsafeArray limits pairs = made limits (\_ bytes -> store bytes pairs)
  unsafeReplace a pairs = changed a (\bytes -> store bytes pairs)
  unsafeAccum f a pairs = changed a (\bytes -> combine f bytes pairs)
  unsafeAccumArray f initial limits pairs = made limits (\n bytes -> fillElements bytes n initial >> combine f bytes pairs)
  fromElements limits elements = made limits $ \n bytes ->
    let fill [] _ = return ()
        fill (e : rest) place = writeElement bytes place e >> if place + 1 == n then return () else fill rest (place + 1)
     in if n == 0 then return () else fill elements 0
  toElements (UArray _ _ n bytes) = from 0
    where
      from place = if place == n then [] else let !e = indexElement bytes place in e : from (place + 1)
  toStore (UArray _ _ _ bytes) = InBytes bytes
  fromStore (low, high) (InBytes bytes) = Just (UArray low high (countOf (low, high)) bytes)
  fromStore _ _ = Nothing

made :: forall i e. (Ix i, Unboxed e) => (i, i) -> (Int -> Bytes RealWorld -> ST RealWorld ()) -> UArray i e
made (low, high) fill = frozen $ do
  let !n = countOf (low, high)
  bytes <- newElements (undefined :: e) n
  fill n bytes
  return (UArray low high n bytes)

changed :: UArray i e -> (Bytes RealWorld -> ST RealWorld ()) -> UArray i e
changed (UArray low high n bytes) change = frozen $ do
  copy <- copyOfBytes bytes
  change copy
  return (UArray low high n copy)

store :: Unboxed e => Bytes s -> [(Int, e)] -> ST s ()
store _ [] = return ()
store bytes ((place, e) : rest) = writeElement bytes place e >> store bytes rest

combine :: Unboxed e => (e -> a -> e) -> Bytes s -> [(Int, a)] -> ST s ()
combine _ _ [] = return ()
combine f bytes ((place, a) : rest) = do
  old <- readElement bytes place
  writeElement bytes place (f old a)
  combine f bytes rest

instance (Ix i, Eq e, IArray UArray e) => Eq (UArray i e) where
  (==) = eqUArray

instance (Ix i, Ord e, IArray UArray e) => Ord (UArray i e) where
  compare = cmpUArray

instance (Ix i, Show i, Show e, IArray UArray e) => Show (UArray i e) where
  showsPrec = showsIArray

instance (Ix i, Read i, Read e, IArray UArray e) => Read (UArray i e) where
  readPrec = readIArray
  readListPrec = readListPrecDefault

eqUArray :: (IArray UArray e, Ix i, Eq e) => UArray i e -> UArray i e -> Bool
eqUArray a b = if numElements a == 0 then numElements b == 0 else bounds a == bounds b && elems a == elems b

cmpUArray :: (IArray UArray e, Ix i, Ord e) => UArray i e -> UArray i e -> Ordering
cmpUArray a b = compare (assocs a) (assocs b)

showsIArray :: (IArray a e, Ix i, Show i, Show e) => Int -> a i e -> ShowS
showsIArray p a = showsArray p (bounds a) (assocs a)

readIArray :: (IArray a e, Ix i, Read i, Read e) => ReadPrec (a i e)
readIArray = readArrayBy array
