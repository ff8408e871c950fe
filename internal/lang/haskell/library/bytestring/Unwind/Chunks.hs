-- The lazy representation: a list of strict ones, of which none is empty.
module Unwind.Chunks (Chunks (..), chunksFrom) where

import Unwind.Kernel (foldl')
import Unwind.Packed (Packed)
import qualified Unwind.Packed as P

newtype Chunks s = Chunks [s]

chunksFrom :: Packed s => [s] -> Chunks s
chunksFrom chunks = Chunks (filter (not . P.null) chunks)

instance (Packed s, Ord s) => Eq (Chunks s) where
  a == b = compare a b == EQ

instance (Packed s, Ord s) => Ord (Chunks s) where
  compare (Chunks first) (Chunks second) = go first second
    where
      go [] [] = EQ
      go [] _ = LT
      go _ [] = GT
      go (a : as) (b : bs) =
        let n = min (P.length a) (P.length b)
         in compare (P.take n a) (P.take n b) <> go (P.drop n a `onto` as) (P.drop n b `onto` bs)

onto :: Packed s => s -> [s] -> [s]
onto chunk chunks = if P.null chunk then chunks else chunk : chunks

instance Semigroup (Chunks s) where
  Chunks as <> Chunks bs = Chunks (as ++ bs)

instance Monoid (Chunks s) where
  mempty = Chunks []

instance (Packed s, Ord s) => Packed (Chunks s) where
  home _ = P.home (undefined :: s) ++ ".Lazy"
  null (Chunks chunks) = null chunks
  length (Chunks chunks) = foldl' (\n chunk -> n + P.length chunk) 0 chunks
  ready (Chunks []) = 0
  ready (Chunks (chunk : _)) = P.length chunk
  take n t = fst (P.splitAt n t)
  drop n (Chunks chunks) = Chunks (go n chunks)
    where
      go k rest | k <= 0 = rest
      go _ [] = []
      go k (chunk : rest) = if k < P.length chunk then P.drop k chunk : rest else go (k - P.length chunk) rest
  splitAt n t | n <= 0 = (mempty, t)
  splitAt _ t@(Chunks []) = (t, t)
  splitAt n (Chunks (chunk : rest)) = cutting (P.splitAt n chunk) (P.splitAt (n - P.length chunk)) rest
  reverse (Chunks chunks) = Chunks (reverse (map P.reverse chunks))
  codeAt (Chunks chunks) i = case chunks of
    [] -> -1
    chunk : rest -> if i < P.length chunk then P.codeAt chunk i else P.codeAt (Chunks rest) (i - P.length chunk)
  codes (Chunks chunks) = concatMap P.codes chunks
  fromCodes codes = Chunks (go 32 codes)
    where
      go _ [] = []
      go n rest = let !chunk = P.fromCodes (take n rest) in chunk : go (min 4096 (2 * n)) (drop n rest)
  spanCodes _ t@(Chunks []) = (t, t)
  spanCodes p (Chunks (chunk : rest)) = cutting (P.spanCodes p chunk) (P.spanCodes p) rest
  mapCodes f (Chunks chunks) = chunksFrom (map (P.mapCodes f) chunks)
  filterCodes p (Chunks chunks) = chunksFrom (map (P.filterCodes p) chunks)
  foldCodes f z (Chunks chunks) = foldl' (P.foldCodes f) z chunks

-- It takes the first chunk in two parts, and how to cut the rest if the second is empty.
cutting :: Packed s => (s, s) -> (Chunks s -> (Chunks s, Chunks s)) -> [s] -> (Chunks s, Chunks s)
cutting (front, back) cut rest
  | P.null back = let (Chunks more, after) = cut (Chunks rest) in (Chunks (front : more), after)
  | otherwise = (Chunks (front `onto` []), Chunks (back : rest))
