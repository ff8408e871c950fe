-- Types to test polymorphic properties at. They are positive integers.
module Test.QuickCheck.Poly (A (..), B (..), C (..), OrdA (..), OrdB (..), OrdC (..)) where

import Test.QuickCheck.Arbitrary
import Test.QuickCheck.Gen

positive :: Gen Integer
positive = (+ 1) . abs <$> arbitrary

newtype A = A {unA :: Integer}
  deriving (Eq)

instance Show A where showsPrec context = showsPrec context . unA
instance CoArbitrary A where coarbitrary = coarbitrary . unA
instance Arbitrary A where {arbitrary = A <$> positive; shrink = map A . filter (> 0) . shrink . unA}

newtype B = B {unB :: Integer}
  deriving (Eq)

instance Show B where showsPrec context = showsPrec context . unB
instance CoArbitrary B where coarbitrary = coarbitrary . unB
instance Arbitrary B where {arbitrary = B <$> positive; shrink = map B . filter (> 0) . shrink . unB}

newtype C = C {unC :: Integer}
  deriving (Eq)

instance Show C where showsPrec context = showsPrec context . unC
instance CoArbitrary C where coarbitrary = coarbitrary . unC
instance Arbitrary C where {arbitrary = C <$> positive; shrink = map C . filter (> 0) . shrink . unC}

newtype OrdA = OrdA {unOrdA :: Integer}
  deriving (Eq, Ord, Num)

instance Show OrdA where showsPrec context = showsPrec context . unOrdA
instance CoArbitrary OrdA where coarbitrary = coarbitrary . unOrdA
instance Arbitrary OrdA where {arbitrary = OrdA <$> positive; shrink = map OrdA . filter (> 0) . shrink . unOrdA}

newtype OrdB = OrdB {unOrdB :: Integer}
  deriving (Eq, Ord, Num)

instance Show OrdB where showsPrec context = showsPrec context . unOrdB
instance CoArbitrary OrdB where coarbitrary = coarbitrary . unOrdB
instance Arbitrary OrdB where {arbitrary = OrdB <$> positive; shrink = map OrdB . filter (> 0) . shrink . unOrdB}

newtype OrdC = OrdC {unOrdC :: Integer}
  deriving (Eq, Ord, Num)

instance Show OrdC where showsPrec context = showsPrec context . unOrdC
instance CoArbitrary OrdC where coarbitrary = coarbitrary . unOrdC
instance Arbitrary OrdC where {arbitrary = OrdC <$> positive; shrink = map OrdC . filter (> 0) . shrink . unOrdC}
