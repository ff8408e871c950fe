-- The commonest words
-- Counts the words of a text in a Map, and prints a table of the first five.
import Data.Char (isAlpha, toLower)
import Data.List (sortOn)
import Data.Map qualified as Map
import Data.Ord (Down (..))
import Text.Printf (printf)

text :: String
text = "To be, or not to be, that is the question. To sleep, perchance to dream."

frequencies :: String -> [(String, Int)]
frequencies = sortOn (Down . snd) . Map.toList . Map.fromListWith (+) . map once . words
  where once word = (map toLower (filter isAlpha word), 1)

main :: IO ()
main = mapM_ (uncurry (printf "%-10s %d\n")) (take 5 (frequencies text))
