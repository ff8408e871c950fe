{-# LANGUAGE GADTs #-}

-- Lines and words, and the class of types that a string literal can have.
module Unwind.Kernel where

class IsString a where
  fromString :: String -> a

-- The instance fits any list and then decides its element, so `length "abc"` is not ambiguous.
instance a ~ Char => IsString [a] where
  fromString s = s

lines :: String -> [String]
lines [] = []
lines s = line : following rest
  where
    (line, rest) = break (== '\n') s
    following [] = []
    following (_ : more) = lines more

unlines :: [String] -> String
unlines [] = []
unlines (line : rest) = line ++ '\n' : unlines rest

words :: String -> [String]
words s = case dropWhile isSpace s of
  [] -> []
  start -> let (word, rest) = break isSpace start in word : words rest

unwords :: [String] -> String
unwords [] = []
unwords (first : others) = first ++ spaced others
  where
    spaced [] = []
    spaced (word : rest) = ' ' : word ++ spaced rest
