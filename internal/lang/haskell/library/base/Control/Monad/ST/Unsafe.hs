-- Ways out of the order and the privacy of ST.
module Control.Monad.ST.Unsafe (unsafeInterleaveST, unsafeDupableInterleaveST, unsafeIOToST, unsafeSTToIO) where

import Unwind.Kernel (ST, unsafeInterleaveST)
import Unwind.Trusted (unsafeIOToST, unsafeSTToIO)

unsafeDupableInterleaveST :: ST s a -> ST s a
unsafeDupableInterleaveST = unsafeInterleaveST
