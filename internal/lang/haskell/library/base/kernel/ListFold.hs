-- The folds of a list, and its instances. Each fold is a plain recursion over one list, which is
-- the shape that the optimiser fuses with the list's producer.
module Unwind.Kernel where

foldrList :: (a -> b -> b) -> b -> [a] -> b
foldrList _ z [] = z
foldrList f z (x : xs) = f x (foldrList f z xs)

foldlList :: (b -> a -> b) -> b -> [a] -> b
foldlList _ z [] = z
foldlList f z (x : xs) = foldlList f (f z x) xs

foldlList' :: (b -> a -> b) -> b -> [a] -> b
foldlList' _ !z [] = z
foldlList' f !z (x : xs) = foldlList' f (f z x) xs

foldr1List :: (a -> a -> a) -> [a] -> a
foldr1List _ [] = errorEmptyList "foldr1"
foldr1List _ [x] = x
foldr1List f (x : xs) = f x (foldr1List f xs)

foldl1List :: (a -> a -> a) -> [a] -> a
foldl1List _ [] = errorEmptyList "foldl1"
foldl1List f (x : xs) = foldlList f x xs

nullList :: [a] -> Bool
nullList [] = True
nullList (_ : _) = False

lengthList :: [a] -> Int
lengthList = count 0
  where
    count :: Int -> [b] -> Int
    count !n [] = n
    count !n (_ : xs) = count (n + 1) xs

elemList :: Eq a => a -> [a] -> Bool
elemList _ [] = False
elemList x (y : ys) = x == y || elemList x ys

anyList :: (a -> Bool) -> [a] -> Bool
anyList _ [] = False
anyList p (x : xs) = p x || anyList p xs

allList :: (a -> Bool) -> [a] -> Bool
allList _ [] = True
allList p (x : xs) = p x && allList p xs

concatList :: [[a]] -> [a]
concatList [] = []
concatList (xs : xss) = xs ++ concatList xss

concatMapList :: (a -> [b]) -> [a] -> [b]
concatMapList _ [] = []
concatMapList f (x : xs) = f x ++ concatMapList f xs

traverseList :: Applicative f => (a -> f b) -> [a] -> f [b]
traverseList _ [] = pure []
traverseList f (x : xs) = liftA2 (:) (f x) (traverseList f xs)

traverseList_ :: Applicative f => (a -> f b) -> [a] -> f ()
traverseList_ _ [] = pure ()
traverseList_ f (x : xs) = f x *> traverseList_ f xs

mapMList_ :: Monad m => (a -> m b) -> [a] -> m ()
mapMList_ _ [] = return ()
mapMList_ f (x : xs) = f x >> mapMList_ f xs

foldMList :: Monad m => (b -> a -> m b) -> b -> [a] -> m b
foldMList _ z [] = return z
foldMList f z (x : xs) = f z x >>= \next -> foldMList f next xs

instance Eq a => Eq [a] where
  [] == [] = True
  (x : xs) == (y : ys) = x == y && xs == ys
  _ == _ = False

instance Ord a => Ord [a] where
  compare [] [] = EQ
  compare [] (_ : _) = LT
  compare (_ : _) [] = GT
  compare (x : xs) (y : ys) = case compare x y of
    EQ -> compare xs ys
    other -> other

instance Semigroup [a] where
  (<>) = (++)
  stimes n xs
    | n < 0 = errorWithoutStackTrace "stimes: [], negative multiplier"
    | otherwise = copies n
    where copies i = if i == 0 then [] else xs ++ copies (i - 1)

instance Monoid [a] where
  mempty = []
  mconcat = concatList

instance Functor [] where
  fmap = map

instance Applicative [] where
  pure x = [x]
  fs <*> xs = [f x | f <- fs, x <- xs]
  liftA2 f xs ys = [f x y | x <- xs, y <- ys]
  xs *> ys = [y | _ <- xs, y <- ys]

instance Monad [] where
  xs >>= f = concatMapList f xs
  (>>) = (*>)

instance MonadFail [] where
  fail _ = []

instance Alternative [] where
  empty = []
  (<|>) = (++)

instance MonadPlus []

instance Foldable [] where
  foldr = foldrList
  foldl = foldlList
  foldl' = foldlList'
  foldr1 = foldr1List
  foldl1 = foldl1List
  toList xs = xs
  null = nullList
  length = lengthList
  elem = elemList
  maximum [] = errorEmptyList "maximum"
  maximum (x : xs) = foldlList' max x xs
  minimum [] = errorEmptyList "minimum"
  minimum (x : xs) = foldlList' min x xs
  sum xs = foldlList' (+) 0 xs
  product xs = foldlList' (*) 1 xs

instance Traversable [] where
  traverse = traverseList
