-- Structures whose elements can be taken in order. As in the kernel, these functions walk the list of the elements.
module Data.Foldable
  ( Foldable (..), foldrM, foldlM, traverse_, for_, sequenceA_, asum, mapM_, forM_, sequence_, msum,
    concat, concatMap, and, or, any, all, maximumBy, minimumBy, notElem, find,
  ) where

import Unwind.Kernel (Alternative (..), Foldable (..), MonadPlus, foldM, forM_, reduceStructure, traverse_)

foldlM :: (Foldable t, Monad m) => (b -> a -> m b) -> b -> t a -> m b
foldlM = foldM

foldrM :: (Foldable t, Monad m) => (a -> b -> m b) -> b -> t a -> m b
foldrM f z t = foldl (\next x acc -> f x acc >>= next) return t z

for_ :: (Foldable t, Applicative f) => t a -> (a -> f b) -> f ()
for_ t f = traverse_ f t

sequenceA_ :: (Foldable t, Applicative f) => t (f a) -> f ()
sequenceA_ t = traverse_ id t

asum :: (Foldable t, Alternative f) => t (f a) -> f a
asum t = foldr (<|>) empty t

msum :: (Foldable t, MonadPlus m) => t (m a) -> m a
msum = asum

-- Of equal elements, maximumBy gives the last and minimumBy the first.
maximumBy :: Foldable t => (a -> a -> Ordering) -> t a -> a
maximumBy cmp t = reduceStructure "maximumBy" (\x y -> case cmp x y of { GT -> x; _ -> y }) t

minimumBy :: Foldable t => (a -> a -> Ordering) -> t a -> a
minimumBy cmp t = reduceStructure "minimumBy" (\x y -> case cmp x y of { GT -> y; _ -> x }) t

find :: Foldable t => (a -> Bool) -> t a -> Maybe a
find p t = search (toList t)
  where
    search [] = Nothing
    search (x : xs) = if p x then Just x else search xs
