-- paths: shortest paths and a spanning tree, with leftist heaps and Braun trees as arrays.
-- small: 35  large: 90

size :: Integer
size = 35

data Array a = Leaf | Fork a (Array a) (Array a)

tabulate :: Integer -> (Integer -> a) -> Array a
tabulate n f = build 1 1
  where
  build i step | i > n = Leaf
               | otherwise = Fork (f i) (build (i + step) (2 * step)) (build (i + 2 * step) (2 * step))

get :: Array a -> Integer -> a
get (Fork x l r) i | i == 1 = x
                   | i `mod` 2 == 0 = get l (i `div` 2)
                   | otherwise = get r (i `div` 2)

put :: Array a -> Integer -> a -> Array a
put (Fork x l r) i y | i == 1 = Fork y l r
                     | i `mod` 2 == 0 = Fork x (put l (i `div` 2) y) r
                     | otherwise = Fork x l (put r (i `div` 2) y)

total :: Array Integer -> Integer
total Leaf = 0
total (Fork x l r) = x + total l + total r

data Heap a = None | Heap Integer Integer a (Heap a) (Heap a)

rank :: Heap a -> Integer
rank None = 0
rank (Heap n k x l r) = n

node :: Integer -> a -> Heap a -> Heap a -> Heap a
node k x a b | rank a >= rank b = Heap (rank b + 1) k x a b
             | otherwise = Heap (rank a + 1) k x b a

meld :: Heap a -> Heap a -> Heap a
meld None h = h
meld h None = h
meld (Heap n k x a b) (Heap m j y c d)
  | k <= j = node k x a (meld b (Heap m j y c d))
  | otherwise = node j y c (meld (Heap n k x a b) d)

push :: Heap a -> (Integer, a) -> Heap a
push h ~(k, x) = meld (Heap 1 k x None None) h

vertices :: Integer
vertices = size * size

weight :: Integer -> Integer -> Integer
weight u v = 1 + (u * v * 48271 + u + v) `mod` 2147483647 `mod` 97

neighbours :: Integer -> [(Integer, Integer)]
neighbours v
  = [(weight v u, u) | (dx, dy) <- [(1, 0), (0, 1), (-1, 0), (0, -1)],
                       inside (x + dx) && inside (y + dy),
                       u <- [v + dx + size * dy]]
  where
  x = (v - 1) `mod` size
  y = (v - 1) `div` size
  inside c = 0 <= c && c < size

graph :: Array [(Integer, Integer)]
graph = tabulate vertices neighbours

distances :: Integer -> Array Integer
distances start = visit (push None (0, start)) (tabulate vertices (const (-1)))
  where
  visit None known = known
  visit (Heap n d v l r) known
    | get known v >= 0 = visit rest known
    | otherwise = visit (foldl push rest further) (put known v d)
    where
    rest = meld l r
    further = [(d + w, u) | (w, u) <- get graph v, get known u < 0]

root :: Array Integer -> Integer -> (Integer, Integer)
root sets v | up < 0 = (v, -up)
            | otherwise = root sets up
  where
  up = get sets v

spanning :: Integer
spanning = grow 0 (foldl push None edges) (tabulate vertices (const (-1)))
  where
  edges = [(w, (v, u)) | v <- [1..vertices], (w, u) <- get graph v, v < u]
  grow cost None sets = cost
  grow cost (Heap k w (v, u) l r) sets
    | a == b = grow cost (meld l r) sets
    | m < n = grow (cost + w) (meld l r) (link a b)
    | otherwise = grow (cost + w) (meld l r) (link b a)
    where
    (a, m) = root sets v
    (b, n) = root sets u
    link small big = put (put sets small big) big (-(m + n))

main :: IO ()
main = putStr (show [total (distances (1 + i * vertices `div` 8)) | i <- [0..7]] ++ " " ++ show spanning ++ "\n")
