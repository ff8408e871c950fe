{-# LANGUAGE GADTs, PatternSynonyms, ViewPatterns, OverloadedStrings #-}
module Patterns where

import Data.String

default (Int, String)

early (Last x) = x -- type: [a] -> a

pattern Last x <- (backwards -> x : _)
backwards xs = reverse xs

pattern Zero = 0
isZero Zero = True -- type: (Num a, Eq a) => a -> Bool

pattern Point {x, y} = (x, y)
across p = x p -- type: (a, b) -> a

pattern Next :: Integral a => a -> a
pattern Next n <- (subtract 1 -> n) where
  Next n = n + 1

two = Next 1 -- type: Int

data Showable = forall a. Show a => Showable a

pattern Inferred a = Showable a

pattern Declared :: () => Show a => a -> Showable
pattern Declared a = Showable a

shown (Inferred a) (Declared b) = show a ++ show b -- type: Showable -> Showable -> [Char]

pattern TooGeneral :: Int -> Maybe b
pattern TooGeneral a <- Just a -- error: has type b

pattern Unprovided :: () => Eq a => a -> Showable
pattern Unprovided a <- Showable a -- error: Eq a

pattern Unrequired :: a
pattern Unrequired <- 0 -- error: Num a

badView :: Int -> Bool
badView (not -> b) = b -- error: `not` has type Bool -> Bool

greets "hello" = True -- type: (IsString a, Eq a) => a -> Bool
greeting = "hello" -- type: String
