{-# LANGUAGE ViewPatterns, PatternSynonyms, LambdaCase, MultiWayIf, OverloadedStrings #-}
-- Patterns that Core lacks keep their order and their laziness.
import Data.String

newtype Name = Name String deriving (Eq, Show)
instance IsString Name where fromString = Name

pattern Pair :: a -> a -> [a]
pattern Pair x y = [x, y]

pattern Zero :: (Eq a, Num a) => a
pattern Zero = 0

pattern Half :: Integral a => a -> a
pattern Half n <- ((`divMod` 2) -> (n, 0)) where Half n = 2 * n

greet :: Name -> String
greet "world" = "hello"
greet (Name n) = n

order :: Double -> Bool -> Int
order 0 True = 1
order (-1.5) _ = 2
order _ _ = 3

lazy :: (Int, Maybe Int) -> Int
lazy ~(a, Just b) = if a > 0 then b else 0

twos :: Integer -> Int
twos Zero = 0
twos (Half (Half n)) = 2 + twos n
twos (Half n) = 1 + twos n
twos _ = 0

classify :: Int -> String
classify n
  | Just m <- lookup n table, let k = m * 2, k > 4 = show k
  | n < 0, even n = "even"
  where table = [(1, 1), (2, 5 :: Int)]
classify whole@(negate -> 3) = show whole
classify _ = "other"

(low, high) | otherwise = span (< 3) [1 .. 5 :: Int]
first : _ = "abc" :: String

strict :: Int -> [Int] -> Int
strict !acc [] = acc
strict !acc (x : xs) = strict (acc + x) xs

main :: IO ()
main = do
  print (map greet ["world", "you"])
  print (order 1 undefined, order 0 True, order (-1.5) undefined)
  print (lazy (0, Just undefined), (\ ~(_, _) -> ()) undefined, (\(Name _) -> ()) undefined)
  print (map twos [0, 3, 8, Half 3])
  print (map classify [1, 2, -2, -3])
  print (low, high, first, strict 0 [1 .. 10])
  print [x + y | Pair x y <- [[1, 2], [3], Pair 4 (5 :: Int)]]
  print (map (\case { Nothing -> 0; Just n -> if | n > 1 -> n | otherwise -> -1 }) [Nothing, Just 1, Just (2 :: Int)])
  let (xs, ys) = (1 : ys, 2 : xs :: [Int])
      !(Just z) = Just (3 :: Int)
  print (take 5 xs, z)
  print (do { Just x <- [Just 'a', Nothing]; return x })
