-- The lazy state monad, with its class and the general functions on monads.
module Control.Monad.State.Lazy
  ( module Control.Monad, module Control.Monad.Fix, module Control.Monad.Trans, module Control.Monad.State.Class,
    module Control.Monad.Trans.State.Lazy,
  ) where

import Control.Monad
import Control.Monad.Fix
import Control.Monad.State.Class
import Control.Monad.Trans
import Control.Monad.Trans.State.Lazy
  ( State, StateT (..), evalState, evalStateT, execState, execStateT, mapState, mapStateT, runState, withState,
    withStateT )
