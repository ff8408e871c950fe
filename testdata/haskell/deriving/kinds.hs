{-# LANGUAGE GADTs #-}
-- Types of every kind, and synonyms for types and constraints.
import Data.Kind (Constraint, Type)

data Tag t = Tag deriving Show
newtype Constant a b = Constant a deriving (Show, Functor)
newtype Flip f a b = Flip (f b a)

type Apply :: (k -> Type) -> k -> Type
newtype Apply f a = Apply (f a)

data Dict (c :: Constraint) = c => Dict
type Numeric a = (Show a, Num a)
type Ordered a = (Numeric a, (Ord a, ()) :: Constraint)
type Lens s a = forall f. Functor f => (a -> f a) -> s -> f s
type f ~> g = forall x. f x -> g x
type List = []

class Named (t :: k) where named :: Tag t -> String
instance Named Int where named _ = "Int"
instance Named Maybe where named _ = "Maybe"
instance Named Functor where named _ = "Functor"

larger :: Ordered a => a -> a -> String
larger x y = show (max x y + 1)

showWith :: Dict (Show a) -> a -> String
showWith Dict = show

first :: Lens (a, b) a
first f (x, y) = fmap (\z -> (z, y)) (f x)

view :: Lens s a -> s -> a
view lens s = case lens Constant s of Constant x -> x

listed :: Maybe ~> List
listed = maybe [] pure

main :: IO ()
main = do
  print [named (Tag :: Tag Int), named (Tag :: Tag Maybe), named (Tag :: Tag Functor)]
  print (larger 1 2, showWith Dict True, view (first . first) ((1, 2), 3), listed (Just 'a'))
  case (Flip (Left 1) :: Flip Either () Int, Apply Tag :: Apply Tag Either) of
    (Flip e, Apply t) -> print (e, t)
