-- The class of mutable arrays, boxed and unboxed, in ST and in IO.
module Unwind.MArray
  ( MArray (..), STArray, STUArray, IOArray, IOUArray
  , newListArray, readArray, writeArray, getElems, getAssocs, mapArray, mapIndices
  , freeze, thaw, unsafeFreeze, unsafeThaw, runSTArray, runSTUArray, castSTUArray, castIOUArray, arrEleBottom
  ) where

import Data.Ix (Ix (..))
import Unwind.Array (Array (..), copyOfSlots, countOf, frozen, placeOf)
import Unwind.IArray
import Unwind.Kernel
  ( Bytes, RealWorld, ST, Slots, primCoerce, primNewRef, primNewSlots, primReadRef, primReadSlot, primSameObject
  , primSlotCount, primWriteSlot, stToIO
  )
import Unwind.Unboxed

class Monad m => MArray a e m where
  getBounds :: Ix i => a i e -> m (i, i)
  getNumElements :: Ix i => a i e -> m Int
  unsafeRead :: Ix i => a i e -> Int -> m e
  unsafeWrite :: Ix i => a i e -> Int -> e -> m ()

  newArray :: Ix i => (i, i) -> e -> m (a i e)
  newArray limits e = unsafeNewArray_ limits >>= \a -> fillWith (repeat e) a

  newArray_ :: Ix i => (i, i) -> m (a i e)
  newArray_ limits = newArray limits arrEleBottom

  unsafeNewArray_ :: Ix i => (i, i) -> m (a i e)
  unsafeNewArray_ limits = newArray limits arrEleBottom

  -- These take whether to copy.
  getStore :: Bool -> a i e -> m (Store e)
  getStore _ _ = return Elsewhere

  adoptStore :: Ix i => Bool -> (i, i) -> Store e -> Maybe (m (a i e))
  adoptStore _ _ _ = Nothing

arrEleBottom :: a
arrEleBottom = errorWithoutStackTrace "MArray: undefined array element"

newListArray :: (MArray a e m, Ix i) => (i, i) -> [e] -> m (a i e)
newListArray limits elements = newArray_ limits >>= fillWith elements

fillWith :: (MArray a e m, Ix i) => [e] -> a i e -> m (a i e)
fillWith elements a = do
  n <- getNumElements a
  let fill [] _ = return a
      fill (e : rest) place = unsafeWrite a place e >> if place + 1 == n then return a else fill rest (place + 1)
  if n == 0 then return a else fill elements 0

readArray :: (MArray a e m, Ix i) => a i e -> i -> m e
readArray a i = do
  limits <- getBounds a
  n <- getNumElements a
  unsafeRead a (placeOf limits n i)

writeArray :: (MArray a e m, Ix i) => a i e -> i -> e -> m ()
writeArray a i e = do
  limits <- getBounds a
  n <- getNumElements a
  unsafeWrite a (placeOf limits n i) e

getElems :: (MArray a e m, Ix i) => a i e -> m [e]
getElems a = getNumElements a >>= \n -> before n []
  where
    before 0 later = return later
    before place later = unsafeRead a (place - 1) >>= \e -> before (place - 1) (e : later)

getAssocs :: (MArray a e m, Ix i) => a i e -> m [(i, e)]
getAssocs a = getBounds a >>= \limits -> fmap (zip (range limits)) (getElems a)

mapArray :: (MArray a e' m, MArray a e m, Ix i) => (e' -> e) -> a i e' -> m (a i e)
mapArray f a = getBounds a >>= \limits -> getElems a >>= newListArray limits . map f

mapIndices :: (MArray a e m, Ix i, Ix j) => (i, i) -> (i -> j) -> a j e -> m (a i e)
mapIndices limits f a = mapM (readArray a . f) (range limits) >>= newListArray limits

freeze :: (Ix i, MArray a e m, IArray b e) => a i e -> m (b i e)
freeze a = freezing True a

unsafeFreeze :: (Ix i, MArray a e m, IArray b e) => a i e -> m (b i e)
unsafeFreeze a = freezing False a

freezing :: (Ix i, MArray a e m, IArray b e) => Bool -> a i e -> m (b i e)
freezing copies a = do
  limits <- getBounds a
  store <- getStore copies a
  case fromStore limits store of
    Just same -> return $! same
    Nothing -> getElems a >>= \elements -> return $! listArray limits elements

thaw :: (Ix i, IArray a e, MArray b e m) => a i e -> m (b i e)
thaw a = thawing True a

unsafeThaw :: (Ix i, IArray a e, MArray b e m) => a i e -> m (b i e)
unsafeThaw a = thawing False a

thawing :: (Ix i, IArray a e, MArray b e m) => Bool -> a i e -> m (b i e)
thawing copies a = case adoptStore copies (bounds a) (toStore a) of
  Just adoption -> adoption
  Nothing -> newListArray (bounds a) (elems a)

data STArray s i e = STArray !i !i !(Slots s e)

instance Eq (STArray s i e) where
  STArray _ _ a == STArray _ _ b = primSameObject a b

instance MArray (STArray s) e (ST s) where
  getBounds (STArray low high _) = return (low, high)
  getNumElements (STArray _ _ slots) = return $! primSlotCount slots
  unsafeRead (STArray _ _ slots) place = primReadSlot slots place
  unsafeWrite (STArray _ _ slots) place e = primWriteSlot slots place e
  newArray (low, high) e = primNewSlots (countOf (low, high)) e >>= \slots -> return $! STArray low high slots
  getStore copies (STArray _ _ slots) = fmap (InSlots . primCoerce) (if copies then copyOfSlots slots else return slots)
  -- It always copies: an array may be polymorphic, and a write would give it one type.
  adoptStore _ (low, high) (InSlots slots) = Just (fmap (STArray low high) (copyOfSlots (primCoerce slots)))
  adoptStore _ _ _ = Nothing

runSTArray :: (forall s. ST s (STArray s i e)) -> Array i e
runSTArray make = case frozen make of STArray low high slots -> Array low high slots

data STUArray s i e = STUArray !i !i !Int !(Bytes s)

instance Eq (STUArray s i e) where
  STUArray _ _ _ a == STUArray _ _ _ b = primSameObject a b

instance Unboxed e => MArray (STUArray s) e (ST s) where
  getBounds (STUArray low high _ _) = return (low, high)
  getNumElements (STUArray _ _ n _) = return n
  unsafeRead (STUArray _ _ _ bytes) place = readElement bytes place
  unsafeWrite (STUArray _ _ _ bytes) place e = writeElement bytes place e
  newArray limits e = newArray_ limits >>= \a@(STUArray _ _ n bytes) -> fillElements bytes n e >> return a
  newArray_ (low, high) = do
    let !n = countOf (low, high)
    bytes <- newElements (undefined :: e) n
    return $! STUArray low high n bytes
  unsafeNewArray_ limits = newArray_ limits
  getStore copies (STUArray _ _ _ bytes) = fmap (InBytes . primCoerce) (copyIf copies bytes)
  adoptStore copies (low, high) (InBytes bytes) =
    Just (fmap (STUArray low high (countOf (low, high))) (copyIf copies (primCoerce bytes)))
  adoptStore _ _ _ = Nothing

-- Bytes that are not copied pass through a reference. The optimiser then cannot tell that
-- they are the same, and so does not reuse what was read from them while they were frozen.
copyIf :: Bool -> Bytes s -> ST s (Bytes s)
copyIf copies bytes = if copies then copyOfBytes bytes else primNewRef bytes >>= primReadRef

runSTUArray :: (forall s. ST s (STUArray s i e)) -> UArray i e
runSTUArray make = case frozen make of STUArray low high n bytes -> UArray low high n bytes

castSTUArray :: STUArray s ix a -> ST s (STUArray s ix b)
castSTUArray (STUArray low high n bytes) = return (STUArray low high n bytes)

newtype IOArray i e = IOArray (STArray RealWorld i e)
  deriving (Eq)

instance MArray IOArray e IO where
  getBounds (IOArray a) = stToIO (getBounds a)
  getNumElements (IOArray a) = stToIO (getNumElements a)
  unsafeRead (IOArray a) place = stToIO (unsafeRead a place)
  unsafeWrite (IOArray a) place e = stToIO (unsafeWrite a place e)
  newArray limits e = stToIO (newArray limits e) >>= \a -> return (IOArray a)
  getStore copies (IOArray a) = stToIO (getStore copies a)
  adoptStore copies limits store = fmap (fmap IOArray . stToIO) (adoptStore copies limits store)

newtype IOUArray i e = IOUArray (STUArray RealWorld i e)
  deriving (Eq)

instance Unboxed e => MArray IOUArray e IO where
  getBounds (IOUArray a) = stToIO (getBounds a)
  getNumElements (IOUArray a) = stToIO (getNumElements a)
  unsafeRead (IOUArray a) place = stToIO (unsafeRead a place)
  unsafeWrite (IOUArray a) place e = stToIO (unsafeWrite a place e)
  newArray limits e = stToIO (newArray limits e) >>= \a -> return (IOUArray a)
  newArray_ limits = stToIO (newArray_ limits) >>= \a -> return (IOUArray a)
  unsafeNewArray_ limits = newArray_ limits
  getStore copies (IOUArray a) = stToIO (getStore copies a)
  adoptStore copies limits store = fmap (fmap IOUArray . stToIO) (adoptStore copies limits store)

castIOUArray :: IOUArray ix a -> IO (IOUArray ix b)
castIOUArray (IOUArray a) = fmap IOUArray (stToIO (castSTUArray a))
