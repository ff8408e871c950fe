-- Which parts of a value deepseq reaches.
import Control.DeepSeq
import Control.Exception
import Data.Functor.Compose
import Data.List.NonEmpty (NonEmpty (..))
import Data.Monoid
import Data.Ratio

data Tree = Leaf | Node Tree Int Tree

instance NFData Tree where
  rnf Leaf = ()
  rnf (Node l x r) = rnf l `seq` rnf x `seq` rnf r

bottom :: a
bottom = errorWithoutStackTrace "bottom"

probe :: Show a => a -> IO ()
probe x = (mapM_ (putChar $!) (show x) >> putStrLn "") `catch` \(ErrorCall message) -> putStrLn ("<" ++ message ++ ">")

main = do
  let u = bottom :: Int
  probe (force ([1 :: Int, 2], Just 'a', 1 % (2 :: Integer))) >> probe (rnf (\() -> u)) >> probe (rwhnf [u])
  probe (rnf [1, u]) >> probe (rnf ('a', 'b', Just u)) >> probe (rnf (Left u :: Either Int ())) >> probe (rnf (1 :| [u]))
  probe (rnf (Sum u)) >> probe (rnf (Compose [Just u])) >> probe (const () $!! Node Leaf 1 (Node Leaf u Leaf))
  probe (rnf [1 .. 100000 :: Int])
