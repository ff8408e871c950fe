{-# LANGUAGE BangPatterns #-}

-- A normaliser by higher-order abstract syntax, with the workloads compiled in:
-- the terms of church.lam, as Haskell functions.
--
-- Usage: baseline (normalise | convert) NAME
module Main (main) where

import System.Environment (getArgs)

data Value = Function !(Value -> Value) | Level !Int | Stuck !Value Value

data Term = Abstraction !Term | Application !Term !Term | Index !Int

infixl 9 #

(#) :: Value -> Value -> Value
Function body # argument = body argument
neutral # argument = Stuck neutral argument
{-# INLINE (#) #-}

readBack :: Int -> Value -> Term
readBack !depth value = case value of
  Function body -> Abstraction (readBack (depth + 1) (body (Level depth)))
  Stuck f a -> Application (readBack depth f) (readBack depth a)
  Level level -> Index (depth - level)

convertible :: Int -> Value -> Value -> Bool
convertible !depth (Function f) (Function g) = let x = Level depth in convertible (depth + 1) (f x) (g x)
convertible depth (Stuck f a) (Stuck g b) = convertible depth f g && convertible depth a b
convertible _ (Level m) (Level n) = m == n
convertible _ _ _ = False

function2 :: (Value -> Value -> Value) -> Value
function2 body = Function (\a -> Function (body a))
{-# INLINE function2 #-}

two, five, times, next, leaf, node, tree :: Value
two = function2 (\f x -> f # (f # x))
five = function2 (\f x -> f # (f # (f # (f # (f # x)))))
times = function2 (\m n -> function2 (\f x -> m # (n # f) # x))
next = Function (\n -> function2 (\f x -> f # (n # f # x)))
leaf = function2 const
node = function2 (\a b -> function2 (\l n -> n # (a # l # n) # (b # l # n)))
tree = Function (\depth -> depth # Function (\t -> node # t # t) # leaf)

-- A workload, from one of two ways to make ten.
workload :: String -> Value -> Value
workload name ten = case name of
  "nat5M" -> times # million # five
  "nat10M" -> times # million # ten
  "tree2M" -> tree # twenty
  "tree4M" -> tree # (next # twenty)
  "tree8M" -> tree # (next # (next # twenty))
  _ -> error ("no workload " ++ name)
  where
    twenty = times # two # ten
    hundred = times # ten # ten
    million = times # (times # hundred # hundred) # hundred

main :: IO ()
main = do
  [task, name] <- getArgs
  let first = workload name (times # two # five)
      second = workload name (times # five # two)
  putStrLn $ case task of
    "normalise" -> readBack 0 first `seq` "built"
    _ -> if convertible 0 first second then "equal" else "different"
