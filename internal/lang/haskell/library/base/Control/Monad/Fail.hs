-- The class of monads in which a pattern in `do` may fail.
module Control.Monad.Fail (MonadFail (..)) where
