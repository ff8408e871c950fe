-- compress: LZW and then Huffman coding of a text, and back again, as a lazy pipeline.
-- small: 5000  large: 200000

size :: Integer
size = 5000

vocabulary :: [String]
vocabulary = ["the", "graph", "of", "a", "lazy", "program", "is", "reduced", "to",
              "weak", "head", "normal", "form", "by", "unwinding", "its", "spine"]

text :: Integer -> Integer -> String
text 0 seed = []
text n seed = vocabulary !! fromInteger (seed `div` 32 `mod` (1 + seed `mod` 17)) ++ ' ' :
              text (n - 1) (seed * 48271 `mod` 2147483647)

data Trie = Bare | Node Char Integer Trie Trie Trie

codes :: Integer
codes = 512

longest :: String -> Integer -> Integer -> Trie -> (Integer, String, Trie)
longest [] found next t = (found, [], t)
longest (c : s) found next Bare | next < codes = (found, c : s, Node c next Bare Bare Bare)
                                | otherwise = (found, c : s, Bare)
longest (c : s) found next (Node d k l m r)
  | c < d = (k1, s1, Node d k l1 m r)
  | c > d = (k3, s3, Node d k l m r1)
  | otherwise = (k2, s2, Node d k l m1 r)
  where
  (k1, s1, l1) = longest (c : s) found next l
  (k2, s2, m1) = longest s k next m
  (k3, s3, r1) = longest (c : s) found next r

alphabet :: Integer -> Integer -> Trie
alphabet low high
  | low > high = Bare
  | otherwise = Node (decode mid) mid (alphabet low (mid - 1)) Bare (alphabet (mid + 1) high)
  where
  mid = (low + high) `div` 2

pack :: String -> [Integer]
pack = from 128 (alphabet 0 127)
  where
  from next t [] = []
  from next t s = k : from (next + 1) t' rest
    where
    (k, rest, t') = longest s 0 next t

data Table a = Vacant | Entry a (Table a) (Table a)

look :: a -> Table a -> Integer -> a
look none Vacant i = none
look none (Entry x l r) i | i == 0 = x
                          | i `mod` 2 == 1 = look none l (i `div` 2)
                          | otherwise = look none r (i `div` 2 - 1)

alter :: a -> (a -> a) -> Table a -> Integer -> Table a
alter none f Vacant i = alter none f (Entry none Vacant Vacant) i
alter none f (Entry x l r) i | i == 0 = Entry (f x) l r
                             | i `mod` 2 == 1 = Entry x (alter none f l (i `div` 2)) r
                             | otherwise = Entry x l (alter none f r (i `div` 2 - 1))

unpack :: [Integer] -> String
unpack (first : ks) = decode first : from 128 Vacant [decode first] ks
  where
  from next t old [] = []
  from next t old (k : rest) = new ++ from (next + 1) t' new rest
    where
    new | k < 128 = [decode k]
        | k == next = old ++ [head old]
        | otherwise = look [] t k
    t' | next < codes = alter [] (const (old ++ [head new])) t next
       | otherwise = t

data Huffman = Symbol Integer | Choice Huffman Huffman

design :: [Integer] -> Huffman
design ks = join (foldl place [] [(n, Symbol k) | k <- [0..codes - 1], n <- [look 0 counts k], n > 0])
  where
  counts :: Table Integer
  counts = foldl (alter 0 (+ 1)) Vacant ks
  place [] new = [new]
  place (old : rest) new | fst new < fst old = new : old : rest
                         | otherwise = old : place rest new
  join [(n, t)] = t
  join ((m, a) : (n, b) : rest) = join (place rest (m + n, Choice a b))

encode :: Huffman -> [Integer] -> [Bool]
encode h ks = concat (map (look [] (enter [] h Vacant)) ks)
  where
  enter path (Symbol k) t = alter [] (const (reverse path)) t k
  enter path (Choice a b) t = enter (False : path) a (enter (True : path) b t)

expand :: Huffman -> [Bool] -> [Integer]
expand h = walk h
  where
  walk (Symbol k) bits = k : walk h bits
  walk t [] = []
  walk (Choice a b) (bit : bits) | bit = walk b bits
                                 | otherwise = walk a bits

main :: IO ()
main = putStr (show (length packed, length bits, unpack (expand h bits) == text size 1) ++ "\n")
  where
  packed = pack (text size 1)
  h = design packed
  bits = encode h packed

decode :: Integer -> Char
decode n = toEnum (fromInteger n)
