-- The continuation monad, with its class and the general functions on monads.
module Control.Monad.Cont
  ( module Control.Monad, module Control.Monad.Trans, module Control.Monad.Cont.Class,
    module Control.Monad.Trans.Cont,
  ) where

import Control.Monad
import Control.Monad.Cont.Class
import Control.Monad.Trans
import Control.Monad.Trans.Cont (Cont, ContT (..), cont, mapCont, mapContT, runCont, withCont, withContT)
