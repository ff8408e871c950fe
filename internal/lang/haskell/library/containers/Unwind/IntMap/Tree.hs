-- The big-endian Patricia trees behind Data.IntMap and Data.IntSet, after Okasaki and Gill's "Fast mergeable
-- integer maps". A node's prefix and branching bit are kept as one number, its pivot: the prefix, a 1, and then zeros.
-- Keys less than the pivot are on the left. The node that branches on the sign has the pivot 0, so that negative
-- keys come first with no special case. Nil is never a child.
module Unwind.IntMap.Tree where

import Unwind.IntMap.Bits
import Unwind.Kernel (Word (..))

type Key = Int

data IntMap a = Bin !Int !(IntMap a) !(IntMap a) | Tip !Key a | Nil

-- Whether a key differs from a pivot in its prefix, which is the bits above its lowest 1.
outside :: Key -> Int -> Bool
outside k p = primIntAnd (primIntXor k p) (primIntXor p (negate p)) /= 0

-- Whether the node with the second pivot would lie below that with the first.
covers :: Int -> Int -> Bool
covers p q = width p > width q && not (q `outside` p)
  where
    width n = WordOfBits (primIntXor n (n - 1))

-- Joins two trees whose prefixes disagree, given a key or the pivot of each.
link :: Int -> IntMap a -> Int -> IntMap a -> IntMap a
link p s q t
  | p < q = Bin (pivot p q) s t
  | otherwise = Bin (pivot q p) t s

-- The pivot that parts two keys: the greater, cut off after the first bit in which they differ.
pivot :: Key -> Key -> Int
pivot less greater = primIntAnd greater (primIntShiftLeft (-1) (63 - primLeadingZeros (primIntXor less greater)))

-- These two allow a tree to be empty.
linkAny :: Int -> IntMap a -> Int -> IntMap a -> IntMap a
linkAny _ Nil _ t = t
linkAny _ s _ Nil = s
linkAny p s q t = link p s q t

bin :: Int -> IntMap a -> IntMap a -> IntMap a
bin _ Nil r = r
bin _ l Nil = l
bin p l r = Bin p l r

tipMaybe :: Key -> Maybe a -> IntMap a
tipMaybe k (Just x) = Tip k x
tipMaybe _ Nothing = Nil

-- The leaf that has the key, or Nil. The prefixes need no test on the way, since the leaf has the whole key.
locate :: Key -> IntMap a -> IntMap a
locate !k (Bin p l r) = if k < p then locate k l else locate k r
locate k t@(Tip ky _) | k == ky = t
locate _ _ = Nil

-- The leaves at the two ends, or Nil.
leftmost :: IntMap a -> IntMap a
leftmost (Bin _ l _) = leftmost l
leftmost t = t

rightmost :: IntMap a -> IntMap a
rightmost (Bin _ _ r) = rightmost r
rightmost t = t

-- The last leaf whose key is at most the one given, or Nil.
atOrBefore :: Key -> IntMap a -> IntMap a
atOrBefore !k = go Nil
  where
    go !earlier t@(Bin p l r)
      | k `outside` p = rightmost (if k < p then earlier else t)
      | k < p = go earlier l
      | otherwise = go l r
    go _ t@(Tip ky _) | ky <= k = t
    go earlier _ = rightmost earlier

atOrAfter :: Key -> IntMap a -> IntMap a
atOrAfter !k = go Nil
  where
    go !later t@(Bin p l r)
      | k `outside` p = leftmost (if k < p then t else later)
      | k < p = go r l
      | otherwise = go later r
    go _ t@(Tip ky _) | ky >= k = t
    go later _ = leftmost later

-- The parts of a tree whose keys are less, and greater, than the one given.
below :: Key -> IntMap a -> IntMap a
below !k t@(Bin p l r)
  | k `outside` p = if k < p then Nil else t
  | k < p = below k l
  | otherwise = bin p l (below k r)
below k t@(Tip ky _) | ky < k = t
below _ _ = Nil

above :: Key -> IntMap a -> IntMap a
above !k t@(Bin p l r)
  | k `outside` p = if k < p then t else Nil
  | k < p = bin p (above k l) r
  | otherwise = above k r
above k t@(Tip ky _) | ky > k = t
above _ _ = Nil

-- How two trees that are not empty lie to each other. It is all that an operation on both needs to know.
data Meeting a b
  = SameKey !Key a b
  | -- Under this pivot, the left parts of both trees and then their right parts, of which one may be Nil.
    Halves !Int !(IntMap a) !(IntMap b) !(IntMap a) !(IntMap b)
  | -- A key or the pivot of each.
    Apart !Int !Int

meet :: IntMap a -> IntMap b -> Meeting a b
meet s t = case (s, t) of
  (Bin p l r, Bin q l' r')
    | p == q -> Halves p l l' r r'
    | p `covers` q -> secondUnder p l r q
    | q `covers` p -> firstUnder q l' r' p
    | otherwise -> Apart p q
  (Bin p l r, Tip k _) -> if k `outside` p then Apart p k else secondUnder p l r k
  (Tip k _, Bin q l r) -> if k `outside` q then Apart k q else firstUnder q l r k
  (Tip j x, Tip k y) -> if j == k then SameKey k x y else Apart j k
  _ -> Apart 0 0
  where
    secondUnder p l r k = if k < p then Halves p l t r Nil else Halves p l Nil r t
    firstUnder q l r k = if k < q then Halves q s l Nil r else Halves q Nil l s r

-- Merges two trees, given what to make of a key that is in both, and of a part that is in only one.
mergeTrees :: (Key -> a -> b -> IntMap c) -> (IntMap a -> IntMap c) -> (IntMap b -> IntMap c) -> IntMap a -> IntMap b -> IntMap c
mergeTrees both onlyLeft onlyRight = go
  where
    go Nil Nil = Nil
    go Nil t = onlyRight t
    go s Nil = onlyLeft s
    go s t = case meet s t of
      SameKey k x y -> both k x y
      Halves p l l' r r' -> bin p (go l l') (go r r')
      Apart p q -> linkAny p (onlyLeft s) q (onlyRight t)

-- Whether the values pass a test at each key that is in both. `alone` says whether a key may be only in the first.
agree :: (a -> b -> Bool) -> Bool -> IntMap a -> IntMap b -> Bool
agree both alone = go
  where
    go Nil !_ = True
    go _ Nil = alone
    go s t = case meet s t of
      SameKey _ x y -> both x y
      Halves _ l l' r r' -> go l l' && go r r'
      Apart _ _ -> alone

-- A tree being built in linear time from ascending keys: the finished left subtrees, each with the pivot of its
-- parent, that hang from the path to the last key.
data Spine a = Root | Hanging !Int !(IntMap a) !(Spine a)

-- Keys that turn out not to ascend are inserted, so the tree is sound whatever the list.
buildAscending :: [(Key, a)] -> IntMap a
buildAscending [] = Nil
buildAscending ((first, value) : pairs) = go Root first value pairs
  where
    go !spine !k x [] = close spine (Tip k x)
    go spine k x rest@((next, y) : more)
      | next > k = go (hang next k (Tip k x) spine) next y more
      | otherwise = foldl' (\t (ky, z) -> insert ky z t) (close spine (Tip k x)) rest
    hang next k !t (Hanging p l spine) | next `outside` p = hang next k (Bin p l t) spine
    hang next k t spine = Hanging (pivot k next) t spine
    close Root !t = t
    close (Hanging p l spine) t = close spine (Bin p l t)

insert :: Key -> a -> IntMap a -> IntMap a
insert !k x t@(Bin p l r)
  | k `outside` p = link k (Tip k x) p t
  | k < p = Bin p (insert k x l) r
  | otherwise = Bin p l (insert k x r)
insert k x t@(Tip ky _) | k /= ky = link k (Tip k x) ky t
insert k x _ = Tip k x
