-- Characters, which are the code points of Unicode. Each test answers for ASCII itself,
-- and otherwise asks for the number of the category (see Data.Char's GeneralCategory).
module Unwind.Kernel where

foreign import prim "inteq" primCharEq :: Char -> Char -> Bool
foreign import prim "intne" primCharNe :: Char -> Char -> Bool
foreign import prim "intlt" primCharLt :: Char -> Char -> Bool
foreign import prim "intle" primCharLe :: Char -> Char -> Bool
foreign import prim "intgt" primCharGt :: Char -> Char -> Bool
foreign import prim "intge" primCharGe :: Char -> Char -> Bool
foreign import prim "code" ord :: Char -> Int
foreign import prim "decode" primChr :: Int -> Char
foreign import prim "charcategory" primCategory :: Char -> Int

instance Eq Char where
  (==) = primCharEq
  (/=) = primCharNe

instance Ord Char where
  (<) = primCharLt
  (<=) = primCharLe
  (>) = primCharGt
  (>=) = primCharGe
  compare x y
    | x < y = LT
    | x == y = EQ
    | otherwise = GT

instance Bounded Char where
  minBound = '\0'
  maxBound = '\x10FFFF'

instance Enum Char where
  succ c
    | c == maxBound = errorWithoutStackTrace "Prelude.Enum.Char.succ: bad argument"
    | otherwise = primChr (ord c + 1)
  pred c
    | c == minBound = errorWithoutStackTrace "Prelude.Enum.Char.pred: bad argument"
    | otherwise = primChr (ord c - 1)
  toEnum = chr
  fromEnum = ord
  enumFrom c = enumFromTo c maxBound
  enumFromThen c d = enumFromThenTo c d (if d >= c then maxBound else minBound)
  enumFromTo c e = map primChr [ord c .. ord e]
  enumFromThenTo c d e = map primChr [ord c, ord d .. ord e]

chr :: Int -> Char
chr n
  | n >= 0 && n <= 0x10FFFF = primChr n
  | otherwise = errorWithoutStackTrace ("Prelude.chr: bad argument: " ++ showsPrec 9 n "")

isAscii :: Char -> Bool
isAscii c = c < '\x80'

isAsciiUpper :: Char -> Bool
isAsciiUpper c = c >= 'A' && c <= 'Z'

isAsciiLower :: Char -> Bool
isAsciiLower c = c >= 'a' && c <= 'z'

isDigit :: Char -> Bool
isDigit c = c >= '0' && c <= '9'

isOctDigit :: Char -> Bool
isOctDigit c = c >= '0' && c <= '7'

isHexDigit :: Char -> Bool
isHexDigit c = isDigit c || c >= 'A' && c <= 'F' || c >= 'a' && c <= 'f'

digitToInt :: Char -> Int
digitToInt c
  | isDigit c = ord c - ord '0'
  | c >= 'a' && c <= 'f' = ord c - ord 'a' + 10
  | c >= 'A' && c <= 'F' = ord c - ord 'A' + 10
  | otherwise = errorWithoutStackTrace ("Char.digitToInt: not a digit " ++ show c)

isSpace :: Char -> Bool
isSpace c
  | isAscii c = c == ' ' || c <= '\r' && c >= '\t'
  | otherwise = primCategory c == 22

isUpper :: Char -> Bool
isUpper c
  | isAscii c = isAsciiUpper c
  | otherwise = let category = primCategory c in category == 0 || category == 2

isLower :: Char -> Bool
isLower c = if isAscii c then isAsciiLower c else primCategory c == 1

isAlpha :: Char -> Bool
isAlpha c = if isAscii c then isAsciiLower c || isAsciiUpper c else primCategory c <= 4

isAlphaNum :: Char -> Bool
isAlphaNum c
  | isAscii c = isAsciiLower c || isAsciiUpper c || isDigit c
  | otherwise = let category = primCategory c in category <= 4 || category >= 8 && category <= 10
