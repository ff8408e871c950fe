{-# LANGUAGE GADTs, LambdaCase, PatternSynonyms, ViewPatterns, AllowAmbiguousTypes #-}
-- Dictionaries that are passed to arguments, kept in data, and found by patterns.
import Control.Monad.ST
import Data.Coerce
import Data.Functor.Const
import Data.Functor.Identity
import Data.Kind
import Data.STRef

both :: (forall a. Show a => a -> String) -> String
both f = f 'a' ++ f [1.5]

late :: Int -> forall a. Show a => a -> forall b. Show b => b -> String
late 0 x _ = show x
late _ _ y = show y

type Lens s a = forall f. Functor f => (a -> f a) -> s -> f s

at :: Int -> Lens [a] a
at 0 f (x : xs) = (: xs) <$> f x
at n f (x : xs) = (x :) <$> at (n - 1) f xs

second :: () -> Lens [a] a
second () = at 1

data Ops = Ops {zero :: forall a. Num a => a, twice :: forall a. Semigroup a => a -> a}

isZero :: (forall a. Num a => a) -> Bool
isZero (0 :: Int) = True
isZero _ = False

firstOf :: (forall a. Num a => (a, Char)) -> Char
firstOf (_, c) = c

data Showable = forall a. (Show a, Ord a) => Showable a a

pattern Larger :: () => Show a => a -> Showable
pattern Larger x <- Showable x ((\y -> y == y) -> True)

pattern Smaller x <- Showable _ x

pattern Even :: Integral a => a -> a
pattern Even half <- ((`divMod` 2) -> (half, 0)) where
  Even half = half * 2

data Term a where
  Number :: Int -> Term Int
  Equal :: Eq a => Term a -> Term a -> Term Bool
  If :: Term Bool -> Term a -> Term a -> Term a
  Pair :: Term a -> Term b -> Term (a, b)

eval :: Term a -> a
eval = \case
  Number n -> n + 0
  Equal a b -> eval a == eval b
  If c t e -> if eval c then eval t else eval e
  Pair a b -> (eval a, eval b)

data Dict (c :: Constraint) where Dict :: c => Dict c

with :: Dict c -> (c => r) -> r
with Dict r = r

showsAny :: Dict (Show a) -> a -> String
showsAny d x = with d (show x)

class Named a where name :: String
instance Named Int where name = "Int"
instance Named a => Named [a] where name = "list of " ++ name @a

newtype Age = Age Int deriving Show

main :: IO ()
main = do
  putStrLn (both show ++ (both $ \x -> show [x]))
  putStrLn (late 0 'a' True ++ late 1 'a' True ++ (0 `late` ()) ())
  print (getConst (at 2 Const "abc"), runIdentity (second () (Identity . succ) "abc"))
  let ops = (Ops 0 (\x -> x <> x)) {zero = 1}
      Ops {twice = again} = ops
  print (zero ops :: Double, twice ops "ab", again [()], isZero 0, firstOf (1, 'c'))
  print [show x | Larger x <- [Showable 1 2, Showable "a" "b"]]
  Smaller y <- return (Showable 'p' 'q')
  print (y, y <= y)
  print ([h | Even h <- [1 .. 6]], Even 4)
  print (eval (If (Equal (Pair (Number 1) (Number 2)) (Pair (Number 1) (Number 2))) (Number 3) (Number 4)))
  putStrLn (showsAny Dict (Just 1) ++ name @[[Int]])
  print (runST $ do { r <- newSTRef 1; modifySTRef r (+ 1); readSTRef r })
  print (coerce [Just (1 :: Int)] :: [Maybe Age], ((show :: Show a => a -> String) 1))
