module Instance where
data Colour = Red
instance Show Colour where
show Red = "red" -- error: show must be indented to belong to the instance above it
name = show Red
-----
module Class where
class Shape a where
area :: a -> Int -- error: area must be indented to belong to the class above it
instance Shape Bool where
  area _ = 1
-----
module Operator where
data Colour = Red
early = not 'a' -- error: Char
instance Eq Colour where
Red == Red = True -- error: == must be indented to belong to the instance above it
same = Red == Red
-----
module EmptyOnPurpose where
class Marked a where
keep :: Marked a => a -> a
keep x = x
instance Marked Bool where
wrong = not 'a' -- error: Char
-----
module Legal where
class Marked a where
keep :: a -> a
keep x = x
-----
module LegalButWrongElsewhere where
class Marked a where
keep :: a -> a
keep x = x
wrong = not 'a' -- error: Char
