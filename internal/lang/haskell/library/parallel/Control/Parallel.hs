-- Hints for parallel evaluation. They change no result, and only a parallel machine acts on them.
module Control.Parallel (par, pseq) where

infixr 0 `par`, `pseq`

-- Applies a function to an argument that is offered to another processor.
foreign import prim "par" primParApply :: (a -> b) -> a -> b

par :: a -> b -> b
par x y = primParApply (\_ -> y) x

pseq :: a -> b -> b
pseq x y = x `seq` y
