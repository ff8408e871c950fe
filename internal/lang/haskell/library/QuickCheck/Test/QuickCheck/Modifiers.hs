-- Wrappers that change how a value is generated, shrunk or shown.
module Test.QuickCheck.Modifiers
  ( ASCIIString (..), Blind (..), Fixed (..), InfiniteList (..), Large (..), Negative (..), NonEmptyList (..),
    NonNegative (..), NonPositive (..), NonZero (..), OrderedList (..), Positive (..), PrintableString (..),
    Shrink2 (..), ShrinkState (..), Shrinking (..), Small (..), Smart (..), SortedList (..),
    UnicodeString (..),
  ) where

import Data.Ix (Ix)
import Data.List (sort)
import Test.QuickCheck.Arbitrary
import Test.QuickCheck.Gen
import Unwind.Trial (discarded)

newtype Blind a = Blind {getBlind :: a}
  deriving (Eq, Ord, Num, Integral, Real, Enum, Functor)

instance Show (Blind a) where
  show _ = "(*)"

instance Arbitrary a => Arbitrary (Blind a) where
  arbitrary = Blind <$> arbitrary
  shrink = shrinkMap Blind getBlind

-- Remembers which candidate succeeded last, and starts near there the next time.
data Smart a = Smart Int a
  deriving (Functor)

instance Show a => Show (Smart a) where
  showsPrec context (Smart _ x) = showsPrec context x

instance Arbitrary a => Arbitrary (Smart a) where
  arbitrary = Smart 0 <$> arbitrary
  shrink (Smart place x) = uncurry alternate (splitAt (place - 2) (zipWith Smart [0 ..] (shrink x)))
    where
      alternate [] ys = ys
      alternate (y : ys) zs = y : alternate zs ys

class ShrinkState s a where
  shrinkInit :: a -> s
  shrinkState :: a -> s -> [(a, s)]

data Shrinking s a = Shrinking s a
  deriving (Functor)

instance Show a => Show (Shrinking s a) where
  showsPrec context (Shrinking _ x) = showsPrec context x

instance (Arbitrary a, ShrinkState s a) => Arbitrary (Shrinking s a) where
  arbitrary = (\x -> Shrinking (shrinkInit x) x) <$> arbitrary
  shrink (Shrinking s x) = [Shrinking t y | (y, t) <- shrinkState x s]

-- Shrinks to a finite beginning. A test that looks beyond it is discarded.
data InfiniteList a = InfiniteList {getInfiniteList :: [a], infiniteListInternalData :: Known a}

data Known a = Endless | Beginning [a]

instance Show a => Show (InfiniteList a) where
  showsPrec _ (InfiniteList _ Endless) = showString "<infinite list>"
  showsPrec context (InfiniteList _ (Beginning xs)) = showParen (context > 10) (shows xs . showString " ++ ...")

instance Arbitrary a => Arbitrary (InfiniteList a) where
  arbitrary = (`InfiniteList` Endless) <$> infiniteList
  shrink (InfiniteList xs known) = map finite $ case known of
    Endless -> [take n xs | n <- iterate (* 2) 1]
    Beginning prefix -> shrink prefix
    where
      finite prefix = InfiniteList (prefix ++ discarded) (Beginning prefix)

isSorted :: Ord a => [a] -> Bool
isSorted xs = and (zipWith (<=) xs (drop 1 xs))

newtype Fixed a = Fixed {getFixed :: a}
  deriving (Eq, Ord, Show, Read, Num, Integral, Real, Enum, Functor)

instance Arbitrary a => Arbitrary (Fixed a) where
  arbitrary = Fixed <$> arbitrary

newtype Shrink2 a = Shrink2 {getShrink2 :: a}
  deriving (Eq, Ord, Show, Read, Num, Integral, Real, Enum, Functor)

instance Arbitrary a => Arbitrary (Shrink2 a) where
  arbitrary = Shrink2 <$> arbitrary
  shrink = shrinkMapBy Shrink2 getShrink2 (\x -> shrink x ++ concatMap shrink (shrink x))

newtype Small a = Small {getSmall :: a}
  deriving (Eq, Ord, Show, Read, Num, Integral, Real, Enum, Functor, Ix)

instance Integral a => Arbitrary (Small a) where
  arbitrary = Small <$> arbitrarySizedIntegral
  shrink = shrinkMapBy Small getSmall shrinkIntegral

newtype Large a = Large {getLarge :: a}
  deriving (Eq, Ord, Show, Read, Num, Integral, Real, Enum, Functor, Ix)

instance (Integral a, Bounded a) => Arbitrary (Large a) where
  arbitrary = Large <$> arbitrarySizedBoundedIntegral
  shrink = shrinkMapBy Large getLarge shrinkIntegral

newtype Positive a = Positive {getPositive :: a}
  deriving (Eq, Ord, Show, Read, Enum, Functor)

instance (Num a, Ord a, Arbitrary a) => Arbitrary (Positive a) where
  arbitrary = Positive <$> suchThat (abs <$> arbitrary) (> 0)
  shrink = shrinkMapBy Positive getPositive (filter (> 0) . shrink)

newtype Negative a = Negative {getNegative :: a}
  deriving (Eq, Ord, Show, Read, Enum, Functor)

instance (Num a, Ord a, Arbitrary a) => Arbitrary (Negative a) where
  arbitrary = Negative <$> suchThat arbitrary (< 0)
  shrink = shrinkMapBy Negative getNegative (filter (< 0) . shrink)

newtype NonZero a = NonZero {getNonZero :: a}
  deriving (Eq, Ord, Show, Read, Enum, Functor)

instance (Num a, Eq a, Arbitrary a) => Arbitrary (NonZero a) where
  arbitrary = NonZero <$> suchThat arbitrary (/= 0)
  shrink = shrinkMapBy NonZero getNonZero (filter (/= 0) . shrink)

newtype NonNegative a = NonNegative {getNonNegative :: a}
  deriving (Eq, Ord, Show, Read, Enum, Functor)

instance (Num a, Ord a, Arbitrary a) => Arbitrary (NonNegative a) where
  arbitrary = NonNegative <$> suchThat (abs <$> arbitrary) (>= 0)
  shrink = shrinkMapBy NonNegative getNonNegative (filter (>= 0) . shrink)

newtype NonPositive a = NonPositive {getNonPositive :: a}
  deriving (Eq, Ord, Show, Read, Enum, Functor)

instance (Num a, Ord a, Arbitrary a) => Arbitrary (NonPositive a) where
  arbitrary = NonPositive <$> suchThat arbitrary (<= 0)
  shrink = shrinkMapBy NonPositive getNonPositive (filter (<= 0) . shrink)

newtype NonEmptyList a = NonEmpty {getNonEmpty :: [a]}
  deriving (Eq, Ord, Show, Read, Functor)

instance Arbitrary a => Arbitrary (NonEmptyList a) where
  arbitrary = NonEmpty <$> suchThat arbitrary (not . null)
  shrink = shrinkMapBy NonEmpty getNonEmpty (filter (not . null) . shrink)

newtype OrderedList a = Ordered {getOrdered :: [a]}
  deriving (Eq, Ord, Show, Read, Functor)

instance (Ord a, Arbitrary a) => Arbitrary (OrderedList a) where
  arbitrary = Ordered <$> orderedList
  shrink = shrinkMapBy Ordered getOrdered (filter isSorted . shrink)

newtype SortedList a = Sorted {getSorted :: [a]}
  deriving (Eq, Ord, Show, Read, Functor)

instance (Arbitrary a, Ord a) => Arbitrary (SortedList a) where
  arbitrary = Sorted <$> orderedList
  shrink = shrinkMapBy Sorted getSorted (map sort . shrink)

newtype ASCIIString = ASCIIString {getASCIIString :: String}
  deriving (Eq, Ord, Show, Read)

instance Arbitrary ASCIIString where
  arbitrary = ASCIIString <$> listOf arbitraryASCIIChar
  shrink = shrinkMap ASCIIString getASCIIString

newtype UnicodeString = UnicodeString {getUnicodeString :: String}
  deriving (Eq, Ord, Show, Read)

instance Arbitrary UnicodeString where
  arbitrary = UnicodeString <$> listOf arbitraryUnicodeChar
  shrink = shrinkMap UnicodeString getUnicodeString

newtype PrintableString = PrintableString {getPrintableString :: String}
  deriving (Eq, Ord, Show, Read)

instance Arbitrary PrintableString where
  arbitrary = PrintableString <$> listOf arbitraryPrintableChar
  shrink = shrinkMap PrintableString getPrintableString
