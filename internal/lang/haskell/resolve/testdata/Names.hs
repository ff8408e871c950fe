import Data.Char (toUpper)
import Data.Maybe hiding (fromJust)
import qualified Data.List.NonEmpty as NE

data Colour = Red | Green

a = lenght "abc" -- error: lenght is not defined … did you mean length?
b total = totl + 1 -- error: did you mean total?
c = sortOn negate [2, 1] -- error: sortOn is not defined … import Data.List
d = toLower 'A' -- error: add toLower to the list in the import of Data.Char
e = fromJust (Just 'a') -- error: the import of Data.Maybe hides it
f = nonEmpty "a" -- error: write NE.nonEmpty
g = L.sort "ba" -- error: import qualified Data.List as L
h = NE.revrse -- error: did you mean NE.reverse?
i = Gren -- error: the constructor Gren is not defined … did you mean Green?
j = Colour -- error: Colour is a type; its values are made by Red and Green
k x = x != 1 -- error: the operator != is not defined … /=
l = do
  let early = late -- error: late is not defined
  late <- getLine
  return early
m = [y | x <- "ab"] -- error: y is not defined

n :: Red -- error: Red is a constructor … its type is Colour
n = Red

o :: Strng -- error: the type or class Strng is not defined … String?
o = ""

p :: IORef Int -> () -- error: import Data.IORef
p _ = ()

data Box = Box a -- error: the type variable a is not in scope
data Age = Age int -- error: did you mean Int?

q :: forall a. a -> b -- error: the type variable b is not in scope
q = undefined

lookup = 'x'
r = lookup -- error: lookup is ambiguous … import Prelude hiding (lookup)
s = (Main.lookup, Prelude.lookup 'a' [('a', 'b')])

-- The Prelude gained these later, so a program may have its own.
foldl' = 'x'
t = (foldl', liftA2 (,) "a" "b")
