-- Valid Haskell 2010, which is ill typed with ScopedTypeVariables.
xs ! i = xs !! i

class Twice a where
  twice :: a -> (a, Bool)
  twice x = (same x, same True)
    where
      same :: a -> a
      same y = y

instance Twice Char

main = print (twice ("abc" ! 1))
