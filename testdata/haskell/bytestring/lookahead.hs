-- How far lazy strings are read, shown by ones whose end is undefined.
import Control.Exception
import qualified Data.ByteString.Char8 as SB
import qualified Data.ByteString.Lazy.Char8 as B
import qualified Data.Text as ST
import qualified Data.Text.Lazy as T

see :: Show a => a -> IO String
see x = (evaluate (length (show x)) >> return (show x)) `catch` \(ErrorCall _) -> return "!"

-- A chunk "?" is the undefined end.
chunks :: (String -> a) -> String -> [a]
chunks pack = foldr (\w rest -> if w == "?" then undefined else pack w : rest) [] . words

main :: IO ()
main = do
  let bytes = B.fromChunks . chunks SB.pack
      text = T.fromChunks . chunks ST.pack
      samples = ["", "?", "a", "ab", "a b", "ab ?", "ax ?", "a bc", "ab c ?", "abc d"]
      row results = mapM see results >>= putStrLn . unwords
  mapM_ (\s -> row [bytes s `B.isPrefixOf` bytes t | t <- samples]) samples
  mapM_ (\s -> row [text s `T.isPrefixOf` text t | t <- samples]) samples
  mapM_ (\s -> row [B.take 1 <$> B.stripPrefix (bytes s) (bytes t) | t <- samples]) samples
  mapM_ (\n -> row [B.take n (B.intersperse ',' (bytes s)) | s <- samples]) [1, 3, 4, 5, 9]
  mapM_ (\n -> row [B.take n (B.init (bytes s)) | s <- samples]) [1, 2, 3, 9]
  mapM_ (\n -> row [T.take n (T.init (text s)) | s <- samples]) [1, 2, 3, 9]
  sequence_ [row [T.take n (T.dropEnd k (text s)) | s <- "a b c d ?" : "ab c de f" : samples] | n <- [1, 9], k <- [0 .. 2]]
  row [T.intersperse ',' (text s) | s <- samples]
  print (B.toChunks (B.intersperse ',' (bytes "ab cd")), B.cycle (bytes "ab") `B.isPrefixOf` bytes "aba")
