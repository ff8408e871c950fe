{-# LANGUAGE GADTs, PatternSynonyms, ViewPatterns #-}

-- Finite sequences, as the finger trees of Unwind.Sequence.Tree: constant time at both ends, and logarithmic
-- to index, split and join. Zips and products are built as they are looked at; scans and sorts go through a list.
module Data.Sequence
  ( Seq (Empty, (:<|), (:|>)), empty, singleton, (<|), (|>), (><), fromList, fromFunction, fromArray,
    replicate, replicateA, replicateM, cycleTaking, iterateN, unfoldr, unfoldl, null, length,
    ViewL (..), viewl, ViewR (..), viewr, scanl, scanl1, scanr, scanr1, tails, inits, chunksOf,
    takeWhileL, takeWhileR, dropWhileL, dropWhileR, spanl, spanr, breakl, breakr, partition, filter,
    sort, sortBy, sortOn, unstableSort, unstableSortBy, unstableSortOn,
    lookup, (!?), index, adjust, adjust', update, take, drop, insertAt, deleteAt, splitAt,
    elemIndexL, elemIndicesL, elemIndexR, elemIndicesR, findIndexL, findIndicesL, findIndexR, findIndicesR,
    foldMapWithIndex, foldlWithIndex, foldrWithIndex, mapWithIndex, traverseWithIndex, reverse, intersperse,
    zip, zipWith, zip3, zipWith3, zip4, zipWith4, unzip, unzipWith,
  ) where

import Control.Monad.Fix (MonadFix (..), fix)
import Control.Monad.Zip (MonadZip (..))
import Data.Ix (Ix)
import Data.Maybe (listToMaybe)
import Prelude hiding
  ( drop, filter, length, lookup, null, replicate, reverse, scanl, scanl1, scanr, scanr1, splitAt, take,
    unzip, zip, zip3, zipWith, zipWith3,
  )
import qualified Prelude as List
import Unwind.Array (Array (..))
import Unwind.Collection
import Unwind.Kernel (Alternative ((<|>)), Foldable (foldr', toList), IsString (..), MonadPlus, Semigroup (..), primIndexSlot, primSlotCount)
import qualified Unwind.Kernel as Class (Alternative (..), Foldable (..))
import Unwind.Lifted
import Unwind.NFData
import Unwind.Read (Read (..), readListPrecDefault)
import Unwind.Sequence.Combine
import Unwind.Sequence.Tree
import Unwind.Sequence.Whole
import qualified Unwind.Sort as List

infixr 5 <|, ><, :<, :<|
infixl 5 |>, :>, :|>

instance Eq a => Eq (Seq a) where
  s == t = size s == size t && toList s == toList t

instance Ord a => Ord (Seq a) where
  compare s t = compare (toList s) (toList t)

instance Show a => Show (Seq a) where
  showsPrec d s = showsFromList d (shows (toList s))

instance Read a => Read (Seq a) where
  readPrec = readFromList fromList readPrec
  readListPrec = readListPrecDefault

instance Semigroup (Seq a) where
  (<>) = (><)
  stimes n = copies (fromIntegral n)

instance Monoid (Seq a) where
  mempty = Nil

instance a ~ Char => IsString (Seq a) where
  fromString = fromList

instance Functor Seq where
  fmap = mapTree
  x <$ s = replicate (size s) x

instance Class.Foldable Seq where
  foldMap = foldMapTree
  foldr = foldRight
  foldl = foldLeft
  foldl' = foldLeft'
  foldr' f z s = foldLeft' (flip f) z (mirror s)
  foldr1 f (rest :|> x) = foldRight f x rest
  foldr1 _ _ = error "foldr1: empty sequence"
  foldl1 f (x :<| rest) = foldLeft f x rest
  foldl1 _ _ = error "foldl1: empty sequence"
  length = size
  null = null

instance Traversable Seq where
  traverse = traverseTree

instance Applicative Seq where
  pure = singleton
  (<*>) = pairings id
  liftA2 = pairings
  s *> t = copies (size s) t

instance Monad Seq where
  s >>= f = foldLeft' (\acc x -> acc >< f x) Nil s
  (>>) = (*>)

instance MonadFail Seq where
  fail _ = Nil

instance Alternative Seq where
  empty = Nil
  (<|>) = (><)

instance MonadPlus Seq

instance MonadFix Seq where
  mfix f = tabulate (size (f (error "mfix for Data.Sequence.Seq applied to strict function."))) (\i -> fix (\x -> index (f x) i))

instance MonadZip Seq where
  mzipWith = zipWith
  munzip = unzip

instance NFData a => NFData (Seq a) where
  rnf = foldLeft' (\_ x -> rnf x) ()

instance Eq1 Seq where
  liftEq eq s t = size s == size t && equalBy eq (toList s) (toList t)

instance Ord1 Seq where
  liftCompare cmp s t = compareBy cmp (toList s) (toList t)

instance Show1 Seq where
  liftShowsPrec _ list d s = showsFromList d (list (toList s))

instance Read1 Seq where
  liftReadPrec _ list = readFromList fromList list
  liftReadListPrec = liftReadListPrecDefault

-- The ends

data ViewL a = EmptyL | a :< Seq a
  deriving (Eq, Ord, Show, Read, Functor, Traversable)

data ViewR a = EmptyR | Seq a :> a
  deriving (Eq, Ord, Show, Read, Functor, Traversable)

instance Class.Foldable ViewL where
  foldr _ z EmptyL = z
  foldr f z (x :< s) = f x (foldRight f z s)
  foldl1 _ EmptyL = error "foldl1: empty view"
  foldl1 f (x :< s) = foldLeft f x s
  length EmptyL = 0
  length (_ :< s) = 1 + size s

instance Class.Foldable ViewR where
  foldr _ z EmptyR = z
  foldr f z (s :> x) = foldRight f (f x z) s
  foldr1 _ EmptyR = error "foldr1: empty view"
  foldr1 f (s :> x) = foldRight f x s
  length EmptyR = 0
  length (s :> _) = size s + 1

viewl :: Seq a -> ViewL a
viewl Nil = EmptyL
viewl s = case first s of
  Leaf x -> (x :<) $! dropFirst s
  _ -> malformed

viewr :: Seq a -> ViewR a
viewr Nil = EmptyR
viewr s = case final s of
  Leaf x -> (:> x) $! dropFinal s
  _ -> malformed

pattern Empty :: Seq a
pattern Empty = Nil

pattern (:<|) :: a -> Seq a -> Seq a
pattern x :<| s <- (viewl -> x :< s)
  where
    x :<| s = x <| s

pattern (:|>) :: Seq a -> a -> Seq a
pattern s :|> x <- (viewr -> s :> x)
  where
    s :|> x = s |> x

(<|) :: a -> Seq a -> Seq a
x <| s = cons (Leaf x) s

(|>) :: Seq a -> a -> Seq a
s |> x = snoc s (Leaf x)

(><) :: Seq a -> Seq a -> Seq a
s >< t = glue s [] t

null :: Seq a -> Bool
null Nil = True
null _ = False

length :: Seq a -> Int
length = size

-- Building

empty :: Seq a
empty = Nil

singleton :: a -> Seq a
singleton x = Single (Leaf x)

fromFunction :: Int -> (Int -> a) -> Seq a
fromFunction n f
  | n < 0 = error "Data.Sequence.fromFunction called with negative len"
  | otherwise = tabulate n f

fromArray :: Ix i => Array i a -> Seq a
fromArray (Array _ _ slots) = tabulate (primSlotCount slots) (primIndexSlot slots)

-- In Maybe, each action's result is shared, so this takes logarithmic time and space.
replicate :: Int -> a -> Seq a
replicate n x
  | n < 0 = error "replicate takes a nonnegative integer argument"
  | otherwise = maybe Nil id (repeated n (Just (Leaf x)))

replicateA :: Applicative f => Int -> f a -> f (Seq a)
replicateA n action
  | n < 0 = error "replicateA takes a nonnegative integer argument"
  | otherwise = repeated n (fmap Leaf action)

replicateM :: Applicative m => Int -> m a -> m (Seq a)
replicateM = replicateA

cycleTaking :: Int -> Seq a -> Seq a
cycleTaking n !s
  | n <= 0 = Nil
  | null s = error "cycleTaking cannot take a positive number of elements from an empty cycle."
  | otherwise = copies (n `quot` size s) s >< take (n `rem` size s) s

iterateN :: Int -> (a -> a) -> a -> Seq a
iterateN n f x
  | n < 0 = error "iterateN takes a nonnegative integer argument"
  | otherwise = fromList (List.take n (iterate f x))

unfoldr :: (b -> Maybe (a, b)) -> b -> Seq a
unfoldr f = go Nil
  where
    go !s seed = maybe s (\(x, next) -> go (s |> x) next) (f seed)

unfoldl :: (b -> Maybe (b, a)) -> b -> Seq a
unfoldl f = go Nil
  where
    go !s seed = maybe s (\(next, x) -> go (x <| s) next) (f seed)

-- Positions

within :: Int -> Seq a -> Bool
within i s = i >= 0 && i < size s

lookup :: Int -> Seq a -> Maybe a
lookup i s
  | i `within` s, Leaf x <- leafAt i s = Just x
  | otherwise = Nothing

(!?) :: Seq a -> Int -> Maybe a
s !? i = lookup i s

index :: Seq a -> Int -> a
index s i
  | i `within` s = element (leafAt i s)
  | otherwise = error ("index out of bounds in call to: Data.Sequence.index " ++ show i)

update :: Int -> a -> Seq a -> Seq a
update i x s = if i `within` s then replaceAt (\_ -> Leaf x) i s else s

adjust :: (a -> a) -> Int -> Seq a -> Seq a
adjust f i s = if i `within` s then replaceAt (\x -> Leaf (f x)) i s else s

adjust' :: (a -> a) -> Int -> Seq a -> Seq a
adjust' f i s = if i `within` s then replaceAt (\x -> Leaf $! f x) i s else s

splitAt :: Int -> Seq a -> (Seq a, Seq a)
splitAt i s
  | i <= 0 = (Nil, s)
  | i >= size s = (s, Nil)
  | otherwise = case splitTree i s of Split before x after -> (before, cons x after)

take :: Int -> Seq a -> Seq a
take i s = fst (splitAt i s)

drop :: Int -> Seq a -> Seq a
drop i s = snd (splitAt i s)

insertAt :: Int -> a -> Seq a -> Seq a
insertAt i x s
  | i <= 0 = x <| s
  | i >= size s = s |> x
  | otherwise = case splitTree i s of Split before y after -> glue before [Leaf x, y] after

deleteAt :: Int -> Seq a -> Seq a
deleteAt i s
  | i `within` s = case splitTree i s of Split before _ after -> before >< after
  | otherwise = s

-- Parts

tails :: Seq a -> Seq (Seq a)
tails s = suffixes Leaf s |> Nil

inits :: Seq a -> Seq (Seq a)
inits s = Nil <| prefixes Leaf s

chunksOf :: Int -> Seq a -> Seq (Seq a)
chunksOf !n s
  | null s = Nil
  | n <= 0 = error "chunksOf: A non-empty sequence can only be broken up into positively-sized chunks."
  | otherwise = mapAlong part (\chunk _ -> Leaf chunk) s (replicate ((size s - 1) `quot` n + 1) ())
  where
    part i count = take (count * n) . drop (i * n)

breakl :: (a -> Bool) -> Seq a -> (Seq a, Seq a)
breakl p s = maybe (s, Nil) (`splitAt` s) (findIndexL p s)

-- The suffix comes first.
breakr :: (a -> Bool) -> Seq a -> (Seq a, Seq a)
breakr p s = maybe (s, Nil) (\i -> case splitAt (i + 1) s of (rest, suffix) -> (suffix, rest)) (findIndexR p s)

spanl :: (a -> Bool) -> Seq a -> (Seq a, Seq a)
spanl p = breakl (not . p)

spanr :: (a -> Bool) -> Seq a -> (Seq a, Seq a)
spanr p = breakr (not . p)

takeWhileL :: (a -> Bool) -> Seq a -> Seq a
takeWhileL p = fst . spanl p

takeWhileR :: (a -> Bool) -> Seq a -> Seq a
takeWhileR p = fst . spanr p

dropWhileL :: (a -> Bool) -> Seq a -> Seq a
dropWhileL p = snd . spanl p

dropWhileR :: (a -> Bool) -> Seq a -> Seq a
dropWhileR p = snd . spanr p

filter :: (a -> Bool) -> Seq a -> Seq a
filter p = foldLeft' (\s x -> if p x then s |> x else s) Nil

partition :: (a -> Bool) -> Seq a -> (Seq a, Seq a)
partition p = foldLeft' (\(!yes, !no) x -> if p x then (yes |> x, no) else (yes, no |> x)) (Nil, Nil)

-- Searches

findIndicesL :: (a -> Bool) -> Seq a -> [Int]
findIndicesL p = foldrWithIndex (\i x rest -> if p x then i : rest else rest) []

findIndicesR :: (a -> Bool) -> Seq a -> [Int]
findIndicesR p = foldlWithIndex (\rest i x -> if p x then i : rest else rest) []

findIndexL :: (a -> Bool) -> Seq a -> Maybe Int
findIndexL p = listToMaybe . findIndicesL p

findIndexR :: (a -> Bool) -> Seq a -> Maybe Int
findIndexR p = listToMaybe . findIndicesR p

elemIndicesL :: Eq a => a -> Seq a -> [Int]
elemIndicesL x = findIndicesL (x ==)

elemIndicesR :: Eq a => a -> Seq a -> [Int]
elemIndicesR x = findIndicesR (x ==)

elemIndexL :: Eq a => a -> Seq a -> Maybe Int
elemIndexL x = findIndexL (x ==)

elemIndexR :: Eq a => a -> Seq a -> Maybe Int
elemIndexR x = findIndexR (x ==)

-- Every element

foldrWithIndex :: (Int -> a -> b -> b) -> b -> Seq a -> b
foldrWithIndex f z s = foldRight (\x next !i -> f i x (next (i + 1))) (const z) s 0

foldlWithIndex :: (b -> Int -> a -> b) -> b -> Seq a -> b
foldlWithIndex f z s = foldLeft (\next x !i -> f (next (i - 1)) i x) (const z) s (size s - 1)

foldMapWithIndex :: Monoid m => (Int -> a -> m) -> Seq a -> m
foldMapWithIndex f s = foldMapTree id (mapWithIndex f s)

traverseWithIndex :: Applicative f => (Int -> a -> f b) -> Seq a -> f (Seq b)
traverseWithIndex f s = traverseTree id (mapWithIndex f s)

reverse :: Seq a -> Seq a
reverse = mirror

intersperse :: a -> Seq a -> Seq a
intersperse separator s = dropFirst (pairings (\x pick -> pick x) s (fromList [const separator, id]))

scanl :: (a -> b -> a) -> a -> Seq b -> Seq a
scanl f z s = fromList (List.scanl f z (toList s))

scanr :: (a -> b -> b) -> b -> Seq a -> Seq b
scanr f z s = fromList (List.scanr f z (toList s))

scanl1 :: (a -> a -> a) -> Seq a -> Seq a
scanl1 f (x :<| s) = scanl f x s
scanl1 _ _ = error "scanl1 takes a nonempty sequence as an argument"

scanr1 :: (a -> a -> a) -> Seq a -> Seq a
scanr1 f (s :|> x) = scanr f x s
scanr1 _ _ = error "scanr1 takes a nonempty sequence as an argument"

sort :: Ord a => Seq a -> Seq a
sort = sortBy compare

sortBy :: (a -> a -> Ordering) -> Seq a -> Seq a
sortBy cmp s = fromList (List.sortBy cmp [x | !x <- toList s])

sortOn :: Ord b => (a -> b) -> Seq a -> Seq a
sortOn f s = fromList (map snd (List.sortBy (\(j, _) (k, _) -> compare j k) [(f x, x) | x <- toList s]))

unstableSort :: Ord a => Seq a -> Seq a
unstableSort = sort

unstableSortBy :: (a -> a -> Ordering) -> Seq a -> Seq a
unstableSortBy = sortBy

unstableSortOn :: Ord b => (a -> b) -> Seq a -> Seq a
unstableSortOn = sortOn

zipWith :: (a -> b -> c) -> Seq a -> Seq b -> Seq c
zipWith f s t = if size s <= size t then zipTrees f s t else zipTrees (flip f) t s

zipWith3 :: (a -> b -> c -> d) -> Seq a -> Seq b -> Seq c -> Seq d
zipWith3 f s t u = zipWith id (zipWith f s t) u

zipWith4 :: (a -> b -> c -> d -> e) -> Seq a -> Seq b -> Seq c -> Seq d -> Seq e
zipWith4 f s t u v = zipWith id (zipWith3 f s t u) v

zip :: Seq a -> Seq b -> Seq (a, b)
zip = zipWith (,)

zip3 :: Seq a -> Seq b -> Seq c -> Seq (a, b, c)
zip3 = zipWith3 (,,)

zip4 :: Seq a -> Seq b -> Seq c -> Seq d -> Seq (a, b, c, d)
zip4 = zipWith4 (,,,)

unzip :: Seq (a, b) -> (Seq a, Seq b)
unzip !s = (mapTree fst s, mapTree snd s)

unzipWith :: (a -> (b, c)) -> Seq a -> (Seq b, Seq c)
unzipWith f s = unzip (mapTree f s)
