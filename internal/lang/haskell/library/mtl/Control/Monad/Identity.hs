-- The identity monad and transformer, with the general functions on monads.
module Control.Monad.Identity
  ( module Control.Monad, module Control.Monad.Fix, module Data.Functor.Identity,
    module Control.Monad.Trans.Identity,
  ) where

import Control.Monad
import Control.Monad.Fix
import Control.Monad.Trans.Identity
import Data.Functor.Identity
