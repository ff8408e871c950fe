{-# LANGUAGE ScopedTypeVariables #-}
import Control.DeepSeq
import Control.Exception
import Data.Array
import Data.Foldable

attempt :: Show a => a -> IO ()
attempt a = (evaluate (force (show a)) >>= putStrLn) `catch` \(ErrorCall message) -> putStrLn ("failed: " ++ message)

newtype Wild = Wild Int deriving (Eq, Ord)
instance Ix Wild where
  range (Wild a, Wild b) = map Wild [a .. b]
  index _ (Wild a) = a
  inRange _ _ = True
  rangeSize (Wild a, Wild b) = b - a

fibs = let a = listArray (0, 80) (0 : 1 : [a ! (i - 1) + a ! (i - 2) | i <- [2 ..]]) in a :: Array Int Integer

main = do
  let abc = listArray (1, 3 :: Int) "abc"
      none = listArray (1, 0 :: Int) ""
      grid = array ((0, 'a'), (1 :: Int, 'b')) [((i, c), replicate i c) | c <- "ba", i <- [1, 0]]
  print (fibs ! 80, Just abc, none, grid, bounds grid, indices grid, assocs abc)
  print (abc // [(2, 'x'), (2, 'y')], abc, accum max abc [(1, 'z'), (2, 'a')], ixmap (False, True) ((+ 2) . fromEnum) abc)
  print (accumArray (flip (:)) [] (0, 2) [(n `mod` 3, n) | n <- [1 .. 7 :: Int]])
  print (fmap succ abc, sum (fmap fromEnum abc), length grid, toList abc, foldl (flip (:)) "" abc, traverse (\c -> [c, '-']) (ixmap (1, 2) id abc))
  print (abc == abc, none == listArray (5, 2) "", abc == listArray (0, 2) "abc", compare abc (abc // [(3, 'd')]))
  print (read " array (1,2) [(2,'b'),(1,'a')]" :: Array Int Char, rnf grid)
  attempt (length (listArray (1, 2 :: Int) (undefined : undefined : undefined)))
  attempt (abc ! 4) >> attempt (grid ! (2, 'a')) >> attempt (abc // [(0, 'a')]) >> attempt (listArray (1, 2 :: Int) "a")
  attempt (listArray (Wild 0, Wild 2) "ab" ! Wild 5) >> attempt (length (listArray (Wild 3, Wild 2) ""))
  attempt (bounds (accum (\_ _ -> error "strict") abc [(1, ())])) >> attempt (maximum none) >> attempt (foldr1 max none)
