-- A list with at least one element. It is here because Semigroup's sconcat takes one.
module Unwind.Kernel where

infixr 5 :|

data NonEmpty a = a :| [a]
  deriving (Eq, Ord, Show)

instance Semigroup (NonEmpty a) where
  (x :| xs) <> (y :| ys) = x :| (xs ++ y : ys)

instance Functor NonEmpty where
  fmap f ~(x :| xs) = f x :| map f xs

instance Applicative NonEmpty where
  pure x = x :| []
  (<*>) = ap
  liftA2 = liftM2

instance Monad NonEmpty where
  ~(x :| xs) >>= f = y :| (ys ++ concatMapList (toList . f) xs)
    where y :| ys = f x

instance Foldable NonEmpty where
  foldMap f ~(x :| xs) = f x `mappend` foldMap f xs
  foldr f z ~(x :| xs) = f x (foldrList f z xs)
  foldl f z (x :| xs) = foldlList f (f z x) xs
  foldr1 f (x :| xs) = foldr1List f (x : xs)
  foldl1 f (x :| xs) = foldlList f x xs
  toList ~(x :| xs) = x : xs

instance Traversable NonEmpty where
  traverse f ~(x :| xs) = liftA2 (:|) (f x) (traverseList f xs)
