-- Foldable. A function outside the class turns its argument into a list, which costs a list nothing,
-- and then runs the plain loop of ListFold.hs.
module Unwind.Kernel where

infix 4 `elem`, `notElem`

class Foldable t where
  fold :: Monoid m => t m -> m
  foldMap :: Monoid m => (a -> m) -> t a -> m
  foldMap' :: Monoid m => (a -> m) -> t a -> m
  foldr :: (a -> b -> b) -> b -> t a -> b
  foldr' :: (a -> b -> b) -> b -> t a -> b
  foldl :: (b -> a -> b) -> b -> t a -> b
  foldl' :: (b -> a -> b) -> b -> t a -> b
  foldr1 :: (a -> a -> a) -> t a -> a
  foldl1 :: (a -> a -> a) -> t a -> a
  toList :: t a -> [a]
  null :: t a -> Bool
  length :: t a -> Int
  elem :: Eq a => a -> t a -> Bool
  maximum :: Ord a => t a -> a
  minimum :: Ord a => t a -> a
  sum :: Num a => t a -> a
  product :: Num a => t a -> a
  fold = foldMap id
  foldMap f = foldr (\x rest -> f x `mappend` rest) mempty
  foldMap' f = foldl' (\acc x -> acc <> f x) mempty
  foldr f z t = runRightFold (foldMap (\x -> RightFold (f x)) t) z
  foldr' f z t = foldl (\next x acc -> next $! f x acc) id t z
  foldl f z t = runLeftFold (foldMap (\x -> LeftFold (\acc -> f acc x)) t) z
  foldl' f z t = go z (foldr (:) [] t)
    where
      go acc [] = acc
      go acc (x : xs) = let !next = f acc x in go next xs
  foldr1 f t = fromMaybe (emptyStructure "foldr1") (foldr (\x rest -> Just (maybe x (f x) rest)) Nothing t)
  foldl1 f t = fromMaybe (emptyStructure "foldl1") (foldl (\acc x -> Just (maybe x (`f` x) acc)) Nothing t)
  toList = foldr (:) []
  null = foldr (\_ _ -> False) True
  length = foldl' (\n _ -> n + 1) 0
  elem x t = elemList x (toList t)
  maximum = reduceStructure "maximum" (\x y -> if x >= y then x else y)
  minimum = reduceStructure "minimum" (\x y -> if x <= y then x else y)
  sum = foldl' (+) 0
  product = foldl' (*) 1

-- The monoids by which foldMap gives foldr and foldl: functions under composition, one way and the other.
newtype RightFold b = RightFold {runRightFold :: b -> b}
newtype LeftFold b = LeftFold {runLeftFold :: b -> b}

instance Semigroup (RightFold b) where
  RightFold f <> RightFold g = RightFold (\z -> f (g z))

instance Monoid (RightFold b) where
  mempty = RightFold id

instance Semigroup (LeftFold b) where
  LeftFold f <> LeftFold g = LeftFold (\z -> g (f z))

instance Monoid (LeftFold b) where
  mempty = LeftFold id

emptyStructure :: String -> a
emptyStructure name = errorWithoutStackTrace (name ++ ": empty structure")

-- A strict left fold that starts from the first element, on behalf of the function named.
reduceStructure :: Foldable t => String -> (a -> a -> a) -> t a -> a
reduceStructure name f t = case toList t of
  [] -> emptyStructure name
  x : xs -> foldlList' f x xs

concat :: Foldable t => t [a] -> [a]
concat t = concatList (toList t)

concatMap :: Foldable t => (a -> [b]) -> t a -> [b]
concatMap f t = concatMapList f (toList t)

and :: Foldable t => t Bool -> Bool
and t = allList id (toList t)

or :: Foldable t => t Bool -> Bool
or t = anyList id (toList t)

any :: Foldable t => (a -> Bool) -> t a -> Bool
any p t = anyList p (toList t)

all :: Foldable t => (a -> Bool) -> t a -> Bool
all p t = allList p (toList t)

notElem :: (Foldable t, Eq a) => a -> t a -> Bool
notElem x t = not (elem x t)

traverse_ :: (Foldable t, Applicative f) => (a -> f b) -> t a -> f ()
traverse_ f t = traverseList_ f (toList t)

mapM_ :: (Foldable t, Monad m) => (a -> m b) -> t a -> m ()
mapM_ f t = mapMList_ f (toList t)

forM_ :: (Foldable t, Monad m) => t a -> (a -> m b) -> m ()
forM_ t f = mapMList_ f (toList t)

sequence_ :: (Foldable t, Monad m) => t (m a) -> m ()
sequence_ t = mapMList_ id (toList t)

foldM :: (Foldable t, Monad m) => (b -> a -> m b) -> b -> t a -> m b
foldM f z t = foldMList f z (toList t)
