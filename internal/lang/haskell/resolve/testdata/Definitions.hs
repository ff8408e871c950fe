a 0 = 1
b = 'b'
a n = n -- error: a is already defined, on line 1 … must stand together

lenth :: [a] -> Int -- error: lenth has a signature, but no definition … lengt
lengt _ = 0

c :: Int
c :: Int -- error: c has two signatures
c = 0

d 0 y = y
d x = x -- error: this equation of d has one argument, but the one on line 12 has 2

e x x = x -- error: x is bound twice

f = y
  where
    y = 'a'
    y = 'b' -- error: y is already defined, on line 19

g (Just x y) = x -- error: the constructor Just has one argument, but this pattern gives it 2
h Just x = x -- error: put it in brackets with its arguments: (Just _)

data T = A | B
data U = B -- error: the constructor B is already defined
type T = Int -- error: the type or class T is already defined
data Pair a a = Pair -- error: the type variable a is bound twice

infixl 5 +++ -- error: +++ is given a fixity, but is not defined

class Sized a where
  size :: a -> Int
  weight _ = 0 -- error: weight is not a method of the class Sized

instance Sized Bool where
  size _ = 1
  sise _ = 1 -- error: did you mean size?

instance Sized Char where
  size _ = 1
  show _ = "" -- error: it belongs in an instance of Show

size _ = 0 -- error: it is a method of Sized

orZero Nothing = 0
orZero Just x = x -- error: put it in brackets with its arguments
