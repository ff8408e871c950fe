-- ST in which an action happens only when a result depends on it.
module Control.Monad.ST.Lazy (ST, runST, fixST, strictToLazyST, lazyToStrictST, RealWorld, stToIO) where

import Unwind.Kernel (RealWorld)
import Unwind.LazyST
