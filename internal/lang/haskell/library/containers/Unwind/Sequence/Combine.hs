-- Finger trees made from others with little or no work at first. Each keeps the shape of a tree that it is given,
-- and makes a node only when that is looked at.
module Unwind.Sequence.Combine (copies, pairings, mapAlong, zipTrees, suffixes, prefixes) where

import Unwind.Sequence.Tree
import Unwind.Sequence.Whole

-- Products. A whole sequence becomes one node of some height, which can stand for each element of another.
-- That gives a tree of the same depth, and lowering it so many times gives a sequence again.

-- So many copies of a sequence, which share their nodes.
copies :: Int -> Seq a -> Seq a
copies !n !s
  | n <= 0 || size s == 0 = Nil
  | n == 1 = s
  | otherwise = case asNode 0 s of (height, node) -> lower height (maybe Nil id (repeated n (Just node)))

-- The function of each element of one sequence with each of another.
pairings :: (a -> b -> c) -> Seq a -> Seq b -> Seq c
pairings _ Nil _ = Nil
pairings _ _ Nil = Nil
pairings f s t = case asNode 0 t of (height, row) -> lower height (graft (size t) (\x -> graftNode 1 (Leaf . f x) row) s)

-- Puts a node of the given weight in place of each leaf.
graft :: Int -> (a -> Node b) -> Seq a -> Seq b
graft _ _ Nil = Nil
graft w f (Single a) = Single (graftNode w f a)
graft w f (Deep n front middle back) = Deep (w * n) (graftNode w f front) (graft w f middle) (graftNode w f back)

graftNode :: Int -> (a -> Node b) -> Node a -> Node b
graftNode !w f = go
  where
    go (Leaf x) = f x
    go (One n a) = One (w * n) (go a)
    go (Two n a b) = Two (w * n) (go a) (go b)
    go (Three n a b c) = Three (w * n) (go a) (go b) (go c)
    go (Four n a b c d) = Four (w * n) (go a) (go b) (go c) (go d)

-- The 2-3 tree of all that a tree of some depth holds, and its height. The tree is not empty.
asNode :: Int -> Seq a -> (Int, Node a)
asNode !depth (Deep _ front middle back) = asNode (depth + 1) (absorb front middle back)
asNode depth t = (depth, first t)

-- Moves both digits into the middle. Each is regrouped with its neighbour there, as it may have only one node.
absorb :: Node a -> Seq a -> Node a -> Seq a
absorb front Nil back = foldr cons Nil (regroup front back)
absorb front middle back = foldl snoc (dropFinal begun) (regroup (final begun) back)
  where
    begun = foldr cons (dropFirst middle) (regroup front (first middle))

regroup :: Node a -> Node a -> [Node a]
regroup a b = grouped (children a ++ children b)

-- Takes a tree of some depth to depth 0. At each step its first and last nodes become digits.
lower :: Int -> Seq a -> Seq a
lower 0 t = t
lower depth (Single a) = lower (depth - 1) (fromDigit a)
lower depth t = lower (depth - 1) (Deep (size t) (first t) (dropFirst (dropFinal t)) (final t))

-- Zips

-- Maps over a tree with a context. The first function cuts a node's context down to that of a child,
-- given the child's position in the node and its weight.
mapAlong :: (Int -> Int -> c -> c) -> (c -> a -> Node b) -> c -> Seq a -> Seq b
mapAlong part leaf = tree
  where
    tree _ Nil = Nil
    tree context (Single a) = Single (child context 0 a)
    tree context (Deep n front middle back) =
      let inner = part (weight front) (n - weight front - weight back) context
       in Deep n (child context 0 front) (tree inner middle) (child context (n - weight back) back)
    child context !i a = node (part i (weight a) context) a
    node !context (Leaf x) = leaf context x
    node context (One n a) = One n (node context a)
    node context (Two n a b) = Two n (child context 0 a) (child context (n - weight b) b)
    node context (Three n a b c) = Three n (child context 0 a) (child context (weight a) b) (child context (n - weight c) c)
    node context (Four n a b c d) =
      Four n (child context 0 a) (child context (weight a) b) (child context (weight a + weight b) c) (child context (n - weight d) d)

-- Where a stretch of a tree begins, in the lowest node that holds all of it. Few stretches lie across
-- the children of a high node, so finding them all takes linear time, and nothing need be split.
data Window a = Window !Int !(Node a)

-- The first tree is no longer than the second.
zipTrees :: (a -> b -> c) -> Seq a -> Seq b -> Seq c
zipTrees _ Nil _ = Nil
zipTrees f s t = mapAlong (\i w (Window start node) -> window (start + i) w node) pair (Window 0 (spine t)) s
  where
    pair (Window _ (Leaf y)) x = Leaf (f x y)
    pair _ _ = malformed

-- A tree that is not empty as a node, which is not balanced.
spine :: Seq a -> Node a
spine (Deep n front middle back)
  | weight front + weight back == n = Two n front back
  | otherwise = Three n front (spine middle) back
spine t = first t

window :: Int -> Int -> Node a -> Window a
window !i !w node = case node of
  One _ a -> window i w a
  Two _ a b
    | i + w <= weight a -> window i w a
    | i >= weight a -> window (i - weight a) w b
  Three n a b c
    | i + w <= weight a -> window i w a
    | i >= n - weight c -> window (i - (n - weight c)) w c
    | i >= weight a && i + w <= n - weight c -> window (i - weight a) w b
  Four n a b c d -> window i w (Two n (two a b) (two c d))
  _ -> Window i node

-- Suffixes and prefixes. The suffixes that begin in one node of the middle share the rest of the middle.

-- Puts in place of each node of a tree what the function makes of the suffix that begins with it.
suffixes :: (Seq a -> Node b) -> Seq a -> Seq b
suffixes _ Nil = Nil
suffixes f t@(Single _) = Single (f t)
suffixes f (Deep n front middle back) = Deep n (before middle front) (suffixes inner middle) (digitSuffixes (f . fromDigit) back)
  where
    before rest = digitSuffixes (\d -> f (deep d rest back))
    inner t = before (dropFirst t) (first t)

digitSuffixes :: (Node a -> Node b) -> Node a -> Node b
digitSuffixes f node = case node of
  One n _ -> One n (f node)
  Two n _ b -> Two n (f node) (f (one b))
  Three n _ b c -> Three n (f node) (f (two b c)) (f (one c))
  Four n _ b c d -> Four n (f node) (f (three b c d)) (f (two c d)) (f (one d))
  Leaf _ -> malformed

-- Likewise, of the prefix that ends with it.
prefixes :: (Seq a -> Node b) -> Seq a -> Seq b
prefixes _ Nil = Nil
prefixes f t@(Single _) = Single (f t)
prefixes f (Deep n front middle back) = Deep n (digitPrefixes (f . fromDigit) front) (prefixes inner middle) (after middle back)
  where
    after rest = digitPrefixes (\d -> f (deep front rest d))
    inner t = after (dropFinal t) (final t)

digitPrefixes :: (Node a -> Node b) -> Node a -> Node b
digitPrefixes f node = case node of
  One n _ -> One n (f node)
  Two n a _ -> Two n (f (one a)) (f node)
  Three n a b _ -> Three n (f (one a)) (f (two a b)) (f node)
  Four n a b c _ -> Four n (f (one a)) (f (two a b)) (f (three a b c)) (f node)
  Leaf _ -> malformed
