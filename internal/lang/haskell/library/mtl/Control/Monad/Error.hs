-- The older monad of errors, with its class and the general functions on monads.
module Control.Monad.Error
  ( module Control.Monad, module Control.Monad.Fix, module Control.Monad.Trans, module Control.Monad.Error.Class,
    module Control.Monad.Trans.Error,
  ) where

import Control.Monad
import Control.Monad.Error.Class (Error (..), MonadError (..))
import Control.Monad.Fix
import Control.Monad.Trans
import Control.Monad.Trans.Error (ErrorT (..), mapErrorT)
