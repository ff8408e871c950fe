-- The list transformer, with the general functions on monads.
module Control.Monad.List (module Control.Monad, module Control.Monad.Trans, module Control.Monad.Trans.List) where

import Control.Monad
import Control.Monad.Trans
import Control.Monad.Trans.List (ListT (..), mapListT)
