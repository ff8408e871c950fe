class B a => A a -- error: the class A is its own superclass, through B
class A a => B a
class C a => C a -- error: the class C is its own superclass
f :: A a => a -> Bool
f _ = True
-----
a :: [forall a. a -> a] -> Int -- error: is polymorphic, so it cannot be the argument … ImpredicativeTypes
a _ = 1
type Identity = forall a. a -> a
b :: Maybe Identity -- error: «Identity» … is polymorphic
b = Nothing
c :: (Int, Int -> Identity) -- error: is polymorphic
c = undefined
d :: Identity -> Int -> Identity
d f _ = f
e :: (forall a. Show (f a)) => f Int -> String -- error: QuantifiedConstraints
e = show
data Nat = Zero
data Vector (n :: Nat) = Vector -- error: Nat is a type … DataKinds
g :: a ~ Int => a -> Int -- error: needs the extension GADTs
g x = x
-----
{-# LANGUAGE GADTs #-}
import Data.Kind
data T a where
  A :: Int -> Maybe a -- error: «Maybe a» … must return a value of type T
  B :: {x :: Int} -> T Int
  C :: {x :: Int} -> T Bool -- error: B and C share the field x, so they must return the same type
  D :: Show b => T a -- error: ambiguous
newtype N a where
  N :: Int -> N Int -- error: special result
type U :: Type -> Type
data U a b = U -- error: does not fit its kind, * -> *
type V :: Type -> Type
data V = V -- error: V needs one more parameter
data W :: Constraint -- error: must end in Type
-----
{-# LANGUAGE FunctionalDependencies #-}
import Data.Coerce
import Data.Typeable
class Container f e | f -> e
instance Container [a] a
instance Container [Int] Bool -- error: together break the functional dependency f -> e
instance Container (Maybe a) b -- error: breaks the functional dependency f -> e
instance Container a b => Container (IO a) b -- error: UndecidableInstances
empty :: Container f e => f
empty = undefined
wrong :: Container f e => e -- error: ambiguous … does not mention f
wrong = undefined

class C a
instance Show a => C a -- error: the constraint Show a is no smaller than C a … UndecidableInstances
instance C (a, a) => C [[[a]]] -- error: a occurs more often
instance Typeable a => C (Maybe a)
instance Coercible Int Bool -- error: built in
data T = T
instance Typeable T -- error: built in
deriving instance Typeable T
instance (Eq T, Ord T) -- error: an instance is of one class
-----
{-# LANGUAGE Haskell2010 #-}
class Two a b -- error: MultiParamTypeClasses
class C a where
  m :: Eq a => a -> a -- error: ConstrainedClassMethods
instance C [Int] -- error: FlexibleInstances
f :: Show [a] => a -> String -- error: FlexibleContexts
f x = show [x]
type Text a = (Show a, Read a) -- error: ConstraintKinds
data Tag a = Tag
tag :: Tag Maybe -- error: Maybe needs one more argument
tag = Tag
-----
{-# LANGUAGE NoRankNTypes #-}
f :: (forall a. a -> a) -> Int -- error: RankNTypes
f g = g 1
-----
{-# LANGUAGE PatternSynonyms #-}
pattern P :: Maybe Int
pattern P x = Just x -- error: has one argument, but its signature gives it no arguments
-----
-- Each synonym squares the size of the last.
type T0 a = (a, a)
type T1 a = T0 (T0 a)
type T2 a = T1 (T1 a)
type T3 a = T2 (T2 a)
type T4 a = T3 (T3 a) -- error: «T3 (T3 a)» … is too large
type T5 a = T4 (T4 a)
type T6 a = T5 (T5 a)
x :: T6 Int
x = x
-----
-- These only nest, so they stay small.
type S1 a = Maybe a
type S4 a = S1 (S1 (S1 (S1 a)))
type S16 a = S4 (S4 (S4 (S4 a)))
type S64 a = S16 (S16 (S16 (S16 a)))
deep :: S64 (S64 a) -> S64 (S64 a)
deep = fmap id
