import Control.Monad (replicateM)
import Control.Monad.State (State, evalState, state)
import Data.Int
import qualified Data.Map as Map
import Data.Ratio
import qualified Data.Set as Set
import Data.Tree
import Data.Word
import System.Environment (getArgs)
import Test.QuickCheck
import Test.QuickCheck.Poly

-- Cases come from a linear congruential generator, so that they are the same everywhere.
type Seeded = State Int

below :: Int -> Seeded Int
below n = state (\s -> let t = (s * 1103515245 + 12345) `mod` 2147483648 in (t `div` 256 `mod` n, t))

among :: [Seeded a] -> Seeded a
among options = below (length options) >>= (options !!)

upTo :: Int -> Seeded a -> Seeded [a]
upTo n item = below (n + 1) >>= (`replicateM` item)

one :: [a] -> Seeded a
one = among . map return

-- An argument asks for that many cases.
cases :: Int -> Seeded String -> IO ()
cases usual make = do
  n <- head . (++ [usual]) . map read <$> getArgs
  mapM_ putStrLn (evalState (replicateM n make) 1)

shrunk :: (Arbitrary a, Show a) => Seeded a -> Seeded String
shrunk = fmap (\x -> show (x, take 12 (shrink x), length (shrink x)))

main = cases 60 $ among
  [ shrunk int, shrunk (fromIntegral <$> int :: Seeded Int8), shrunk (fromIntegral <$> int :: Seeded Word8), shrunk char
  , shrunk (upTo 7 int), shrunk (upTo 3 char), shrunk ((,,,) <$> small <*> bool <*> one [LT ..] <*> small)
  , shrunk ((\n d -> fromIntegral n / d) <$> int <*> one [1, 7, 10, 100, 1024 :: Double]), shrunk ((\n d -> n % (d + 1)) <$> small <*> below 20)
  , shrunk (among [Left . Just <$> small, Right <$> bool]), shrunk (Map.fromList <$> upTo 3 ((,) <$> small <*> bool))
  , shrunk (Set.fromList <$> upTo 4 small), shrunk (Node <$> small <*> upTo 2 (pure <$> small)), shrunk (Smart <$> below 9 <*> int)
  , shrunk (Positive <$> int), shrunk (NonZero <$> int), shrunk (NonNegative <$> int), shrunk (Negative <$> int), shrunk (NonEmpty <$> upTo 3 small)
  , shrunk (Ordered <$> upTo 3 small), shrunk (Sorted <$> upTo 3 small), shrunk (Shrink2 <$> small), shrunk (A . toInteger <$> below 20)
  ]
  where
    int = subtract 200 <$> below 400
    small = subtract 6 <$> below 13
    bool = one [False, True]
    char = toEnum <$> below 230 :: Seeded Char
