{-# LANGUAGE DerivingStrategies, DeriveAnyClass, FunctionalDependencies #-}
-- Instances that come from the type inside a newtype, or from a class's defaults.
import Control.Exception
import Data.Typeable

newtype State s a = State {runState :: s -> (a, s)} deriving stock Functor

instance Applicative (State s) where
  pure x = State (\s -> (x, s))
  f <*> x = f >>= (<$> x)

instance Monad (State s) where
  State m >>= k = State (\s -> let (x, t) = m s in runState (k x) t)

class Monad m => Store s m | m -> s where
  fetch :: m s
  store :: s -> m ()

instance Store s (State s) where
  fetch = State (\s -> (s, s))
  store s = State (const ((), s))

newtype Counter a = Counter (State Int a) deriving newtype (Functor, Applicative, Monad, Store Int)
newtype Machine s a = Machine (State s a) deriving newtype (Functor, Applicative, Monad, Store s)

newtype Metres = Metres Double
  deriving stock Show
  deriving newtype (Eq, Ord, Num, Fractional)

newtype Name = Name String deriving newtype (Show, Read, Semigroup, Monoid)
newtype Sized a = Sized a deriving stock Show deriving newtype Num
newtype Bush = Bush [Bush] deriving (Eq, Ord, Show)
newtype Count = Count Int
deriving newtype instance Show Count

class Greets a where
  greet :: a -> String
  greet _ = "hello"

data Visitor = Visitor deriving anyclass Greets
data Oops = Oops Int deriving (Show, Typeable, Exception)

tick :: Store Int m => m Int
tick = fetch >>= \n -> n <$ store (n + 1)

main :: IO ()
main = do
  let Counter counter = sequence [tick, tick, tick]
      Machine machine = tick >> tick
  print (runState counter 5, runState machine 0)
  print (Metres 3 / 2 + 1, Metres 1 < 2, Name "a" <> mempty <> read "\"b\"", Sized 2 * 3, Count 1)
  print (Bush [Bush []] == Bush [Bush []], compare (Bush []) (Bush [Bush []]))
  putStrLn (greet Visitor)
  putStrLn (displayException (toException (Oops 1)))
