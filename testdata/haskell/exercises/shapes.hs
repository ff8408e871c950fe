class Named a where
  label :: a -> String
  label _ = "shape"

class Named a => Shape a where
  area :: a -> Double
  describe :: a -> String
  describe x = label x ++ " of area " ++ show (area x)

data Square = Square Double
newtype Many a = Many [a]
data AnyShape = forall s. Shape s => AnyShape s

instance Named Square where
  label _ = "square"

instance Shape Square where
  area (Square side) = side ^ 2

instance Named (Many a)

instance Shape a => Shape (Many a) where
  area (Many xs) = sum (map area xs)

infixr 5 +++
(+++) :: Many a -> Many a -> Many a
Many xs +++ Many ys = Many (xs ++ ys)

both :: (forall a. [a] -> [a]) -> ([Int], String) -> ([Int], String)
both f (ns, cs) = (f ns, f cs)

main :: IO ()
main = do
  let shapes = [AnyShape (Square 1.5), AnyShape (Many [Square 1] +++ Many [Square 2])]
  sequence_ [putStrLn (describe s) | AnyShape s <- shapes]
  print (both reverse ([1, 2], "ab"))
