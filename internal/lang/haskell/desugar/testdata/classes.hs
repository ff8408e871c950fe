-- A method of a known instance is the primitive itself.
double x = x + x
subject = double 3
-- core: double ==> fn x => x + x
-- defs: double subject
-----
-- There is a copy for each type, of local functions too.
double x = x + x
subject = (double (1 :: Int), double 2.5, let half y = y / 2 in half 1)
-- defs: double double_Double subject
-- core: subject ==> (double 1, double_Double 2.5, letrec half y = y / 2.0 in half 1.0)
-----
-- A record has only the methods that are selected at run time.
class Shape a where
  area, edges :: a -> Int
data Square = Square
instance Shape Square where
  area _ = 1
  edges _ = 4
data Some = forall a. Shape a => Some a
measure (Some s) = area s
subject = measure (Some Square)
-- core: dictShape_Square ==> ShapeDict area_Square ()
-- core: measure ==> fn v => match v with (Some dict s) -> (#0 dict) s otherwise -> abort "Non-exhaustive patterns in function measure"
-----
-- A newtype and its derived instance leave no trace.
newtype Age = Age {years :: Int} deriving Num
subject = \n -> years (Age n * Age n)
-- core: subject ==> fn n => n * n
