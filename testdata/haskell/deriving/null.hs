-- Derived null and traverse look at as little as they can.
data Tree a = Leaf | Node (Tree a) a (Tree a) deriving Foldable
data Snoc a = Empty | Snoc (Snoc a) (Int, a) deriving Foldable
data Deep a = Deep Int [Maybe a] ([a], Int) (Maybe (a, a)) deriving Foldable
data Phantom a = Phantom Int deriving (Functor, Foldable, Traversable)

main :: IO ()
main = do
  print (null Leaf, null (Node undefined 1 undefined), null Empty, null (let s = Snoc s undefined in s))
  print (null (Deep undefined [Nothing] ([], undefined) Nothing), null (Deep 0 (Just 1 : undefined) undefined undefined))
  print (null (Deep 0 [] ([1], 0) undefined), null (Deep 0 [] ([], 0) (Just undefined)))
  print (() <$ traverse Just (undefined :: Phantom Int))
