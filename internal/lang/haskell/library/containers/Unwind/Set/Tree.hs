-- The search trees behind Data.Set, balanced by weight as in Adams's "Efficient sets: a balancing act",
-- with the parameters 3 and 2 that Hirai and Yamamoto proved right. Nothing here compares elements.
module Unwind.Set.Tree where

data Set a = Bin !Int !a !(Set a) !(Set a) | Tip

size :: Set a -> Int
size Tip = 0
size (Bin n _ _ _) = n

singleton :: a -> Set a
singleton x = Bin 1 x Tip Tip

-- Joins two trees that are in balance with each other.
bin :: a -> Set a -> Set a -> Set a
bin x l r = Bin (size l + size r + 1) x l r

-- Whether a tree of the first size is too heavy to be the sibling of one of the second.
outweighs :: Int -> Int -> Bool
outweighs m n = m > 3 * n && m > 1

-- Joins two trees that were in balance before the left gained an element or the right lost one.
balanceL :: a -> Set a -> Set a -> Set a
balanceL !x !l !r
  | m `outweighs` n = rotateR x l r
  | otherwise = Bin (m + n + 1) x l r
  where
    !m = size l
    !n = size r

-- Likewise, when the right has gained or the left has lost.
balanceR :: a -> Set a -> Set a -> Set a
balanceR !x !l !r
  | n `outweighs` m = rotateL x l r
  | otherwise = Bin (m + n + 1) x l r
  where
    !m = size l
    !n = size r

-- A single rotation, or a double one if the inner grandchild is the heavy one.
rotateR :: a -> Set a -> Set a -> Set a
rotateR x Tip r = bin x Tip r
rotateR x (Bin _ y outer inner) r = case inner of
  Bin n z a b | n >= 2 * size outer -> bin z (bin y outer a) (bin x b r)
  _ -> bin y outer (bin x inner r)

rotateL :: a -> Set a -> Set a -> Set a
rotateL x l Tip = bin x l Tip
rotateL x l (Bin _ y inner outer) = case inner of
  Bin n z a b | n >= 2 * size outer -> bin z (bin x l a) (bin y b outer)
  _ -> bin y (bin x l inner) outer

-- Joins two trees of any sizes round an element that lies between them: Adams's concat3.
link :: a -> Set a -> Set a -> Set a
link x Tip r = insertMin x r
link x l Tip = insertMax x l
link x l@(Bin m y ll lr) r@(Bin n z rl rr)
  | n `outweighs` m = balanceL z (link x l rl) rr
  | m `outweighs` n = balanceR y ll (link x lr r)
  | otherwise = Bin (m + n + 1) x l r

insertMin :: a -> Set a -> Set a
insertMin x Tip = singleton x
insertMin x (Bin _ y l r) = balanceL y (insertMin x l) r

insertMax :: a -> Set a -> Set a
insertMax x Tip = singleton x
insertMax x (Bin _ y l r) = balanceR y l (insertMax x r)

-- Joins two trees of any sizes, of which the first has the lesser elements.
append :: Set a -> Set a -> Set a
append Tip r = r
append l Tip = l
append l@(Bin m y ll lr) r@(Bin n z rl rr)
  | n `outweighs` m = balanceL z (append l rl) rr
  | m `outweighs` n = balanceR y ll (append lr r)
  | otherwise = glue l r

-- Joins two siblings whose parent is gone. The heavier gives the new one.
glue :: Set a -> Set a -> Set a
glue Tip r = r
glue l Tip = l
glue l@(Bin m y ll lr) r@(Bin n z rl rr)
  | m > n = case takeMax y ll lr of Taken x rest -> Bin (m + n) x rest r
  | otherwise = case takeMin z rl rr of Taken x rest -> Bin (m + n) x l rest

-- An element, and the tree that is left without it.
data Taken a = Taken !a !(Set a)

-- These two are given the parts of a tree that is not empty.
takeMin :: a -> Set a -> Set a -> Taken a
takeMin x Tip r = Taken x r
takeMin x (Bin _ y ll lr) r = case takeMin y ll lr of
  Taken z rest -> Taken z (balanceR x rest r)

takeMax :: a -> Set a -> Set a -> Taken a
takeMax x l Tip = Taken x l
takeMax x l (Bin _ y rl rr) = case takeMax y rl rr of
  Taken z rest -> Taken z (balanceL x l rest)

-- A tree being built in linear time from elements that come in order. It counts in binary: each entry
-- is a perfect tree with the element that came after it, and two of one size are carried into one.
data Stack a = Bottom | Entry !a !(Set a) !(Stack a)

pushMax :: a -> Stack a -> Stack a
pushMax x = carry Tip
  where
    carry r (Entry y l rest) | size l == size r = carry (bin y l r) rest
    carry r stack = Entry x r stack

finishAscending :: Stack a -> Set a
finishAscending = go Tip
  where
    go !r Bottom = r
    go r (Entry x l rest) = go (link x l r) rest

pushMin :: a -> Stack a -> Stack a
pushMin x = carry Tip
  where
    carry l (Entry y r rest) | size l == size r = carry (bin y l r) rest
    carry l stack = Entry x l stack

finishDescending :: Stack a -> Set a
finishDescending = go Tip
  where
    go !l Bottom = l
    go l (Entry x r rest) = go (link x l r) rest

-- Whether every node has the right size, and children of which neither outweighs the other.
balanced :: Set a -> Bool
balanced Tip = True
balanced (Bin n _ l r) =
  n == size l + size r + 1 && not (size l `outweighs` size r || size r `outweighs` size l) && balanced l && balanced r
