-- Finite sets of ordered elements, as the balanced trees of Unwind.Set.Tree. An operation on two sets splits one
-- at the root of the other and links the results. Of equal elements, it keeps that of its left argument.
module Data.Set
  ( Set, empty, singleton, fromList, fromAscList, fromDescList, fromDistinctAscList, fromDistinctDescList, powerSet,
    insert, delete, alterF, member, notMember, lookupLT, lookupGT, lookupLE, lookupGE, null, size,
    isSubsetOf, isProperSubsetOf, disjoint, union, unions, difference, (\\), intersection, symmetricDifference,
    cartesianProduct, disjointUnion, filter, takeWhileAntitone, dropWhileAntitone, spanAntitone, partition,
    split, splitMember, splitRoot, lookupIndex, findIndex, elemAt, deleteAt, take, drop, splitAt, map, mapMonotonic,
    foldr, foldl, foldr', foldl', fold, lookupMin, lookupMax, findMin, findMax, deleteMin, deleteMax,
    deleteFindMin, deleteFindMax, maxView, minView, elems, toList, toAscList, toDescList, showTree, showTreeWith, valid,
  ) where

import Prelude hiding (drop, filter, foldl, foldl', foldr, map, null, splitAt, take)
import Unwind.Collection
import Unwind.Kernel (Semigroup (..), fromMaybe, stimesIdempotentMonoid)
import qualified Unwind.Kernel as Foldable (Foldable (..))
import Unwind.Lifted
import Unwind.NFData
import Unwind.Read (Read (..), readListPrecDefault)
import Unwind.Set.Tree

infixl 9 \\

instance Eq a => Eq (Set a) where
  s == t = size s == size t && toList s == toList t

instance Ord a => Ord (Set a) where
  compare s t = compare (toList s) (toList t)

instance Show a => Show (Set a) where
  showsPrec d s = showsFromList d (shows (toList s))

instance (Read a, Ord a) => Read (Set a) where
  readPrec = readFromList fromList readPrec
  readListPrec = readListPrecDefault

instance Ord a => Semigroup (Set a) where
  (<>) = union
  stimes = stimesIdempotentMonoid

instance Ord a => Monoid (Set a) where
  mempty = Tip
  mconcat = unions

instance Foldable.Foldable Set where
  foldMap f = go
    where
      go Tip = mempty
      go (Bin 1 x _ _) = f x
      go (Bin _ x l r) = go l `mappend` (f x `mappend` go r)
  foldr = foldr
  foldl = foldl
  foldr' = foldr'
  foldl' = foldl'
  toList = toList
  length = size
  null = null
  minimum = findMin
  maximum = findMax

instance NFData a => NFData (Set a) where
  rnf = foldl' (\() x -> rnf x) ()

instance Eq1 Set where
  liftEq eq s t = size s == size t && equalBy eq (toList s) (toList t)

instance Ord1 Set where
  liftCompare cmp s t = compareBy cmp (toList s) (toList t)

instance Show1 Set where
  liftShowsPrec _ list d s = showsFromList d (list (toList s))

-- Building

empty :: Set a
empty = Tip

-- Linear for as long as the list ascends.
fromList :: Ord a => [a] -> Set a
fromList = go Bottom
  where
    go !stack [] = finishAscending stack
    go stack@(Entry top _ _) xs@(x : _) | top >= x = Foldable.foldl' (flip insert) (finishAscending stack) xs
    go stack (x : xs) = go (pushMax x stack) xs

fromAscList :: Eq a => [a] -> Set a
fromAscList xs = fromDistinctAscList (firstOfRuns xs)

fromDescList :: Eq a => [a] -> Set a
fromDescList xs = fromDistinctDescList (firstOfRuns xs)

firstOfRuns :: Eq a => [a] -> [a]
firstOfRuns [] = []
firstOfRuns (x : xs) = x : firstOfRuns (dropWhile (x ==) xs)

fromDistinctAscList :: [a] -> Set a
fromDistinctAscList xs = finishAscending (Foldable.foldl' (flip pushMax) Bottom xs)

fromDistinctDescList :: [a] -> Set a
fromDistinctDescList xs = finishDescending (Foldable.foldl' (flip pushMin) Bottom xs)

powerSet :: Set a -> Set (Set a)
powerSet s = insertMin Tip (foldr' extend Tip s)
  where
    extend x subsets = insertMin (singleton x) (mapMonotonic (insertMin x) subsets) `append` subsets

insert :: Ord a => a -> Set a -> Set a
insert !x Tip = singleton x
insert x (Bin n y l r) = case compare x y of
  LT -> balanceL y (insert x l) r
  GT -> balanceR y l (insert x r)
  EQ -> Bin n x l r

-- Unlike insert, this keeps an equal element that is there.
insertIfNew :: Ord a => a -> Set a -> Set a
insertIfNew x s = if member x s then s else insert x s

delete :: Ord a => a -> Set a -> Set a
delete !_ Tip = Tip
delete x (Bin _ y l r) = case compare x y of
  LT -> balanceR y (delete x l) r
  GT -> balanceL y l (delete x r)
  EQ -> glue l r

alterF :: (Ord a, Functor f) => (Bool -> f Bool) -> a -> Set a -> f (Set a)
alterF f x s = fmap change (f present)
  where
    present = member x s
    change wanted
      | wanted == present = s
      | wanted = insert x s
      | otherwise = delete x s

-- Queries

null :: Set a -> Bool
null Tip = True
null Bin {} = False

member :: Ord a => a -> Set a -> Bool
member !_ Tip = False
member x (Bin _ y l r) = case compare x y of
  LT -> member x l
  GT -> member x r
  EQ -> True

notMember :: Ord a => a -> Set a -> Bool
notMember x s = not (member x s)

lookupLT :: Ord a => a -> Set a -> Maybe a
lookupLT !x = lastWith (< x)

lookupLE :: Ord a => a -> Set a -> Maybe a
lookupLE !x = lastWith (<= x)

lookupGT :: Ord a => a -> Set a -> Maybe a
lookupGT !x = firstWith (> x)

lookupGE :: Ord a => a -> Set a -> Maybe a
lookupGE !x = firstWith (>= x)

-- The last element with a property that holds up to some point. `best` is the node that has it so far.
lastWith :: (a -> Bool) -> Set a -> Maybe a
lastWith p = go Tip
  where
    go !best Tip = root best
    go best s@(Bin _ x l r) = if p x then go s r else go best l

firstWith :: (a -> Bool) -> Set a -> Maybe a
firstWith p = go Tip
  where
    go !best Tip = root best
    go best s@(Bin _ x l r) = if p x then go s l else go best r

root :: Set a -> Maybe a
root Tip = Nothing
root (Bin _ x _ _) = Just x

isSubsetOf :: Ord a => Set a -> Set a -> Bool
isSubsetOf Tip _ = True
isSubsetOf (Bin 1 x _ _) t = member x t
isSubsetOf (Bin n x l r) t = n <= size t && case splitMember x t of
  (less, found, greater) -> found && isSubsetOf l less && isSubsetOf r greater

isProperSubsetOf :: Ord a => Set a -> Set a -> Bool
isProperSubsetOf s t = size s < size t && isSubsetOf s t

disjoint :: Ord a => Set a -> Set a -> Bool
disjoint Tip _ = True
disjoint _ Tip = True
disjoint (Bin 1 x _ _) t = notMember x t
disjoint (Bin _ x l r) t = case splitMember x t of
  (less, found, greater) -> not found && disjoint l less && disjoint r greater

valid :: Ord a => Set a -> Bool
valid s = balanced s && ascending (toList s)

-- Two sets

union :: Ord a => Set a -> Set a -> Set a
union s Tip = s
union Tip t = t
union (Bin 1 x _ _) t = insert x t
union s (Bin 1 x _ _) = insertIfNew x s
union (Bin _ x l r) t = case splitMember x t of
  (less, _, greater) -> link x (union l less) (union r greater)

unions :: (Foldable f, Ord a) => f (Set a) -> Set a
unions = Foldable.foldl' union Tip

difference :: Ord a => Set a -> Set a -> Set a
difference Tip _ = Tip
difference s Tip = s
difference s (Bin _ x l r) = case splitMember x s of
  (less, _, greater) ->
    let !l' = difference less l
        !r' = difference greater r
     in if size l' + size r' == size s then s else append l' r'

(\\) :: Ord a => Set a -> Set a -> Set a
s \\ t = difference s t

intersection :: Ord a => Set a -> Set a -> Set a
intersection Tip _ = Tip
intersection _ Tip = Tip
intersection s@(Bin _ x l r) t = case splitMember x t of
  (less, found, greater) -> relink found s (intersection l less) (intersection r greater)

symmetricDifference :: Ord a => Set a -> Set a -> Set a
symmetricDifference s t = union (difference s t) (difference t s)

-- Joins what is left of a node's children, with or without its element. A node that has lost nothing is shared.
relink :: Bool -> Set a -> Set a -> Set a -> Set a
relink True s@(Bin n x _ _) l r = if size l + size r + 1 == n then s else link x l r
relink _ _ l r = append l r

cartesianProduct :: Set a -> Set b -> Set (a, b)
cartesianProduct Tip _ = Tip
cartesianProduct _ Tip = Tip
cartesianProduct s t = fromDistinctAscList [(x, y) | x <- toList s, y <- toList t]

disjointUnion :: Set a -> Set b -> Set (Either a b)
disjointUnion s t = append (mapMonotonic Left s) (mapMonotonic Right t)

-- Parts

filter :: (a -> Bool) -> Set a -> Set a
filter _ Tip = Tip
filter p s@(Bin _ x l r) = relink (p x) s (filter p l) (filter p r)

partition :: (a -> Bool) -> Set a -> (Set a, Set a)
partition _ Tip = (Tip, Tip)
partition p s@(Bin _ x l r) = case (partition p l, partition p r) of
  ((yesL, noL), (yesR, noR)) ->
    let !holds = p x
        !yes = relink holds s yesL yesR
        !no = relink (not holds) s noL noR
     in (yes, no)

takeWhileAntitone :: (a -> Bool) -> Set a -> Set a
takeWhileAntitone _ Tip = Tip
takeWhileAntitone p (Bin _ x l r)
  | p x = link x l (takeWhileAntitone p r)
  | otherwise = takeWhileAntitone p l

dropWhileAntitone :: (a -> Bool) -> Set a -> Set a
dropWhileAntitone _ Tip = Tip
dropWhileAntitone p (Bin _ x l r)
  | p x = dropWhileAntitone p r
  | otherwise = link x (dropWhileAntitone p l) r

spanAntitone :: (a -> Bool) -> Set a -> (Set a, Set a)
spanAntitone p s = let !l = takeWhileAntitone p s in (,) l $! drop (size l) s

split :: Ord a => a -> Set a -> (Set a, Set a)
split x s = case splitMember x s of (less, _, greater) -> (less, greater)

splitMember :: Ord a => a -> Set a -> (Set a, Bool, Set a)
splitMember _ Tip = (Tip, False, Tip)
splitMember x (Bin _ y l r) = case compare x y of
  LT -> case splitMember x l of (less, found, greater) -> let !s = link y greater r in (less, found, s)
  GT -> case splitMember x r of (less, found, greater) -> let !s = link y l less in (s, found, greater)
  EQ -> (l, True, r)

splitRoot :: Set a -> [Set a]
splitRoot Tip = []
splitRoot (Bin _ x l r) = [l, singleton x, r]

-- Positions

lookupIndex :: Ord a => a -> Set a -> Maybe Int
lookupIndex !x = go 0
  where
    go !_ Tip = Nothing
    go before (Bin _ y l r) = case compare x y of
      LT -> go before l
      GT -> go (before + size l + 1) r
      EQ -> Just $! before + size l

findIndex :: Ord a => a -> Set a -> Int
findIndex x s = fromMaybe (error "Set.findIndex: element is not in the set") (lookupIndex x s)

elemAt :: Int -> Set a -> a
elemAt !_ Tip = error "Set.elemAt: index out of range"
elemAt i (Bin _ x l r) = case compare i (size l) of
  LT -> elemAt i l
  GT -> elemAt (i - size l - 1) r
  EQ -> x

deleteAt :: Int -> Set a -> Set a
deleteAt !_ Tip = error "Set.deleteAt: index out of range"
deleteAt i (Bin _ x l r) = case compare i (size l) of
  LT -> balanceR x (deleteAt i l) r
  GT -> balanceL x l (deleteAt (i - size l - 1) r)
  EQ -> glue l r

take :: Int -> Set a -> Set a
take !_ Tip = Tip
take i s@(Bin n x l r)
  | i >= n = s
  | i <= size l = take i l
  | otherwise = link x l (take (i - size l - 1) r)

drop :: Int -> Set a -> Set a
drop !_ Tip = Tip
drop i s@(Bin _ x l r)
  | i <= 0 = s
  | i <= size l = link x (drop i l) r
  | otherwise = drop (i - size l - 1) r

splitAt :: Int -> Set a -> (Set a, Set a)
splitAt i s = let !l = take i s in (,) l $! drop i s

-- The least and the greatest

lookupMin :: Set a -> Maybe a
lookupMin = firstWith (const True)

lookupMax :: Set a -> Maybe a
lookupMax = lastWith (const True)

findMin :: Set a -> a
findMin s = fromMaybe (error "Set.findMin: empty set has no minimal element") (lookupMin s)

findMax :: Set a -> a
findMax s = fromMaybe (error "Set.findMax: empty set has no maximal element") (lookupMax s)

deleteMin :: Set a -> Set a
deleteMin Tip = Tip
deleteMin (Bin _ _ Tip r) = r
deleteMin (Bin _ x l r) = balanceR x (deleteMin l) r

deleteMax :: Set a -> Set a
deleteMax Tip = Tip
deleteMax (Bin _ _ l Tip) = l
deleteMax (Bin _ x l r) = balanceL x l (deleteMax r)

minView :: Set a -> Maybe (a, Set a)
minView Tip = Nothing
minView (Bin _ x l r) = case takeMin x l r of Taken least rest -> Just (least, rest)

maxView :: Set a -> Maybe (a, Set a)
maxView Tip = Nothing
maxView (Bin _ x l r) = case takeMax x l r of Taken greatest rest -> Just (greatest, rest)

deleteFindMin :: Set a -> (a, Set a)
deleteFindMin s = fromMaybe (error "Set.deleteFindMin: can not return the minimal element of an empty set", Tip) (minView s)

deleteFindMax :: Set a -> (a, Set a)
deleteFindMax s = fromMaybe (error "Set.deleteFindMax: can not return the maximal element of an empty set", Tip) (maxView s)

-- Maps and folds

map :: Ord b => (a -> b) -> Set a -> Set b
map f s = fromList (foldr (\x rest -> f x : rest) [] s)

mapMonotonic :: (a -> b) -> Set a -> Set b
mapMonotonic _ Tip = Tip
mapMonotonic f (Bin n x l r) = Bin n (f x) (mapMonotonic f l) (mapMonotonic f r)

foldr :: (a -> b -> b) -> b -> Set a -> b
foldr f = go
  where
    go z Tip = z
    go z (Bin 1 x _ _) = f x z
    go z (Bin _ x l r) = go (f x (go z r)) l

foldl :: (a -> b -> a) -> a -> Set b -> a
foldl f = go
  where
    go z Tip = z
    go z (Bin 1 x _ _) = f z x
    go z (Bin _ x l r) = go (f (go z l) x) r

-- As in GHC's library, these two leave it to the function to evaluate what comes of the subtree that is folded first.
foldr' :: (a -> b -> b) -> b -> Set a -> b
foldr' f = go
  where
    go !z Tip = z
    go z (Bin 1 x _ _) = f x z
    go z (Bin _ x l r) = go (f x (go z r)) l

foldl' :: (a -> b -> a) -> a -> Set b -> a
foldl' f = go
  where
    go !z Tip = z
    go z (Bin 1 x _ _) = f z x
    go z (Bin _ x l r) = go (f (go z l) x) r

fold :: (a -> b -> b) -> b -> Set a -> b
fold = foldr

elems :: Set a -> [a]
elems = toList

toList :: Set a -> [a]
toList = foldr (:) []

toAscList :: Set a -> [a]
toAscList = toList

toDescList :: Set a -> [a]
toDescList = foldl (flip (:)) []

showTree :: Show a => Set a -> String
showTree = showTreeWith True False

showTreeWith :: Show a => Bool -> Bool -> Set a -> String
showTreeWith = drawBinary view
  where
    view Tip = ("|", Nothing)
    view (Bin n x l r) = (show x, if n == 1 then Nothing else Just (l, r))
