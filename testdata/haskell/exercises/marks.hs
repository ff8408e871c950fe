module Main (main) where

import Data.List (sortBy)
import Data.Ord (comparing)
import qualified Data.Char as Char

data Grade = Fail | Pass | Merit deriving (Eq, Ord, Show, Enum, Bounded)

data Student = Student
  { name :: String
  , marks :: [Int]
  } deriving Show

type Table = [(String, Grade)]

average :: [Int] -> Double
average [] = 0
average xs = fromIntegral (sum xs) / fromIntegral (length xs)

grade :: Student -> Grade
grade s
  | mean >= 70 = Merit
  | mean >= 40.5 = Pass
  | otherwise = Fail
  where mean = average (marks s)

table :: [Student] -> Table
table students = sortBy (comparing snd) [(map Char.toUpper (name s), grade s) | s <- students]

main :: IO ()
main = do
  let ada = Student { name = "ada", marks = [80, 75] }
      bob = ada { name = "bob", marks = [] }
  mapM_ print (table [ada, bob])
  if grade ada == maxBound
    then putStrLn "top"
    else return ()
  print [minBound .. maxBound :: Grade]
