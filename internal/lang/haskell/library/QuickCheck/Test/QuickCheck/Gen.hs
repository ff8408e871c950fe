-- Generators of test data, after Claessen and Hughes, "QuickCheck" (2000). A generator is a function of a
-- seed and a size. Binding splits the seed, so generators are lazy and may make endless values.
module Test.QuickCheck.Gen
  ( Gen (..), choose, chooseAny, chooseBoundedIntegral, chooseEnum, chooseInt, chooseInt64, chooseInteger,
    chooseUpTo, chooseWord64, elements, frequency, generate, getSize, growingElements, infiniteListOf, listOf,
    listOf1, oneof, resize, sample, sample', scale, shuffle, sized, sublistOf, suchThat, suchThatMap,
    suchThatMaybe, variant, vectorOf,
  ) where

import Control.Monad (ap, filterM, replicateM)
import Control.Monad.Fix (MonadFix (..))
import Data.Int (Int64)
import Data.List (sortOn)
import Data.Maybe (fromJust, isJust)
import Data.Word (Word64)
import System.Random
import Test.QuickCheck.Random
import Unwind.Seed

newtype Gen a = MkGen {unGen :: QCGen -> Int -> a}

instance Functor Gen where
  fmap f gen = MkGen (\seed size -> f (unGen gen seed size))

instance Applicative Gen where
  pure x = MkGen (\_ _ -> x)
  (<*>) = ap
  _ *> gen = gen
  gen <* _ = gen

instance Monad Gen where
  gen >>= k = MkGen (\seed size -> case split seed of (one, other) -> unGen (k (unGen gen one size)) other size)
  (>>) = (*>)

instance MonadFix Gen where
  mfix f = MkGen (\seed size -> let x = unGen (f x) seed size in x)

misused :: String -> a
misused = errorWithoutStackTrace . ("QuickCheck." ++)

variant :: Integral n => n -> Gen a -> Gen a
variant n gen = MkGen (\seed -> unGen gen $! integerVariant (toInteger n) seed)

sized :: (Int -> Gen a) -> Gen a
sized f = MkGen (\seed size -> unGen (f size) seed size)

getSize :: Gen Int
getSize = sized pure

resize :: Int -> Gen a -> Gen a
resize size gen
  | size < 0 = errorWithoutStackTrace "Test.QuickCheck.resize: negative size"
  | otherwise = MkGen (\seed _ -> unGen gen seed size)

scale :: (Int -> Int) -> Gen a -> Gen a
scale f gen = sized (\size -> resize (f size) gen)

choose :: Random a => (a, a) -> Gen a
choose range = MkGen (\seed _ -> fst (randomR range seed))

chooseAny :: Random a => Gen a
chooseAny = MkGen (\seed _ -> fst (random seed))

-- The split makes a seed give the same numbers as it does with GHC's library.
chooseAfterSplit :: Random a => (a, a) -> Gen a
chooseAfterSplit range = choose range >>= pure

chooseInt :: (Int, Int) -> Gen Int
chooseInt = chooseAfterSplit

chooseInt64 :: (Int64, Int64) -> Gen Int64
chooseInt64 = chooseAfterSplit

chooseWord64 :: (Word64, Word64) -> Gen Word64
chooseWord64 = chooseAfterSplit

chooseInteger :: (Integer, Integer) -> Gen Integer
chooseInteger = chooseAfterSplit

chooseUpTo :: Word64 -> Gen Word64
chooseUpTo limit = choose (0, limit)

chooseEnum :: Enum a => (a, a) -> Gen a
chooseEnum (low, high) = toEnum <$> chooseInt (fromEnum low, fromEnum high)

chooseBoundedIntegral :: (Bounded a, Integral a) => (a, a) -> Gen a
chooseBoundedIntegral (low, high) = fromInteger <$> chooseInteger (toInteger low, toInteger high)

generate :: Gen a -> IO a
generate gen = (\seed -> unGen gen seed 30) <$> freshSeed

sample' :: Gen a -> IO [a]
sample' gen = generate (mapM (`resize` gen) [0, 2 .. 20])

sample :: Show a => Gen a -> IO ()
sample gen = sample' gen >>= mapM_ print

suchThat :: Gen a -> (a -> Bool) -> Gen a
suchThat gen test = suchThatMaybe gen test >>= maybe (scale (+ 1) (suchThat gen test)) pure

suchThatMap :: Gen a -> (a -> Maybe b) -> Gen b
suchThatMap gen f = fromJust <$> suchThat (f <$> gen) isJust

suchThatMaybe :: Gen a -> (a -> Bool) -> Gen (Maybe a)
suchThatMaybe gen test = sized (\size -> foldr attempt (pure Nothing) [size .. 2 * size])
  where
    attempt size larger = resize size gen >>= \x -> if test x then pure (Just x) else larger

oneof :: [Gen a] -> Gen a
oneof [] = misused "oneof used with empty list"
oneof gens = chooseInt (0, length gens - 1) >>= (gens !!)

frequency :: [(Int, Gen a)] -> Gen a
frequency weighted
  | null weighted = misused "frequency used with empty list"
  | any (< 0) weights = misused "frequency: negative weight"
  | all (== 0) weights = misused "frequency: all weights were zero"
  | otherwise = chooseInt (1, sum weights) >>= \n -> head [gen | (upTo, gen) <- running, n <= upTo]
  where
    weights = map fst weighted
    running = zip (scanl1 (+) weights) (map snd weighted)

elements :: [a] -> Gen a
elements [] = misused "elements used with empty list"
elements xs = (xs !!) <$> chooseInt (0, length xs - 1)

-- The part to choose from grows with the logarithm of the size, and is the whole at size 100.
growingElements :: [a] -> Gen a
growingElements [] = misused "growingElements used with empty list"
growingElements xs = sized (\size -> elements (take (max 1 ((scaled size + 1) * length xs `div` scaled 100)) xs))
  where
    scaled :: Int -> Int
    scaled n = round (log (fromIntegral (max 1 n)) :: Double)

sublistOf :: [a] -> Gen [a]
sublistOf = filterM (\_ -> chooseEnum (False, True))

shuffle :: [a] -> Gen [a]
shuffle xs = do
  keys <- vectorOf (length xs) (chooseInt (minBound, maxBound))
  pure (map snd (sortOn fst (zip keys xs)))

listOf :: Gen a -> Gen [a]
listOf gen = sized (\size -> chooseInt (0, size) >>= (`vectorOf` gen))

listOf1 :: Gen a -> Gen [a]
listOf1 gen = sized (\size -> chooseInt (1, max 1 size) >>= (`vectorOf` gen))

vectorOf :: Int -> Gen a -> Gen [a]
vectorOf = replicateM

infiniteListOf :: Gen a -> Gen [a]
infiniteListOf = sequence . repeat
