-- Semigroups and monoids, and the ways to repeat a value in them.
module Unwind.Kernel where

infixr 6 <>

class Semigroup a where
  (<>) :: a -> a -> a
  sconcat :: NonEmpty a -> a
  stimes :: Integral b => b -> a -> a
  sconcat (x :| xs) = foldr1List (<>) (x : xs)
  stimes n x
    | n <= 0 = errorWithoutStackTrace "stimes: positive multiplier expected"
    | otherwise = timesByDoubling (<>) n x

class Semigroup a => Monoid a where
  mempty :: a
  mappend :: a -> a -> a
  mconcat :: [a] -> a
  mappend = (<>)
  mconcat = foldrList mappend mempty

-- Combines n copies of a value, for positive n, in about log n operations. Their order decides
-- how a power of a float is rounded.
timesByDoubling :: Integral b => (a -> a -> a) -> b -> a -> a
timesByDoubling op = first
  where
    first n x
      | even n = first (n `quot` 2) (op x x)
      | n == 1 = x
      | otherwise = rest (n `quot` 2) (op x x) x
    rest n x acc
      | even n = rest (n `quot` 2) (op x x) acc
      | n == 1 = op x acc
      | otherwise = rest (n `quot` 2) (op x x) (op x acc)

stimesMonoid :: (Integral b, Monoid a) => b -> a -> a
stimesMonoid n x = case compare n 0 of
  LT -> errorWithoutStackTrace "stimesMonoid: negative multiplier"
  EQ -> mempty
  GT -> timesByDoubling mappend n x

stimesIdempotent :: Integral b => b -> a -> a
stimesIdempotent n x
  | n <= 0 = errorWithoutStackTrace "stimesIdempotent: positive multiplier expected"
  | otherwise = x

stimesIdempotentMonoid :: (Integral b, Monoid a) => b -> a -> a
stimesIdempotentMonoid n x = case compare n 0 of
  LT -> errorWithoutStackTrace "stimesIdempotentMonoid: negative multiplier"
  EQ -> mempty
  GT -> x
