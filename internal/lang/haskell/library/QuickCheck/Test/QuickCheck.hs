-- Testing properties on random cases: all that most tests need.
{-# LANGUAGE PatternSynonyms #-}
module Test.QuickCheck
  ( Arbitrary (..), Arbitrary1 (..), Arbitrary2 (..), CoArbitrary (..), Fun (..), Function (..), Gen,
    ASCIIString (..), Blind (..), Fixed (..), InfiniteList (..), Large (..), Negative (..), NonEmptyList (..),
    NonNegative (..), NonPositive (..), NonZero (..), OrderedList (..), Positive (..), PrintableString (..),
    Shrink2 (..), ShrinkState (..), Shrinking (..), Small (..), Smart (..), SortedList (..),
    UnicodeString (..), Discard (..), Property, Testable (..), Confidence (..), Args (..), Result (..), (><),
    applyArbitrary2, applyArbitrary3, applyArbitrary4, arbitrary1, arbitrary2, arbitraryASCIIChar,
    arbitraryBoundedEnum, arbitraryBoundedIntegral, arbitraryBoundedRandom, arbitraryPrintableChar,
    arbitrarySizedBoundedIntegral, arbitrarySizedFractional, arbitrarySizedIntegral, arbitrarySizedNatural,
    arbitraryUnicodeChar, coarbitraryEnum, coarbitraryIntegral, coarbitraryReal, coarbitraryShow,
    infiniteList, orderedList, shrink1, shrink2, shrinkDecimal, shrinkIntegral, shrinkList, shrinkMap,
    shrinkMapBy, shrinkNothing, shrinkRealFrac, vector, discard, pattern Fn, pattern Fn2, pattern Fn3,
    applyFun, applyFun2, applyFun3, functionBoundedEnum, functionIntegral, functionMap, functionRealFrac,
    functionShow, functionVoid, choose, chooseAny, chooseBoundedIntegral, chooseEnum, chooseInt,
    chooseInteger, elements, frequency, generate, getSize, growingElements, infiniteListOf, listOf, listOf1,
    oneof, resize, sample, sample', scale, shuffle, sized, sublistOf, suchThat, suchThatMap, suchThatMaybe,
    variant, vectorOf, (.&&.), (.&.), (.||.), (=/=), (===), (==>), again, checkCoverage, checkCoverageWith,
    classify, collect, conjoin, counterexample, cover, coverTable, disjoin, expectFailure, forAll,
    forAllBlind, forAllShow, forAllShrink, forAllShrinkBlind, forAllShrinkShow, idempotentIOProperty,
    ioProperty, label, mapSize, noShrinking, once, printTestCase, shrinking, stdConfidence, tabulate, total,
    verbose, verboseShrinking, whenFail, whenFail', withMaxSuccess, within, isSuccess, quickCheck,
    quickCheckResult, quickCheckWith, quickCheckWithResult, stdArgs, verboseCheck, verboseCheckResult, verboseCheckWith,
    verboseCheckWithResult,
  ) where

import Test.QuickCheck.Arbitrary
import Test.QuickCheck.Function
import Test.QuickCheck.Gen
import Test.QuickCheck.Modifiers
import Test.QuickCheck.Property
import Test.QuickCheck.Test
import Unwind.Trial (Confidence (..), discarded)

discard :: a
discard = discarded
