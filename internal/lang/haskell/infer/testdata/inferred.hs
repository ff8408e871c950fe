-- Haskell 2010: principal types, binding groups, the monomorphism restriction, defaulting.
module Inferred where

compose f g x = f (g x) -- type: (a -> b) -> (c -> a) -> c -> b
double x = x + x -- type: Num a => a -> a
atMost x y = x == y || x < y -- type: Ord a => a -> a -> Bool
mean xs = sum xs / fromIntegral (length xs) -- type: (Fractional a, Foldable t) => t a -> a
pairs x = let twin y = (y, y) in (twin x, twin True) -- type: a -> ((a, a), (Bool, Bool))
inner x = let same y = x == y in same -- type: Eq a => a -> a -> Bool
reduced x = [x] == [] -- type: Eq a => a -> Bool
flexible f = show (fmap not f) -- type: (Show (f Bool), Functor f) => f Bool -> String
power x = x ^ 2 -- type: Num a => a -> a
isZero 0 = True -- type: (Num a, Eq a) => a -> Bool
sections = ((+ 1), (2 *), (,'a')) -- type: (Integer -> Integer, Integer -> Integer, a -> (a, Char))

isEven n = n == 0 || isOdd (n - 1) -- type: (Eq a, Num a) => a -> Bool
isOdd n = n /= 0 && isEven (n - 1) -- type: (Eq a, Num a) => a -> Bool

-- The second does not mention the type that the first is overloaded on.
counts n = n > 0 && restarts False -- type: (Ord a, Num a) => a -> Bool
restarts b = b && counts 1 -- type: Bool -> Bool

sequenced a b = do { x <- a; b; return x } -- type: Monad m => m a -> m b -> m a
failable a = do { Just x <- a; return x } -- type: MonadFail m => m (Maybe a) -> m a
total a = do { (x, ~(Just y)) <- a; return y } -- type: Monad m => m (a, Maybe b) -> m b
noMonad x = do { let { y = x }; y } -- type: a -> a

defaulted = 2 ^ 10 -- type: Integer
fractional = 1 / 2 -- type: Double
settledLater = 3 -- type: Int
settles = replicate settledLater 'x' -- type: [Char]
unconstrained = [] -- type: [a]

(identity, one) = (id, 1)
bothWays = (identity 'a', identity one) -- type: (Char, Integer)

data Nested a = Flat a | Nest (Nested [a])

depth :: Nested a -> Int
depth (Flat _) = 0
depth (Nest n) = 1 + depth n

data Pair a = Pair {left :: a, count :: Int}

relabel p = p {left = "x"} -- type: Pair a -> Pair String

lambdaBound f = (f 'a', f True) -- error: `True` has type Bool
restrictedLocal = let n = 1 in (n :: Int, n :: Double) -- error: `n` has type Int

class Own a where own :: a -> Bool
instance Own Integer where own _ = True

notStandard = own 1 -- error: ambiguous

overloaded :: Num a => a
(overloaded, _) = (1, 2) -- error: bound by a pattern

cannotFail :: Either String Int
cannotFail = do
  Just n <- Right Nothing -- error: MonadFail (Either String) … no way to fail
  return n
