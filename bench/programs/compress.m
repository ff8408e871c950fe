|| compress: LZW and then Huffman coding of a text, and back again, as a lazy pipeline.
|| small: 5000  large: 200000

size :: num
size = 5000

vocabulary :: [[char]]
vocabulary = ["the", "graph", "of", "a", "lazy", "program", "is", "reduced", "to",
              "weak", "head", "normal", "form", "by", "unwinding", "its", "spine"]

text :: num -> num -> [char]
text 0 seed = []
text n seed = vocabulary ! (seed div 32 mod (1 + seed mod 17)) ++ ' ' :
              text (n - 1) (seed * 48271 mod 2147483647)

|| A ternary search trie from strings to their codes.
trie ::= Bare | Node char num trie trie trie

codes :: num
codes = 512

|| The code of the longest known prefix, the rest of the text, and the trie
|| with that prefix made one character longer.
longest :: [char] -> num -> num -> trie -> (num, [char], trie)
longest [] found next t = (found, [], t)
longest (c : s) found next Bare = (found, c : s, Node c next Bare Bare Bare), if next < codes
                                = (found, c : s, Bare), otherwise
longest (c : s) found next (Node d k l m r)
  = (k1, s1, Node d k l1 m r), if c < d
  = (k3, s3, Node d k l m r1), if c > d
  = (k2, s2, Node d k l m1 r), otherwise
    where
    (k1, s1, l1) = longest (c : s) found next l
    (k2, s2, m1) = longest s k next m
    (k3, s3, r1) = longest (c : s) found next r

alphabet :: num -> num -> trie
alphabet low high = Bare, if low > high
                  = Node (decode mid) mid (alphabet low (mid - 1)) Bare (alphabet (mid + 1) high), otherwise
                    where
                    mid = (low + high) div 2

pack :: [char] -> [num]
pack = from 128 (alphabet 0 127)
       where
       from next t [] = []
       from next t s = k : from (next + 1) t' rest
                       where
                       (k, rest, t') = longest s 0 next t

|| A table indexed by the bits of a number.
table * ::= Vacant | Entry * (table *) (table *)

lookup :: * -> table * -> num -> *
lookup none Vacant i = none
lookup none (Entry x l r) i = x, if i = 0
                            = lookup none l (i div 2), if i mod 2 = 1
                            = lookup none r (i div 2 - 1), otherwise

alter :: * -> (* -> *) -> table * -> num -> table *
alter none f Vacant i = alter none f (Entry none Vacant Vacant) i
alter none f (Entry x l r) i = Entry (f x) l r, if i = 0
                             = Entry x (alter none f l (i div 2)) r, if i mod 2 = 1
                             = Entry x l (alter none f r (i div 2 - 1)), otherwise

unpack :: [num] -> [char]
unpack (first : ks)
  = decode first : from 128 Vacant [decode first] ks
    where
    from next t old [] = []
    from next t old (k : rest)
      = new ++ from (next + 1) t' new rest
        where
        new = [decode k], if k < 128
            = old ++ [hd old], if k = next
            = lookup [] t k, otherwise
        t' = alter [] (const (old ++ [hd new])) t next, if next < codes
           = t, otherwise

huffman ::= Symbol num | Choice huffman huffman

design :: [num] -> huffman
design ks
  = join (foldl place [] [(n, Symbol k) | k <- [0..codes - 1]; n <- [lookup 0 counts k]; n > 0])
    where
    counts = foldl (alter 0 (+ 1)) Vacant ks
    place [] new = [new]
    place (old : rest) new = new : old : rest, if fst new < fst old
                           = old : place rest new, otherwise
    join [(n, t)] = t
    join ((m, a) : (n, b) : rest) = join (place rest (m + n, Choice a b))

encode :: huffman -> [num] -> [bool]
encode h ks = concat (map (lookup [] (enter [] h Vacant)) ks)
              where
              enter path (Symbol k) t = alter [] (const (reverse path)) t k
              enter path (Choice a b) t = enter (False : path) a (enter (True : path) b t)

expand :: huffman -> [bool] -> [num]
expand h = walk h
           where
           walk (Symbol k) bits = k : walk h bits
           walk t [] = []
           walk (Choice a b) (bit : bits) = walk b bits, if bit
                                          = walk a bits, otherwise

main :: [char]
main = show (# packed, # bits, unpack (expand h bits) = text size 1) ++ "\n"
       where
       packed = pack (text size 1)
       h = design packed
       bits = encode h packed
