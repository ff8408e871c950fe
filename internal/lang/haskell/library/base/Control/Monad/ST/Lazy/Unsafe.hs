-- Ways out of the order and the privacy of lazy ST.
module Control.Monad.ST.Lazy.Unsafe (unsafeInterleaveST, unsafeIOToST) where

import Unwind.LazyST
