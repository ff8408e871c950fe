{-# LANGUAGE GADTs #-}
module Gadts where

data Term a where
  Number :: Int -> Term Int
  IsZero :: Term Int -> Term Bool
  If :: Term Bool -> Term a -> Term a -> Term a
  Pair :: Term a -> Term b -> Term (a, b)
  First :: Term (a, b) -> Term a

eval :: Term a -> a
eval (Number n) = n
eval (IsZero t) = eval t == 0
eval (If c t e) = if eval c then eval t else eval e
eval (Pair a b) = (eval a, eval b)
eval (First p) = fst (eval p)

wrongBranch :: Term a -> a
wrongBranch (Number n) = n > 0 -- error: has type Bool

noSignature (Number n) = n -- error: give a signature

-- The result is settled from outside the match.
settled t = not (case t of IsZero _ -> True) -- type: Term a -> Bool

data Equal a b where Refl :: Equal a a

cast :: Equal a b -> a -> b
cast Refl x = x

transitive :: Equal a b -> Equal b c -> Equal a c
transitive Refl Refl = Refl

injective :: Equal [a] [b] -> Equal a b
injective Refl = Refl

outside :: Equal a b -> a -> b
outside proof x = const x (case proof of Refl -> ()) -- error: has type a

lazily :: Equal a b -> a -> b
lazily ~Refl x = x -- error: cannot be matched lazily

viaLet :: Equal a b -> a -> b
viaLet proof x = let Refl = proof in x -- error: has type a

given :: (a ~ Int) => a -> Int
given x = x + 1

notGiven = given 'a' -- error: Char

data Zero
data Next n

data Vector n a where
  Nil :: Vector Zero a
  Cons :: a -> Vector n a -> Vector (Next n) a

zipVectors :: Vector n a -> Vector n b -> Vector n (a, b)
zipVectors Nil Nil = Nil
zipVectors (Cons x xs) (Cons y ys) = Cons (x, y) (zipVectors xs ys)

dropsOne :: Vector n a -> Vector n a
dropsOne (Cons _ xs) = xs -- error: `xs` has type

data Showable = forall a. Show a => Showable a

shown (Showable x) = show x -- type: Showable -> String
escapes (Showable x) = x -- error: hidden in the constructor Showable
compared (Showable x) = x == x -- error: add Eq a => to the declaration of the constructor Showable

-- GADTs implies MonoLocalBinds.
closed = let twin y = (y, y); quad z = twin (twin z) in (quad 'a', quad True)
open x = let with y = (x, y) in (with 'a', with True) -- error: `True` has type Bool

data Test = forall a. Test a (a -> Bool)

crossed (Test x _) (Test _ test) = test x -- error: hidden in the constructor Test
