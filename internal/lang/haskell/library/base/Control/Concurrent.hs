-- What a program with one thread can use.
module Control.Concurrent (module Control.Concurrent.MVar, threadDelay, yield, getNumCapabilities) where

import Control.Concurrent.MVar

foreign import prim "sleep_" primSleep :: Int -> IO ()

threadDelay :: Int -> IO ()
threadDelay microseconds = primSleep microseconds

yield :: IO ()
yield = return ()

getNumCapabilities :: IO Int
getNumCapabilities = return 1
