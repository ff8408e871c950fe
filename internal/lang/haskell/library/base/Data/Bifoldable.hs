-- Foldable in two parameters. Most functions first list the elements of both kinds, in order.
module Data.Bifoldable
  ( Bifoldable (..), bifoldr', bifoldr1, bifoldrM, bifoldl', bifoldl1, bifoldlM,
    bitraverse_, bifor_, bimapM_, biforM_, bimsum, bisequenceA_, bisequence_, biasum,
    biList, binull, bilength, bielem, bimaximum, biminimum, bisum, biproduct, biconcat, biconcatMap,
    biand, bior, biany, biall, bimaximumBy, biminimumBy, binotElem, bifind,
  ) where

import Data.Foldable
import Data.Functor.Const
import Unwind.Kernel (Alternative, emptyStructure)
import Unwind.Lifted (Bifoldable (..))

tagged :: Bifoldable t => t a b -> [Either a b]
tagged = bifoldr ((:) . Left) ((:) . Right) []

biList :: Bifoldable t => t a a -> [a]
biList = bifoldr (:) (:) []

-- The elements for the function named, which needs at least one.
someFor :: Bifoldable t => String -> t a a -> [a]
someFor name t = case biList t of
  [] -> emptyStructure name
  xs -> xs

bifoldr' :: Bifoldable t => (a -> c -> c) -> (b -> c -> c) -> c -> t a b -> c
bifoldr' f g z = foldr' (either f g) z . tagged

bifoldl' :: Bifoldable t => (a -> b -> a) -> (a -> c -> a) -> a -> t b c -> a
bifoldl' f g z = foldl' (\acc -> either (f acc) (g acc)) z . tagged

bifoldr1 :: Bifoldable t => (a -> a -> a) -> t a a -> a
bifoldr1 f = foldr1 f . someFor "bifoldr1"

bifoldl1 :: Bifoldable t => (a -> a -> a) -> t a a -> a
bifoldl1 f = foldl1 f . someFor "bifoldl1"

bifoldrM :: (Bifoldable t, Monad m) => (a -> c -> m c) -> (b -> c -> m c) -> c -> t a b -> m c
bifoldrM f g z = foldrM (either f g) z . tagged

bifoldlM :: (Bifoldable t, Monad m) => (a -> b -> m a) -> (a -> c -> m a) -> a -> t b c -> m a
bifoldlM f g z = foldlM (\acc -> either (f acc) (g acc)) z . tagged

bitraverse_ :: (Bifoldable t, Applicative f) => (a -> f c) -> (b -> f d) -> t a b -> f ()
bitraverse_ f g = bifoldr ((*>) . f) ((*>) . g) (pure ())

bimapM_ :: (Bifoldable t, Applicative f) => (a -> f c) -> (b -> f d) -> t a b -> f ()
bimapM_ = bitraverse_

bifor_ :: (Bifoldable t, Applicative f) => t a b -> (a -> f c) -> (b -> f d) -> f ()
bifor_ t f g = bitraverse_ f g t

biforM_ :: (Bifoldable t, Applicative f) => t a b -> (a -> f c) -> (b -> f d) -> f ()
biforM_ = bifor_

bisequence_ :: (Bifoldable t, Applicative f) => t (f a) (f b) -> f ()
bisequence_ = bitraverse_ id id

bisequenceA_ :: (Bifoldable t, Applicative f) => t (f a) (f b) -> f ()
bisequenceA_ = bisequence_

biasum :: (Bifoldable t, Alternative f) => t (f a) (f a) -> f a
biasum = asum . biList

bimsum :: (Bifoldable t, Alternative f) => t (f a) (f a) -> f a
bimsum = biasum

binull :: Bifoldable t => t a b -> Bool
binull = null . tagged

bilength :: Bifoldable t => t a b -> Int
bilength = length . tagged

bielem :: (Bifoldable t, Eq a) => a -> t a a -> Bool
bielem x = any (== x) . biList

binotElem :: (Bifoldable t, Eq a) => a -> t a a -> Bool
binotElem x = not . bielem x

bimaximum :: (Bifoldable t, Ord a) => t a a -> a
bimaximum = foldr1 (\x y -> if x >= y then x else y) . someFor "bimaximum"

biminimum :: (Bifoldable t, Ord a) => t a a -> a
biminimum = foldr1 (\x y -> if x <= y then x else y) . someFor "biminimum"

bimaximumBy :: Bifoldable t => (a -> a -> Ordering) -> t a a -> a
bimaximumBy cmp = bifoldr1 (\x y -> if cmp x y == GT then x else y)

biminimumBy :: Bifoldable t => (a -> a -> Ordering) -> t a a -> a
biminimumBy cmp = bifoldr1 (\x y -> if cmp x y == GT then y else x)

bisum :: (Bifoldable t, Num a) => t a a -> a
bisum = sum . biList

biproduct :: (Bifoldable t, Num a) => t a a -> a
biproduct = product . biList

biconcat :: Bifoldable t => t [a] [a] -> [a]
biconcat = bifold

biconcatMap :: Bifoldable t => (a -> [c]) -> (b -> [c]) -> t a b -> [c]
biconcatMap = bifoldMap

biand :: Bifoldable t => t Bool Bool -> Bool
biand = and . biList

bior :: Bifoldable t => t Bool Bool -> Bool
bior = or . biList

biany :: Bifoldable t => (a -> Bool) -> (b -> Bool) -> t a b -> Bool
biany p q = any (either p q) . tagged

biall :: Bifoldable t => (a -> Bool) -> (b -> Bool) -> t a b -> Bool
biall p q = all (either p q) . tagged

bifind :: Bifoldable t => (a -> Bool) -> t a a -> Maybe a
bifind p = find p . biList

instance Bifoldable Either where
  bifoldMap = either

instance Bifoldable Const where
  bifoldMap f _ (Const x) = f x

instance Bifoldable (,) where
  bifoldMap f g ~(x, y) = f x `mappend` g y

instance Bifoldable ((,,) a) where
  bifoldMap f g ~(_, x, y) = f x `mappend` g y

instance Bifoldable ((,,,) a b) where
  bifoldMap f g ~(_, _, x, y) = f x `mappend` g y

instance Bifoldable ((,,,,) a b c) where
  bifoldMap f g ~(_, _, _, x, y) = f x `mappend` g y

instance Bifoldable ((,,,,,) a b c d) where
  bifoldMap f g ~(_, _, _, _, x, y) = f x `mappend` g y

instance Bifoldable ((,,,,,,) a b c d e) where
  bifoldMap f g ~(_, _, _, _, _, x, y) = f x `mappend` g y
