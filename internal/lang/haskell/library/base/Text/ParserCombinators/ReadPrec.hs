{-# LANGUAGE NoImplicitPrelude #-}

-- Parsers that know the precedence of the operator around them.
module Text.ParserCombinators.ReadPrec
  ( ReadPrec, Prec, minPrec, lift, prec, step, reset, get, look, (+++), (<++), pfail, choice,
    readPrec_to_P, readP_to_Prec, readPrec_to_S, readS_to_Prec,
  ) where

import Text.ParserCombinators.ReadP (ReadP, ReadS, readP_to_S, readS_to_P)
import qualified Text.ParserCombinators.ReadP as ReadP
import Unwind.Kernel

type Prec = Int

newtype ReadPrec a = ReadPrec (Prec -> ReadP a)

instance Functor ReadPrec where
  fmap f p = ReadPrec (\context -> fmap f (readPrec_to_P p context))

instance Applicative ReadPrec where
  pure x = lift (pure x)
  (<*>) = ap

instance Monad ReadPrec where
  p >>= f = ReadPrec (\context -> readPrec_to_P p context >>= \x -> readPrec_to_P (f x) context)

instance MonadFail ReadPrec where
  fail _ = pfail

instance Alternative ReadPrec where
  empty = pfail
  (<|>) = (+++)

instance MonadPlus ReadPrec

minPrec :: Prec
minPrec = 0

lift :: ReadP a -> ReadPrec a
lift p = ReadPrec (\_ -> p)

-- Fails where the context binds tighter than n.
prec :: Prec -> ReadPrec a -> ReadPrec a
prec n p = ReadPrec (\context -> if context <= n then readPrec_to_P p n else ReadP.pfail)

step :: ReadPrec a -> ReadPrec a
step p = ReadPrec (\context -> readPrec_to_P p (context + 1))

reset :: ReadPrec a -> ReadPrec a
reset p = ReadPrec (\_ -> readPrec_to_P p minPrec)

get :: ReadPrec Char
get = lift ReadP.get

look :: ReadPrec String
look = lift ReadP.look

(+++) :: ReadPrec a -> ReadPrec a -> ReadPrec a
p +++ q = ReadPrec (\context -> readPrec_to_P p context ReadP.+++ readPrec_to_P q context)

(<++) :: ReadPrec a -> ReadPrec a -> ReadPrec a
p <++ q = ReadPrec (\context -> readPrec_to_P p context ReadP.<++ readPrec_to_P q context)

pfail :: ReadPrec a
pfail = lift ReadP.pfail

choice :: [ReadPrec a] -> ReadPrec a
choice = foldrList (+++) pfail

readPrec_to_P :: ReadPrec a -> Int -> ReadP a
readPrec_to_P (ReadPrec p) = p

readP_to_Prec :: (Int -> ReadP a) -> ReadPrec a
readP_to_Prec = ReadPrec

readPrec_to_S :: ReadPrec a -> Int -> ReadS a
readPrec_to_S p context = readP_to_S (readPrec_to_P p context)

readS_to_Prec :: (Int -> ReadS a) -> ReadPrec a
readS_to_Prec reader = ReadPrec (\context -> readS_to_P (reader context))
