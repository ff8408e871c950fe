-- Whole numbers of 64 bits, whose arithmetic wraps around.
module Unwind.Kernel where

foreign import prim "inteq" primIntEq :: Int -> Int -> Bool
foreign import prim "intne" primIntNe :: Int -> Int -> Bool
foreign import prim "intlt" primIntLt :: Int -> Int -> Bool
foreign import prim "intle" primIntLe :: Int -> Int -> Bool
foreign import prim "intgt" primIntGt :: Int -> Int -> Bool
foreign import prim "intge" primIntGe :: Int -> Int -> Bool
foreign import prim "intadd" primIntAdd :: Int -> Int -> Int
foreign import prim "intsub" primIntSub :: Int -> Int -> Int
foreign import prim "intmul" primIntMul :: Int -> Int -> Int
foreign import prim "intquot" primIntQuot :: Int -> Int -> Int
foreign import prim "intrem" primIntRem :: Int -> Int -> Int
foreign import prim "intdiv" primIntDiv :: Int -> Int -> Int
foreign import prim "intmod" primIntMod :: Int -> Int -> Int
foreign import prim "intneg" primIntNeg :: Int -> Int
foreign import prim "narrow64" primNarrow :: Integer -> Int

instance Eq Int where
  (==) = primIntEq
  (/=) = primIntNe

instance Ord Int where
  (<) = primIntLt
  (<=) = primIntLe
  (>) = primIntGt
  (>=) = primIntGe
  compare x y
    | x < y = LT
    | x == y = EQ
    | otherwise = GT

instance Bounded Int where
  minBound = -9223372036854775808
  maxBound = 9223372036854775807

instance Num Int where
  (+) = primIntAdd
  (-) = primIntSub
  (*) = primIntMul
  negate = primIntNeg
  abs n = if n < 0 then negate n else n
  signum n
    | n < 0 = -1
    | n == 0 = 0
    | otherwise = 1
  fromInteger = primNarrow

instance Real Int where
  toRational n = toInteger n :% 1

instance Integral Int where
  quot n d
    | d == 0 = divideByZero
    | d == -1 && n == minBound = overflowError
    | otherwise = primIntQuot n d
  div n d
    | d == 0 = divideByZero
    | d == -1 && n == minBound = overflowError
    | otherwise = primIntDiv n d
  rem n d = if d == 0 then divideByZero else primIntRem n d
  mod n d = if d == 0 then divideByZero else primIntMod n d
  quotRem n d
    | d == -1 && n == minBound = (overflowError, 0)
    | otherwise = withRemainder n d (quot n d)
  divMod n d
    | d == -1 && n == minBound = (overflowError, 0)
    | otherwise = withRemainder n d (div n d)
  toInteger = primCoerce

-- A multiplication is cheaper than a second division.
withRemainder :: Num a => a -> a -> a -> (a, a)
withRemainder n d !q = let !r = n - q * d in (q, r)

instance Enum Int where
  succ n
    | n == maxBound = errorWithoutStackTrace "Prelude.Enum.succ{Int}: tried to take `succ' of maxBound"
    | otherwise = n + 1
  pred n
    | n == minBound = errorWithoutStackTrace "Prelude.Enum.pred{Int}: tried to take `pred' of minBound"
    | otherwise = n - 1
  toEnum n = n
  fromEnum n = n
  enumFrom n = intsFromTo n maxBound
  enumFromTo = intsFromTo
  enumFromThen first next = intsFromThenTo first next (if next >= first then maxBound else minBound)
  enumFromThenTo = intsFromThenTo

-- The second test keeps n from wrapping around after maxBound.
intsFromTo :: Int -> Int -> [Int]
intsFromTo n limit
  | n > limit = []
  | otherwise = n : if n == limit then [] else intsFromTo (n + 1) limit

-- The distance that is left and the size of a step are unsigned, so neither can overflow.
intsFromThenTo :: Int -> Int -> Int -> [Int]
intsFromThenTo first next limit
  | if rising then first > limit else first < limit = []
  | otherwise = from first (if rising then limit - first else first - limit)
  where
    !rising = next >= first
    !step = next - first
    !size = if rising then step else negate step
    from !n !left = n : if WordOfBits left < WordOfBits size then [] else from (n + step) (left - size)

instance Show Int where
  show n = show (toInteger n)
  showsPrec p n = showsPrec p (toInteger n)
