-- Mutable references in ST.
module Data.STRef (STRef, newSTRef, readSTRef, writeSTRef, modifySTRef, modifySTRef') where

import Unwind.Kernel (Ref, ST, primNewRef, primReadRef, primSameObject, primWriteRef)

newtype STRef s a = STRef (Ref s a)

instance Eq (STRef s a) where
  STRef a == STRef b = primSameObject a b

newSTRef :: a -> ST s (STRef s a)
newSTRef a = primNewRef a >>= \ref -> return (STRef ref)

readSTRef :: STRef s a -> ST s a
readSTRef (STRef ref) = primReadRef ref

writeSTRef :: STRef s a -> a -> ST s ()
writeSTRef (STRef ref) a = primWriteRef ref a

modifySTRef :: STRef s a -> (a -> a) -> ST s ()
modifySTRef ref f = readSTRef ref >>= \a -> writeSTRef ref (f a)

modifySTRef' :: STRef s a -> (a -> a) -> ST s ()
modifySTRef' ref f = readSTRef ref >>= \a -> let !b = f a in writeSTRef ref b
