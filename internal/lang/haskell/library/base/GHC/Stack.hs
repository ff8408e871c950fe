-- The constraint HasCallStack is accepted, but no stack is passed, so the functions that would read one are absent.
module GHC.Stack (HasCallStack, withFrozenCallStack) where

import Unwind.Kernel (HasCallStack)

withFrozenCallStack :: a -> a
withFrozenCallStack x = x
