class Shape a where
  area, perimeter :: a -> Double
  name :: a -> String
  name _ = "shape"

data Square = Square {side :: Double, label :: String}
data Circle = Circle

instance Shape Square where -- warning: the instance Shape Square does not define perimeter
  area s = side s * side s
instance Shape Circle -- warning: does not define area or perimeter … indented
instance Eq Circle -- warning: defines neither (==) nor (/=)
instance Show Circle -- warning: defines neither show nor showsPrec
instance Eq Square where a /= b = side a /= side b
instance Semigroup Circle -- warning: does not define (<>)
instance Monoid Circle where mempty = Circle

unit = Square {side = 1} -- warning: this Square gives no value to label
whole = Square {side = 1, label = ""}
changed = whole {side = 2}
