-- The types and classes that the compiler knows, and the primitives that it supplies itself.
module Unwind.Kernel where

infixr 0 `seq`
infixr 3 &&
infixr 2 ||

data Int
data Integer
data Double
data Float
data Char

data Bool = False | True
  deriving (Eq, Ord, Show, Bounded)

type String = [Char]

-- The compiler solves these two, and passes no dictionary for them.
class Coercible a b
class HasCallStack

foreign import prim "coerce" primCoerce :: a -> b
foreign import prim "seq" seq :: a -> b -> b

-- primCoerce for two types that only a test at run time shows to be one.
foreign import prim "cast" primCast :: a -> b

coerce :: Coercible a b => a -> b
coerce = primCoerce

(&&) :: Bool -> Bool -> Bool
True && b = b
False && _ = False

(||) :: Bool -> Bool -> Bool
True || _ = True
False || b = b

not :: Bool -> Bool
not True = False
not False = True

otherwise :: Bool
otherwise = True

instance Enum Bool where
  fromEnum False = 0
  fromEnum True = 1
  toEnum 0 = False
  toEnum 1 = True
  toEnum _ = errorWithoutStackTrace "Prelude.Enum.Bool.toEnum: bad argument"
  succ False = True
  succ True = errorWithoutStackTrace "Prelude.Enum.Bool.succ: bad argument"
  pred True = False
  pred False = errorWithoutStackTrace "Prelude.Enum.Bool.pred: bad argument"
  enumFrom x = enumFromTo x True
  enumFromThen x y = enumFromThenTo x y (y >= x)

-- Whether the program ever catches an exception. It is known at compile time.
foreign import prim "catches" primCatches :: Bool
