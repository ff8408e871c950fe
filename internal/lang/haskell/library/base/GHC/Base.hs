-- Those of GHC's basic definitions that need no unboxed values.
module GHC.Base
  ( Bool (..), Char, Double, Float, Int, Word, IO, Maybe (..), NonEmpty (..), Ordering (..), String, Type, Constraint,
    Eq (..), Ord (..), Semigroup (..), Monoid (..), Functor (..), Applicative (..), Alternative (..), Monad (..), MonadPlus (..),
    Coercible, coerce, seq, error, errorWithoutStackTrace, undefined,
    (&&), (||), not, otherwise, id, const, (.), flip, ($), ($!), until, asTypeOf,
    (<**>), liftA, liftA3, join, (=<<), when, liftM, liftM2, liftM3, liftM4, liftM5, ap,
    (++), map, foldr, build, augment, inline, lazy, oneShot,
    ord, unsafeChr, eqString, minInt, maxInt, quotInt, remInt, divInt, modInt, quotRemInt, divModInt,
  ) where

import Control.Applicative
import Control.Monad
import GHC.Exts (augment, build, inline, lazy, oneShot)
import GHC.List (foldr)
import Prelude hiding (foldr)
import Unwind.Kernel (Coercible, NonEmpty (..), Semigroup (..), chr, coerce, ord)

infixl 7 `quotInt`, `remInt`, `divInt`, `modInt`

-- It checks its argument all the same.
unsafeChr :: Int -> Char
unsafeChr = chr

eqString :: String -> String -> Bool
eqString = (==)

minInt :: Int
minInt = minBound

maxInt :: Int
maxInt = maxBound

quotInt :: Int -> Int -> Int
quotInt = quot

remInt :: Int -> Int -> Int
remInt = rem

divInt :: Int -> Int -> Int
divInt = div

modInt :: Int -> Int -> Int
modInt = mod

quotRemInt :: Int -> Int -> (Int, Int)
quotRemInt = quotRem

divModInt :: Int -> Int -> (Int, Int)
divModInt = divMod
