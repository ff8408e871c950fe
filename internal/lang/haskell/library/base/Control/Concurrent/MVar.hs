-- Boxes that are full or empty. There is one thread, so whatever would wait for another
-- to fill or empty a box is blocked for ever, and is told so.
module Control.Concurrent.MVar
  ( MVar, newEmptyMVar, newMVar, takeMVar, putMVar, readMVar, swapMVar, tryTakeMVar, tryPutMVar, tryReadMVar
  , isEmptyMVar, withMVar, withMVarMasked, modifyMVar, modifyMVar_, modifyMVarMasked, modifyMVarMasked_
  ) where

import Control.Exception (BlockedIndefinitelyOnMVar (..), evaluate, onException, throwIO)
import Data.IORef (IORef, newIORef, readIORef, writeIORef)

newtype MVar a = MVar (IORef (Maybe a))
  deriving Eq

newEmptyMVar :: IO (MVar a)
newEmptyMVar = MVar <$> newIORef Nothing

newMVar :: a -> IO (MVar a)
newMVar a = MVar <$> newIORef (Just a)

tryReadMVar :: MVar a -> IO (Maybe a)
tryReadMVar (MVar ref) = readIORef ref

tryTakeMVar :: MVar a -> IO (Maybe a)
tryTakeMVar (MVar ref) = readIORef ref <* writeIORef ref Nothing

tryPutMVar :: MVar a -> a -> IO Bool
tryPutMVar box@(MVar ref) a = do
  isEmpty <- isEmptyMVar box
  if isEmpty then True <$ writeIORef ref (Just a) else return False

isEmptyMVar :: MVar a -> IO Bool
isEmptyMVar box = null <$> tryReadMVar box

blocked :: IO a
blocked = throwIO BlockedIndefinitelyOnMVar

readMVar :: MVar a -> IO a
readMVar box = tryReadMVar box >>= maybe blocked return

takeMVar :: MVar a -> IO a
takeMVar box = tryTakeMVar box >>= maybe blocked return

putMVar :: MVar a -> a -> IO ()
putMVar box a = tryPutMVar box a >>= \isPut -> if isPut then return () else blocked

swapMVar :: MVar a -> a -> IO a
swapMVar box new = takeMVar box <* putMVar box new

modifyMVar :: MVar a -> (a -> IO (a, b)) -> IO b
modifyMVar box change = do
  old <- takeMVar box
  (new, b) <- (change old >>= evaluate) `onException` putMVar box old
  putMVar box new
  return b

modifyMVar_ :: MVar a -> (a -> IO a) -> IO ()
modifyMVar_ box change = modifyMVar box (\old -> (,()) <$> change old)

withMVar :: MVar a -> (a -> IO b) -> IO b
withMVar box use = modifyMVar box (\a -> (a,) <$> use a)

modifyMVarMasked :: MVar a -> (a -> IO (a, b)) -> IO b
modifyMVarMasked = modifyMVar

modifyMVarMasked_ :: MVar a -> (a -> IO a) -> IO ()
modifyMVarMasked_ = modifyMVar_

withMVarMasked :: MVar a -> (a -> IO b) -> IO b
withMVarMasked = withMVar
