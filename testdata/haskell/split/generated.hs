import Data.List.Split
import Control.Monad (replicateM)
import Control.Monad.State (State, evalState, state)
import System.Environment (getArgs)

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

main = do
  print (take 3 (splitOn "," (cycle "ab,")), take 3 (head (splitOn "," (repeat 'a'))), take 2 (chunksOf 0 "ab"))
  print (take 2 (divvy 2 3 [1 ..]), take 2 (wordsBy even [1 ..]), take 3 (split (condense (oneOf ",")) (cycle "a,,")))
  cases 40 $ do
    s <- upTo 8 (one "ab,,;")
    d <- upTo 2 (one ",;")
    base <- one [oneOf d, onSublist d, whenElt (> 'a'), startsWith d, endsWith d, startsWithOneOf d, endsWithOneOf d, defaultSplitter]
    changes <- upTo 4 (one [dropDelims, keepDelimsL, keepDelimsR, condense, dropInitBlank, dropFinalBlank, dropInnerBlanks, dropBlanks])
    ns <- upTo 4 (below 5)
    n <- succ <$> below 3
    k <- succ <$> below 3
    other <- one [splitOn d, splitOneOf d, endBy d, endByOneOf d, wordsBy (`elem` d), linesBy (`elem` d), chunksOf n, splitPlaces ns, splitPlacesBlanks ns, divvy n k, chop (splitAt n)]
    return (show (s, d, split (foldr ($) base changes) s, other s))
