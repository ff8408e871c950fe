-- Building a whole finger tree, and visiting all of one.
module Unwind.Sequence.Whole where

import Unwind.Sequence.Tree

-- The elements go into the middle three at a time.
fromList :: [a] -> Seq a
fromList [] = Nil
fromList [x] = Single (Leaf x)
fromList (x : xs) = go Nil xs
  where
    go !middle (a : b : c : rest@(_ : _)) = go (snoc middle (Three 3 (Leaf a) (Leaf b) (Leaf c))) rest
    go middle rest = deep (One 1 (Leaf x)) middle (digit (map Leaf rest))

-- How many of n >= 2 nodes go in the front digit, how many Threes in the middle, and how many nodes in the back.
layout :: Int -> (Int, Int, Int)
layout n = case (n - 2) `quotRem` 3 of
  (threes, 0) -> (1, threes, 1)
  (threes, 1) -> (2, threes, 1)
  (threes, _) -> (2, threes, 2)

-- The tree of n nodes, each from the same action. It takes a logarithmic number of applicative operations.
repeated :: Applicative f => Int -> f (Node a) -> f (Seq a)
repeated 0 _ = pure Nil
repeated 1 node = fmap Single node
repeated n node = liftA2 deep (end front) (repeated threes (liftA2 three node node <*> node)) <*> end back
  where
    (front, threes, back) = layout n
    end count = if count == 1 then fmap one node else liftA2 two node node

-- The sequence of f 0 to f (n - 1). A node is made only when it is looked at.
tabulate :: Int -> (Int -> a) -> Seq a
tabulate total f = tree 1 0 total
  where
    -- Here w is the weight of each node, and i the position of the first.
    tree !_ !_ 0 = Nil
    tree w i 1 = Single (node w i)
    tree w i n = case layout n of
      (front, threes, back) -> Deep (n * w) (end w i front) (tree (3 * w) (i + front * w) threes) (end w (i + (n - back) * w) back)
    end w i count = if count == 1 then One w (node w i) else Two (2 * w) (node w i) (node w (i + w))
    node 1 !i = Leaf (f i)
    node w i = let !v = w `quot` 3 in Three w (node v i) (node v (i + v)) (node v (i + 2 * v))

foldRight :: (a -> b -> b) -> b -> Seq a -> b
foldRight f end whole = tree whole end
  where
    tree Nil z = z
    tree (Single a) z = node a z
    tree (Deep _ front middle back) z = node front (tree middle (node back z))
    node (Leaf x) z = f x z
    node (One _ a) z = node a z
    node (Two _ a b) z = node a (node b z)
    node (Three _ a b c) z = node a (node b (node c z))
    node (Four _ a b c d) z = node a (node b (node c (node d z)))

foldLeft :: (b -> a -> b) -> b -> Seq a -> b
foldLeft f = tree
  where
    tree z Nil = z
    tree z (Single a) = node z a
    tree z (Deep _ front middle back) = node (tree (node z front) middle) back
    node z (Leaf x) = f z x
    node z (One _ a) = node z a
    node z (Two _ a b) = node (node z a) b
    node z (Three _ a b c) = node (node (node z a) b) c
    node z (Four _ a b c d) = node (node (node (node z a) b) c) d

foldLeft' :: (b -> a -> b) -> b -> Seq a -> b
foldLeft' f = tree
  where
    tree !z Nil = z
    tree z (Single a) = node z a
    tree z (Deep _ front middle back) = node (tree (node z front) middle) back
    node !z (Leaf x) = f z x
    node z (One _ a) = node z a
    node z (Two _ a b) = node (node z a) b
    node z (Three _ a b c) = node (node (node z a) b) c
    node z (Four _ a b c d) = node (node (node (node z a) b) c) d

foldMapTree :: Monoid m => (a -> m) -> Seq a -> m
foldMapTree f = tree
  where
    tree Nil = mempty
    tree (Single a) = node a
    tree (Deep _ front middle back) = node front `mappend` tree middle `mappend` node back
    node (Leaf x) = f x
    node (One _ a) = node a
    node (Two _ a b) = node a `mappend` node b
    node (Three _ a b c) = node a `mappend` node b `mappend` node c
    node (Four _ a b c d) = node a `mappend` node b `mappend` node c `mappend` node d

mapWithIndex :: (Int -> a -> b) -> Seq a -> Seq b
mapWithIndex f = tree 0
  where
    tree !_ Nil = Nil
    tree i (Single a) = Single (node i a)
    tree i (Deep n front middle back) = Deep n (node i front) (tree (i + weight front) middle) (node (i + n - weight back) back)
    node !i (Leaf x) = Leaf (f i x)
    node i (One n a) = One n (node i a)
    node i (Two n a b) = Two n (node i a) (node (i + weight a) b)
    node i (Three n a b c) = Three n (node i a) (node (i + weight a) b) (node (i + n - weight c) c)
    node i (Four n a b c d) =
      Four n (node i a) (node (i + weight a) b) (node (i + weight a + weight b) c) (node (i + n - weight d) d)

mapTree :: (a -> b) -> Seq a -> Seq b
mapTree f = tree
  where
    tree Nil = Nil
    tree (Single a) = Single (node a)
    tree (Deep n front middle back) = Deep n (node front) (tree middle) (node back)
    node (Leaf x) = Leaf (f x)
    node (One n a) = One n (node a)
    node (Two n a b) = Two n (node a) (node b)
    node (Three n a b c) = Three n (node a) (node b) (node c)
    node (Four n a b c d) = Four n (node a) (node b) (node c) (node d)

traverseTree :: Applicative f => (a -> f b) -> Seq a -> f (Seq b)
traverseTree f = tree
  where
    tree Nil = pure Nil
    tree (Single a) = fmap Single (node a)
    tree (Deep n front middle back) = liftA2 (Deep n) (node front) (tree middle) <*> node back
    node (Leaf x) = fmap Leaf (f x)
    node (One n a) = fmap (One n) (node a)
    node (Two n a b) = liftA2 (Two n) (node a) (node b)
    node (Three n a b c) = liftA2 (Three n) (node a) (node b) <*> node c
    node (Four n a b c d) = liftA2 (Four n) (node a) (node b) <*> node c <*> node d

mirror :: Seq a -> Seq a
mirror Nil = Nil
mirror (Single a) = Single (mirrorNode a)
mirror (Deep n front middle back) = Deep n (mirrorNode back) (mirror middle) (mirrorNode front)

mirrorNode :: Node a -> Node a
mirrorNode leaf@(Leaf _) = leaf
mirrorNode (One n a) = One n (mirrorNode a)
mirrorNode (Two n a b) = Two n (mirrorNode b) (mirrorNode a)
mirrorNode (Three n a b c) = Three n (mirrorNode c) (mirrorNode b) (mirrorNode a)
mirrorNode (Four n a b c d) = Four n (mirrorNode d) (mirrorNode c) (mirrorNode b) (mirrorNode a)
