-- Mutable references in IO. With one thread, every change is atomic.
module Data.IORef
  ( IORef, newIORef, readIORef, writeIORef, modifyIORef, modifyIORef'
  , atomicModifyIORef, atomicModifyIORef', atomicWriteIORef
  ) where

import Unwind.Kernel (RealWorld, Ref, primNewRef, primReadRef, primSameObject, primWriteRef, stToIO)

newtype IORef a = IORef (Ref RealWorld a)

instance Eq (IORef a) where
  IORef a == IORef b = primSameObject a b

newIORef :: a -> IO (IORef a)
newIORef a = stToIO (primNewRef a) >>= \ref -> return (IORef ref)

readIORef :: IORef a -> IO a
readIORef (IORef ref) = stToIO (primReadRef ref)

writeIORef :: IORef a -> a -> IO ()
writeIORef (IORef ref) a = stToIO (primWriteRef ref a)

modifyIORef :: IORef a -> (a -> a) -> IO ()
modifyIORef ref f = readIORef ref >>= \a -> writeIORef ref (f a)

modifyIORef' :: IORef a -> (a -> a) -> IO ()
modifyIORef' ref f = readIORef ref >>= \a -> let !b = f a in writeIORef ref b

atomicModifyIORef :: IORef a -> (a -> (a, b)) -> IO b
atomicModifyIORef ref f = do
  old <- readIORef ref
  let outcome = f old
  writeIORef ref (fst outcome)
  case outcome of (_, result) -> return result

atomicModifyIORef' :: IORef a -> (a -> (a, b)) -> IO b
atomicModifyIORef' ref f = do
  result <- atomicModifyIORef ref f
  !_ <- readIORef ref
  return $! result

atomicWriteIORef :: IORef a -> a -> IO ()
atomicWriteIORef = writeIORef
