-- Sequences that are built only where they are looked at: against lists when small, and far too long to build whole.
import Control.Applicative (liftA2)
import Data.Array (listArray)
import Data.Foldable (toList)
import qualified Data.List as L
import Data.Semigroup (stimes)
import Data.Sequence (Seq, (<|), (><), (|>))
import qualified Data.Sequence as S

-- The same elements in trees of several shapes.
shapes :: Int -> [Seq Int]
shapes n = [S.fromList xs, foldr (<|) S.empty xs, foldl (|>) S.empty xs, uncurry (><) (S.splitAt (n `div` 2) (S.fromFunction n (+ 1)))]
  where
    xs = [1 .. n]

-- Indexing checks the sizes in the nodes, and taking apart checks their heights.
is :: Eq a => Seq a -> [a] -> Bool
is s xs = length s == n && map (S.index s) [0 .. n - 1] == xs && L.unfoldr next s == xs && toList (back >< front) == drop half xs ++ take half xs
  where
    n = length xs
    half = n `div` 2
    (front, back) = S.splitAt half s
    next t = case S.viewl t of
      S.EmptyL -> Nothing
      x S.:< rest -> Just (x, rest)

chunks :: Int -> [a] -> [[a]]
chunks k = takeWhile (not . null) . map (take k) . iterate (drop k)

main :: IO ()
main = do
  let small = concatMap shapes ([0 .. 11] ++ [17, 30, 64])
      few = concatMap shapes [0, 1, 2, 7, 23]
      check name results = putStrLn (name ++ " " ++ show (length results, and results))
  check "stimes" [stimes k s `is` concat (replicate k (toList s)) | s <- small, k <- [0, 1, 2, 3, 7]]
  check "cycleTaking" [S.cycleTaking k s `is` take k (cycle (toList s)) | s <- small, not (null s), k <- [0, 5, 70]]
  check "liftA2" [liftA2 (,) s t `is` liftA2 (,) (toList s) (toList t) | s <- few, t <- few]
  check "zip" [S.zip s t `is` zip (toList s) (toList t) | s <- small, t <- few ++ shapes 64]
  check "tails" [and (zipWith is (toList (S.tails s)) (L.tails (toList s))) && fmap length (S.tails s) `is` [length s, length s - 1 .. 0] | s <- small]
  check "inits" [and (zipWith is (toList (S.inits s)) (L.inits (toList s))) && fmap length (S.inits s) `is` [0 .. length s] | s <- small]
  check "intersperse" [S.intersperse 0 s `is` L.intersperse 0 (toList s) | s <- small]
  check "chunksOf" [fmap toList (S.chunksOf k s) `is` chunks k (toList s) | s <- small, k <- [1, 2, 5, maxBound]]
  check "fromArray" [S.fromArray (listArray (3, n + 2) [1 ..]) `is` [1 .. n] | n <- [0 .. 12 :: Int]]
  let billion = S.fromFunction (10 ^ 9) id
      at s = (length s, S.index s 0, S.index s (length s `div` 3), S.index s (length s - 1))
  print (at (S.zipWith (+) billion (S.drop 5 billion)))
  print (at (S.zip4 billion (S.reverse billion) billion (S.replicate (10 ^ 8) 'x')))
  print (at ((,) <$> billion <*> billion), at (billion *> billion), at (billion <* billion))
  print (at (S.intersperse (-1) billion), at (S.cycleTaking (10 ^ 18) (S.drop 3 billion)), at (stimes 1000 billion))
  print (at (at <$> S.chunksOf 7 billion))
  print (at (S.take 2 <$> S.tails billion), at (length <$> S.inits billion))
