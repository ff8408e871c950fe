-- The usual generator and shrinker of each type, and CoArbitrary, by which an argument disturbs a
-- generator, so that functions can be generated.
module Test.QuickCheck.Arbitrary
  ( Arbitrary (..), Arbitrary1 (..), Arbitrary2 (..), CoArbitrary (..), (><), applyArbitrary2,
    applyArbitrary3, applyArbitrary4, arbitrary1, arbitrary2, arbitraryASCIIChar, arbitraryBoundedEnum,
    arbitraryBoundedIntegral, arbitraryBoundedRandom, arbitraryPrintableChar, arbitrarySizedBoundedIntegral,
    arbitrarySizedFractional, arbitrarySizedIntegral, arbitrarySizedNatural, arbitraryUnicodeChar,
    coarbitraryEnum, coarbitraryIntegral, coarbitraryReal, coarbitraryShow, infiniteList, orderedList,
    shrink1, shrink2, shrinkDecimal, shrinkIntegral, shrinkList, shrinkMap, shrinkMapBy, shrinkNothing,
    shrinkRealFrac, vector,
  ) where

import Control.Applicative (Const (..), WrappedArrow (..), WrappedMonad (..), ZipList (..))
import Control.Monad (liftM)
import Data.Char
import Data.Complex (Complex (..))
import Data.Fixed (Fixed, HasResolution)
import Data.Foldable (toList)
import Data.Functor.Compose
import Data.Functor.Constant
import Data.Functor.Identity
import qualified Data.Functor.Product as Functor
import Data.Int
import qualified Data.IntMap as IntMap
import qualified Data.IntSet as IntSet
import Data.List (sort)
import qualified Data.Map as Map
import Data.Monoid
import Data.Ratio
import qualified Data.Sequence as Seq
import qualified Data.Set as Set
import Data.Tree (Tree (..))
import Data.Version (Version (..))
import Data.Word
import System.Exit (ExitCode (..))
import System.Random (Random)
import Test.QuickCheck.Gen
import Test.QuickCheck.Gen.Unsafe
import Test.QuickCheck.Random
import Unwind.Shrink

class Arbitrary a where
  arbitrary :: Gen a
  shrink :: a -> [a]
  shrink _ = []

class Arbitrary1 f where
  liftArbitrary :: Gen a -> Gen (f a)
  liftShrink :: (a -> [a]) -> f a -> [f a]
  liftShrink _ _ = []

class Arbitrary2 f where
  liftArbitrary2 :: Gen a -> Gen b -> Gen (f a b)
  liftShrink2 :: (a -> [a]) -> (b -> [b]) -> f a b -> [f a b]
  liftShrink2 _ _ _ = []

class CoArbitrary a where
  coarbitrary :: a -> Gen b -> Gen b

arbitrary1 :: (Arbitrary1 f, Arbitrary a) => Gen (f a)
arbitrary1 = liftArbitrary arbitrary

shrink1 :: (Arbitrary1 f, Arbitrary a) => f a -> [f a]
shrink1 = liftShrink shrink

arbitrary2 :: (Arbitrary2 f, Arbitrary a, Arbitrary b) => Gen (f a b)
arbitrary2 = liftArbitrary2 arbitrary arbitrary

shrink2 :: (Arbitrary2 f, Arbitrary a, Arbitrary b) => f a b -> [f a b]
shrink2 = liftShrink2 shrink shrink

shrinkMap :: Arbitrary a => (a -> b) -> (b -> a) -> b -> [b]
shrinkMap to from = shrinkMapBy to from shrink

applyArbitrary2 :: (Arbitrary a, Arbitrary b) => (a -> b -> r) -> Gen r
applyArbitrary2 f = f <$> arbitrary <*> arbitrary

applyArbitrary3 :: (Arbitrary a, Arbitrary b, Arbitrary c) => (a -> b -> c -> r) -> Gen r
applyArbitrary3 f = applyArbitrary2 f <*> arbitrary

applyArbitrary4 :: (Arbitrary a, Arbitrary b, Arbitrary c, Arbitrary d) => (a -> b -> c -> d -> r) -> Gen r
applyArbitrary4 f = applyArbitrary3 f <*> arbitrary

vector :: Arbitrary a => Int -> Gen [a]
vector n = vectorOf n arbitrary

orderedList :: (Ord a, Arbitrary a) => Gen [a]
orderedList = sort <$> arbitrary

infiniteList :: Arbitrary a => Gen [a]
infiniteList = infiniteListOf arbitrary

arbitrarySizedIntegral :: Integral a => Gen a
arbitrarySizedIntegral = sized (\size -> representable (chooseInt (negate size, size)))

arbitrarySizedNatural :: Integral a => Gen a
arbitrarySizedNatural = sized (\size -> representable (chooseInt (0, size)))

representable :: forall a. Integral a => Gen Int -> Gen a
representable gen = fromIntegral <$> suchThat gen (\n -> toInteger (fromIntegral n :: a) == toInteger n)

arbitrarySizedFractional :: Fractional a => Gen a
arbitrarySizedFractional = sized $ \size -> do
  bottom <- chooseInteger (1, 9999999999999)
  top <- chooseInteger (negate (toInteger size) * bottom, toInteger size * bottom)
  pure (fromRational (top % bottom))

arbitraryBoundedIntegral :: (Bounded a, Integral a) => Gen a
arbitraryBoundedIntegral = chooseBoundedIntegral (minBound, maxBound)

arbitraryBoundedRandom :: (Bounded a, Random a) => Gen a
arbitraryBoundedRandom = choose (minBound, maxBound)

arbitraryBoundedEnum :: (Bounded a, Enum a) => Gen a
arbitraryBoundedEnum = chooseEnum (minBound, maxBound)

-- The number of bits grows with the size.
arbitrarySizedBoundedIntegral :: forall a. (Bounded a, Integral a) => Gen a
arbitrarySizedBoundedIntegral = sized $ \size ->
  let reach = 2 ^ (size * max 40 bits `div` 80)
   in fromInteger <$> chooseInteger (max low (negate reach), min high reach)
  where
    (low, high) = (toInteger (minBound :: a), toInteger (maxBound :: a))
    bits = length (halvings (max high (negate low)))

arbitraryASCIIChar :: Gen Char
arbitraryASCIIChar = chooseEnum ('\0', '\DEL')

arbitraryUnicodeChar :: Gen Char
arbitraryUnicodeChar = suchThat arbitraryBoundedEnum (\c -> generalCategory c `notElem` [Surrogate, NotAssigned])

arbitraryPrintableChar :: Gen Char
arbitraryPrintableChar = suchThat arbitrary isPrint

coarbitraryIntegral :: Integral a => a -> Gen b -> Gen b
coarbitraryIntegral = variant

coarbitraryReal :: Real a => a -> Gen b -> Gen b
coarbitraryReal = coarbitrary . toRational

coarbitraryShow :: Show a => a -> Gen b -> Gen b
coarbitraryShow = coarbitrary . show

coarbitraryEnum :: Enum a => a -> Gen b -> Gen b
coarbitraryEnum = variant . fromEnum

(><) :: (Gen a -> Gen a) -> (Gen a -> Gen a) -> Gen a -> Gen a
(><) = (.)

-- Disturbs a generator by the number of a constructor.
tag :: Int -> Gen a -> Gen a
tag = variant

instance Arbitrary () where
  arbitrary = pure ()

instance Arbitrary Bool where
  arbitrary = chooseEnum (False, True)
  shrink b = [False | b]

instance Arbitrary Ordering where
  arbitrary = elements [LT, EQ, GT]
  shrink order = takeWhile (/= order) [EQ, LT, GT]

instance Arbitrary Char where
  arbitrary = frequency [(3, arbitraryASCIIChar), (1, arbitraryUnicodeChar)]
  shrink = shrinkChar

instance Arbitrary ExitCode where
  arbitrary = frequency [(1, pure ExitSuccess), (3, ExitFailure <$> arbitrary)]
  shrink ExitSuccess = []
  shrink (ExitFailure n) = ExitSuccess : map ExitFailure (shrink n)

instance Arbitrary QCGen where
  arbitrary = MkGen const

instance Integral a => Arbitrary (Ratio a) where
  arbitrary = arbitrarySizedFractional
  shrink = shrinkRealFrac

instance HasResolution a => Arbitrary (Fixed a) where
  arbitrary = arbitrarySizedFractional
  shrink = shrinkDecimal

instance Arbitrary a => Arbitrary (Complex a) where
  arbitrary = applyArbitrary2 (:+)
  shrink (x :+ y) = uncurry (:+) <$> shrink (x, y)

instance Arbitrary1 Maybe where
  liftArbitrary gen = frequency [(1, pure Nothing), (3, liftM Just gen)]
  liftShrink shrinker = maybe [] (\x -> Nothing : map Just (shrinker x))

instance Arbitrary1 [] where
  liftArbitrary = listOf
  liftShrink = shrinkList

instance Arbitrary1 ZipList where
  liftArbitrary = fmap ZipList . listOf
  liftShrink = shrinkMapBy ZipList getZipList . shrinkList

instance Arbitrary1 Identity where
  liftArbitrary = fmap Identity
  liftShrink = shrinkMapBy Identity runIdentity

instance Arbitrary1 Seq.Seq where
  liftArbitrary = fmap Seq.fromList . listOf
  liftShrink = shrinkMapBy Seq.fromList toList . shrinkList

instance Arbitrary1 IntMap.IntMap where
  liftArbitrary = fmap IntMap.fromList . listOf . liftArbitrary
  liftShrink = shrinkMapBy IntMap.fromList IntMap.toList . shrinkList . liftShrink

instance (Ord k, Arbitrary k) => Arbitrary1 (Map.Map k) where
  liftArbitrary = fmap Map.fromList . listOf . liftArbitrary
  liftShrink = shrinkMapBy Map.fromList Map.toList . shrinkList . liftShrink

instance Arbitrary1 Tree where
  liftArbitrary gen = sized (\size -> chooseInt (0, size) >>= withDescendants)
    where
      withDescendants n = Node <$> gen <*> forest n
      forest 0 = pure []
      forest n = chooseInt (1, n) >>= \k -> (:) <$> withDescendants (k - 1) <*> forest (n - k)
  liftShrink shrinker (Node x children) =
    children ++ map (uncurry Node) (liftShrink2 shrinker (shrinkList (liftShrink shrinker)) (x, children))

instance CoArbitrary a => Arbitrary1 ((->) a) where
  liftArbitrary gen = promote (`coarbitrary` gen)

instance (Arbitrary1 f, Arbitrary1 g) => Arbitrary1 (Compose f g) where
  liftArbitrary = fmap Compose . liftArbitrary . liftArbitrary
  liftShrink = shrinkMapBy Compose getCompose . liftShrink . liftShrink

instance Arbitrary2 Either where
  liftArbitrary2 left right = oneof [liftM Left left, liftM Right right]
  liftShrink2 left right = either (map Left . left) (map Right . right)

instance Arbitrary2 (,) where
  liftArbitrary2 left right = (,) <$> left <*> right
  liftShrink2 left right (x, y) = map (,y) (left x) ++ map (x,) (right y)

instance Arbitrary2 Const where
  liftArbitrary2 gen _ = Const <$> gen
  liftShrink2 shrinker _ = shrinkMapBy Const getConst shrinker

instance (Arbitrary a, CoArbitrary a) => Arbitrary (Endo a) where
  arbitrary = Endo <$> arbitrary

instance CoArbitrary () where coarbitrary _ = id
instance CoArbitrary Bool where coarbitrary = coarbitraryEnum
instance CoArbitrary Ordering where coarbitrary = coarbitraryEnum
instance CoArbitrary Char where coarbitrary = coarbitraryEnum
instance HasResolution a => CoArbitrary (Fixed a) where coarbitrary = coarbitraryReal
instance CoArbitrary a => CoArbitrary (Complex a) where coarbitrary (x :+ y) = coarbitrary (x, y)
instance CoArbitrary a => CoArbitrary (Tree a) where coarbitrary (Node x children) = coarbitrary (x, children)
instance (Arbitrary a, CoArbitrary a) => CoArbitrary (Endo a) where coarbitrary = coarbitrary . appEndo

instance (Integral a, CoArbitrary a) => CoArbitrary (Ratio a) where
  coarbitrary x = coarbitrary (numerator x, denominator x)

instance CoArbitrary a => CoArbitrary (Maybe a) where
  coarbitrary = maybe (tag 0) (\x -> tag 1 . coarbitrary x)

instance (CoArbitrary a, CoArbitrary b) => CoArbitrary (Either a b) where
  coarbitrary = either (\x -> tag 0 . coarbitrary x) (\y -> tag 1 . coarbitrary y)

instance CoArbitrary a => CoArbitrary [a] where
  coarbitrary = foldr (\x rest -> tag 1 . coarbitrary x . rest) (tag 0)

instance (Arbitrary a, CoArbitrary b) => CoArbitrary (a -> b) where
  coarbitrary f gen = listOf arbitrary >>= \xs -> coarbitrary (map f xs) gen

instance Arbitrary Integer where {arbitrary = arbitrarySizedIntegral; shrink = shrinkIntegral}
instance Arbitrary Int where {arbitrary = arbitrarySizedIntegral; shrink = shrinkIntegral}
instance Arbitrary Int8 where {arbitrary = arbitrarySizedBoundedIntegral; shrink = shrinkIntegral}
instance Arbitrary Int16 where {arbitrary = arbitrarySizedBoundedIntegral; shrink = shrinkIntegral}
instance Arbitrary Int32 where {arbitrary = arbitrarySizedBoundedIntegral; shrink = shrinkIntegral}
instance Arbitrary Int64 where {arbitrary = arbitrarySizedBoundedIntegral; shrink = shrinkIntegral}
instance Arbitrary Word where {arbitrary = arbitrarySizedNatural; shrink = shrinkIntegral}
instance Arbitrary Word8 where {arbitrary = arbitrarySizedBoundedIntegral; shrink = shrinkIntegral}
instance Arbitrary Word16 where {arbitrary = arbitrarySizedBoundedIntegral; shrink = shrinkIntegral}
instance Arbitrary Word32 where {arbitrary = arbitrarySizedBoundedIntegral; shrink = shrinkIntegral}
instance Arbitrary Word64 where {arbitrary = arbitrarySizedBoundedIntegral; shrink = shrinkIntegral}
instance Arbitrary Float where {arbitrary = arbitrarySizedFractional; shrink = shrinkDecimal}
instance Arbitrary Double where {arbitrary = arbitrarySizedFractional; shrink = shrinkDecimal}

instance CoArbitrary Integer where coarbitrary = coarbitraryIntegral
instance CoArbitrary Int where coarbitrary = coarbitraryIntegral
instance CoArbitrary Int8 where coarbitrary = coarbitraryIntegral
instance CoArbitrary Int16 where coarbitrary = coarbitraryIntegral
instance CoArbitrary Int32 where coarbitrary = coarbitraryIntegral
instance CoArbitrary Int64 where coarbitrary = coarbitraryIntegral
instance CoArbitrary Word where coarbitrary = coarbitraryIntegral
instance CoArbitrary Word8 where coarbitrary = coarbitraryIntegral
instance CoArbitrary Word16 where coarbitrary = coarbitraryIntegral
instance CoArbitrary Word32 where coarbitrary = coarbitraryIntegral
instance CoArbitrary Word64 where coarbitrary = coarbitraryIntegral
instance CoArbitrary Float where coarbitrary = coarbitraryReal
instance CoArbitrary Double where coarbitrary = coarbitraryReal

instance Arbitrary a => Arbitrary [a] where {arbitrary = arbitrary1; shrink = shrink1}
instance Arbitrary a => Arbitrary (Maybe a) where {arbitrary = arbitrary1; shrink = shrink1}
instance Arbitrary a => Arbitrary (ZipList a) where {arbitrary = arbitrary1; shrink = shrink1}
instance Arbitrary a => Arbitrary (Identity a) where {arbitrary = arbitrary1; shrink = shrink1}
instance Arbitrary a => Arbitrary (Seq.Seq a) where {arbitrary = arbitrary1; shrink = shrink1}
instance Arbitrary a => Arbitrary (IntMap.IntMap a) where {arbitrary = arbitrary1; shrink = shrink1}
instance Arbitrary a => Arbitrary (Tree a) where {arbitrary = arbitrary1; shrink = shrink1}

instance (Ord k, Arbitrary k, Arbitrary a) => Arbitrary (Map.Map k a) where
  arbitrary = arbitrary1
  shrink = shrink1

instance (CoArbitrary a, Arbitrary b) => Arbitrary (a -> b) where
  arbitrary = arbitrary1

instance (Arbitrary1 f, Arbitrary1 g, Arbitrary a) => Arbitrary (Compose f g a) where
  arbitrary = arbitrary1
  shrink = shrink1

instance (Arbitrary a, Arbitrary b) => Arbitrary (Either a b) where
  arbitrary = arbitrary2
  shrink = shrink2

instance (Arbitrary a, Arbitrary b) => Arbitrary (a, b) where
  arbitrary = arbitrary2
  shrink = shrink2

instance Arbitrary a => Arbitrary1 (Either a) where
  liftArbitrary = liftArbitrary2 arbitrary
  liftShrink = liftShrink2 shrink

instance Arbitrary a => Arbitrary1 ((,) a) where
  liftArbitrary = liftArbitrary2 arbitrary
  liftShrink = liftShrink2 shrink

instance Arbitrary a => Arbitrary1 (Const a) where
  liftArbitrary = liftArbitrary2 arbitrary
  liftShrink = liftShrink2 shrink

instance (Ord a, Arbitrary a) => Arbitrary (Set.Set a) where
  arbitrary = Set.fromList <$> arbitrary
  shrink = shrinkMap Set.fromList Set.toList

instance Arbitrary IntSet.IntSet where
  arbitrary = IntSet.fromList <$> arbitrary
  shrink = shrinkMap IntSet.fromList IntSet.toList

instance Arbitrary a => Arbitrary (Const a b) where
  arbitrary = Const <$> arbitrary
  shrink = shrinkMap Const getConst

instance Arbitrary a => Arbitrary (Sum a) where
  arbitrary = Sum <$> arbitrary
  shrink = shrinkMap Sum getSum

instance Arbitrary a => Arbitrary (Product a) where
  arbitrary = Product <$> arbitrary
  shrink = shrinkMap Product getProduct

instance Arbitrary a => Arbitrary (Dual a) where
  arbitrary = Dual <$> arbitrary
  shrink = shrinkMap Dual getDual

instance Arbitrary a => Arbitrary (First a) where
  arbitrary = First <$> arbitrary
  shrink = shrinkMap First getFirst

instance Arbitrary a => Arbitrary (Last a) where
  arbitrary = Last <$> arbitrary
  shrink = shrinkMap Last getLast

instance Arbitrary All where
  arbitrary = All <$> arbitrary
  shrink = shrinkMap All getAll

instance Arbitrary Any where
  arbitrary = Any <$> arbitrary
  shrink = shrinkMap Any getAny

instance CoArbitrary a => CoArbitrary (Set.Set a) where coarbitrary = coarbitrary . Set.toList
instance CoArbitrary IntSet.IntSet where coarbitrary = coarbitrary . IntSet.toList
instance CoArbitrary a => CoArbitrary (Const a b) where coarbitrary = coarbitrary . getConst
instance CoArbitrary a => CoArbitrary (Sum a) where coarbitrary = coarbitrary . getSum
instance CoArbitrary a => CoArbitrary (Product a) where coarbitrary = coarbitrary . getProduct
instance CoArbitrary a => CoArbitrary (Dual a) where coarbitrary = coarbitrary . getDual
instance CoArbitrary a => CoArbitrary (First a) where coarbitrary = coarbitrary . getFirst
instance CoArbitrary a => CoArbitrary (Last a) where coarbitrary = coarbitrary . getLast
instance CoArbitrary All where coarbitrary = coarbitrary . getAll
instance CoArbitrary Any where coarbitrary = coarbitrary . getAny
instance (CoArbitrary a, CoArbitrary b) => CoArbitrary (Map.Map a b) where coarbitrary = coarbitrary . Map.toList
instance CoArbitrary a => CoArbitrary (IntMap.IntMap a) where coarbitrary = coarbitrary . IntMap.toList
instance CoArbitrary a => CoArbitrary (Seq.Seq a) where coarbitrary = coarbitrary . toList
instance CoArbitrary a => CoArbitrary (Identity a) where coarbitrary = coarbitrary . runIdentity
instance CoArbitrary a => CoArbitrary (ZipList a) where coarbitrary = coarbitrary . getZipList

instance (CoArbitrary a, CoArbitrary b) => CoArbitrary (a, b) where
  coarbitrary (a, b) = coarbitrary a . coarbitrary b

instance (Arbitrary a, Arbitrary b, Arbitrary c) => Arbitrary (a, b, c) where
  arbitrary = applyArbitrary3 (,,)
  shrink (a, b, c) = map (\(a, (b, c)) -> (a, b, c)) (shrink (a, (b, c)))

instance (CoArbitrary a, CoArbitrary b, CoArbitrary c) => CoArbitrary (a, b, c) where
  coarbitrary (a, b, c) = coarbitrary a . coarbitrary b . coarbitrary c

instance (Arbitrary a, Arbitrary b, Arbitrary c, Arbitrary d) => Arbitrary (a, b, c, d) where
  arbitrary = applyArbitrary4 (,,,)
  shrink (a, b, c, d) = map (\(a, (b, c, d)) -> (a, b, c, d)) (shrink (a, (b, c, d)))

instance (CoArbitrary a, CoArbitrary b, CoArbitrary c, CoArbitrary d) => CoArbitrary (a, b, c, d) where
  coarbitrary (a, b, c, d) = coarbitrary a . coarbitrary b . coarbitrary c . coarbitrary d

instance (Arbitrary a, Arbitrary b, Arbitrary c, Arbitrary d, Arbitrary e)
  => Arbitrary (a, b, c, d, e) where
  arbitrary = applyArbitrary4 (,,,,) <*> arbitrary
  shrink (a, b, c, d, e) = map (\(a, (b, c, d, e)) -> (a, b, c, d, e)) (shrink (a, (b, c, d, e)))

instance (CoArbitrary a, CoArbitrary b, CoArbitrary c, CoArbitrary d, CoArbitrary e) => CoArbitrary (a, b, c, d, e) where
  coarbitrary (a, b, c, d, e) = coarbitrary a . coarbitrary b . coarbitrary c . coarbitrary d . coarbitrary e

instance (Arbitrary a, Arbitrary b, Arbitrary c, Arbitrary d, Arbitrary e, Arbitrary f)
  => Arbitrary (a, b, c, d, e, f) where
  arbitrary = applyArbitrary4 (,,,,,) <*> arbitrary <*> arbitrary
  shrink (a, b, c, d, e, f) = map (\(a, (b, c, d, e, f)) -> (a, b, c, d, e, f))
    (shrink (a, (b, c, d, e, f)))

instance (Arbitrary a, Arbitrary b, Arbitrary c, Arbitrary d, Arbitrary e, Arbitrary f, Arbitrary g)
  => Arbitrary (a, b, c, d, e, f, g) where
  arbitrary = applyArbitrary4 (,,,,,,) <*> arbitrary <*> arbitrary <*> arbitrary
  shrink (a, b, c, d, e, f, g) = map (\(a, (b, c, d, e, f, g)) -> (a, b, c, d, e, f, g))
    (shrink (a, (b, c, d, e, f, g)))

instance (Arbitrary a, Arbitrary b, Arbitrary c, Arbitrary d, Arbitrary e, Arbitrary f, Arbitrary g,
    Arbitrary h)
  => Arbitrary (a, b, c, d, e, f, g, h) where
  arbitrary = applyArbitrary4 (,,,,,,,) <*> arbitrary <*> arbitrary <*> arbitrary <*> arbitrary
  shrink (a, b, c, d, e, f, g, h) = map (\(a, (b, c, d, e, f, g, h)) -> (a, b, c, d, e, f, g, h))
    (shrink (a, (b, c, d, e, f, g, h)))

instance (Arbitrary a, Arbitrary b, Arbitrary c, Arbitrary d, Arbitrary e, Arbitrary f, Arbitrary g,
    Arbitrary h, Arbitrary i)
  => Arbitrary (a, b, c, d, e, f, g, h, i) where
  arbitrary = applyArbitrary4 (,,,,,,,,) <*> arbitrary <*> arbitrary <*> arbitrary <*> arbitrary <*> arbitrary
  shrink (a, b, c, d, e, f, g, h, i) = map (\(a, (b, c, d, e, f, g, h, i)) -> (a, b, c, d, e, f, g, h, i))
    (shrink (a, (b, c, d, e, f, g, h, i)))

instance (Arbitrary a, Arbitrary b, Arbitrary c, Arbitrary d, Arbitrary e, Arbitrary f, Arbitrary g,
    Arbitrary h, Arbitrary i, Arbitrary j)
  => Arbitrary (a, b, c, d, e, f, g, h, i, j) where
  arbitrary = applyArbitrary4 (,,,,,,,,,) <*> arbitrary <*> arbitrary <*> arbitrary <*> arbitrary <*> arbitrary <*> arbitrary
  shrink (a, b, c, d, e, f, g, h, i, j) = map (\(a, (b, c, d, e, f, g, h, i, j)) -> (a, b, c, d, e, f, g, h, i, j))
    (shrink (a, (b, c, d, e, f, g, h, i, j)))

instance Arbitrary Version where
  arbitrary = (`Version` []) <$> listOf1 arbitrarySizedNatural
  shrink (Version branch _) = [Version b [] | b <- shrink branch, not (null b), all (>= 0) b]

instance CoArbitrary Version where
  coarbitrary (Version branch tags) = coarbitrary (branch, tags)

instance Arbitrary (f a) => Arbitrary (Alt f a) where
  arbitrary = Alt <$> arbitrary
  shrink = shrinkMap Alt getAlt

instance CoArbitrary (f a) => CoArbitrary (Alt f a) where
  coarbitrary = coarbitrary . getAlt

instance Arbitrary a => Arbitrary (Constant a b) where
  arbitrary = Constant <$> arbitrary
  shrink = shrinkMap Constant getConstant

instance CoArbitrary a => CoArbitrary (Constant a b) where
  coarbitrary = coarbitrary . getConstant

instance Arbitrary (m a) => Arbitrary (WrappedMonad m a) where
  arbitrary = WrapMonad <$> arbitrary
  shrink = shrinkMap WrapMonad unwrapMonad

instance Arbitrary (a b c) => Arbitrary (WrappedArrow a b c) where
  arbitrary = WrapArrow <$> arbitrary
  shrink = shrinkMap WrapArrow unwrapArrow

instance (Arbitrary1 f, Arbitrary1 g, Arbitrary a) => Arbitrary (Functor.Product f g a) where
  arbitrary = Functor.Pair <$> arbitrary1 <*> arbitrary1
  shrink (Functor.Pair x y) = uncurry Functor.Pair <$> liftShrink2 shrink1 shrink1 (x, y)
