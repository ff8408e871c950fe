-- Monads in which an action can be given its own result, after Erkök's "Value recursion in monadic computations".
module Control.Monad.Fix (MonadFix (..), fix) where

import Data.Function (fix)
import Unwind.Kernel (NonEmpty (..), ST, fixIO, fixST, fromMaybe, toList)

class Monad m => MonadFix m where
  mfix :: (a -> m a) -> m a

instance MonadFix Maybe where
  mfix f = fix (f . fromMaybe (errorWithoutStackTrace "mfix Maybe: Nothing"))

instance MonadFix (Either e) where
  mfix f = fix (f . either (\_ -> errorWithoutStackTrace "mfix Either: Left") id)

instance MonadFix [] where
  mfix f = case fix (f . head) of
    [] -> []
    x : _ -> x : mfix (tail . f)

instance MonadFix NonEmpty where
  mfix f = case fix (f . head . toList) of
    ~(x :| _) -> x :| mfix (tail . toList . f)

instance MonadFix ((->) r) where
  mfix f r = fix (\x -> f x r)

instance MonadFix IO where
  mfix = fixIO

instance MonadFix (ST s) where
  mfix = fixST
