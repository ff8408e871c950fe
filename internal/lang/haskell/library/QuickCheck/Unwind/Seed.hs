-- Where QuickCheck's seeds come from when the program gives none.
module Unwind.Seed (freshSeed) where

import Data.IORef
import System.Environment (lookupEnv)
import System.IO.Error (catchIOError)
import Test.QuickCheck.Random
import Text.Read (readMaybe)
import Unwind.Kernel (unsafePerformIO)
import Unwind.Random (applyToRef, split)

-- Each seed is split off one generator, so that a single number repeats a whole run.
freshSeed :: IO QCGen
freshSeed = applyToRef split seeds

seeds :: IORef QCGen
seeds = unsafePerformIO (variable >>= maybe newQCGen given >>= newIORef)
  where
    -- A sandbox refuses to show the environment.
    variable = lookupEnv "UNWIND_QUICKCHECK_SEED" `catchIOError` \_ -> return Nothing
    given text = case readMaybe text of
      Just n -> return (mkQCGen n)
      Nothing -> errorWithoutStackTrace ("UNWIND_QUICKCHECK_SEED must be an integer, but is " ++ show text)
