-- The hints for parallel evaluation, and what else a program with one thread can use.
module GHC.Conc (par, pseq, numCapabilities, getNumCapabilities, threadDelay, yield, withMVar) where

import Control.Concurrent (getNumCapabilities, threadDelay, withMVar, yield)
import Control.Parallel (par, pseq)

numCapabilities :: Int
numCapabilities = 1
