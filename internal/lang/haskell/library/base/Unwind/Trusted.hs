-- The ways for a user to change a reference that a pure expression has made. Such a reference
-- can be polymorphic, and so turn any type into any other. A sandbox refuses them.
module Unwind.Trusted (unsafePerformIO, unsafeIOToST, unsafeSTToIO) where

import Unwind.Kernel (ST)
import qualified Unwind.Kernel as Kernel

foreign import prim "trust_" primTrust :: IO ()

trusted :: ()
trusted = Kernel.unsafePerformIO primTrust

unsafePerformIO :: IO a -> a
unsafePerformIO action = Kernel.unsafePerformIO (Kernel.evaluate trusted >> action)

unsafeIOToST :: IO a -> ST s a
unsafeIOToST action = Kernel.unsafeIOToST (Kernel.evaluate trusted >> action)

unsafeSTToIO :: ST s a -> IO a
unsafeSTToIO action = Kernel.evaluate trusted >> Kernel.unsafeSTToIO action
