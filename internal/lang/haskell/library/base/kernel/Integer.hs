-- Whole numbers of any size.
module Unwind.Kernel where

foreign import prim "eq" primIntegerEq :: Integer -> Integer -> Bool
foreign import prim "ne" primIntegerNe :: Integer -> Integer -> Bool
foreign import prim "lt" primIntegerLt :: Integer -> Integer -> Bool
foreign import prim "le" primIntegerLe :: Integer -> Integer -> Bool
foreign import prim "gt" primIntegerGt :: Integer -> Integer -> Bool
foreign import prim "ge" primIntegerGe :: Integer -> Integer -> Bool
foreign import prim "add" primIntegerAdd :: Integer -> Integer -> Integer
foreign import prim "sub" primIntegerSub :: Integer -> Integer -> Integer
foreign import prim "mul" primIntegerMul :: Integer -> Integer -> Integer
foreign import prim "quot" primIntegerQuot :: Integer -> Integer -> Integer
foreign import prim "rem" primIntegerRem :: Integer -> Integer -> Integer
foreign import prim "div" primIntegerDiv :: Integer -> Integer -> Integer
foreign import prim "mod" primIntegerMod :: Integer -> Integer -> Integer
foreign import prim "neg" primIntegerNeg :: Integer -> Integer
foreign import prim "integergcd" primIntegerGcd :: Integer -> Integer -> Integer
foreign import prim "integershl" primIntegerShiftLeft :: Integer -> Int -> Integer
foreign import prim "shownum" primShowInteger :: Integer -> String

instance Eq Integer where
  (==) = primIntegerEq
  (/=) = primIntegerNe

instance Ord Integer where
  (<) = primIntegerLt
  (<=) = primIntegerLe
  (>) = primIntegerGt
  (>=) = primIntegerGe
  compare x y
    | x < y = LT
    | x == y = EQ
    | otherwise = GT

instance Num Integer where
  (+) = primIntegerAdd
  (-) = primIntegerSub
  (*) = primIntegerMul
  negate = primIntegerNeg
  abs n = if n < 0 then negate n else n
  signum n
    | n < 0 = -1
    | n == 0 = 0
    | otherwise = 1
  fromInteger n = n

instance Real Integer where
  toRational n = n :% 1

instance Integral Integer where
  quot n d = if d == 0 then divideByZero else primIntegerQuot n d
  rem n d = if d == 0 then divideByZero else primIntegerRem n d
  div n d = if d == 0 then divideByZero else primIntegerDiv n d
  mod n d = if d == 0 then divideByZero else primIntegerMod n d
  quotRem n d = withRemainder n d (quot n d)
  divMod n d = withRemainder n d (div n d)
  toInteger n = n
  -- The primitive pays only when both numbers are large.
  shortCutGcd x y
    | min (abs x) (abs y) < 0x1000000000000000 = euclidsAlgorithm (abs x) (abs y)
    | otherwise = primIntegerGcd x y

instance Enum Integer where
  succ n = n + 1
  pred n = n - 1
  toEnum = toInteger
  fromEnum = fromInteger
  enumFrom = integersFrom
  enumFromTo = integersFromTo
  enumFromThen x y = integersBy (y - x) x
  enumFromThenTo x y z = integersByTo (y - x) x z

integersFrom :: Integer -> [Integer]
integersFrom !n = n : integersFrom (n + 1)

integersFromTo :: Integer -> Integer -> [Integer]
integersFromTo n limit
  | n > limit = []
  | otherwise = n : integersFromTo (n + 1) limit

integersBy :: Integer -> Integer -> [Integer]
integersBy step !n = n : integersBy step (n + step)

integersByTo :: Integer -> Integer -> Integer -> [Integer]
integersByTo step n limit
  | if step >= 0 then n > limit else n < limit = []
  | otherwise = n : integersByTo step (n + step) limit

instance Show Integer where
  show = primShowInteger
  showsPrec p n rest
    | p > 6 && n < 0 = '(' : show n ++ ')' : rest
    | otherwise = show n ++ rest
