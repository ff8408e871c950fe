-- Ways out of the order and the privacy of ST.
module Control.Monad.ST.Unsafe (unsafeInterleaveST, unsafeDupableInterleaveST, unsafeIOToST, unsafeSTToIO) where

import Unwind.Kernel (ST, unsafeInterleaveST, unsafeSTToIO)
import Unwind.Trusted (unsafeIOToST)

unsafeDupableInterleaveST :: ST s a -> ST s a
unsafeDupableInterleaveST = unsafeInterleaveST
