{-# LANGUAGE GADTs #-}
import Data.Kind

data Tag t = Tag -- kind: k -> *
newtype Constant a b = Constant a -- kind: * -> k -> *
newtype Compose f g a = Compose (f (g a)) -- kind: (k -> *) -> (k1 -> k) -> k1 -> *
newtype Fix f = In (f (Fix f)) -- kind: (* -> *) -> *
data Even f = Even (Odd f) -- kind: (* -> *) -> *
data Odd f = Odd (f Int) (Even f) -- kind: (* -> *) -> *
data Same (a :: k) (b :: k) = Same -- kind: k -> k -> *
data Term :: Type -> Type where -- kind: * -> *
  Number :: Int -> Term Int
  Sum :: Term Int -> (Term Int -> Term Int)
data Name :: k -> Type where -- kind: k -> *
  OfInt :: Name Int
  OfMaybe :: Name Maybe
type Narrow :: (Type -> Type) -> Type
data Narrow f = Narrow -- kind: (* -> *) -> *
type Unary = Type -> Type -- kind: *
data Holder (f :: Unary) = Holder -- kind: Unary -> *
type Reader = (->) -- kind: * -> * -> *
type Text a = (Show a, Read a) -- kind: * -> Constraint
type Pair a = (a, a) -- kind: * -> *
data Dict c = c => Dict -- kind: Constraint -> *
class Transformer t where -- kind: ((* -> *) -> * -> *) -> Constraint
  lift :: Monad m => m a -> t m a
class Functor f => Pointed f -- kind: (* -> *) -> Constraint
-----
{-# LANGUAGE NoPolyKinds #-}
data Tag t = Tag -- kind: * -> *
newtype Compose f g a = Compose (f (g a)) -- kind: (* -> *) -> (* -> *) -> * -> *
