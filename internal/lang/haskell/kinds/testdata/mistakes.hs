-- A beginner's mistakes in types. Each is reported once, and its uses are not blamed.
a :: Maybe -> Int -- error: «Maybe» … Maybe needs one more argument … Maybe a
a _ = 1
b :: Either Int -> Int -- error: «Either Int» … Either needs one more argument … Either Int a
b _ = a Nothing
c :: Either -> Int -- error: Either needs 2 more arguments
c _ = 1
d :: Eq -> Bool -- error: «Eq» … Eq is a class, not a type … Eq a =>
d _ = True
e :: Num a -> a -> a -- error: «Num a» … Num is a class, not a type … followed by =>, not ->: write Num a =>
e x = x + 1
f :: Int => Int -- error: «Int» … Int is a type, not a class … write ->
f x = x
g :: Int Int -> Int -- error: «Int Int» … Int takes no arguments, but is given 1 … -> is missing
g x y = x
h :: IO Maybe Int -- error: IO takes one argument, but is given 2 … brackets
h = pure Nothing
i :: Eq => a -> Bool -- error: Eq needs one more argument
i x = x == x
j :: m a -> m -- error: «m» … m needs one more argument … elsewhere
j = undefined
k :: a -> a b -- error: «a b» … a takes no arguments
k = undefined
l :: a a -> Int -- error: infinite kind
l = undefined
m :: Show b => a -> a -- error: the constraint Show b is ambiguous … does not mention b
m x = x
n :: [Show a] -> String -- error: Show is a class, not a type … write only the type variable here
n = show
o :: a => a -> a -- error: a is a type here, but before => it stands as a class
o = undefined
p :: _ -> Int -- error: «_» … PartialTypeSignatures
p = length
q :: IO -- error: IO needs one more argument
q = pure ()
-----
data Tree a = Leaf | Node Tree a (Tree a) -- error: «Tree» … Tree needs one more argument … in brackets
  deriving Show
size :: Tree a -> Int
size (Node l _ r) = size l + size r
size Leaf = 0

data Box a = Box Maybe a -- error: Maybe needs one more argument
data Measure = Measure Num -- error: Num is a class, not a type
data Both = Both {x, y :: Maybe} -- error: Maybe needs one more argument
-----
data Tree a = Leaf | Node (Tree a) a (Tree a)
instance Show Tree where -- error: «Tree» … Tree needs one more argument
  show _ = ""
instance Functor (Tree a) where -- error: Tree is given one argument too many here … Functor wants a type that still takes one argument
  fmap _ _ = Leaf
instance Functor Int -- error: Int has kind *, but its place needs kind * -> *
instance Tree Int -- error: Tree is a type, not a class
instance Eq Tree a -- error: Eq takes one argument, but is given 2
-----
type List a = Maybe (a, List a) -- error: «List» … defined in terms of itself … data or newtype
type A = [B] -- error: the type synonym A is defined in terms of itself, through B
type B = [A]
nil :: List A
nil = Nothing

type Pair a = (a, a)
instance Functor Pair -- error: the type synonym Pair needs one more argument
-----
newtype Point = Point Int Int -- error: exactly one field, but Point has 2 fields … data
newtype Answer = Yes Int | No -- error: exactly one constructor, but Answer has 2
newtype Mark = Mark -- error: Mark has no fields
newtype Eager = Eager !Int -- error: cannot be marked strict
newtype Hidden = forall a. Hidden a -- error: cannot have a context, a hidden type
data Shape = Circle {size :: Double}
  | Square {size :: Int} -- error: «size» … has type Int here, but type Double in Circle
-----
class Shape a where
  area :: a -> Double
  count :: Int -- error: the method count does not mention a
  wrong :: Maybe -> a -- error: Maybe needs one more argument
total :: Int
total = count + 1

data Colour = Red deriving Show -- error: there is already an instance Show Colour … mistakes.hs
instance Show Colour where show _ = "red"
instance Show Bool where show _ = "?" -- error: there is already an instance Show Bool … in the library … newtype
