-- Functions that can be shown and shrunk, after Claessen, "Shrinking and Showing Functions" (2012).
-- A function becomes a lazy trie of all its results, and shrinking cuts off the parts that a test does not need.
{-# LANGUAGE GADTs #-}
{-# LANGUAGE PatternSynonyms #-}
{-# LANGUAGE ViewPatterns #-}
module Test.QuickCheck.Function
  ( Fun (..), Function (..), pattern Fn, pattern Fn2, pattern Fn3, apply, applyFun, applyFun2, applyFun3,
    functionBoundedEnum, functionEitherWith, functionIntegral, functionMap, functionMapWith, functionPairWith,
    functionRealFrac, functionShow, functionVoid, (:->),
  ) where

import Control.Applicative (Const (..))
import Data.Char (chr, ord)
import Data.Complex (Complex (..))
import Data.Foldable (toList)
import Data.Functor.Identity
import Data.Int
import qualified Data.IntMap as IntMap
import qualified Data.IntSet as IntSet
import Data.List (intercalate, uncons)
import qualified Data.Map as Map
import Data.Maybe (fromMaybe)
import Data.Monoid
import Data.Ratio
import qualified Data.Sequence as Seq
import qualified Data.Set as Set
import Data.Tree (Tree (..))
import Data.Word
import Test.QuickCheck.Arbitrary
import Test.QuickCheck.Poly

data a :-> c where
  Undefined :: a :-> c
  Point :: c -> () :-> c
  Curried :: (a :-> (b :-> c)) -> (a, b) :-> c
  Cases :: (a :-> c) -> (b :-> c) -> Either a b :-> c
  Listed :: Eq a => [(a, c)] -> a :-> c
  Encoded :: (a -> b) -> (b -> a) -> (b :-> c) -> a :-> c

instance Functor ((:->) a) where
  fmap _ Undefined = Undefined
  fmap f (Point c) = Point (f c)
  fmap f (Curried t) = Curried (fmap (fmap f) t)
  fmap f (Cases l r) = Cases (fmap f l) (fmap f r)
  fmap f (Listed rows) = Listed (map (fmap f) rows)
  fmap f (Encoded to from t) = Encoded to from (fmap f t)

at :: (a :-> c) -> a -> Maybe c
at Undefined _ = Nothing
at (Point c) _ = Just c
at (Curried t) (x, y) = at t x >>= (`at` y)
at (Cases l r) x = either (at l) (at r) x
at (Listed rows) x = lookup x rows
at (Encoded to _ t) x = at t (to x)

entries :: (a :-> c) -> [(a, c)]
entries Undefined = []
entries (Point c) = [((), c)]
entries (Curried t) = [((x, y), c) | (x, inner) <- entries t, (y, c) <- entries inner]
entries (Cases l r) = [(Left x, c) | (x, c) <- entries l] ++ [(Right y, c) | (y, c) <- entries r]
entries (Listed rows) = rows
entries (Encoded _ from t) = [(from x, c) | (x, c) <- entries t]

written :: (Show a, Show c) => (a :-> c) -> [String] -> String
written t others = "{" ++ intercalate ", " ([show x ++ "->" ++ show c | (x, c) <- entries t] ++ others) ++ "}"

isUndefined :: (a :-> c) -> Bool
isUndefined Undefined = True
isUndefined _ = False

pruned :: (c -> [c]) -> (a :-> c) -> [a :-> c]
pruned _ Undefined = []
pruned smaller (Point c) = Undefined : map Point (smaller c)
pruned smaller (Curried t) = map (around Curried) (pruned (pruned smaller) t)
pruned smaller (Encoded to from t) = map (around (Encoded to from)) (pruned smaller t)
pruned smaller (Listed rows) = [if null r then Undefined else Listed r | r <- shrinkList (traverse smaller) rows]
pruned smaller (Cases l r) =
  [cases l Undefined | not (isUndefined r)] ++ [cases Undefined r | not (isUndefined l)]
    ++ map (cases l) (pruned smaller r) ++ map (`cases` r) (pruned smaller l)

around :: ((a :-> c) -> (b :-> d)) -> (a :-> c) -> (b :-> d)
around wrap t = if isUndefined t then Undefined else wrap t

cases :: (a :-> c) -> (b :-> c) -> Either a b :-> c
cases l r = if isUndefined l && isUndefined r then Undefined else Cases l r

instance (Show a, Show b) => Show (a :-> b) where
  show t = written t []

instance (Function a, CoArbitrary a, Arbitrary b) => Arbitrary (a :-> b) where
  arbitrary = function <$> arbitrary
  shrink = pruned shrink

-- A trie, the result where it has none, and whether shrinking has ended, so that the trie is finite.
data Fun a b = Fun (a :-> b, b, Bool) (a -> b)

fromTrie :: (a :-> b) -> b -> Fun a b
fromTrie t other = Fun (t, other, False) (fromMaybe other . at t)

instance Functor (Fun a) where
  fmap f (Fun (t, other, finite) g) = Fun (fmap f t, f other, finite) (f . g)

instance (Show a, Show b) => Show (Fun a b) where
  show (Fun (t, other, finite) _) = if finite then written t ["_->" ++ show other] else "<fun>"

instance (Function a, CoArbitrary a, Arbitrary b) => Arbitrary (Fun a b) where
  arbitrary = arbitrary >>= \t -> arbitrary >>= pure . fromTrie t
  shrink (Fun (t, other, finite) f) =
    map (uncurry fromTrie) (shrink (t, other)) ++ [Fun (t, other, True) f | not finite]

applyFun :: Fun a b -> a -> b
applyFun (Fun _ f) = f

apply :: Fun a b -> a -> b
apply = applyFun

applyFun2 :: Fun (a, b) c -> a -> b -> c
applyFun2 = curry . applyFun

applyFun3 :: Fun (a, b, c) d -> a -> b -> c -> d
applyFun3 f x y z = applyFun f (x, y, z)

pattern Fn :: (a -> b) -> Fun a b
pattern Fn f <- (applyFun -> f)

pattern Fn2 :: (a -> b -> c) -> Fun (a, b) c
pattern Fn2 f <- (applyFun2 -> f)

pattern Fn3 :: (a -> b -> c -> d) -> Fun (a, b, c) d
pattern Fn3 f <- (applyFun3 -> f)

class Function a where
  function :: (a -> b) -> a :-> b

functionMap :: Function b => (a -> b) -> (b -> a) -> (a -> c) -> a :-> c
functionMap = functionMapWith function

functionMapWith :: ((b -> c) -> b :-> c) -> (a -> b) -> (b -> a) -> (a -> c) -> a :-> c
functionMapWith tabulate to from f = Encoded to from (tabulate (f . from))

functionPairWith :: ((a -> b -> c) -> a :-> (b -> c)) -> ((b -> c) -> b :-> c) -> ((a, b) -> c) -> (a, b) :-> c
functionPairWith outer inner f = Curried (inner <$> outer (curry f))

functionEitherWith :: ((a -> c) -> a :-> c) -> ((b -> c) -> b :-> c) -> (Either a b -> c) -> Either a b :-> c
functionEitherWith left right f = Cases (left (f . Left)) (right (f . Right))

functionBoundedEnum :: (Eq a, Bounded a, Enum a) => (a -> b) -> a :-> b
functionBoundedEnum f = Listed [(x, f x) | x <- [minBound .. maxBound]]

functionIntegral :: Integral a => (a -> b) -> a :-> b
functionIntegral = functionMap toInteger fromInteger

functionRealFrac :: RealFrac a => (a -> b) -> a :-> b
functionRealFrac = functionMap toRational fromRational

functionShow :: (Show a, Read a) => (a -> c) -> a :-> c
functionShow = functionMap show read

functionVoid :: (forall b. void -> b) -> void :-> c
functionVoid _ = Undefined

instance Function () where function f = Point (f ())
instance (Function a, Function b) => Function (a, b) where function = functionPairWith function function
instance (Function a, Function b) => Function (Either a b) where function = functionEitherWith function function
instance Function Word8 where function = functionBoundedEnum
instance Function Int8 where function = functionBoundedEnum
instance Function Ordering where function = functionBoundedEnum
instance Function Char where function = functionMap ord chr

instance Function Bool where
  function = functionMap (\b -> if b then Right () else Left ()) (either (const False) (const True))

instance Function a => Function (Maybe a) where
  function = functionMap (maybe (Left ()) Right) (either (const Nothing) Just)

instance Function a => Function [a] where
  function = functionMap uncons (maybe [] (uncurry (:)))

-- A sign, and bytes from the lowest.
instance Function Integer where
  function = functionMap (\n -> if n < 0 then Left (bytes (-1 - n)) else Right (bytes n)) (either ((-1 -) . value) value)
    where
      bytes n = map fromInteger (takeWhile (> 0) (iterate (`div` 256) n)) :: [Word8]
      value = foldr (\byte n -> toInteger byte + 256 * n) 0

instance (Integral a, Function a) => Function (Ratio a) where
  function = functionMap (\x -> (numerator x, denominator x)) (uncurry (%))

instance (RealFloat a, Function a) => Function (Complex a) where
  function = functionMap (\(x :+ y) -> (x, y)) (uncurry (:+))

instance Function a => Function (Tree a) where
  function = functionMap (\(Node x children) -> (x, children)) (uncurry Node)

instance Function Int where function = functionIntegral
instance Function Int16 where function = functionIntegral
instance Function Int32 where function = functionIntegral
instance Function Int64 where function = functionIntegral
instance Function Word where function = functionIntegral
instance Function Word16 where function = functionIntegral
instance Function Word32 where function = functionIntegral
instance Function Word64 where function = functionIntegral
instance Function Float where function = functionRealFrac
instance Function Double where function = functionRealFrac

instance (Ord a, Function a) => Function (Set.Set a) where function = functionMap Set.toList Set.fromList
instance Function IntSet.IntSet where function = functionMap IntSet.toList IntSet.fromList
instance Function a => Function (Const a b) where function = functionMap getConst Const
instance Function a => Function (Sum a) where function = functionMap getSum Sum
instance Function a => Function (Product a) where function = functionMap getProduct Product
instance Function a => Function (Dual a) where function = functionMap getDual Dual
instance Function a => Function (First a) where function = functionMap getFirst First
instance Function a => Function (Last a) where function = functionMap getLast Last
instance Function All where function = functionMap getAll All
instance Function Any where function = functionMap getAny Any
instance (Ord a, Function a, Function b) => Function (Map.Map a b) where function = functionMap Map.toList Map.fromList
instance Function a => Function (IntMap.IntMap a) where function = functionMap IntMap.toList IntMap.fromList
instance Function a => Function (Seq.Seq a) where function = functionMap toList Seq.fromList
instance Function a => Function (Identity a) where function = functionMap runIdentity Identity

instance (Function a, Function b, Function c) => Function (a, b, c) where
  function =
    functionMap (\(a, b, c) -> (a, (b, c))) (\(a, (b, c)) -> (a, b, c))

instance (Function a, Function b, Function c, Function d) => Function (a, b, c, d) where
  function =
    functionMap (\(a, b, c, d) -> (a, (b, c, d))) (\(a, (b, c, d)) -> (a, b, c, d))

instance (Function a, Function b, Function c, Function d, Function e) => Function (a, b, c, d, e) where
  function =
    functionMap (\(a, b, c, d, e) -> (a, (b, c, d, e))) (\(a, (b, c, d, e)) -> (a, b, c, d, e))

instance (Function a, Function b, Function c, Function d, Function e, Function f)
  => Function (a, b, c, d, e, f) where
  function =
    functionMap (\(a, b, c, d, e, f) -> (a, (b, c, d, e, f))) (\(a, (b, c, d, e, f)) -> (a, b, c, d, e, f))

instance (Function a, Function b, Function c, Function d, Function e, Function f, Function g)
  => Function (a, b, c, d, e, f, g) where
  function =
    functionMap (\(a, b, c, d, e, f, g) -> (a, (b, c, d, e, f, g))) (\(a, (b, c, d, e, f, g)) -> (a, b, c, d, e, f, g))

instance Function A where function = functionMap unA A
instance Function B where function = functionMap unB B
instance Function C where function = functionMap unC C
instance Function OrdA where function = functionMap unOrdA OrdA
instance Function OrdB where function = functionMap unOrdB OrdB
instance Function OrdC where function = functionMap unOrdC OrdC
instance Function (f a) => Function (Alt f a) where function = functionMap getAlt Alt
