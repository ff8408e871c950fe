-- The search trees behind Data.Map: those of Unwind.Set.Tree, with a value beside each key.
-- Nothing here compares keys or evaluates a value.
module Unwind.Map.Tree where

import Unwind.Set.Tree (outweighs)

data Map k a = Bin !Int !k a !(Map k a) !(Map k a) | Tip

size :: Map k a -> Int
size Tip = 0
size (Bin n _ _ _ _) = n

singleton :: k -> a -> Map k a
singleton k x = Bin 1 k x Tip Tip

-- Joins two trees that are in balance with each other.
bin :: k -> a -> Map k a -> Map k a -> Map k a
bin k x l r = Bin (size l + size r + 1) k x l r

-- Joins two trees that were in balance before the left gained an element or the right lost one.
balanceL :: k -> a -> Map k a -> Map k a -> Map k a
balanceL !k x !l !r
  | m `outweighs` n = rotateR k x l r
  | otherwise = Bin (m + n + 1) k x l r
  where
    !m = size l
    !n = size r

-- Likewise, when the right has gained or the left has lost.
balanceR :: k -> a -> Map k a -> Map k a -> Map k a
balanceR !k x !l !r
  | n `outweighs` m = rotateL k x l r
  | otherwise = Bin (m + n + 1) k x l r
  where
    !m = size l
    !n = size r

-- Likewise, when either may have happened.
balance :: k -> a -> Map k a -> Map k a -> Map k a
balance !k x !l !r
  | size l > size r = balanceL k x l r
  | otherwise = balanceR k x l r

-- Joins two trees of any sizes, round the key if it still has a value.
linkMaybe :: k -> Maybe a -> Map k a -> Map k a -> Map k a
linkMaybe k (Just x) l r = link k x l r
linkMaybe _ Nothing l r = append l r

-- A single rotation, or a double one if the inner grandchild is the heavy one.
rotateR :: k -> a -> Map k a -> Map k a -> Map k a
rotateR k x Tip r = bin k x Tip r
rotateR k x (Bin _ ky y outer inner) r = case inner of
  Bin n kz z a b | n >= 2 * size outer -> bin kz z (bin ky y outer a) (bin k x b r)
  _ -> bin ky y outer (bin k x inner r)

rotateL :: k -> a -> Map k a -> Map k a -> Map k a
rotateL k x l Tip = bin k x l Tip
rotateL k x l (Bin _ ky y inner outer) = case inner of
  Bin n kz z a b | n >= 2 * size outer -> bin kz z (bin k x l a) (bin ky y b outer)
  _ -> bin ky y (bin k x l inner) outer

-- Joins two trees of any sizes round an element that lies between them: Adams's concat3.
link :: k -> a -> Map k a -> Map k a -> Map k a
link k x Tip r = insertMin k x r
link k x l Tip = insertMax k x l
link k x l@(Bin m ky y ll lr) r@(Bin n kz z rl rr)
  | n `outweighs` m = balanceL kz z (link k x l rl) rr
  | m `outweighs` n = balanceR ky y ll (link k x lr r)
  | otherwise = Bin (m + n + 1) k x l r

insertMin :: k -> a -> Map k a -> Map k a
insertMin k x Tip = singleton k x
insertMin k x (Bin _ ky y l r) = balanceL ky y (insertMin k x l) r

insertMax :: k -> a -> Map k a -> Map k a
insertMax k x Tip = singleton k x
insertMax k x (Bin _ ky y l r) = balanceR ky y l (insertMax k x r)

-- Joins two trees of any sizes, of which the first has the lesser elements.
append :: Map k a -> Map k a -> Map k a
append Tip r = r
append l Tip = l
append l@(Bin m ky y ll lr) r@(Bin n kz z rl rr)
  | n `outweighs` m = balanceL kz z (append l rl) rr
  | m `outweighs` n = balanceR ky y ll (append lr r)
  | otherwise = glue l r

-- Joins two siblings whose parent is gone. The heavier gives the new one.
glue :: Map k a -> Map k a -> Map k a
glue Tip r = r
glue l Tip = l
glue l@(Bin m ky y ll lr) r@(Bin n kz z rl rr)
  | m > n = case takeMax ky y ll lr of Taken k x rest -> Bin (m + n) k x rest r
  | otherwise = case takeMin kz z rl rr of Taken k x rest -> Bin (m + n) k x l rest

-- An element, and the tree that is left without it.
data Taken k a = Taken !k a !(Map k a)

-- These two are given the parts of a tree that is not empty.
takeMin :: k -> a -> Map k a -> Map k a -> Taken k a
takeMin k x Tip r = Taken k x r
takeMin k x (Bin _ ky y ll lr) r = case takeMin ky y ll lr of
  Taken kz z rest -> Taken kz z (balanceR k x rest r)

takeMax :: k -> a -> Map k a -> Map k a -> Taken k a
takeMax k x l Tip = Taken k x l
takeMax k x l (Bin _ ky y rl rr) = case takeMax ky y rl rr of
  Taken kz z rest -> Taken kz z (balanceL k x l rest)

-- A tree being built in linear time from elements that come in order. It counts in binary: each entry
-- is a perfect tree with the element that came after it, and two of one size are carried into one.
data Stack k a = Bottom | Entry !k a !(Map k a) !(Stack k a)

pushMax :: k -> a -> Stack k a -> Stack k a
pushMax k x = carry Tip
  where
    carry r (Entry ky y l rest) | size l == size r = carry (bin ky y l r) rest
    carry r stack = Entry k x r stack

finishAscending :: Stack k a -> Map k a
finishAscending = go Tip
  where
    go !r Bottom = r
    go r (Entry k x l rest) = go (link k x l r) rest

pushMin :: k -> a -> Stack k a -> Stack k a
pushMin k x = carry Tip
  where
    carry l (Entry ky y r rest) | size l == size r = carry (bin ky y l r) rest
    carry l stack = Entry k x l stack

finishDescending :: Stack k a -> Map k a
finishDescending = go Tip
  where
    go !l Bottom = l
    go l (Entry k x r rest) = go (link k x l r) rest

-- Whether every node has the right size, and children of which neither outweighs the other.
balanced :: Map k a -> Bool
balanced Tip = True
balanced (Bin n _ _ l r) =
  n == size l + size r + 1 && not (size l `outweighs` size r || size r `outweighs` size l) && balanced l && balanced r
