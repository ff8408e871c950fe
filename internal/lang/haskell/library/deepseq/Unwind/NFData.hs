-- The class of Control.DeepSeq, apart from its instances, so that a container can give its own without loading those.
module Unwind.NFData where

class NFData a where
  rnf :: a -> ()
