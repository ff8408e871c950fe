-- Mutation that cannot be seen from outside. ST is IO under another type.
module Control.Monad.ST (ST, runST, fixST, RealWorld, stToIO) where

import Unwind.Kernel (RealWorld, ST, fixST, runST, stToIO)
