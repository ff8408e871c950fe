import Control.Monad (forM_)
import Control.Monad.ST
import Data.IORef
import Data.List (sort)
import qualified Data.Set as Set
import System.Environment (getArgs)
import Test.QuickCheck
import Test.QuickCheck.Monadic
import Test.QuickCheck.Random (mkQCGen)

int :: Int -> Int
int = id

properties :: [Property]
properties =
  [ property (\x -> int x < 5)
  , property (\xs ys -> reverse (xs ++ ys) === reverse xs ++ reverse (map int ys))
  , property (\x -> int x > 1000 ==> True)
  , False ==> True
  , property True
  , property (\x -> even x ==> classify (x > 0) "positive" $ collect (int x `mod` 7) $ label "all" $
      tabulate "Sizes" [show (x > 5), "other"] $ cover 90 (x < 0) "negative" $ coverTable "Sizes" [("True", 80)] True)
  , property (\x -> int x < 3 || errorWithoutStackTrace "two\nlines")
  , property (\x -> 10 `div` (int x - 3) < 100)
  , property (\x -> if int x > 2 then discard else True)
  , expectFailure (\x -> int x === 0)
  , expectFailure True
  , property (\(InfiniteList xs _) -> sum (take 3 xs) < int 4)
  , checkCoverage (\x -> cover 90 (int x > 0) "positive" True)
  , checkCoverage (\x -> cover 42 (int x > 0) "positive" True)
  , withMaxSuccess 3 (verbose (\x -> int x >= 0 ==> x === x))
  , verboseShrinking (\x -> int x < 2)
  , int 1 === 2 .||. int 3 =/= 3
  , property (\x -> counterexample "low" (int x > -4) .&&. counterexample "high" (x < 4))
  , conjoin [label "a" True, label "b" True]
  , True .&. False
  , forAll (choose (1, int 1000)) (\x -> whenFail (putStrLn "noted") (x < 900))
  , forAllShrink (listOf (elements "abc")) shrink (\s -> s == sort s)
  , forAll (frequency [(1, shuffle [1 .. int 4]), (3, vectorOf 2 (oneof [pure 1, getSize]))]) (\xs -> collect (length xs) True)
  , noShrinking (\s -> Set.size (Set.map int s) < 4)
  , property (\m e -> (m :: Maybe Bool) /= Just True || either id null (e :: Either Bool [()]))
  , counterexample (errorWithoutStackTrace "unseen") False
  , monadicIO (do n <- pick arbitrary; pre (n /= 0); ref <- run (newIORef (int n)); m <- run (readIORef ref); assert (m < 5))
  , property (\x -> monadicST (monitor (counterexample "in ST") >> assert (int x < 7)))
  , property (\x -> ioProperty (return (int x < 6)))
  ]

-- An argument asks for that many seeds.
main = do
  seeds <- head . (++ [1]) . map read <$> getArgs
  forM_ [1 .. seeds] $ \seed -> do
    let args = stdArgs {replay = Just (mkQCGen seed, 0)}
    mapM_ (quickCheckWith args) properties
    quickCheckWithResult args {chatty = False} (\x -> int x < 20) >>= print
    quickCheckWithResult args {maxSuccess = 25, maxSize = 10} (forAll getSize (\n -> classify (n > 7) "large" True)) >>= print
  -- These come out the same from any seed.
  result <- quickCheckWithResult stdArgs {chatty = False} (\(Fn f) -> f "a" == (f "b" :: Bool))
  print (map (length . words) (failingTestCase result))
  quickCheck (\(Positive n) (NonEmpty s) x -> int n > 0 && not (null (s :: String)) && (x :: Double) == x)
