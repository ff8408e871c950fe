{-# LANGUAGE GADTs #-}
module Coercible where

import Data.Coerce
import Data.IORef
import Data.Monoid (Sum)

newtype Age = Age Int
newtype Wrap f a = Wrap (f a)
newtype Stream = Stream (Int, Stream)
data Tagged tag a = Tagged a
data Tree a = Leaf | Node (Forest a) a
data Forest a = Forest [Tree a]
data Ordered a = Ord a => Ordered a
data Index a where Index :: Index Int
data Applied f a = Applied (f a)

under = coerce :: [Maybe Age] -> [Maybe Int]
functions = coerce :: (Int -> Age) -> Age -> Int
phantom = coerce :: Tagged Bool Age -> Tagged Char Int
recursive = coerce :: Tree Age -> Tree Int
endless = coerce :: Stream -> (Age, Stream)
partial = coerce :: Applied (Wrap []) Int -> Applied [] Int
cells = coerce :: IORef Age -> IORef Int

given :: (Coercible a b, Coercible b c) => [c] -> b -> [a]
given xs _ = coerce xs

different = coerce :: Int -> Double -- error: cannot turn Int into Double
deeper = coerce :: Tree Int -> Tree Bool -- error: Int is not known to have the representation of Bool
wrongCells = coerce :: IORef Int -> IORef Bool -- error: cannot turn
context = coerce :: Ordered Age -> Ordered Int -- error: cannot turn
index = coerce :: Index Int -> Index Age -- error: cannot turn
unknownRole = coerce :: Applied [] Age -> Applied [] Int -- error: cannot turn
hidden = coerce :: Int -> Sum Int -- error: constructor is in scope

variable :: f Age -> f Int
variable = coerce -- error: cannot turn

class Indexed a where indexOf :: a -> Index a
instance Indexed Int where indexOf _ = Index

newtype Unsound = Unsound Int
  deriving (Indexed) -- error: cannot turn

newtype Loop = Loop Loop

looping = coerce :: Int -> Loop -- error: limit
