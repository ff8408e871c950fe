-- Finite sets of Ints, as Patricia trees of small bitmaps: see Unwind.IntMap.Blocks.
module Data.IntSet
  ( IntSet, Key, empty, singleton, fromList, fromRange, fromAscList, fromDistinctAscList, insert, delete, alterF,
    member, notMember, lookupLT, lookupGT, lookupLE, lookupGE, null, size, isSubsetOf, isProperSubsetOf, disjoint,
    union, unions, difference, (\\), intersection, filter, partition, split, splitMember, splitRoot, map, mapMonotonic,
    foldr, foldl, foldr', foldl', fold, lookupMin, lookupMax, findMin, findMax, deleteMin, deleteMax,
    deleteFindMin, deleteFindMax, maxView, minView, elems, toList, toAscList, toDescList, showTree, showTreeWith,
  ) where

import Prelude hiding (filter, foldl, foldl', foldr, map, null)
import Unwind.Collection
import Unwind.IntMap.Bits
import Unwind.IntMap.Blocks
import Unwind.IntMap.Tree hiding (insert)
import qualified Unwind.IntMap.Whole as Blocks
import Unwind.Kernel (Semigroup (..), fromMaybe, stimesIdempotentMonoid)
import qualified Unwind.Kernel as Foldable (foldl')
import Unwind.NFData
import Unwind.Read (Read (..), readListPrecDefault)

infixl 9 \\

instance Eq IntSet where
  IntSet s == IntSet t = Blocks.equalWith (==) s t

instance Ord IntSet where
  compare s t = compare (toList s) (toList t)

instance Show IntSet where
  showsPrec d s = showsFromList d (shows (toList s))

instance Read IntSet where
  readPrec = readFromList fromList readPrec
  readListPrec = readListPrecDefault

instance Semigroup IntSet where
  (<>) = union
  stimes = stimesIdempotentMonoid

instance Monoid IntSet where
  mempty = empty
  mconcat = unions

instance NFData IntSet where
  rnf !_ = ()

-- Building

empty :: IntSet
empty = IntSet Nil

singleton :: Key -> IntSet
singleton k = IntSet (block (blockOf k) (bitOf k))

-- Neighbours in the list that share a block go in together.
fromList :: [Key] -> IntSet
fromList ks = IntSet (Foldable.foldl' (\t (b, bits) -> addBits b bits t) Nil (blocksOf ks))

fromAscList :: [Key] -> IntSet
fromAscList = fromList

fromDistinctAscList :: [Key] -> IntSet
fromDistinctAscList = fromList

fromRange :: (Key, Key) -> IntSet
fromRange (from, to) = fromList [from .. to]

blocksOf :: [Key] -> [(Int, Int)]
blocksOf [] = []
blocksOf (first : ks) = go (blockOf first) (bitOf first) ks
  where
    go !b !bits (k : rest) | blockOf k == b = go b (primIntOr bits (bitOf k)) rest
    go b bits rest = (b, bits) : blocksOf rest

insert :: Key -> IntSet -> IntSet
insert k (IntSet t) = IntSet (addBits (blockOf k) (bitOf k) t)

addBits :: Int -> Int -> IntMap Int -> IntMap Int
addBits !b !bits t@(Bin p l r)
  | b `outside` p = link b (Tip b bits) p t
  | b < p = Bin p (addBits b bits l) r
  | otherwise = Bin p l (addBits b bits r)
addBits b bits t@(Tip c old) = if b == c then Tip b $! primIntOr bits old else link b (Tip b bits) c t
addBits b bits Nil = Tip b bits

delete :: Key -> IntSet -> IntSet
delete k (IntSet tree) = IntSet (go tree)
  where
    !b = blockOf k
    go (Bin p l r) = if b < p then bin p (go l) r else bin p l (go r)
    go (Tip c bits) | b == c = block b (bits `without` bitOf k)
    go t = t

without :: Int -> Int -> Int
without bits unwanted = bits - primIntAnd bits unwanted

alterF :: Functor f => (Bool -> f Bool) -> Key -> IntSet -> f IntSet
alterF f k s = fmap (\wanted -> if wanted then insert k s else delete k s) (f (member k s))

-- Queries

null :: IntSet -> Bool
null (IntSet Nil) = True
null _ = False

size :: IntSet -> Int
size (IntSet t) = Blocks.foldl' (\n bits -> n + primPopCount bits) 0 t

-- The bits of the block that a key belongs to.
bitsAround :: Key -> IntMap Int -> Int
bitsAround k t = case locate (blockOf k) t of
  Tip _ bits -> bits
  _ -> 0

member :: Key -> IntSet -> Bool
member k (IntSet t) = primIntAnd (bitsAround k t) (bitOf k) /= 0

notMember :: Key -> IntSet -> Bool
notMember k s = not (member k s)

-- The bits of a key's block that stand for lesser members, and for greater.
bitsBefore :: Key -> IntMap Int -> Int
bitsBefore k t = primIntAnd (bitsAround k t) (bitOf k - 1)

bitsAfter :: Key -> IntMap Int -> Int
bitsAfter k t = bitsAround k t `without` (2 * bitOf k - 1)

-- A member at one end of a leaf.
endOf :: (Int -> Int -> Key) -> IntMap Int -> Maybe Key
endOf end (Tip b bits) = Just $! end b bits
endOf _ _ = Nothing

lookupLT :: Key -> IntSet -> Maybe Key
lookupLT k (IntSet t) = case bitsBefore k t of
  0 -> endOf highest (atOrBefore (blockOf k - 1) t)
  bits -> Just $! highest (blockOf k) bits

lookupGT :: Key -> IntSet -> Maybe Key
lookupGT k (IntSet t) = case bitsAfter k t of
  0 -> endOf lowest (atOrAfter (blockOf k + 1) t)
  bits -> Just $! lowest (blockOf k) bits

lookupLE :: Key -> IntSet -> Maybe Key
lookupLE k s = if member k s then Just k else lookupLT k s

lookupGE :: Key -> IntSet -> Maybe Key
lookupGE k s = if member k s then Just k else lookupGT k s

-- Two sets

isSubsetOf :: IntSet -> IntSet -> Bool
isSubsetOf (IntSet s) (IntSet t) = agree (\x y -> x `without` y == 0) False s t

isProperSubsetOf :: IntSet -> IntSet -> Bool
isProperSubsetOf s t = isSubsetOf s t && s /= t

disjoint :: IntSet -> IntSet -> Bool
disjoint (IntSet s) (IntSet t) = agree (\x y -> primIntAnd x y == 0) True s t

union :: IntSet -> IntSet -> IntSet
union (IntSet s) (IntSet t) = IntSet (mergeTrees (\b x y -> Tip b $! primIntOr x y) id id s t)

unions :: Foldable f => f IntSet -> IntSet
unions = Foldable.foldl' union empty

difference :: IntSet -> IntSet -> IntSet
difference (IntSet s) (IntSet t) = IntSet (mergeTrees (\b x y -> block b (x `without` y)) id (const Nil) s t)

(\\) :: IntSet -> IntSet -> IntSet
s \\ t = difference s t

intersection :: IntSet -> IntSet -> IntSet
intersection (IntSet s) (IntSet t) = IntSet (mergeTrees (\b x y -> block b (primIntAnd x y)) (const Nil) (const Nil) s t)

-- Parts

filter :: (Key -> Bool) -> IntSet -> IntSet
filter f (IntSet tree) = IntSet (go tree)
  where
    go (Bin p l r) = bin p (go l) (go r)
    go t@(Tip b _) = block b (foldl' (\bits k -> if f k then bits + bitOf k else bits) 0 (IntSet t))
    go Nil = Nil

partition :: (Key -> Bool) -> IntSet -> (IntSet, IntSet)
partition f s = let !yes = filter f s in (,) yes $! difference s yes

split :: Key -> IntSet -> (IntSet, IntSet)
split k (IntSet t) = (less, greater)
  where
    b = blockOf k
    !less = IntSet (below b t) `union` IntSet (block b (bitsBefore k t))
    !greater = IntSet (block b (bitsAfter k t)) `union` IntSet (above b t)

splitMember :: Key -> IntSet -> (IntSet, Bool, IntSet)
splitMember k s = case split k s of (less, greater) -> (less, member k s, greater)

-- The children of the root, if it spans more than 64 integers. GHC's leaves are that wide, and programs can see them.
halves :: IntSet -> Maybe (IntSet, IntSet)
halves (IntSet (Bin p l r)) | even p = Just (IntSet l, IntSet r)
halves _ = Nothing

splitRoot :: IntSet -> [IntSet]
splitRoot s = maybe [s | not (null s)] (\(l, r) -> [l, r]) (halves s)

-- The least and the greatest

lookupMin :: IntSet -> Maybe Key
lookupMin (IntSet t) = endOf lowest (leftmost t)

lookupMax :: IntSet -> Maybe Key
lookupMax (IntSet t) = endOf highest (rightmost t)

findMin :: IntSet -> Key
findMin s = fromMaybe (error "findMin: empty set has no minimal element") (lookupMin s)

findMax :: IntSet -> Key
findMax s = fromMaybe (error "findMax: empty set has no maximal element") (lookupMax s)

deleteMin :: IntSet -> IntSet
deleteMin s = maybe s snd (minView s)

deleteMax :: IntSet -> IntSet
deleteMax s = maybe s snd (maxView s)

minView :: IntSet -> Maybe (Key, IntSet)
minView s = fmap (\k -> (,) k $! delete k s) (lookupMin s)

maxView :: IntSet -> Maybe (Key, IntSet)
maxView s = fmap (\k -> (,) k $! delete k s) (lookupMax s)

deleteFindMin :: IntSet -> (Key, IntSet)
deleteFindMin s = fromMaybe (error "deleteFindMin: empty set has no minimal element") (minView s)

deleteFindMax :: IntSet -> (Key, IntSet)
deleteFindMax s = fromMaybe (error "deleteFindMax: empty set has no maximal element") (maxView s)

-- Maps and folds

map :: (Key -> Key) -> IntSet -> IntSet
map f s = fromList (foldr (\k rest -> f k : rest) [] s)

mapMonotonic :: (Key -> Key) -> IntSet -> IntSet
mapMonotonic = map

foldr :: (Key -> b -> b) -> b -> IntSet -> b
foldr f end (IntSet t) = Blocks.foldrWithKey go end t
  where
    go _ 0 z = z
    go b bits z = let !k = lowest b bits in f k (go b (dropLowest bits) z)

foldl :: (a -> Key -> a) -> a -> IntSet -> a
foldl f end (IntSet t) = Blocks.foldlWithKey go end t
  where
    go z _ 0 = z
    go z b bits = let !k = highest b bits in f (go z b (dropHighest bits)) k

foldr' :: (Key -> b -> b) -> b -> IntSet -> b
foldr' f end (IntSet t) = Blocks.foldrWithKey' go end t
  where
    go !_ 0 !z = z
    go b bits !z = go b (dropHighest bits) ((f $! highest b bits) z)

foldl' :: (a -> Key -> a) -> a -> IntSet -> a
foldl' f end (IntSet t) = Blocks.foldlWithKey' go end t
  where
    go !z !_ 0 = z
    go z b bits = go (f z $! lowest b bits) b (dropLowest bits)

fold :: (Key -> b -> b) -> b -> IntSet -> b
fold = foldr

elems :: IntSet -> [Key]
elems = toList

toList :: IntSet -> [Key]
toList = foldr (:) []

toAscList :: IntSet -> [Key]
toAscList = toList

toDescList :: IntSet -> [Key]
toDescList = foldl (flip (:)) []

showTree :: IntSet -> String
showTree = showTreeWith True False

showTreeWith :: Bool -> Bool -> IntSet -> String
showTreeWith = drawBinary (\s -> (maybe (leaf s) (const "*") (halves s), fmap unsigned (halves s)))
  where
    -- GHC draws the negative members last.
    unsigned (l, r) = if findMin l < 0 && findMin r >= 0 then (r, l) else (l, r)
    leaf s = case toList s of
      [] -> "|"
      ks@(k : _) -> " " ++ show (k - k `mod` 64) ++ " + " ++ show (fmap (`mod` 64) ks)
