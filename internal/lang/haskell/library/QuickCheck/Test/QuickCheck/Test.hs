-- Runs a property on larger and larger cases, and shrinks the first that fails.
module Test.QuickCheck.Test
  ( Args (..), Result (..), isSuccess, stdArgs, quickCheck, quickCheckResult, quickCheckWith, quickCheckWithResult,
    verboseCheck, verboseCheckResult, verboseCheckWith, verboseCheckWithResult,
  ) where

import Control.Applicative ((<|>))
import Control.DeepSeq (force)
import Control.Exception
import Control.Monad (void, when)
import Data.Bits (popCount)
import Data.IORef
import Data.Map (Map)
import Data.Maybe (fromMaybe, isNothing)
import Data.Set (Set)
import qualified Data.Set as Set
import System.Random (split)
import Test.QuickCheck.Gen
import Test.QuickCheck.Property
import Test.QuickCheck.Random
import Unwind.Seed
import Unwind.Statistics
import Unwind.Trial

data Args = Args
  { replay :: Maybe (QCGen, Int), maxSuccess :: Int, maxDiscardRatio :: Int, maxSize :: Int, chatty :: Bool
  , maxShrinks :: Int
  }
  deriving (Show, Read)

data Result
  = Success
      { numTests :: Int, numDiscarded :: Int, labels :: !(Map [String] Int), classes :: !(Map String Int)
      , tables :: !(Map String (Map String Int)), output :: String
      }
  | GaveUp
      { numTests :: Int, numDiscarded :: Int, labels :: !(Map [String] Int), classes :: !(Map String Int)
      , tables :: !(Map String (Map String Int)), output :: String
      }
  | Failure
      { numTests :: Int, numDiscarded :: Int, numShrinks :: Int, numShrinkTries :: Int, numShrinkFinal :: Int
      , usedSeed :: QCGen, usedSize :: Int, reason :: String, theException :: Maybe SomeException, output :: String
      , failingTestCase :: [String], failingLabels :: [String], failingClasses :: Set String
      }
  | NoExpectedFailure
      { numTests :: Int, numDiscarded :: Int, labels :: !(Map [String] Int), classes :: !(Map String Int)
      , tables :: !(Map String (Map String Int)), output :: String
      }
  deriving (Show)

isSuccess :: Result -> Bool
isSuccess Success {} = True
isSuccess _ = False

stdArgs :: Args
stdArgs = Args Nothing 100 10 100 True maxBound

quickCheck :: Testable prop => prop -> IO ()
quickCheck = quickCheckWith stdArgs

quickCheckResult :: Testable prop => prop -> IO Result
quickCheckResult = quickCheckWithResult stdArgs

quickCheckWith :: Testable prop => Args -> prop -> IO ()
quickCheckWith args = void . quickCheckWithResult args

verboseCheck :: Testable prop => prop -> IO ()
verboseCheck = quickCheck . verbose

verboseCheckResult :: Testable prop => prop -> IO Result
verboseCheckResult = quickCheckResult . verbose

verboseCheckWith :: Testable prop => Args -> prop -> IO ()
verboseCheckWith args = quickCheckWith args . verbose

verboseCheckWithResult :: Testable prop => Args -> prop -> IO Result
verboseCheckWithResult args = quickCheckWithResult args . verbose

quickCheckWithResult :: Testable prop => Args -> prop -> IO Result
quickCheckWithResult args p = do
  start <- maybe freshSeed (return . fst) (replay args)
  said <- newIORef []
  continue (Run args said start noStatistics 0 0 (maxSuccess args) Nothing True) (unProperty (property p))

data Run = Run
  { settings :: Args
  , transcript :: IORef [String] -- the latest line first
  , seed :: !QCGen
  , statistics :: !Statistics
  , skipped :: !Int
  , skippedLately :: !Int
  , goal :: !Int
  , level :: !(Maybe Confidence)
  , expectsSuccess :: !Bool
  }

say :: Run -> String -> IO ()
say run line = do
  when (chatty (settings run)) (putStrLn line)
  modifyIORef (transcript run) (line :)

allSaid :: Run -> IO String
allSaid run = unlines . reverse <$> readIORef (transcript run)

perform :: Run -> Note -> IO ()
perform run (Line line) = printable line >>= say run
perform run Gap = say run ""
perform _ (Action action) = action

printable :: String -> IO String
printable line = evaluate (force line) `catch` (return . describe "Exception thrown while showing test case")

-- Sizes go up from 0 in rounds, the last of which takes longer steps if it is short. Discards raise the size.
sizeOf :: Run -> Int
sizeOf run = case replay args of
  Just (_, size) | done == 0 && skippedLately run == 0 -> size
  _ | top <= 0 -> 0
    | otherwise -> min top (inRound + skippedLately run `div` 10)
  where
    args = settings run
    top = maxSize args
    done = passed (statistics run)
    lastRound = maxSuccess args `mod` top
    inLastRound = done < maxSuccess args && done >= maxSuccess args - lastRound
    inRound = if inLastRound then done `mod` top * top `div` lastRound else done `mod` top

continue :: Run -> Gen Trial -> IO Result
continue run gen
  | done >= goal run && isNothing (level run) = finish run
  | skipped run >= maxDiscardRatio (settings run) * max done (goal run) = giveUp run
  | otherwise = do
      let (now, later) = split (seed run)
      tried@(Tried outcome _) <- attempt run (checkingCoverage run (unGen gen now (sizeOf run)))
      let next =
            run
              { seed = later
              , goal = fromMaybe (goal run) (testsWanted outcome)
              , level = confidence outcome <|> level run
              , expectsSuccess = shouldPass outcome
              }
          onward end after = if isLast outcome then end after else continue after gen
      case verdict outcome of
        Passed -> onward finish next {statistics = record (marks outcome) (statistics run), skippedLately = 0}
        Skipped ->
          onward giveUp
            run {seed = later, goal = goal next, skipped = skipped run + 1, skippedLately = skippedLately run + 1}
        Failed -> reportFailure run tried
  where
    done = passed (statistics run)

attempt :: Run -> Trial -> IO Tried
attempt run trial = do
  tried@(Tried outcome _) <- guarded trial
  mapM_ (perform run) (concatMap ($ verdict outcome) (afterwards outcome))
  return tried

-- Coverage is judged at test 100, 200, 400..., until it is certain one way or the other.
checkingCoverage :: Run -> Trial -> Trial
checkingCoverage run trial = case (level run, (passed s + 1) `divMod` 100) of
  (Just sure, (hundreds, 0))
    | popCount hundreds /= 1 -> trial
    | all (isMet sure) (requirements s) -> amend (\o -> o {isLast = True}) trial
    | any (isMissed (Just sure)) (requirements s) ->
        leaf (plainly Failed "Insufficient coverage")
          {notes = map Line (paragraphs [labelLines s, tableLines (level run) s])}
  _ -> trial
  where
    s = statistics run

counted :: Int -> String -> String
counted n noun = show n ++ " " ++ noun ++ ['s' | n /= 1]

tally :: Run -> String
tally run = counted (passed (statistics run)) "test" ++ concat ["; " ++ show (skipped run) ++ " discarded" | skipped run > 0]

finish :: Run -> IO Result
finish run
  | expectsSuccess run = summarise run Success ("+++ OK, passed " ++ tally run)
  | otherwise = summarise run NoExpectedFailure ("*** Failed! Passed " ++ tally run ++ " (expected failure)")

giveUp :: Run -> IO Result
giveUp run = summarise run GaveUp ("*** Gave up! Passed only " ++ tally run ++ " tests")

type Summary = Int -> Int -> Map [String] Int -> Map String Int -> Map String (Map String Int) -> String -> Result

summarise :: Run -> Summary -> String -> IO Result
summarise run summary headline = do
  mapM_ (say run) (paragraphs [opening, tableLines (level run) s])
  summary (passed s) (skipped run) (labelCounts s) (classCounts s) (tableCounts s) <$> allSaid run
  where
    s = statistics run
    opening = case labelLines s of
      [] -> [headline ++ "."]
      [only] -> [headline ++ " (" ++ dropWhile (== ' ') only ++ ")."]
      several -> (headline ++ ":") : several

-- The smallest failure found; the steps to it; the candidates that did not fail before the last step, and since.
data Shrunk = Shrunk Outcome !Int !Int !Int

minimise :: Run -> Shrunk -> [Trial] -> IO Shrunk
minimise run shrunk@(Shrunk outcome steps before since) candidates
  | steps + before + since >= maxShrinks (settings run) = return shrunk
  | otherwise = try (evaluate candidates) >>= \listed -> case listed of
      Left e -> return (Shrunk outcome {cause = describe "Exception while generating shrink-list" e} steps before since)
      Right [] -> return shrunk
      Right (trial : others) -> do
        Tried result smaller <- attempt run trial
        if verdict result == Failed
          then minimise run (Shrunk result (steps + 1) (before + since) 0) smaller
          else minimise run (Shrunk outcome steps before (since + 1)) others

reportFailure :: Run -> Tried -> IO Result
reportFailure run (Tried first candidates) = do
  Shrunk outcome steps before since <- minimise run (Shrunk first 0 0 0) candidates
  let s = statistics run
      tests = passed s + 1
      opening = if shouldPass outcome then "*** Failed! " else "+++ OK, failed as expected. "
      effort = "(after " ++ counted tests "test" ++ concat [" and " ++ counted steps "shrink" | steps > 0] ++ "):"
  mapM_ (say run) $ case lines (cause outcome) of
    [only] -> [opening ++ only ++ " " ++ effort]
    several -> (opening ++ effort) : several
  mapM_ (perform run) (notes outcome)
  shown <- mapM printable [line | Line line <- notes outcome]
  said <- allSaid run
  return $
    if shouldPass first
      then
        Failure tests (skipped run) steps before since (seed run) (sizeOf run) (cause outcome) (thrown outcome) said
          shown (labelled (marks outcome)) (Set.fromList (classified (marks outcome)))
      else Success tests (skipped run) (labelCounts s) (classCounts s) (tableCounts s) said
