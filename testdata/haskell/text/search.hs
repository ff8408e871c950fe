-- Searches agree with those of lists, on needles that overlap themselves, and a needle that
-- nearly matches everywhere takes no longer than another.
import Control.Monad (replicateM)
import qualified Data.ByteString.Char8 as B
import Data.List (findIndex, isPrefixOf, tails)
import Data.Maybe (fromMaybe)
import qualified Data.Text as T
import qualified Data.Text.Lazy as L

upTo n = concatMap (`replicateM` "ab") [1 .. n]

agrees needle haystack = all (== fromMaybe (length haystack) (findIndex (isPrefixOf needle) (tails haystack)))
  [ T.length (fst (T.breakOn (T.pack needle) (T.pack haystack)))
  , B.length (fst (B.breakSubstring (B.pack needle) (B.pack haystack)))
  , fromIntegral (L.length (fst (L.breakOn (chunked needle) (chunked haystack))))
  ]
  where chunked = L.fromChunks . T.chunksOf 3 . T.pack

main = do
  print [(needle, haystack) | needle <- upTo 5, haystack <- upTo 8, not (agrees needle haystack)]
  print (T.count (T.pack (replicate 100000 'a' ++ "b")) (T.pack (replicate 300000 'a' ++ "b")))
