{-# LANGUAGE OverloadedStrings #-}

-- The instances of the containers, and which of their functions evaluate values.
import Control.Applicative
import Control.DeepSeq
import Control.Exception
import Control.Monad.Fix
import Control.Monad.Zip
import Data.Bifoldable
import Data.Foldable
import Data.Functor.Classes
import Data.Graph
import qualified Data.IntMap as I
import qualified Data.IntMap.Strict as IS
import qualified Data.IntSet as IntSet
import qualified Data.Map as M
import qualified Data.Map.Merge.Lazy as ML
import qualified Data.Map.Merge.Strict as MM
import qualified Data.Map.Strict as MS
import Data.Semigroup
import qualified Data.Sequence as Q
import qualified Data.Set as S
import Data.Tree

m = M.fromList [(-1, 'a'), (2, 'b')] :: M.Map Int Char
i = I.fromList [(-1, 'a'), (2, 'b')]
q = "abc" :: Q.Seq Char
t = Node 1 [Node 2 [Node (-3) []], Node 4 []] :: Tree Int

lifted x = do
  putStrLn (showsPrec1 11 x "" ++ showsPrec 11 x "")
  print ([y == x | (y, []) <- readsPrec1 11 (showsPrec 11 x "")], read (show [x]) == [x], eq1 x x, force x == x)
  print (toList x, foldMap (: []) x, foldr' (:) [] x, foldl (flip (:)) [] x, length x, maximum x, fst (traverse (\y -> ([y], ())) x))

attempt x = (evaluate x >> putStrLn "lazy") `catch` \(ErrorCall message) -> putStrLn message

main = do
  lifted m >> lifted i >> lifted q >> lifted t >> lifted (CyclicSCC ['x', 'y']) >> lifted (AcyclicSCC 'z')
  print (Just (S.fromList [2, -1]), read "(fromList [3,1])" :: IntSet.IntSet, compare1 m (M.map succ m), bifoldMap show pure m)
  print (Q.viewl q, Q.viewr q, read "1 :< fromList [2]" :: Q.ViewL Int, fmap succ (Q.viewr q), toList (Q.viewl q))
  print ((,) <$> q <*> q, q *> q, q <* q, q >>= Q.replicate 2, q <|> empty, stimes 3 q, mzip q q)
  print (fmap (take 2) (mfix (\xs -> Q.fromList [1 : xs, 2 : xs])), fmap (take 2) (mfix (\xs -> fmap (: xs) t)))
  print (flatten ((+) <$> t <*> t), flatten (t >>= \x -> Node x [pure 0]), mzip t t == fmap (\x -> (x, x)) t)
  let bad :: a
      bad = errorWithoutStackTrace "strict"
  attempt (M.insertWith bad 2 'c' m) >> attempt (MS.insertWith bad 2 'c' m) >> attempt (MS.insertWith const 0 'c' m)
  attempt (I.map bad i) >> attempt (IS.map bad i) >> attempt (fmap bad i)
  attempt (ML.merge (ML.mapMissing bad) ML.dropMissing (ML.zipWithMatched bad) m m)
  attempt (MM.merge MM.dropMissing MM.dropMissing (MM.zipWithMatched bad) m m)
  attempt (Q.adjust bad 1 q) >> attempt (Q.adjust' bad 1 q) >> attempt (rnf (Node 'a' [bad]))
  attempt (m M.! 0) >> attempt (i I.! 0) >> attempt (Q.index q 3) >> attempt (S.findMin (S.empty :: S.Set ()))
