{-# LANGUAGE GADTs, UndecidableInstances #-}
-- Dictionaries that are not known at compile time.
data Shape = forall a. (Show a, Ord a) => Shape a a
data Nested a = Flat a | Nest (Nested (a, a)) | Many (Nested [a])
newtype Fix f = In (f (Fix f))
instance Show (f (Fix f)) => Show (Fix f) where
  showsPrec d (In x) = showParen (d > 10) (showString "In " . showsPrec 11 x)

data Term a where
  Number :: Int -> Term Int
  Equal :: Eq a => Term a -> Term a -> Term Bool
  Both :: Term a -> Term b -> Term (a, b)

eval :: Term a -> a
eval (Number n) = n
eval (Equal a b) = eval a == eval b
eval (Both a b) = (eval a, eval b)

larger :: Shape -> String
larger (Shape a b) = show [max a b] ++ show (a == b)

describe :: Show a => Nested a -> String
describe (Flat a) = show a
describe (Nest n) = describe n
describe (Many n) = describe n

wrap :: Show a => Int -> a -> String
wrap 0 x = show x
wrap n x = wrap (n - 1) [x]

both :: (forall a. Num a => a -> a) -> (Int, Double)
both f = (f 2, f 2.5)

newtype Age = Age Int deriving (Eq, Ord, Num, Show)

class Monad m => Counter m where
  tick :: Num n => n -> m n
  tick n = return (n + 1)
instance Counter Maybe

main :: IO ()
main = do
  mapM_ (putStrLn . larger) [Shape 1 2, Shape "a" "a", Shape (Just 1.5) Nothing]
  putStrLn (describe (Nest (Many (Nest (Flat ([(1, 2)], []))))))
  putStrLn (wrap 50 'x')
  print (both (\x -> x * x + 1))
  print (In (Just (In Nothing)))
  print (eval (Equal (Both (Number 1) (Number 2)) (Both (Number 1) (Number 2))))
  print (Age 3 * 2 + 1)
  let square x = x * x
      quad x = square (square x)
  print (quad (2 :: Int), quad 1.5, tick 1.5 :: Maybe Double)
