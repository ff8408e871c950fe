-- The class of monad transformers, after Jones, "Functional programming with overloading and higher-order
-- polymorphism".
module Control.Monad.Trans.Class (MonadTrans (..)) where

class MonadTrans t where
  lift :: Monad m => m a -> t m a
