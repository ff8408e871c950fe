-- What running a property gives: an outcome, and a trial for each smaller test case.
module Unwind.Trial where

import Control.Exception

data Verdict = Passed | Failed | Skipped
  deriving (Eq)

data Confidence = Confidence {certainty :: Integer, tolerance :: Double}
  deriving (Show)

-- What is done when a failure has been shrunk as far as it goes.
data Note = Line String | Gap | Action (IO ())

data Outcome = Outcome
  { verdict :: !Verdict
  , cause :: String
  , thrown :: Maybe SomeException
  , shouldPass :: Bool
  , isLast :: Bool -- nothing is random, so one test is enough
  , testsWanted :: Maybe Int
  , confidence :: Maybe Confidence
  , marks :: Marks
  , notes :: [Note]
  , afterwards :: [Verdict -> [Note]] -- done after every test
  }

-- What a test adds to the statistics.
data Marks = Marks
  { labelled :: [String]
  , classified :: [String]
  , tabulated :: [(String, String)]
  , required :: [((Maybe String, String), Double)] -- a table if any, a label, and its least share
  }

instance Semigroup Marks where
  Marks a b c d <> Marks e f g h = Marks (a ++ e) (b ++ f) (c ++ g) (d ++ h)

noMarks :: Marks
noMarks = Marks [] [] [] []

type Trial = IO Tried

data Tried = Tried !Outcome [Trial]

plainly :: Verdict -> String -> Outcome
plainly v why = Outcome v why Nothing True True Nothing Nothing noMarks [] []

leaf :: Outcome -> Trial
leaf outcome = return $! Tried outcome []

data Discarded = Discarded

instance Show Discarded where
  show _ = "DISCARD. You should not see this exception, it is internal to QuickCheck."

instance Exception Discarded

discarded :: a
discarded = throw Discarded

-- An exception is a failure like any other.
guarded :: Trial -> Trial
guarded trial = (evaluate trial >>= id >>= evaluate) `catch` \e -> leaf $ case fromException e of
  Just Discarded -> plainly Skipped ""
  Nothing -> (plainly Failed (describe "Exception" e)) {thrown = Just e}

describe :: String -> SomeException -> String
describe heading e = case lines (show e) of
  several@(_ : _ : _) -> heading ++ ":\n" ++ unlines (map ("  " ++) several)
  _ -> heading ++ ": '" ++ show e ++ "'"

-- Changes the outcome of a trial, and of all the smaller ones.
amend :: (Outcome -> Outcome) -> Trial -> Trial
amend f trial = guarded trial >>= \(Tried outcome smaller) -> return $! Tried (f outcome) (map (amend f) smaller)

-- Goes on from an outcome to another trial. The first is shrunk before the second.
andThen :: Trial -> (Outcome -> Trial) -> Trial
andThen trial k = do
  Tried outcome smaller <- guarded trial
  Tried result others <- guarded (k outcome)
  return (Tried result (map (`andThen` k) smaller ++ others))
