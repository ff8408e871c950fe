-- The counts of labels, classes and tables over a run of tests, how they are shown, and whether they
-- cover what a property requires.
module Unwind.Statistics where

import Data.List (intercalate, nub, sortOn)
import Data.Map (Map)
import qualified Data.Map.Strict as Map
import Numeric (showFFloat)
import Unwind.Trial

data Statistics = Statistics
  { passed :: !Int
  , labelCounts :: !(Map [String] Int)
  , classCounts :: !(Map String Int)
  , tableCounts :: !(Map String (Map String Int))
  , shares :: !(Map (Maybe String, String) Double)
  }

noStatistics :: Statistics
noStatistics = Statistics 0 Map.empty Map.empty Map.empty Map.empty

-- Counts a test that passed.
record :: Marks -> Statistics -> Statistics
record m (Statistics n labels classes tables least) =
  Statistics (n + 1) (count (labelled m) labels) (foldr count classes (nub (classified m)))
    (foldr enter tables (tabulated m)) (foldr (uncurry (Map.insertWith max)) least (required m))
  where
    enter (table, name) = Map.insertWith (Map.unionWith (+)) table (Map.singleton name 1)

count :: Ord k => k -> Map k Int -> Map k Int
count key = Map.insertWith (+) key 1

-- A label that must have a share: its table and name, its count, the total, and the share.
data Requirement = Requirement (Maybe String) String Int Int Double

requirements :: Statistics -> [Requirement]
requirements s = map measure (Map.toList (shares s))
  where
    measure ((table, name), share) =
      let counts = maybe (classCounts s) (\t -> Map.findWithDefault Map.empty t (tableCounts s)) table
       in Requirement table name (Map.findWithDefault 0 name counts) (maybe (passed s) (const (sum counts)) table) share

isMet :: Confidence -> Requirement -> Bool
isMet level (Requirement _ _ k n share) = wilson (negate (deviations level)) k n >= tolerance level * share

isMissed :: Maybe Confidence -> Requirement -> Bool
isMissed Nothing (Requirement _ _ k n share) = fromIntegral k < share * fromIntegral n
isMissed (Just level) (Requirement _ _ k n share) = wilson (deviations level) k n < share

-- An end of Wilson's score interval for k successes in n.
wilson :: Double -> Int -> Int -> Double
wilson z successes tries = (k + z * z / 2 + z * sqrt (k * (n - k) / n + z * z / 4)) / (n + z * z)
  where
    (k, n) = (fromIntegral successes, fromIntegral tries)

-- How many standard deviations a normal variable strays only once in `certainty` times, by bisection.
deviations :: Confidence -> Double
deviations level = foldl' refine 0 (take 40 (iterate (/ 2) 16))
  where
    refine z step = if 2 * upperTail (z + step) * fromInteger (certainty level) > 1 then z + step else z
    -- Laplace's continued fraction.
    upperTail z = exp (negate (z * z) / 2) / sqrt (2 * pi) / foldr (\k rest -> z + k / rest) z [1 .. 200]

paragraphs :: [[String]] -> [String]
paragraphs = intercalate [""] . filter (not . null)

-- With enough places to tell one in the total.
percentage :: Int -> Double -> String
percentage total share = showFFloat (Just places) (fromInteger (round (share * 100 * unit)) / unit) "%"
  where
    places = length (takeWhile (< total) (iterate (* 10) 100))
    unit = 10 ^ places

ratio :: Int -> Int -> Double
ratio k n = fromIntegral k / fromIntegral n

rows :: Int -> Map String Int -> [String]
rows total counts = [padded (percentage total (ratio k total)) ++ " " ++ name | (name, k) <- commonestFirst]
  where
    commonestFirst = sortOn (negate . snd) (Map.toList counts)
    padded text = if text !! 1 `elem` ".%" then ' ' : text else text

-- The classes, then each test's first label, its second, and so on.
labelLines :: Statistics -> [String]
labelLines s = paragraphs (map (rows (passed s)) (classCounts s : Map.elems byPlace))
  where
    byPlace =
      Map.fromListWith (Map.unionWith (+))
        [(place, Map.singleton name k) | (names, k) <- Map.toList (labelCounts s), (place, name) <- zip [0 :: Int ..] names]

tableLines :: Maybe Confidence -> Statistics -> [String]
tableLines level s = paragraphs (map table (Map.toList (tableCounts s)) ++ [map complaint missed])
  where
    table (name, counts) = (name ++ " (" ++ show (sum counts) ++ " in total):") : rows (sum counts) counts
    missed = filter (isMissed level) (requirements s)
    complaint (Requirement place name k n share) =
      maybe "Only " (\t -> "Table '" ++ t ++ "' had only ") place
        ++ percentage n (ratio k n) ++ " " ++ name ++ ", but expected " ++ percentage n share
