{-# LANGUAGE FunctionalDependencies, UndecidableInstances, NoMonomorphismRestriction #-}
-- Each way in which inference finds a dictionary.
import Data.Typeable
import GHC.Stack (HasCallStack)

-- A group whose members have different contexts.
counts n = if n > 2 then show n else restarts (n == 0) ++ counts (n + 1)
restarts b = if b then counts 7 else "."

pings n x = if n == 0 then show x else let again k = pongs k x in again (n - 1)
pongs n x = '.' : pings n x

newtype Fix f = Fix (f (Fix f))
instance Show (f (Fix f)) => Show (Fix f) where
  showsPrec d (Fix x) = showParen (d > 10) (showString "Fix " . showsPrec 11 x)

data Nested a = Flat a | Nest (Nested (a, a))

render :: Show a => Nested a -> String
render (Flat x) = show x
render (Nest n) = render n

class Container c e | c -> e where
  empty :: c
  insert :: e -> c -> c
  labelled :: (Ord k, Show k, Show e) => k -> c -> String
  labelled k _ = show (max k k)

instance Container [a] a where
  empty = []
  insert = (:)
  labelled :: (Show b, Show k) => k -> b -> String
  labelled k c = show k ++ show c

instance Container (Maybe a) a where
  empty = Nothing
  insert x _ = Just x

class Describe a where describe :: a -> String
instance {-# OVERLAPPABLE #-} Show a => Describe a where describe = show
instance Describe Bool where describe b = if b then "yes" else "no"
instance {-# OVERLAPPING #-} Describe a => Describe [a] where describe = unwords . map describe

viaSupers :: RealFloat a => a -> Bool
viaSupers x = x * 2 == x + x && x < 10

newtype Metres = Metres Double deriving (Eq, Ord, Num, Show)

traced :: HasCallStack => Int -> Int
traced = succ

unrestricted = 2 + 3

nameOf :: Typeable a => a -> String
nameOf x = show (typeOf [Just x])

main :: IO ()
main = do
  putStrLn (counts (0 :: Double))
  putStrLn (pings 3 'x')
  print (Fix (Just (Fix Nothing)))
  putStrLn (render (Nest (Nest (Flat ((1, 2), (3, 4))))))
  putStrLn (labelled 'k' (insert 1 (insert 2 empty) :: [Int]))
  putStrLn (labelled 'k' (insert 'a' Nothing))
  putStrLn (describe [[True], [False]] ++ describe 'c')
  print (viaSupers 1.5, Metres 2 * 3, traced 1)
  print (unrestricted :: Int, unrestricted :: Double)
  putStrLn (nameOf (True, "a"))
