-- Whole numbers of 64 bits without a sign. Each is held as the Int with the same bits.
module Unwind.Kernel where

newtype Word = WordOfBits Int

foreign import prim "wordlt" primWordLt :: Word -> Word -> Bool
foreign import prim "wordle" primWordLe :: Word -> Word -> Bool
foreign import prim "wordquot" primWordQuot :: Word -> Word -> Word
foreign import prim "wordrem" primWordRem :: Word -> Word -> Word
foreign import prim "wordtointeger" primWordToInteger :: Word -> Integer

instance Eq Word where
  WordOfBits x == WordOfBits y = x == y
  WordOfBits x /= WordOfBits y = x /= y

instance Ord Word where
  (<) = primWordLt
  (<=) = primWordLe
  x > y = y < x
  x >= y = y <= x

instance Bounded Word where
  minBound = 0
  maxBound = WordOfBits (-1)

instance Num Word where
  WordOfBits x + WordOfBits y = WordOfBits (x + y)
  WordOfBits x - WordOfBits y = WordOfBits (x - y)
  WordOfBits x * WordOfBits y = WordOfBits (x * y)
  negate (WordOfBits x) = WordOfBits (negate x)
  abs x = x
  signum x = if x == 0 then 0 else 1
  fromInteger n = WordOfBits (fromInteger n)

instance Real Word where
  toRational x = toInteger x :% 1

instance Integral Word where
  quot n d = if d == 0 then divideByZero else primWordQuot n d
  rem n d = if d == 0 then divideByZero else primWordRem n d
  div = quot
  mod = rem
  quotRem n d = withRemainder n d (quot n d)
  divMod = quotRem
  toInteger = primWordToInteger

instance Enum Word where
  succ x = if x == maxBound then succError "Word" else x + 1
  pred x = if x == minBound then predError "Word" else x - 1
  toEnum n = if n < 0 then toEnumError "Word" n (minBound :: Word, maxBound) else WordOfBits n
  fromEnum x@(WordOfBits n) = if n < 0 then fromEnumError "Word" x else n
  enumFrom x = enumFromTo x maxBound
  enumFromTo = integralEnumFromTo
  enumFromThen = integralEnumFromThen
  enumFromThenTo = integralEnumFromThenTo

instance Show Word where
  showsPrec p x = showsPrec p (toInteger x)
