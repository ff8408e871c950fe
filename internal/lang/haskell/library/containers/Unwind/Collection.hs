-- What the containers have in common. Each is shown and read as `fromList` of its elements, and compared as that list.
module Unwind.Collection where

import Unwind.Lifted (readBracketed, showBracketed)
import Unwind.Read (Lexeme (..), ReadPrec, expectP, parens, prec, reset)

showsFromList :: Int -> ShowS -> ShowS
showsFromList d elements = showParen (d > 10) (showString "fromList " . elements)

showsPairs :: (k -> ShowS) -> (a -> ShowS) -> [(k, a)] -> ShowS
showsPairs key value = showBracketed (\(k, x) -> showChar '(' . key k . showChar ',' . value x . showChar ')')

readFromList :: ([a] -> c) -> ReadPrec [a] -> ReadPrec c
readFromList build elements = parens (prec 10 (expectP (Ident "fromList") >> fmap build elements))

readPairs :: ReadPrec k -> ReadPrec a -> ReadPrec [(k, a)]
readPairs key value = readBracketed $ parens $ do
  expectP (Punc "(")
  k <- reset key
  expectP (Punc ",")
  x <- reset value
  expectP (Punc ")")
  return (k, x)

equalBy :: (a -> b -> Bool) -> [a] -> [b] -> Bool
equalBy eq (x : xs) (y : ys) = eq x y && equalBy eq xs ys
equalBy _ xs ys = null xs && null ys

compareBy :: (a -> b -> Ordering) -> [a] -> [b] -> Ordering
compareBy _ [] [] = EQ
compareBy _ [] _ = LT
compareBy _ _ [] = GT
compareBy cmp (x : xs) (y : ys) = cmp x y <> compareBy cmp xs ys

ascending :: Ord a => [a] -> Bool
ascending xs = and (zipWith (<) xs (drop 1 xs))

-- Makes one pair of each run of pairs with equal keys. The function is given the key, the later value and the earlier.
combineRuns :: Eq k => (k -> a -> a -> a) -> [(k, a)] -> [(k, a)]
combineRuns _ [] = []
combineRuns f ((first, value) : pairs) = go first value pairs
  where
    go k x [] = [(k, x)]
    go k x ((ky, y) : rest)
      | ky == k = go ky (f ky y x) rest
      | otherwise = (k, x) : go ky y rest

-- The same for the strict maps: each value that is made, or that is kept, is evaluated.
combineRuns' :: Eq k => (k -> a -> a -> a) -> [(k, a)] -> [(k, a)]
combineRuns' _ [] = []
combineRuns' f ((first, value) : pairs) = go first value pairs
  where
    go k x [] = x `seq` [(k, x)]
    go k x ((ky, y) : rest)
      | ky == k = let !z = f ky y x in go ky z rest
      | otherwise = x `seq` (k, x) : go ky y rest

-- A strict map's operation is often the lazy one, with this applied to what its function gives.
forced :: Maybe a -> Maybe a
forced m@(Just !_) = m
forced Nothing = Nothing

forcedEither :: Either a b -> Either a b
forcedEither e = either (`seq` e) (`seq` e) e

-- The lines of a binary tree drawn with its root at the top, or else on its side. `view` gives a node's label and children.
drawBinary :: (t -> (String, Maybe (t, t))) -> Bool -> Bool -> t -> String
drawBinary view hanging wide = unlines . if hanging then hang "" "" else rotate "" "" ""
  where
    gap bars = [bars ++ "|" | wide]
    hang lead bars t = case view t of
      (label, Nothing) -> [lead ++ label]
      (label, Just (l, r)) ->
        [lead ++ label] ++ gap bars ++ hang (bars ++ "+--") (bars ++ "|  ") l ++ gap bars ++ hang (bars ++ "+--") (bars ++ "   ") r
    rotate lead above below t = case view t of
      (label, Nothing) -> [lead ++ label]
      (label, Just (l, r)) ->
        rotate (above ++ "+--") (above ++ "   ") (above ++ "|  ") r ++ gap above ++ [lead ++ label]
          ++ gap below ++ rotate (below ++ "+--") (below ++ "|  ") (below ++ "   ") l
