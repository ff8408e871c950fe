-- How much of its arguments each function needs. A line shows all that is defined, and then the failure.
import Control.Applicative
import Control.Exception
import Control.Monad
import Data.Bifunctor
import qualified Control.Arrow as Arrow
import Data.Either
import Data.Foldable
import Data.List
import Data.List.NonEmpty (NonEmpty (..))
import qualified Data.List.NonEmpty as NonEmpty
import Data.Monoid
import Data.Proxy
import Data.Tuple

bottom :: a
bottom = errorWithoutStackTrace "bottom"

probe :: Show a => a -> IO ()
probe x = (mapM_ (putChar $!) (show x) >> putStrLn "") `catch` \(ErrorCall message) -> putStrLn ("<" ++ message ++ ">")

whnf :: a -> IO ()
whnf x = probe (x `seq` "defined")

main = do
  let none = [] :: [Int]
      u = bottom :: [Int]
  probe (take 0 u) >> probe (take bottom none) >> probe (drop bottom none) >> probe (take 1 (1 : u))
  probe (splitAt 0 u) >> whnf (splitAt 1 u) >> probe (splitAt 1 (1 : u)) >> probe (span odd (1 : u))
  probe (zip none u) >> probe (zip u none) >> probe (zip3 [1] none u) >> probe (zipWith4 (,,,) [1] none u u)
  probe (scanl (+) 0 (1 : u)) >> probe (scanl' (+) 0 (1 : u)) >> whnf (scanl' (+) bottom none)
  whnf (scanr (+) 0 (1 : u)) >> whnf (scanr1 (+) (1 : u)) >> probe (scanr const 0 (1 : 2 : u))
  whnf (iterate bottom 1) >> whnf (iterate' bottom 1) >> probe (init (1 : 2 : u))
  probe (inits (1 : u)) >> probe (length (take 2 (tails (1 : u)))) >> probe (intersperse 0 (1 : 2 : u))
  probe (subsequences (1 : 2 : u)) >> probe (map (take 3) (permutations (1 : 2 : 3 : u)))
  probe (lines ("a\nb" ++ bottom)) >> probe (words ("a b" ++ bottom))
  probe (unwords ("a" : bottom)) >> probe (unwords ["a", bottom]) >> probe (unlines ("a" : bottom))
  whnf (unzip [bottom]) >> probe (unzip ((1, 2) : bottom)) >> probe (partition even (2 : u))
  probe (partitionEithers (Left 1 : Right 2 : bottom)) >> probe (group (1 : 1 : 2 : u)) >> probe (nub (1 : 1 : 2 : u))
  probe (isPrefixOf none u) >> probe (isSuffixOf none u) >> probe (isInfixOf none u) >> probe (isSuffixOf [1 ..] [1])
  probe (intersect none u) >> probe (intersect [1 ..] none) >> probe (union [1] u)
  probe (transpose ((1 : u) : bottom)) >> probe (dropWhileEnd (== 0) (1 : 0 : 2 : 0 : u))
  probe (foldl (\_ x -> x) bottom [1]) >> probe (foldl' (\_ x -> x) bottom [1]) >> probe (foldr' const bottom [1])
  probe (foldl' (\_ x -> x) bottom (Just 1)) >> probe (foldr1 const (1 : 2 : u)) >> probe (maximumBy (\_ _ -> LT) [bottom, 1])
  probe (any even (2 : u), all odd (2 : u), elem 2 (2 : u), find even (2 : u), concatMap show (1 : u))
  probe (bottom == ()) >> probe (bottom == (Proxy :: Proxy ())) >> probe (bottom <> ())
  whnf (fmap id (bottom :: (Int, Int))) >> whnf (bottom <> bottom :: (String, String)) >> whnf (swap bottom)
  whnf (bimap id id (bottom :: (Int, Int))) >> whnf (Arrow.first id bottom) >> probe (uncurry (\_ _ -> 1) bottom)
  probe (length (bottom :: (Int, Int))) >> probe (Just 1 <|> bottom) >> probe (Nothing >> bottom :: Maybe Int)
  probe (First (Just 1) <> bottom) >> probe (bottom <> Last (Just 1)) >> probe (Any True <> bottom)
  probe (getZipList (ZipList (1 : u) <|> bottom)) >> probe (forever Nothing :: Maybe Int)
  let ne = bottom :: NonEmpty Int
  whnf (ne <> ne) >> whnf (fmap id ne) >> probe (null ne) >> whnf (NonEmpty.toList ne) >> whnf (ne >>= pure)
  whnf (NonEmpty.cons 1 ne) >> whnf (NonEmpty.uncons ne) >> whnf (NonEmpty.zip ne ne) >> whnf (NonEmpty.intersperse 0 ne)
  whnf (NonEmpty.group1 ne) >> whnf (NonEmpty.scanl1 (+) ne) >> whnf (NonEmpty.nub ne) >> whnf (NonEmpty.reverse ne)
