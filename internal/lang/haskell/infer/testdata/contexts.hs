{-# LANGUAGE DatatypeContexts #-}
module Contexts where

data (Eq a, Show b) => T a b = N | L a | R {r :: b}
newtype Ord a => W a = W {w :: a} deriving Show

built x = L x -- type: Eq a => a -> T a b
matched (L x) = x -- type: Eq a => T a b -> a
free N = True -- type: T a b -> Bool
selected t = r t -- type: Show b => T a b -> b
shown x = show (W x) -- type: (Ord a, Show a) => a -> String

function = L not -- error: Eq
unwrap :: W a -> a
unwrap (W x) = x -- error: Ord a
-----
{-# LANGUAGE PatternSynonyms, ViewPatterns #-}
module Universal where

pattern Fixed :: forall a. a -> Int
pattern Fixed x <- (const 'c' -> x) -- error: Char

pattern Hidden :: a -> Int
pattern Hidden x <- (const 'c' -> x)

pattern Any :: forall a. a -> Int
pattern Any x <- (undefined -> x)
chosen (Any x) = not x -- type: Int -> Bool
-----
module SharedField where

data P = A {f :: forall a. Show a => a -> String} | B {f :: forall a. Show a => a -> String}
general p = p {f = show} -- type: P -> P
special p = p {f = \x -> show (not x)} -- error: Bool
