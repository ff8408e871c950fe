-- The mistakes of a first course, one to a definition.
module Beginners where

import Control.Monad

data Colour = Red | Green
data Shape = Circle Double | Square Double

add :: Int -> Int -> Int
add x y = x + y

-- Too few arguments, and too many.

missingArgument :: Int
missingArgument = add 1 -- error: `add 1` has type Int -> Int … `add` needs one more argument, of type Int

missingBoth :: Int
missingBoth = add -- error: needs 2 more arguments

missingInRecursion :: Int -> [Int] -> Int
missingInRecursion total [] = total
missingInRecursion total (x : xs) = missingInRecursion (total + x) -- error: one more argument, of type [Int]

missingInPrint = print (add 1) -- error: Show (Int -> Int) … is an argument missing?

missingInSum :: Int -> Bool
missingInSum x = add x + 1 > 0 -- error: `+` is for numbers … is an argument missing

missingList = length (map not) -- error: is an argument missing?

extraArgument = add 1 2 3 -- error: `add` takes 2 arguments, but is given 3 … Int -> Int -> Int

notAFunction :: Int -> Int
notAFunction n = n (n - 1) -- error: `n` has type Int and is not a function … operator

juxtaposed :: Int -> Int
juxtaposed n = 2 (n + 1) -- error: `2` is a number and not a function … such as *

extraParameter :: Int -> Int
extraParameter x y = x -- error: has 2 parameters, but its type Int -> Int has one parameter

missingParameter :: Int -> Int -> Int
missingParameter x = x -- error: one parameter more than the left side

tupled = add (1, 2) -- error: separated by spaces … add 1 2

tupledParameters :: Int -> Int -> Int
tupledParameters (x, y) = x -- error: the pattern `(x, y)` … separated by spaces

curriedLambda :: [Int]
curriedLambda = map (\x y -> x) (zip [1] [2]) -- error: this function has 2 parameters … the parts of a tuple

swapped = map "abc" succ -- error: the first argument of `map` must have type a -> b

-- Brackets.

noBrackets = putStrLn show 1 -- error: takes one argument, but is given 2 … (show 1)

noBrackets2 = print add 1 2 -- error: (add 1 2)

appendOutside name = putStrLn "Hello, " ++ name -- error: putStrLn ("Hello, " ++ name)

sumOutside :: Int -> IO ()
sumOutside n = print n + 1 -- error: print (n + 1)

negative :: Int
negative = abs -1 -- error: abs (-1)

composedValue = length . words "a b" -- error: `.` joins two functions

squarePattern :: [Int] -> Int
squarePattern [x : xs] = x -- error: write (x : xs)

-- Instances.

noShow = print Red -- error: `print` needs an instance Show Colour … add `deriving (Show)` to the declaration of Colour

noEq c = c == Red -- error: `deriving (Eq)`

noOrd = Red < Green -- error: `deriving (Eq, Ord)`

noEnum = [Red .. Green] -- error: the range … `deriving (Enum)`

noShowInside = show [Just (Circle 1)] -- error: Show [Maybe Shape], but there is none for Show Shape … deriving (Show)

noEnumOfShapes = succ (Circle 1) -- error: write `instance Enum Shape where ...`

compareFunctions = not == not -- error: a function cannot be shown or compared

instance Ord Shape where -- error: Eq Shape … deriving (Eq)
  compare _ _ = EQ

-- Signatures.

needsEq :: a -> [a] -> Bool
needsEq x xs = x `elem` xs -- error: add it to the signature: needsEq :: Eq a => a -> [a] -> Bool

needsOrd :: Eq a => a -> a -> a
needsOrd x y = if x < y then x else y -- error: needsOrd :: Ord a => a -> a -> a

needsShowToo :: Num a => a -> String
needsShowToo x = show (x + 1) -- error: needsShowToo :: (Num a, Show a) => a -> String

newtype Box a = Box a

instance Show (Box a) where
  show (Box x) = show x -- error: instance Show a => Show (Box a)

tooGeneral :: a -> a
tooGeneral x = not x -- error: a belongs to the type of `tooGeneral` … need not be Bool

twoVariables :: a -> b -> a
twoVariables _ y = y -- error: `y` has type b, but the signature of `twoVariables` promises a

innerSignature :: a -> [a]
innerSignature x = [copy]
  where
    copy :: a
    copy = x -- error: two type variables called a … forall a.

selfApplied f = f f -- error: infinite type: a = a -> b

consedTwice x = x : x -- error: infinite type: a = [a]

unreadable s = show (read s) -- error: the type of `read` is ambiguous … (read s :: Int)

emptyList = print [] -- error: ambiguous

pointFree = show -- error: give `pointFree` a signature

hole :: Int -> [Bool] -> Int
hole n flags = n + _ flags -- error: the hole `_` stands for something of type [Bool] -> Int … n :: Int

namedHole :: Int -> Bool
namedHole _n = _test _n -- error: the hole `_test` stands for something of type Int -> Bool

-- Actions.

letForBind = do
  let name = getLine
  putStrLn name -- error: `name` has type IO String … name <- getLine

bindForLet :: IO ()
bindForLet = do
  n <- length "abc" -- error: let n = length "abc"
  print n

bindOfList :: IO ()
bindOfList = do
  ws <- words "a b" -- error: let ws = words "a b"
  print ws

bindOfNumber :: IO ()
bindOfNumber = do
  n <- 5 -- error: let n = 5
  print (n :: Int)

forgotPrint :: IO ()
forgotPrint = add 1 2 -- error: print (add 1 2)

forgotPutStrLn :: IO ()
forgotPutStrLn = do
  "hello" -- error: putStrLn "hello"
  return ()

forgotReturn :: IO Int
forgotReturn = do
  line <- getLine
  length line -- error: return (length line)

needlessReturn :: Int -> Int
needlessReturn n = return n -- error: `return` does not leave a function

actionAsArgument = putStrLn getLine -- error: x <- getLine

pureSignature :: String -> String
pureSignature s = do
  putStrLn s -- error: must have a type IO
  s

doInPure :: Int -> Int
doInPure n = do -- error: a `do` block is an action … let ... in
  print n
  n

wrongLast :: IO ()
wrongLast = do
  putStrLn "?"
  getLine -- error: `return ()`

forgotDo :: IO ()
forgotDo =
  putStrLn "a"
  putStrLn "b" -- error: need a `do`

numberAsText :: Int -> IO ()
numberAsText n = putStrLn n -- error: write show n

numberInText :: Int -> String
numberInText n = "n = " ++ n -- error: the right side of `++` … show n

-- Numbers.

average :: [Double] -> Double
average xs = sum xs / length xs -- error: fromIntegral (length xs)

half :: Int -> Int
half n = n / 2 -- error: `/` is for fractional numbers, but is used here on Int … `div`

root :: Int -> Int
root n = floor (sqrt n) -- error: `sqrt` is for fractional numbers … fromIntegral

wholeOfDouble :: Double -> Int
wholeOfDouble x = x -- error: round x

remainder :: Double -> Double
remainder x = x `mod` 2 -- error: `mod` is for whole numbers

fraction :: Int
fraction = 2.5 -- error: `2.5` is not a whole number

intAndInteger :: Int -> Integer -> Integer
intAndInteger a b = a * b -- error: fromIntegral a

numberAsCondition :: Int -> Int
numberAsCondition n = if n then 1 else 0 -- error: a condition must have type Bool … n /= 0

textAsNumber :: String -> Int
textAsNumber s = s * 2 -- error: read s

plusOnStrings = "a" + "b" -- error: `++` joins

lengthOfNumber = length 5 -- error: `5` is a number

branches b = if b then 1 else "one" -- error: `1` is a number, but both branches

-- Lists, strings and Maybe.

appendAnItem :: Int -> [Int] -> [Int]
appendAnItem x xs = x ++ xs -- error: write x : xs

appendAtTheEnd :: Int -> [Int] -> [Int]
appendAtTheEnd x xs = xs ++ x -- error: write xs ++ [x]

consTwoLists :: [Int] -> [Int] -> [Int]
consTwoLists xs ys = xs : ys -- error: write xs ++ ys

consAtTheEnd :: [Int] -> Int -> [Int]
consAtTheEnd xs x = xs : x -- error: write xs ++ [x]

charForString = putStrLn 'a' -- error: double quotes a String

stringForChar :: String -> Bool
stringForChar s = head s == "a" -- error: single quotes make a Char

charPattern :: String -> Bool
charPattern 'y' = True -- error: the pattern `'y'` has type Char … double quotes

mixedList = [True, 'x'] -- error: each item of this list must have type Bool

forgotJust :: [a] -> Maybe a
forgotJust (x : _) = x -- error: Just x

forgotCase :: [(Int, Int)] -> Int
forgotCase table = lookup 1 table + 1 -- error: it may be Nothing

itemForList :: Int -> [Int]
itemForList n = n -- error: [n]

wrongConstructor :: Shape -> Bool
wrongConstructor Red = True -- error: the pattern `Red` has type Colour, but this argument of `wrongConstructor` has type Shape

notAGenerator = [x | x <- True] -- error: what follows `<-` must have type [a]

-- More of each.

mapForMapM :: IO ()
mapForMapM = map print [1, 2] -- error: `mapM_`

bracketsInWhen = when True putStrLn "a" -- error: (putStrLn "a")

oddAsGuard :: Int -> Bool
oddAsGuard n | n `mod` 2 = True -- error: 2` has type Int, but a condition

assignment :: Int -> IO ()
assignment n = do
  m <- n + 1 -- error: let m = n + 1
  print m

loopBody :: IO ()
loopBody = forM_ [1 .. 3] $ \i -> i * 2 -- error: print (i * 2)

readAsAction :: IO Int
readAsAction = getLine >>= \s -> read s -- error: return (read s)

sumOfAction = print (readLn + getLine) -- error: x <- action

fractionalPower :: Double -> Double
fractionalPower x = x ^ 0.5 -- error: no type is both … `**`

data Person = Person {name :: String, age :: Int}

wrongField p = p {age = "3"} -- error: the field `age` must have type Int

dotted :: Person -> String
dotted p = p.name -- error: name p

backwards [] = []
backwards (x : xs) = backwards xs ++ x
usesBackwards = backwards [True] -- error: `backwards` has no signature, and was found to have type [[a]] -> [a]

dottedArgument :: Person -> IO ()
dottedArgument p = putStrLn p.name -- error: (name p)

indexed :: [Int] -> Int
indexed xs = xs[0] -- error: write xs !! 0

smallLetter :: string -> Int
smallLetter s = length s -- error: did you mean String?

smallNumber :: int -> int
smallNumber n = n + 1 -- error: did you mean Int?

unshown = readLn >>= \x -> putStrLn ("twice: " ++ x * 2) -- error: write show (x * 2)
