-- Rose trees: a label, and any number of subtrees.
module Data.Tree
  ( Tree (..), Forest, unfoldTree, unfoldForest, unfoldTreeM, unfoldForestM, unfoldTreeM_BF, unfoldForestM_BF,
    foldTree, flatten, levels, leaves, drawTree, drawForest,
  ) where

import Control.Monad.Fix (MonadFix (..), fix)
import Control.Monad.Zip (MonadZip (..))
import Unwind.Collection (compareBy, equalBy)
import Unwind.Kernel (Foldable (..))
import Unwind.Lifted
import Unwind.NFData
import Unwind.Read (Lexeme (..), expectP, parens, prec, reset)

data Tree a = Node {rootLabel :: a, subForest :: [Tree a]}
  deriving (Eq, Show, Read)

type Forest a = [Tree a]

instance Functor Tree where
  fmap f (Node x ts) = Node (f x) (map (fmap f) ts)

instance Applicative Tree where
  pure x = Node x []
  Node f fs <*> t@(Node x ts) = Node (f x) (map (fmap f) ts ++ map (<*> t) fs)

instance Monad Tree where
  Node x ts >>= f = case f x of Node y us -> Node y (us ++ map (>>= f) ts)

instance MonadFix Tree where
  mfix f = case fix (f . rootLabel) of
    Node x ts -> Node x [mfix (\y -> subForest (f y) !! i) | (i, _) <- zip [0 ..] ts]

instance MonadZip Tree where
  mzipWith f (Node x ts) (Node y us) = Node (f x y) (zipWith (mzipWith f) ts us)

instance Foldable Tree where
  foldMap f (Node x ts) = f x `mappend` foldMap (foldMap f) ts
  foldr f z t = go t z
    where
      go (Node x ts) rest = f x (foldr go rest ts)
  null _ = False

instance Traversable Tree where
  traverse f (Node x ts) = liftA2 Node (f x) (traverse (traverse f) ts)

instance NFData a => NFData (Tree a) where
  rnf = foldr (seq . rnf) ()

instance Eq1 Tree where
  liftEq eq (Node x ts) (Node y us) = eq x y && equalBy (liftEq eq) ts us

instance Ord1 Tree where
  liftCompare cmp (Node x ts) (Node y us) = cmp x y <> compareBy (liftCompare cmp) ts us

instance Show1 Tree where
  liftShowsPrec one list d (Node x ts) =
    showParen (d > 10) $
      showString "Node {rootLabel = " . one 0 x . showString ", subForest = " . liftShowList one list ts . showChar '}'

instance Read1 Tree where
  liftReadPrec one list = parens $ prec 11 $ do
    mapM_ expectP [Ident "Node", Punc "{", Ident "rootLabel", Punc "="]
    x <- reset one
    mapM_ expectP [Punc ",", Ident "subForest", Punc "="]
    ts <- reset (liftReadListPrec one list)
    expectP (Punc "}")
    return (Node x ts)
  liftReadListPrec = liftReadListPrecDefault

unfoldTree :: (b -> (a, [b])) -> b -> Tree a
unfoldTree f seed = let (x, seeds) = f seed in Node x (unfoldForest f seeds)

unfoldForest :: (b -> (a, [b])) -> [b] -> [Tree a]
unfoldForest f = map (unfoldTree f)

unfoldTreeM :: Monad m => (b -> m (a, [b])) -> b -> m (Tree a)
unfoldTreeM f seed = do
  (x, seeds) <- f seed
  ts <- unfoldForestM f seeds
  return (Node x ts)

unfoldForestM :: Monad m => (b -> m (a, [b])) -> [b] -> m [Tree a]
unfoldForestM f = mapM (unfoldTreeM f)

unfoldTreeM_BF :: Monad m => (b -> m (a, [b])) -> b -> m (Tree a)
unfoldTreeM_BF f seed = do
  (x, seeds) <- f seed
  ts <- unfoldForestM_BF f seeds
  return (Node x ts)

-- Grows a whole level, then all the trees below it as one forest, which is dealt back to the parents.
unfoldForestM_BF :: Monad m => (b -> m (a, [b])) -> [b] -> m [Tree a]
unfoldForestM_BF _ [] = return []
unfoldForestM_BF f seeds = do
  level <- mapM f seeds
  below <- unfoldForestM_BF f (concatMap snd level)
  return (deal level below)
  where
    deal [] _ = []
    deal ((x, own) : parents) ts = let (mine, others) = splitAt (length own) ts in Node x mine : deal parents others

foldTree :: (a -> [b] -> b) -> Tree a -> b
foldTree f (Node x ts) = f x (map (foldTree f) ts)

flatten :: Tree a -> [a]
flatten = foldr (:) []

levels :: Tree a -> [[a]]
levels t = map (map rootLabel) (takeWhile (not . null) (iterate (concatMap subForest) [t]))

leaves :: Tree a -> [a]
leaves t = go t []
  where
    go (Node x []) rest = x : rest
    go (Node _ ts) rest = foldr go rest ts

drawTree :: Tree String -> String
drawTree = unlines . picture
  where
    picture (Node label ts) = lines label ++ branches ts
    branches [] = []
    branches [t] = branch "`- " "   " t
    branches (t : ts) = branch "+- " "|  " t ++ branches ts
    branch lead indent t = "|" : zipWith (++) (lead : repeat indent) (picture t)

drawForest :: [Tree String] -> String
drawForest = unlines . map drawTree
