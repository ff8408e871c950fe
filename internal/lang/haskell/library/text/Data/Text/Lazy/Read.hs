-- Numbers from the front of a lazy text.
module Data.Text.Lazy.Read
  ( Reader, decimal, double, hexadecimal, rational, signed
  ) where

import Unwind.LazyText (Text)
import qualified Unwind.TextRead as Read

type Reader a = Text -> Either String (a, Text)

decimal :: Integral a => Reader a
decimal = Read.decimal

double :: Reader Double
double = Read.double

hexadecimal :: Integral a => Reader a
hexadecimal = Read.hexadecimal

rational :: Fractional a => Reader a
rational = Read.rational

signed :: Num a => Reader a -> Reader a
signed = Read.signed
