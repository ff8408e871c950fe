-- Properties: generators of trials (Unwind.Trial), and the ways to combine and annotate them.
module Test.QuickCheck.Property
  ( Property (..), Testable (..), Discard (..), (.&&.), (.&.), (.||.), (=/=), (===), (==>), again, checkCoverage,
    checkCoverageWith, classify, collect, conjoin, counterexample, cover, coverTable, disjoin, expectFailure, forAll,
    forAllBlind, forAllShow, forAllShrink, forAllShrinkBlind, forAllShrinkShow, idempotentIOProperty, ioProperty,
    label, mapSize, morallyDubiousIOProperty, noShrinking, once, printTestCase, shrinking, stdConfidence, tabulate,
    total, verbose, verboseShrinking, whenFail, whenFail', withMaxSuccess, within,
  ) where

import Control.Applicative ((<|>))
import Control.DeepSeq (NFData (..), deepseq)
import Data.List (intercalate)
import System.CPUTime (getCPUTime)
import System.IO.Error (catchIOError)
import Test.QuickCheck.Arbitrary
import Test.QuickCheck.Gen
import Test.QuickCheck.Gen.Unsafe
import Unwind.Trial

infixr 0 ==>
infixr 1 .&., .&&., .||.
infix 4 ===, =/=

newtype Property = MkProperty {unProperty :: Gen Trial}

data Discard = Discard

class Testable prop where
  property :: prop -> Property
  propertyForAllShrinkShow :: Gen a -> (a -> [a]) -> (a -> [String]) -> (a -> prop) -> Property
  propertyForAllShrinkShow gen shrinker display f =
    forAllShrinkBlind gen shrinker (\x -> foldr counterexample (property (f x)) (display x))

instance Testable Property where
  property = id

instance Testable Bool where
  property holds = certainly (if holds then plainly Passed "" else plainly Failed "Falsified")

instance Testable () where
  property done = property (done `seq` True)

instance Testable Discard where
  property _ = certainly (plainly Skipped "")

instance Testable prop => Testable (Maybe prop) where
  property = maybe (property Discard) property

instance Testable prop => Testable (Gen prop) where
  property gen = MkProperty (gen >>= trials . again)

-- The arguments are gathered into one, so that each can be shrunk again after the others.
instance (Arbitrary a, Show a, Testable prop) => Testable (a -> prop) where
  property = propertyForAllShrinkShow arbitrary shrink (\x -> [show x])
  propertyForAllShrinkShow gen shrinker display =
    propertyForAllShrinkShow (liftArbitrary2 gen arbitrary) (liftShrink2 shrinker shrink) displayBoth . uncurry
    where
      displayBoth (x, y) = display x ++ [show y]

certainly :: Outcome -> Property
certainly = MkProperty . pure . leaf

trials :: Testable prop => prop -> Gen Trial
trials = unProperty . property

amended :: Testable prop => (Outcome -> Outcome) -> prop -> Property
amended f = MkProperty . fmap (amend f) . trials

marked :: Testable prop => Marks -> prop -> Property
marked new = amended (\o -> o {marks = new <> marks o})

noted :: Testable prop => Note -> prop -> Property
noted note = amended (\o -> o {notes = note : notes o})

shrinking :: Testable prop => (a -> [a]) -> a -> (a -> prop) -> Property
shrinking shrinker start f = MkProperty (delay >>= \runGen -> pure (from runGen start))
  where
    from runGen x = do
      Tried outcome inner <- guarded (runGen (trials (f x)))
      return (Tried outcome (map (from runGen) (shrinker x) ++ inner))

noShrinking :: Testable prop => prop -> Property
noShrinking = MkProperty . fmap (fmap (\(Tried outcome _) -> Tried outcome [])) . trials

forAllShrinkBlind :: Testable prop => Gen a -> (a -> [a]) -> (a -> prop) -> Property
forAllShrinkBlind gen shrinker f = again (MkProperty (gen >>= \x -> trials (shrinking shrinker x f)))

forAllShrinkShow :: Testable prop => Gen a -> (a -> [a]) -> (a -> String) -> (a -> prop) -> Property
forAllShrinkShow gen shrinker display f = forAllShrinkBlind gen shrinker (\x -> counterexample (display x) (f x))

forAllShrink :: (Show a, Testable prop) => Gen a -> (a -> [a]) -> (a -> prop) -> Property
forAllShrink gen shrinker = forAllShrinkShow gen shrinker show

forAllShow :: Testable prop => Gen a -> (a -> String) -> (a -> prop) -> Property
forAllShow gen = forAllShrinkShow gen shrinkNothing

forAllBlind :: Testable prop => Gen a -> (a -> prop) -> Property
forAllBlind gen = forAllShrinkBlind gen shrinkNothing

forAll :: (Show a, Testable prop) => Gen a -> (a -> prop) -> Property
forAll gen = forAllShow gen show

idempotentIOProperty :: Testable prop => IO prop -> Property
idempotentIOProperty action = MkProperty (delay >>= \runGen -> pure (action >>= runGen . trials))

ioProperty :: Testable prop => IO prop -> Property
ioProperty = idempotentIOProperty . fmap noShrinking

morallyDubiousIOProperty :: Testable prop => IO prop -> Property
morallyDubiousIOProperty = ioProperty

mapSize :: Testable prop => (Int -> Int) -> prop -> Property
mapSize f = MkProperty . scale f . trials

once :: Testable prop => prop -> Property
once = amended (\o -> o {isLast = True})

again :: Testable prop => prop -> Property
again = amended (\o -> o {isLast = False})

withMaxSuccess :: Testable prop => Int -> prop -> Property
withMaxSuccess !n = amended (\o -> o {testsWanted = Just n})

-- Nothing can interrupt a test, so it is judged when it has ended. A negative limit is none.
within :: Testable prop => Int -> prop -> Property
within microseconds = MkProperty . fmap timed . trials
  where
    timed trial = do
      start <- clock
      Tried outcome smaller <- guarded trial
      end <- clock
      let isLate = microseconds >= 0 && end - start >= toInteger microseconds * 1000000
      return (Tried (if isLate then late outcome else outcome) (map timed smaller))
    late o = o {verdict = Failed, cause = "Timeout of " ++ show microseconds ++ " microseconds exceeded."}
    -- A sandbox has no clock.
    clock = getCPUTime `catchIOError` \_ -> return 0

expectFailure :: Testable prop => prop -> Property
expectFailure = amended (\o -> o {shouldPass = False})

checkCoverageWith :: Testable prop => Confidence -> prop -> Property
checkCoverageWith level = amended (\o -> o {confidence = Just level})

checkCoverage :: Testable prop => prop -> Property
checkCoverage = checkCoverageWith stdConfidence

stdConfidence :: Confidence
stdConfidence = Confidence 1000000000 0.9

counterexample :: Testable prop => String -> prop -> Property
counterexample = noted . Line

printTestCase :: Testable prop => String -> prop -> Property
printTestCase = counterexample

whenFail :: Testable prop => IO () -> prop -> Property
whenFail = noted . Action

whenFail' :: Testable prop => IO () -> prop -> Property
whenFail' action = amended (\o -> o {afterwards = (\v -> [Action action | v == Failed]) : afterwards o})

verbose :: Testable prop => prop -> Property
verbose = reporting (const True)

verboseShrinking :: Testable prop => prop -> Property
verboseShrinking = reporting (== Failed)

reporting :: Testable prop => (Verdict -> Bool) -> prop -> Property
reporting wanted = amended (\o -> o {afterwards = report o : afterwards o})
  where
    report o v = if wanted v then map Line (heading v : [line | Line line <- notes o] ++ [""]) else []
    heading Passed = "Passed:"
    heading Failed = "Failed:"
    heading Skipped = "Skipped (precondition false):"

label :: Testable prop => String -> prop -> Property
label name = name `deepseq` marked noMarks {labelled = [name]}

collect :: (Show a, Testable prop) => a -> prop -> Property
collect = label . show

classify :: Testable prop => Bool -> String -> prop -> Property
classify False _ = property
classify True name = name `deepseq` marked noMarks {classified = [name]}

tabulate :: Testable prop => String -> [String] -> prop -> Property
tabulate table names = (table, names) `deepseq` marked noMarks {tabulated = map (table,) names}

cover :: Testable prop => Double -> Bool -> String -> prop -> Property
cover percent holds name = marked noMarks {required = [((Nothing, name), percent / 100)]} . classify holds name

coverTable :: Testable prop => String -> [(String, Double)] -> prop -> Property
coverTable table shares = marked noMarks {required = [((Just table, name), p / 100) | (name, p) <- shares]}

total :: NFData a => a -> Property
total x = property (rnf x)

(==>) :: Testable prop => Bool -> prop -> Property
condition ==> p = if condition then property p else property Discard

(===) :: (Eq a, Show a) => a -> a -> Property
x === y = let same = x == y in counterexample (related same x y) same

(=/=) :: (Eq a, Show a) => a -> a -> Property
x =/= y = let differ = x /= y in counterexample (related (not differ) x y) differ

related :: Show a => Bool -> a -> a -> String
related same x y = show x ++ (if same then " == " else " /= ") ++ show y

(.&.) :: (Testable prop1, Testable prop2) => prop1 -> prop2 -> Property
p .&. q = property ((\left -> if left then counterexample "LHS" p else counterexample "RHS" q) <$> arbitrary)

(.&&.) :: (Testable prop1, Testable prop2) => prop1 -> prop2 -> Property
p .&&. q = conjoin [property p, property q]

(.||.) :: (Testable prop1, Testable prop2) => prop1 -> prop2 -> Property
p .||. q = disjoin [property p, property q]

combined :: Testable prop => ([Trial] -> Trial) -> [prop] -> Property
combined combine = again . MkProperty . fmap combine . mapM trials

misplaced :: String -> Trial
misplaced place = leaf (plainly Failed ("expectFailure may not occur inside a " ++ place))

conjoin :: Testable prop => [prop] -> Property
conjoin = combined (go (plainly Passed ""))
  where
    go sofar [] = leaf sofar
    go sofar (trial : rest) = guarded trial >>= \tried@(Tried o _) -> case verdict o of
      _ | not (shouldPass o) -> misplaced "conjunction"
      Failed -> return tried
      Skipped -> go sofar {verdict = Skipped} rest
      Passed -> go sofar {marks = marks o <> marks sofar, afterwards = afterwards o ++ afterwards sofar} rest

disjoin :: Testable prop => [prop] -> Property
disjoin = combined (foldr orElse (leaf (plainly Failed "")))
  where
    orElse first second = first `andThen` \a -> case verdict a of
      _ | not (shouldPass a) -> misplaced "disjunction"
      Failed -> second `andThen` \b -> case verdict b of
        _ | not (shouldPass b) -> misplaced "disjunction"
        Failed -> leaf (neither a b)
        _ -> leaf b {marks = noMarks {required = required (marks a)} <> marks b}
      _ -> leaf a
    neither a b =
      (plainly Failed (intercalate ", " (filter (not . null) [cause a, cause b])))
        { thrown = thrown a <|> thrown b
        , notes = notes a ++ [Gap] ++ notes b
        , afterwards = afterwards a ++ afterwards b
        }
