-- A value that carries only a type.
module Data.Proxy (Proxy (..), asProxyTypeOf, KProxy (..)) where

import Unwind.Kernel (Proxy (..))

data KProxy (t :: Type) = KProxy

asProxyTypeOf :: a -> proxy a -> a
asProxyTypeOf x _ = x
