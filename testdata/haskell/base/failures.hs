-- The messages of the partial functions.
import Control.Exception
import Data.List
import Data.List.NonEmpty (NonEmpty (..))
import qualified Data.List.NonEmpty as NonEmpty
import Data.Proxy
import Data.Semigroup
import GHC.Exts (the)

probe :: Show a => a -> IO ()
probe x = (mapM_ (putChar $!) (show x) >> putStrLn "") `catch` \(ErrorCall message) -> putStrLn ("<" ++ message ++ ">")

whnf :: a -> IO ()
whnf x = probe (x `seq` "defined")

main = do
  let none = [] :: [Int]
  mapM_ (\f -> probe (f none)) [head, last, maximum, minimum, foldr1 (+), foldl1 (+), foldl1' (+), maximumBy compare, the]
  mapM_ (\f -> probe (f none)) [tail, init, cycle, NonEmpty.toList . NonEmpty.fromList]
  mapM_ (\n -> probe ([1] !! n) >> probe (genericIndex [1] n) >> probe ((1 :| []) NonEmpty.!! n)) [-1, 1]
  mapM_ (\f -> probe (f (Nothing :: Maybe Int))) [maximum, minimum, foldr1 (+), foldl1 (+), minimumBy compare]
  probe (the [1, 2]) >> probe (foldr1 const (Proxy :: Proxy Int))
  probe (stimes 0 (Max 1)) >> probe (stimes (-1) "a") >> probe (stimes 0 (1 :| [])) >> probe (stimes (-1) (Just "a"))
  probe (stimes (-1) LT) >> probe (stimes (-1) (Product 2)) >> probe (appEndo (stimes (-1) (Endo id)) 1)
  probe (succ True) >> probe (pred False) >> probe (toEnum 2 :: Bool) >> probe (succ GT) >> probe (toEnum 3 :: Ordering)
  probe (succ ()) >> probe (toEnum 1 :: ()) >> whnf (succ Proxy) >> whnf (pred Proxy) >> whnf (toEnum 1 :: Proxy ())
