{-# LANGUAGE AllowAmbiguousTypes #-}
module HigherRank where

import Control.Monad.ST
import Data.Functor.Const
import Data.STRef

both :: (forall a. a -> a) -> (Int, Bool)
both f = (f 1, f True)

annotated (f :: forall a. [a] -> Int) = f "a" + f [()] -- type: (forall a. [a] -> Int) -> Int
renamed = both -- type: (forall a. a -> a) -> (Int, Bool)
chosen b = if b then both else renamed -- type: Bool -> (forall a. a -> a) -> (Int, Bool)
dollar = runST $ newSTRef 'a' >>= readSTRef -- type: Char

notPolymorphic = both not -- error: `not` has type Bool -> Bool
escaping f = both f -- error: cannot be used outside
leaking = runST (newSTRef 'a') -- error: cannot be used outside
composed = runST . return -- error: polymorphic type
impredicative = Just both -- error: polymorphic type

deep :: Int -> forall a. a -> a
deep _ x = x

shallow :: Int -> b -> b
shallow = deep -- error: `deep` has type

expanded :: Int -> b -> b
expanded n = deep n

type Lens s a = forall f. Functor f => (a -> f a) -> s -> f s

at :: Int -> Lens [a] a
at 0 f (x : xs) = (: xs) <$> f x
at n f (x : xs) = (x :) <$> at (n - 1) f xs

view :: Lens s a -> s -> a
view lens = getConst . lens Const

second = view (at 1) -- type: [a] -> a

newtype Church = Church {runChurch :: forall a. (a -> a) -> a -> a}

successor (Church n) = Church (\f -> f . n f) -- type: Church -> Church
unpacked c = let Church n = c in (n not True, n succ 'a') -- type: Church -> (Bool, Char)

zero :: (b -> b) -> b -> b
Church zero = Church (const id)

scoped :: forall a. Show a => a -> String
scoped x = shown where
  shown = show (copy :: a)
  copy :: a
  copy = x

patternBound (x :: t) = [x :: t] -- type: a -> [a]

class Named a where name :: String
instance Named Int where name = "Int"

applied = (read @Int "1", name @Int, either @_ @Char id) -- type: (Int, String, (a -> Char) -> Either Char a -> Char)
unnamed = name -- error: ambiguous

inferredId x = x
noVariable = inferredId @Int -- error: no type variable left

data Box a = Box a

instance Functor Box where
  fmap :: forall a b. (a -> b) -> Box a -> Box b
  fmap f (Box x) = Box (f x :: b)

instance Foldable Box where
  foldr :: (Int -> b -> b) -> b -> Box Int -> b -- error: but the class needs
  foldr f z (Box x) = f x z
