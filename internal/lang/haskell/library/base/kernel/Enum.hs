-- Types whose values can be counted through, which is what [a, b .. c] does.
module Unwind.Kernel where

class Bounded a where
  minBound :: a
  maxBound :: a

class Enum a where
  succ :: a -> a
  pred :: a -> a
  toEnum :: Int -> a
  fromEnum :: a -> Int
  enumFrom :: a -> [a]
  enumFromThen :: a -> a -> [a]
  enumFromTo :: a -> a -> [a]
  enumFromThenTo :: a -> a -> a -> [a]
  succ x = toEnum (fromEnum x + 1)
  pred x = toEnum (fromEnum x - 1)
  enumFrom x = map toEnum [fromEnum x ..]
  enumFromThen x y = map toEnum [fromEnum x, fromEnum y ..]
  enumFromTo x z = map toEnum [fromEnum x .. fromEnum z]
  enumFromThenTo x y z = map toEnum [fromEnum x, fromEnum y .. fromEnum z]

-- Whole numbers of any type can be counted as Integers, which cannot overflow.

integralEnumFromTo :: Integral a => a -> a -> [a]
integralEnumFromTo x z = map fromInteger [toInteger x .. toInteger z]

integralEnumFromThenTo :: Integral a => a -> a -> a -> [a]
integralEnumFromThenTo x y z = map fromInteger [toInteger x, toInteger y .. toInteger z]

integralEnumFromThen :: (Integral a, Bounded a) => a -> a -> [a]
integralEnumFromThen x y = enumFromThenTo x y (if y >= x then maxBound else minBound)

-- Fractions are counted by multiplying the step, so that errors of rounding do not add
-- up. They go up to half a step beyond the limit.

numericEnumFrom :: Fractional a => a -> [a]
numericEnumFrom x = from 0
  where from k = let !y = x + k in y : from (k + 1)

numericEnumFromThen :: Fractional a => a -> a -> [a]
numericEnumFromThen x y = from 0
  where
    step = y - x
    from k = let !z = x + k * step in z : from (k + 1)

numericEnumFromTo :: (Ord a, Fractional a) => a -> a -> [a]
numericEnumFromTo x z = takeWhile (<= z + 1 / 2) (numericEnumFrom x)

numericEnumFromThenTo :: (Ord a, Fractional a) => a -> a -> a -> [a]
numericEnumFromThenTo x y z = takeWhile within (numericEnumFromThen x y)
  where
    limit = z + (y - x) / 2
    within v = if y >= x then v <= limit else v >= limit

-- The failures of the types of a fixed size. Each is given the name of the type.

succError :: String -> a
succError name = errorWithoutStackTrace ("Enum.succ{" ++ name ++ "}: tried to take `succ' of maxBound")

predError :: String -> a
predError name = errorWithoutStackTrace ("Enum.pred{" ++ name ++ "}: tried to take `pred' of minBound")

toEnumError :: Show a => String -> Int -> (a, a) -> b
toEnumError name tag bounds =
  errorWithoutStackTrace ("Enum.toEnum{" ++ name ++ "}: tag (" ++ show tag ++ ") is outside of bounds " ++ show bounds)

fromEnumError :: Show a => String -> a -> b
fromEnumError name x =
  errorWithoutStackTrace
    ("Enum.fromEnum{" ++ name ++ "}: value (" ++ show x ++ ") is outside of Int's bounds " ++ show (minBound :: Int, maxBound :: Int))
