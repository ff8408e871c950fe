-- What the strict folds and merge evaluate, and which arguments a sequence's functions do.
import Control.DeepSeq (rnf)
import Control.Exception
import qualified Data.IntMap.Strict as I
import qualified Data.Map as Lazy
import qualified Data.Map.Strict as M
import Data.Semigroup (stimes)
import qualified Data.Sequence as S
import qualified Data.Set as Set

fails :: a -> IO Char
fails x = (evaluate x >> return '.') `catch` \(ErrorCall _) -> return '!'

-- Tries a computation with each number in turn undefined.
probe :: String -> Int -> ((Int -> Int) -> a) -> IO ()
probe name n f = mapM (\k -> fails (f (\x -> if x == k then undefined else x))) [0 .. n] >>= \marks -> putStrLn (name ++ " " ++ marks)

upTo :: Int -> M.Map Int Int
upTo n = M.fromList (zip [1 .. n] [1 ..])

main :: IO ()
main = do
  flip mapM_ [0, 1, 2, 3, 7, 10] $ \n -> do
    probe "foldl'" n (\g -> M.foldl' (\_ x -> g x) (g 0) (upTo n))
    probe "foldr'" n (\g -> M.foldr' (\x _ -> g x) (g 0) (upTo n))
    probe "Set.foldl'" n (\g -> Set.foldl' (\_ x -> g x) (g 0) (M.keysSet (upTo n)))
    probe "Set.foldr'" n (\g -> Set.foldr' (\x _ -> g x) (g 0) (M.keysSet (upTo n)))
    probe "rnf" n (\g -> rnf (fmap g (upTo n)))
    probe "Set.rnf" n (\g -> rnf (Set.mapMonotonic (Just . g) (M.keysSet (upTo n))))
    probe "mapAccum" n (\g -> snd (M.mapAccum (\a x -> (a, g x)) () (upTo n)))
  flip mapM_ [[], [1], [4], [3, 7], [9]] $ \keys -> do
    let other = M.fromList (zip keys keys)
    probe "left" 7 (\g -> M.mergeWithKey (\_ _ y -> Just y) id id (fmap g (upTo 7)) other)
    probe "right" 7 (\g -> M.mergeWithKey (\_ x _ -> Just x) id id other (fmap g (upTo 7)))
    probe "result" 7 (\g -> M.mergeWithKey (\_ x _ -> Just (g x)) (fmap g) id (upTo 7) other)
    probe "lazy" 7 (\g -> Lazy.mergeWithKey (\_ _ y -> Just y) id id (fmap g (upTo 7)) other)
    probe "differenceWith" 7 (\g -> M.differenceWith (\_ y -> Just y) (fmap g (upTo 7)) other)
    probe "intersectionWith" 7 (\g -> M.intersectionWith (\_ y -> y) (fmap g (upTo 7)) other)
    probe "differenceWith's result" 7 (\g -> M.differenceWith (\x _ -> Just (g x)) (upTo 7) other)
    probe "intersectionWith's result" 7 (\g -> M.intersectionWith (\x _ -> g x) (upTo 7) other)
    probe "IntMap" 7 (\g -> I.mergeWithKey (\_ x _ -> Just (g x)) (fmap g) id (I.fromList (M.toList (upTo 7))) (I.fromList (M.toList other)))
  let none = S.empty :: S.Seq ()
      bottom = undefined :: S.Seq ()
  putStrLn =<< mapM fails
    [ S.zipWith const none bottom, S.zipWith const bottom none, S.empty <*> bottom, undefined <*> none, none *> bottom
    , bottom *> none, none <* bottom, () <$ S.chunksOf undefined none, stimes (undefined :: Int) none, stimes 0 bottom
    , S.intersperse undefined (S.fromList [undefined, undefined]), S.zipWith undefined (pure ()) (pure ())
    ]
