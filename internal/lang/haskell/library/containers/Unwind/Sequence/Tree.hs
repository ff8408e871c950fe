-- The 2-3 finger trees of Hinze and Paterson, measured by size. The paper's nested type becomes one type of node,
-- so that no function needs a dictionary, and a digit is a node too. The invariant is that the digits of a tree
-- at depth d hold nodes of height d, and that below a digit there are only Two, Three and Leaf.
--
-- The middle of a tree is lazy, which makes the bounds hold for old versions too. So are the children of a node,
-- so that a map over a sequence is done only where it is looked at.
module Unwind.Sequence.Tree where

data Node a
  = Leaf a
  | One !Int (Node a)
  | Two !Int (Node a) (Node a)
  | Three !Int (Node a) (Node a) (Node a)
  | Four !Int (Node a) (Node a) (Node a) (Node a)

data Seq a = Nil | Single !(Node a) | Deep !Int !(Node a) (Seq a) !(Node a)

weight :: Node a -> Int
weight (Leaf _) = 1
weight (One n _) = n
weight (Two n _ _) = n
weight (Three n _ _ _) = n
weight (Four n _ _ _ _) = n

size :: Seq a -> Int
size Nil = 0
size (Single a) = weight a
size (Deep n _ _ _) = n

one :: Node a -> Node a
one a = One (weight a) a

two :: Node a -> Node a -> Node a
two a b = Two (weight a + weight b) a b

three :: Node a -> Node a -> Node a -> Node a
three a b c = Three (weight a + weight b + weight c) a b c

deep :: Node a -> Seq a -> Node a -> Seq a
deep front middle back = Deep (weight front + size middle + weight back) front middle back

children :: Node a -> [Node a]
children (One _ a) = [a]
children (Two _ a b) = [a, b]
children (Three _ a b c) = [a, b, c]
children (Four _ a b c d) = [a, b, c, d]
children (Leaf _) = []

-- The digit of one to three nodes.
digit :: [Node a] -> Node a
digit [a] = one a
digit [a, b] = two a b
digit [a, b, c] = three a b c
digit _ = malformed

malformed :: a
malformed = error "Data.Sequence: a finger tree has lost its shape"

fromDigit :: Node a -> Seq a
fromDigit (One _ a) = Single a
fromDigit (Two n a b) = Deep n (one a) Nil (one b)
fromDigit (Three n a b c) = Deep n (two a b) Nil (one c)
fromDigit (Four n a b c d) = Deep n (two a b) Nil (two c d)
fromDigit (Leaf _) = malformed

-- The ends

cons :: Node a -> Seq a -> Seq a
cons x Nil = Single x
cons x (Single a) = deep (one x) Nil (one a)
cons x (Deep n front middle back) = case front of
  One m a -> Deep (n + w) (Two (m + w) x a) middle back
  Two m a b -> Deep (n + w) (Three (m + w) x a b) middle back
  Three m a b c -> Deep (n + w) (Four (m + w) x a b c) middle back
  Four _ a b c d -> let !spilt = three b c d in middle `seq` Deep (n + w) (two x a) (cons spilt middle) back
  Leaf _ -> malformed
  where
    !w = weight x

snoc :: Seq a -> Node a -> Seq a
snoc Nil x = Single x
snoc (Single a) x = deep (one a) Nil (one x)
snoc (Deep n front middle back) x = case back of
  One m a -> Deep (n + w) front middle (Two (m + w) a x)
  Two m a b -> Deep (n + w) front middle (Three (m + w) a b x)
  Three m a b c -> Deep (n + w) front middle (Four (m + w) a b c x)
  Four _ a b c d -> let !spilt = three a b c in middle `seq` Deep (n + w) front (snoc middle spilt) (two d x)
  Leaf _ -> malformed
  where
    !w = weight x

-- The first and last nodes of a tree that is not empty.
first :: Seq a -> Node a
first (Single a) = a
first (Deep _ (One _ a) _ _) = a
first (Deep _ (Two _ a _) _ _) = a
first (Deep _ (Three _ a _ _) _ _) = a
first (Deep _ (Four _ a _ _ _) _ _) = a
first _ = malformed

final :: Seq a -> Node a
final (Single a) = a
final (Deep _ _ _ (One _ a)) = a
final (Deep _ _ _ (Two _ _ a)) = a
final (Deep _ _ _ (Three _ _ _ a)) = a
final (Deep _ _ _ (Four _ _ _ _ a)) = a
final _ = malformed

dropFirst :: Seq a -> Seq a
dropFirst (Deep n front middle back) = case front of
  Two m a b -> Deep (n - weight a) (One (m - weight a) b) middle back
  Three m a b c -> Deep (n - weight a) (Two (m - weight a) b c) middle back
  Four m a b c d -> Deep (n - weight a) (Three (m - weight a) b c d) middle back
  _ -> withoutFront middle back
dropFirst _ = Nil

dropFinal :: Seq a -> Seq a
dropFinal (Deep n front middle back) = case back of
  Two m a b -> Deep (n - weight b) front middle (One (m - weight b) a)
  Three m a b c -> Deep (n - weight c) front middle (Two (m - weight c) a b)
  Four m a b c d -> Deep (n - weight d) front middle (Three (m - weight d) a b c)
  _ -> withoutBack front middle
dropFinal _ = Nil

-- A tree that has lost a digit takes a node from its middle to be the new one.
withoutFront :: Seq a -> Node a -> Seq a
withoutFront Nil back = fromDigit back
withoutFront middle back = Deep (size middle + weight back) (first middle) (dropFirst middle) back

withoutBack :: Node a -> Seq a -> Seq a
withoutBack front Nil = fromDigit front
withoutBack front middle = Deep (weight front + size middle) front (dropFinal middle) (final middle)

element :: Node a -> a
element (Leaf x) = x
element _ = malformed

-- Joins two trees with some nodes between them: the paper's app3.
glue :: Seq a -> [Node a] -> Seq a -> Seq a
glue Nil nodes t = foldr cons t nodes
glue s nodes Nil = foldl' snoc s nodes
glue (Single a) nodes t = cons a (foldr cons t nodes)
glue s nodes (Single a) = snoc (foldl' snoc s nodes) a
glue (Deep _ front m back) nodes (Deep _ front' m' back') =
  deep front (glue m (grouped (children back ++ nodes ++ children front')) m') back'

-- Nodes in twos and threes. There is not just one.
grouped :: [Node a] -> [Node a]
grouped [] = []
grouped [a, b] = [two a b]
grouped [a, b, c, d] = [two a b, two c d]
grouped (a : b : c : rest) = three a b c : grouped rest
grouped _ = malformed

-- Positions. Each of these is given one that is within the tree.

-- The leaf at a position.
leafAt :: Int -> Seq a -> Node a
leafAt !i (Deep n front middle back)
  | i < weight front = leafIn i front
  | i >= n - weight back = leafIn (i - (n - weight back)) back
  | otherwise = leafAt (i - weight front) middle
leafAt i t = leafIn i (first t)

leafIn :: Int -> Node a -> Node a
leafIn !_ leaf@(Leaf _) = leaf
leafIn i (One _ a) = leafIn i a
leafIn i (Two _ a b) = ofTwo i a b
leafIn i (Three _ a b c) = if i < weight a then leafIn i a else ofTwo (i - weight a) b c
leafIn i (Four _ a b c d) = let n = weight a + weight b in if i < n then ofTwo i a b else ofTwo (i - n) c d

ofTwo :: Int -> Node a -> Node a -> Node a
ofTwo i a b = if i < weight a then leafIn i a else leafIn (i - weight a) b

-- Replaces the element at a position with the leaf that the function makes of it. The path is copied at once.
replaceAt :: (a -> Node a) -> Int -> Seq a -> Seq a
replaceAt f !i (Deep n front middle back)
  | i < weight front = Deep n (replaceIn f i front) middle back
  | i >= n - weight back = Deep n front middle (replaceIn f (i - (n - weight back)) back)
  | otherwise = let !m = replaceAt f (i - weight front) middle in Deep n front m back
replaceAt f i t = Single (replaceIn f i (first t))

replaceIn :: (a -> Node a) -> Int -> Node a -> Node a
replaceIn f !i node = case node of
  Leaf x -> f x
  One n a -> One n $! replaceIn f i a
  Two n a b
    | i < weight a -> let !a' = replaceIn f i a in Two n a' b
    | otherwise -> Two n a $! replaceIn f (i - weight a) b
  Three n a b c
    | i < weight a -> let !a' = replaceIn f i a in Three n a' b c
    | i < n - weight c -> let !b' = replaceIn f (i - weight a) b in Three n a b' c
    | otherwise -> Three n a b $! replaceIn f (i - (n - weight c)) c
  Four n a b c d
    | i < weight a -> let !a' = replaceIn f i a in Four n a' b c d
    | i < weight a + weight b -> let !b' = replaceIn f (i - weight a) b in Four n a b' c d
    | i < n - weight d -> let !c' = replaceIn f (i - weight a - weight b) c in Four n a b c' d
    | otherwise -> Four n a b c $! replaceIn f (i - (n - weight d)) d

-- What lies before a node, the node, and what lies after.
data Split t a = Split !t !(Node a) !t

-- Splits a tree round the node that holds a position.
splitTree :: Int -> Seq a -> Split (Seq a) a
splitTree !i (Deep n front middle back)
  | i < weight front = case splitDigit i front of
      Split l x r -> Split (maybe Nil fromDigit l) x (withFront r middle back)
  | i >= n - weight back = case splitDigit (i - (n - weight back)) back of
      Split l x r -> Split (withBack front middle l) x (maybe Nil fromDigit r)
  | otherwise = case splitTree (i - weight front) middle of
      Split before node after -> case splitDigit (i - weight front - size before) node of
        Split l x r -> Split (withBack front before l) x (withFront r after back)
  where
    withFront (Just d) m end = deep d m end
    withFront Nothing m end = withoutFront m end
    withBack end m (Just d) = deep end m d
    withBack end m Nothing = withoutBack end m
splitTree _ t = Split Nil (first t) Nil

splitDigit :: Int -> Node a -> Split (Maybe (Node a)) a
splitDigit !i node = case node of
  One _ a -> Split Nothing a Nothing
  Two _ a b
    | i < weight a -> Split Nothing a (Just $! one b)
    | otherwise -> Split (Just $! one a) b Nothing
  Three n a b c
    | i < weight a -> Split Nothing a (Just $! two b c)
    | i < n - weight c -> Split (Just $! one a) b (Just $! one c)
    | otherwise -> Split (Just $! two a b) c Nothing
  Four n a b c d
    | i < weight a -> Split Nothing a (Just $! three b c d)
    | i < weight a + weight b -> Split (Just $! one a) b (Just $! two c d)
    | i < n - weight d -> Split (Just $! two a b) c (Just $! one d)
    | otherwise -> Split (Just $! three a b c) d Nothing
  Leaf _ -> malformed
