{-# LANGUAGE GADTs, UndecidableInstances #-}
-- Contexts that are inferred, and those that standalone deriving gives.
import Data.Kind (Type)

data Even a b = Zero | Even a (Odd a b) deriving (Eq, Ord, Show)
data Odd a b = Odd b (Even b a) deriving (Eq, Ord, Show)
data Tagged tag a = Tagged a deriving (Eq, Show)
data Apply f a = Apply (f a) deriving (Eq, Show)
type Two a = (a, a)
data Segment a = Segment (Two [a]) deriving (Eq, Show)

newtype Fix f = In (f (Fix f))
deriving instance Show (f (Fix f)) => Show (Fix f)
deriving instance Eq (f (Fix f)) => Eq (Fix f)

data Term :: Type -> Type where
  Number :: Int -> Term Int
  IsZero :: Term Int -> Term Bool
  If :: Term Bool -> Term a -> Term a -> Term a
  (:+:) :: Term Int -> Term Int -> Term Int
  (:*:) :: Term Int -> Term Int -> Term Int
infixl 6 :+:
deriving instance Show (Term a)
deriving instance Eq (Term a)
deriving instance Ord (Term a)

data Option a where
  Nought :: Option b
  Some :: {content :: c} -> Option c
  deriving (Eq, Show, Functor, Foldable)

data Shown = forall a. Show a => Shown a
deriving instance Show Shown

main :: IO ()
main = do
  print (Even 1 (Odd 'a' (Even 'b' (Odd 2 Zero))), Zero < Even () (Odd () Zero))
  print (Tagged 1 :: Tagged (Int -> Int) Int, Apply (Just 1), Segment ("a", "b") == Segment ("a", "c"))
  print (In (Just (In Nothing)), In [] == In [In []])
  print (If (IsZero (Number 0)) (Number 1 :+: Number 2) (Number 3 :*: Number 4), Number 1 < Number 1 :+: Number 1)
  print (fmap (+ 1) (Some 1), sum (Some 2), Nought == Some 'a', [Shown 1, Shown "a"])
