-- The two ways for a user to have an effect in a pure expression. With either, a reference
-- can be made polymorphic and any type turned into any other, so a sandbox refuses them.
module Unwind.Trusted (unsafePerformIO, unsafeIOToST) where

import Unwind.Kernel (ST)
import qualified Unwind.Kernel as Kernel

foreign import prim "trust_" primTrust :: IO ()

trusted :: ()
trusted = Kernel.unsafePerformIO primTrust

unsafePerformIO :: IO a -> a
unsafePerformIO action = Kernel.unsafePerformIO (Kernel.evaluate trusted >> action)

unsafeIOToST :: IO a -> ST s a
unsafeIOToST action = Kernel.unsafeIOToST (Kernel.evaluate trusted >> action)
