{-# LANGUAGE GADTs, RankNTypes, BangPatterns, PatternSynonyms, ScopedTypeVariables, FlexibleContexts #-}
-- A variable is a number where an equality says so, and something else beside that.
import Data.Coerce

data T a where
  TI :: T Int
  TD :: T Double
  TS :: T String

data Some = forall a. Some (T a) a

pattern PD :: () => a ~ Double => T a
pattern PD = TD

class a ~ Int => IsInt a
instance IsInt Int

ifInt :: T a -> (a ~ Int => r) -> r -> r
ifInt TI yes _ = yes
ifInt _ _ no = no

ifIsInt :: T a -> (IsInt a => r) -> r -> r
ifIsInt TI yes _ = yes
ifIsInt _ _ no = no

ifCoercible :: T a -> (Coercible a Int => r) -> r -> r
ifCoercible TI yes _ = yes
ifCoercible _ _ no = no

other :: T a -> a -> String
other TD d = show (d * 2)
other TS s = s

square :: Double -> Double
square y = y * y

-- Each is a loop, so that it is not inlined.
argument, superclass, coerced :: Int -> T a -> a -> String
argument 0 t !x = ifInt t (show (x + 1)) (other t x)
argument n t x = argument (n - 1) t x
superclass 0 t !x = ifIsInt t (show (x + 1)) (other t x)
superclass n t x = superclass (n - 1) t x
coerced 0 t !x = ifCoercible t (show (coerce x + 1 :: Int)) (other t x)
coerced n t x = coerced (n - 1) t x

invariant, synonym, local :: forall a. Int -> [T a] -> a -> [Double]
invariant 0 ts !x = map (\t -> case t of { TD -> square x + 1; _ -> 0 }) ts
invariant n ts x = invariant (n - 1) ts x
synonym 0 ts !x = map (\t -> case t of { PD -> square x + 1; _ -> 0 }) ts
synonym n ts x = synonym (n - 1) ts x
local 0 ts !x = map (\t -> case t of { TD -> y; _ -> 0 }) ts
  where
    y :: a ~ Double => Double
    y = x * x + 1
local n ts x = local (n - 1) ts x

main = do
  let values = take 4 (cycle [Some TI 10000000000, Some TD 2.5, Some TS "", Some TS "abc"])
  print [[argument 3 t x, superclass 3 t x, coerced 3 t x] | Some t x <- values]
  print [concat [invariant 3 [t, t] x, synonym 3 [t, t] x, local 3 [t, t] x] | Some t x <- values]
