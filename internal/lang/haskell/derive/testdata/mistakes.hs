data Colour = Red | Green
data Car = Car Colour deriving Show -- error: «Show» … Car has a field of type Colour, and there is no instance Show Colour … add deriving Show to the declaration of Colour
data Fleet = Fleet [Maybe Colour] deriving Eq -- error: field of type [Maybe Colour], and there is no instance Eq Colour
newtype Paint = Paint Colour deriving Eq -- error: add deriving Eq to the declaration of Colour
data Garage = Garage Car deriving Show
data Size = Small | Large deriving Ord -- error: there is no instance Eq Size … deriving (Eq, Ord)
data Rule = Rule (Int -> Int) deriving Show -- error: functions have no Show
data Job = Job (IO ()) deriving Eq -- error: no instance Eq (IO ()) … write the instance by hand
data Shape = Circle Double | Dot deriving Enum -- error: its constructor Circle has a field
data Range = Range Int | Nowhere deriving Bounded -- error: several constructors, and Range has a field
data Money = Money Int deriving Num -- error: only Eq, Ord … can be derived … instance Num Money where
data Unit = Unit deriving Functor -- error: Unit cannot derive Functor, which is for types with one parameter
data Other = Other deriving Int -- error: Int is a type, not a class
data Box a = Box a deriving (Show a) -- error: one argument too many
data Twice = Twice deriving (Eq, Eq) -- error: there is already an instance Eq Twice
main :: IO ()
main = print (Car Red, Small < Large)
-----
data Predicate a = Predicate (a -> Bool) deriving Functor -- error: a function takes the parameter a as its argument
data Stream a = Stream (Int -> a) deriving Foldable -- error: in the type of a function
data Result a = Result (Either a Int) deriving Functor -- error: but not the last
data Plain a = Plain a
data Outer a = Outer (Plain a) deriving Functor -- error: add deriving Functor to the declaration of Plain
data Higher f = Higher (f Int) deriving Functor -- error: which is for types of kind * -> *
data Sorted a = Ord a => Sorted [a] deriving Functor -- error: does not allow every type
newtype Fix f = In (f (Fix f)) deriving Show -- error: deriving instance Show (f (Fix f)) => Show (Fix f)
data Some = forall a. Show a => Some a deriving Show -- error: a standalone declaration may work
data Poly = Poly (forall a. [a]) deriving Eq -- error: polymorphic field
data Void deriving Enum -- error: no constructors
newtype Parser a = Parser (String -> Maybe (a, String)) deriving (Functor, Applicative) -- error: «Applicative» … is not something applied just to a … by hand
deriving instance Eq (a -> b) -- error: only for a type that is declared by data or newtype
-----
{-# LANGUAGE DerivingStrategies #-}
data A = A Int deriving newtype Eq -- error: only for a newtype
class C a
data B = B deriving anyclass C -- error: DeriveAnyClass
newtype D = D Int deriving stock Num -- error: can be derived
-----
{-# LANGUAGE Haskell2010 #-}
newtype Age = Age Int deriving (Eq, Ord, Bounded, Show, Num) -- error: «Num» … GeneralizedNewtypeDeriving
data Box a = Box a deriving Functor -- error: DeriveFunctor
data Void deriving Eq -- error: EmptyDataDeriving
-----
{-# LANGUAGE UndecidableInstances #-}
data Grow a = Grow
instance Eq (Grow [a]) => Eq (Grow a) where _ == _ = undefined
data T = T (Grow Int) deriving Eq -- error: the search for an instance Eq (Grow Int) goes more than 200 instances deep
-----
import Data.IORef (IORef)
import Data.Set (Set)
deriving instance Functor Set -- error: its constructors are not all in scope
deriving instance Num (IORef a) -- error: its constructors are not all in scope
