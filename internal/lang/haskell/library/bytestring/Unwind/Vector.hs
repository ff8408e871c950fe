-- The strict representation: a stretch of an array of bytes that no longer changes, so to
-- cut one copies nothing. An element is one byte, or four for a character.
module Unwind.Vector (Vector, Narrow, Wide, whole) where

import Unwind.Kernel
  ( Bytes, RealWorld, ST, foldl', primByteCount, primCompareBytes, primCopyBytes, primIndexU32, primIndexU8
  , primNewBytes, primWriteU32, primWriteU8, stToIO, unsafePerformIO
  )
import Unwind.Packed (Packed)
import qualified Unwind.Packed as P

-- The array, and the offset and count in elements.
data Vector w = Vector !(Bytes RealWorld) !Int !Int

data Narrow

data Wide

-- Each method ignores its first argument.
class Width w where
  moduleOf :: Vector w -> String
  width :: Vector w -> Int
  fetch :: Vector w -> Bytes RealWorld -> Int -> Int
  store :: Vector w -> Bytes RealWorld -> Int -> Int -> ST RealWorld ()

instance Width Narrow where
  moduleOf _ = "Data.ByteString"
  width _ = 1
  fetch _ bytes i = primIndexU8 bytes i
  store _ bytes i code = primWriteU8 bytes i code

-- A text cannot hold a surrogate, which becomes the replacement character.
instance Width Wide where
  moduleOf _ = "Data.Text"
  width _ = 4
  fetch _ bytes i = primIndexU32 bytes i
  store _ bytes i code = primWriteU32 bytes i (if code < 0xD800 || code > 0xDFFF then code else 0xFFFD)

whole :: Bytes RealWorld -> Vector Narrow
whole bytes = Vector bytes 0 (primByteCount bytes)

size :: Vector w -> Int
size (Vector _ _ n) = n

at :: Width w => Vector w -> Int -> Int
at v@(Vector bytes start _) i = fetch v bytes (start + i)

-- It takes the most elements that there can be, and an action that stores them and returns
-- their number.
create :: forall w. Width w => Int -> (Bytes RealWorld -> ST RealWorld Int) -> Vector w
create most fill = unsafePerformIO . stToIO $ do
  bytes <- primNewBytes (most * width (undefined :: Vector w))
  n <- fill bytes
  return (Vector bytes 0 n)

generate :: forall w. Width w => Int -> (Int -> Int) -> Vector w
generate n code = create n $ \bytes ->
  let go i = if i == n then return n else store (undefined :: Vector w) bytes i (code i) >> go (i + 1) in go 0

instance Width w => Eq (Vector w) where
  v@(Vector a i m) == u@(Vector b j n)
    | m /= n = False
    | n > short = primCompareBytes a (i * width v) b (j * width v) (n * width v) == 0
    | otherwise = compare v u == EQ
    where
      short = 32

instance Width w => Ord (Vector w) where
  compare v u = go 0
    where
      !shared = min (size v) (size u)
      go i
        | i == shared = compare (size v) (size u)
        | at v i == at u i = go (i + 1)
        | otherwise = compare (at v i) (at u i)

instance Width w => Semigroup (Vector w) where
  v <> u
    | size v == 0 = u
    | size u == 0 = v
    | otherwise = mconcat [v, u]

instance Width w => Monoid (Vector w) where
  mempty = create 0 (\_ -> return 0)
  mconcat [v] = v
  mconcat vs = create (foldl' (\n v -> n + size v) 0 vs) $ \to ->
    let go [] !done = return done
        go (v@(Vector from start n) : rest) done = do
          primCopyBytes from (start * width v) to (done * width v) (n * width v)
          go rest (done + n)
     in go vs 0

instance Width w => Packed (Vector w) where
  home = moduleOf
  null v = size v == 0
  length = size
  ready = size
  take k (Vector bytes start n) = Vector bytes start (max 0 (min k n))
  drop k (Vector bytes start n) = let !gone = max 0 (min k n) in Vector bytes (start + gone) (n - gone)
  splitAt k v = cut (max 0 (min k (size v))) v
  reverse v = generate (size v) (\i -> at v (size v - 1 - i))
  codeAt v i = if 0 <= i && i < size v then at v i else -1
  codes !v = from 0
    where
      from i = if i == size v then [] else let !code = at v i in code : from (i + 1)
  fromCodes codes = mconcat (parts codes)
  spanCodes p !v = go 0
    where
      go i = if i < size v && p (at v i) then go (i + 1) else cut i v
  mapCodes f v = generate (size v) (\i -> f (at v i))
  filterCodes p v = create (size v) $ \bytes ->
    let go i !n
          | i == size v = return n
          | p (at v i) = store v bytes n (at v i) >> go (i + 1) (n + 1)
          | otherwise = go (i + 1) n
     in go 0 0
  foldCodes f z !v = go z 0
    where
      go !a i = if i == size v then a else let !code = at v i in go (f a code) (i + 1)

cut :: Int -> Vector w -> (Vector w, Vector w)
cut k (Vector bytes start n) = let !front = Vector bytes start k; !back = Vector bytes (start + k) (n - k) in (front, back)

-- A list is packed a part at a time, so that it need not be kept while it is counted.
parts :: forall w. Width w => [Int] -> [Vector w]
parts [] = []
parts codes = measure 0 codes
  where
    longest = 4096
    measure :: Int -> [Int] -> [Vector w]
    measure n rest = case rest of
      _ : more | n < longest -> measure (n + 1) more
      _ -> let !part = create n (\bytes -> fill bytes n 0 codes) in part : parts rest
    fill :: Bytes RealWorld -> Int -> Int -> [Int] -> ST RealWorld Int
    fill bytes n i (code : rest) | i < n = store (undefined :: Vector w) bytes i code >> fill bytes n (i + 1) rest
    fill _ n _ _ = return n
