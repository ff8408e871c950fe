data Tree a = Leaf | Node (Tree a) a (Tree a) deriving Eq -- instance: Eq a => Eq (Tree a)
data Tagged tag a = Tagged a deriving Show -- instance: Show a => Show (Tagged tag a)
data A a b c = A (B b c a) deriving Eq -- instance: (Eq b, Eq c, Eq a) => Eq (A a b c)
data B a b c = B a (A a b c) deriving Eq -- instance: (Eq a, Eq b, Eq c) => Eq (B a b c)
data Apply f a = Apply (f a) deriving Eq -- instance: Eq (f a) => Eq (Apply f a)
data Compose f g a = Compose (f (g a)) deriving Functor -- instance: (Functor f, Functor g) => Functor (Compose f g)
data Nested a = Flat a | Nested (Nested [a]) deriving Show -- instance: Show a => Show (Nested a)
newtype Sum a = Sum a deriving Num -- instance: Num a => Num (Sum a)

data Set a = Set
instance Ord a => Eq (Set a) where _ == _ = True
data Index a = Index a (Set a) deriving Eq -- instance: Ord a => Eq (Index a)

data Odd a = Odd deriving Ord -- instance: Num a => Ord (Odd a)
instance Num a => Eq (Odd a) where _ == _ = True
