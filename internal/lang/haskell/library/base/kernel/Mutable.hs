-- Exceptions and mutable objects, which are built into the engine. Values are stored
-- unevaluated. An index counts elements from 0, and one that is out of range ends the run.
module Unwind.Kernel where

-- A cell, an array of values and an array of bytes.
data Ref s (a :: Type)
data Slots s (a :: Type)
data Bytes s

-- Of several ways in which an expression could throw, any may come. primThrowIO is an
-- effect, and keeps its place among the others.
foreign import prim "throw" primThrow :: SomeException -> a
foreign import prim "throwio" primThrowIO :: SomeException -> IO a
foreign import prim "catch" primCatch :: IO a -> (SomeException -> IO a) -> IO a
foreign import prim "catchlast" primCatchLast :: IO a -> (SomeException -> IO a) -> IO a
foreign import prim "handlerwaits" primHandlerWaits :: IO Bool

foreign import prim "newcell" primNewRef :: a -> ST s (Ref s a)
foreign import prim "readcell" primReadRef :: Ref s a -> ST s a
foreign import prim "writecell" primWriteRef :: Ref s a -> a -> ST s ()
foreign import prim "sameobject" primSameObject :: a -> a -> Bool

-- An index function is for an array that no longer changes. A copy or a comparison takes
-- an array and an offset, another array and offset, and a count.
foreign import prim "newslots" primNewSlots :: Int -> a -> ST s (Slots s a)
foreign import prim "readslot" primReadSlot :: Slots s a -> Int -> ST s a
foreign import prim "writeslot" primWriteSlot :: Slots s a -> Int -> a -> ST s ()
foreign import prim "indexslot" primIndexSlot :: Slots s a -> Int -> a
foreign import prim "length" primSlotCount :: Slots s a -> Int
foreign import prim "copyslots" primCopySlots :: Slots s a -> Int -> Slots s a -> Int -> Int -> ST s ()

foreign import prim "newbytes" primNewBytes :: Int -> ST s (Bytes s)
foreign import prim "length" primByteCount :: Bytes s -> Int
foreign import prim "copybytes" primCopyBytes :: Bytes s -> Int -> Bytes s -> Int -> Int -> ST s ()
foreign import prim "comparebytes" primCompareBytes :: Bytes s -> Int -> Bytes s -> Int -> Int -> Int

foreign import prim "readu8" primReadU8 :: Bytes s -> Int -> ST s Int
foreign import prim "writeu8" primWriteU8 :: Bytes s -> Int -> Int -> ST s ()
foreign import prim "indexu8" primIndexU8 :: Bytes s -> Int -> Int

foreign import prim "readu16" primReadU16 :: Bytes s -> Int -> ST s Int
foreign import prim "writeu16" primWriteU16 :: Bytes s -> Int -> Int -> ST s ()
foreign import prim "indexu16" primIndexU16 :: Bytes s -> Int -> Int

foreign import prim "readu32" primReadU32 :: Bytes s -> Int -> ST s Int
foreign import prim "writeu32" primWriteU32 :: Bytes s -> Int -> Int -> ST s ()
foreign import prim "indexu32" primIndexU32 :: Bytes s -> Int -> Int

foreign import prim "readi64" primReadI64 :: Bytes s -> Int -> ST s Int
foreign import prim "writei64" primWriteI64 :: Bytes s -> Int -> Int -> ST s ()
foreign import prim "indexi64" primIndexI64 :: Bytes s -> Int -> Int

foreign import prim "readf32" primReadF32 :: Bytes s -> Int -> ST s Float
foreign import prim "writef32" primWriteF32 :: Bytes s -> Int -> Float -> ST s ()
foreign import prim "indexf32" primIndexF32 :: Bytes s -> Int -> Float

foreign import prim "readf64" primReadF64 :: Bytes s -> Int -> ST s Double
foreign import prim "writef64" primWriteF64 :: Bytes s -> Int -> Double -> ST s ()
foreign import prim "indexf64" primIndexF64 :: Bytes s -> Int -> Double
