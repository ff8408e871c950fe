-- Mutable references in lazy ST.
module Data.STRef.Lazy (STRef, newSTRef, readSTRef, writeSTRef, modifySTRef) where

import Data.STRef (STRef)
import qualified Data.STRef as Strict
import Unwind.LazyST (ST, strictToLazyST)

newSTRef :: a -> ST s (STRef s a)
newSTRef a = strictToLazyST (Strict.newSTRef a)

readSTRef :: STRef s a -> ST s a
readSTRef ref = strictToLazyST (Strict.readSTRef ref)

writeSTRef :: STRef s a -> a -> ST s ()
writeSTRef ref a = strictToLazyST (Strict.writeSTRef ref a)

modifySTRef :: STRef s a -> (a -> a) -> ST s ()
modifySTRef ref f = strictToLazyST (Strict.modifySTRef ref f)
