-- The ways in which an expression fails. Each is an exception in a program that can catch
-- one, and otherwise only a message.
module Unwind.Kernel where

foreign import prim "die" primDie :: Integer -> a
foreign import prim "packchar" primPackChar :: Char -> Integer
foreign import prim "packjoin" primPackJoin :: Integer -> Integer -> Integer

-- A primitive sees no further than the outside of a value, so it takes a text as one integer.
packText :: String -> Integer
packText text = joined (map primPackChar text)
  where
    joined [] = 0
    joined [whole] = whole
    joined parts = joined (paired parts)
    paired (a : b : rest) = primPackJoin a b : paired rest
    paired rest = rest

dieWith :: String -> a
dieWith message = primDie (packText message)

data ErrorCall = ErrorCallWithLocation String String
  deriving (Eq, Ord)

instance Show ErrorCall where
  showsPrec _ (ErrorCallWithLocation message []) = showString message
  showsPrec _ (ErrorCallWithLocation message calls) = showString message . showChar '\n' . showString calls

instance Exception ErrorCall

error :: HasCallStack => [Char] -> a
error message = if primCatches then throw (ErrorCallWithLocation message "") else dieWith message

errorWithoutStackTrace :: [Char] -> a
errorWithoutStackTrace message = if primCatches then throw (ErrorCallWithLocation message "") else dieWith message

undefined :: HasCallStack => a
undefined = errorWithoutStackTrace "Prelude.undefined"

-- The compiler puts these two for the user's error and undefined, with their places.
errorAt :: String -> String -> a
errorAt place message =
  if primCatches then throw (ErrorCallWithLocation message (errorCalledAt place)) else dieWith message

undefinedAt :: String -> a
undefinedAt place =
  if primCatches
    then errorAt ("libraries/base/GHC/Err.hs:75:14 in base:GHC.Err\n  undefined, called at " ++ place) "Prelude.undefined"
    else dieWith "Prelude.undefined"

errorCalledAt :: String -> String
errorCalledAt place = "CallStack (from HasCallStack):\n  error, called at " ++ place

newtype PatternMatchFail = PatternMatchFail String

instance Show PatternMatchFail where
  showsPrec _ (PatternMatchFail message) = showString message

instance Exception PatternMatchFail

patternFailure :: String -> a
patternFailure message = if primCatches then throw (PatternMatchFail message) else dieWith message

newtype NoMethodError = NoMethodError String

instance Show NoMethodError where
  showsPrec _ (NoMethodError message) = showString message

instance Exception NoMethodError

missingMethod :: String -> a
missingMethod message = if primCatches then throw (NoMethodError message) else dieWith message

newtype RecConError = RecConError String

instance Show RecConError where
  showsPrec _ (RecConError message) = showString message

instance Exception RecConError

missingField :: String -> a
missingField message = if primCatches then throw (RecConError message) else dieWith message

newtype RecSelError = RecSelError String

instance Show RecSelError where
  showsPrec _ (RecSelError message) = showString message

instance Exception RecSelError

noSuchField :: String -> a
noSuchField message = if primCatches then throw (RecSelError message) else dieWith message

newtype RecUpdError = RecUpdError String

instance Show RecUpdError where
  showsPrec _ (RecUpdError message) = showString message

instance Exception RecUpdError

updateFailure :: String -> a
updateFailure message = if primCatches then throw (RecUpdError message) else dieWith message

data ArithException = Overflow | Underflow | LossOfPrecision | DivideByZero | Denormal | RatioZeroDenominator
  deriving (Eq, Ord)

instance Show ArithException where
  show Overflow = "arithmetic overflow"
  show Underflow = "arithmetic underflow"
  show LossOfPrecision = "loss of precision"
  show DivideByZero = "divide by zero"
  show Denormal = "denormal"
  show RatioZeroDenominator = "Ratio has zero denominator"

instance Exception ArithException

divideByZero :: a
divideByZero = if primCatches then throw DivideByZero else dieWith "divide by zero"

overflowError :: a
overflowError = if primCatches then throw Overflow else dieWith "arithmetic overflow"

underflowError :: a
underflowError = if primCatches then throw Underflow else dieWith "arithmetic underflow"

ratioZeroDenominator :: a
ratioZeroDenominator = if primCatches then throw RatioZeroDenominator else dieWith "Ratio has zero denominator"
