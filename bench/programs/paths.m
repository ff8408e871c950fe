|| paths: shortest paths and a spanning tree, with leftist heaps and Braun trees as arrays.
|| small: 35  large: 90

size :: num
size = 35

|| A Braun tree is an array whose indices start at 1.
array * ::= Leaf | Fork * (array *) (array *)

tabulate :: num -> (num -> *) -> array *
tabulate n f = build 1 1
               where
               build i step = Leaf, if i > n
                            = Fork (f i) (build (i + step) (2 * step))
                                         (build (i + 2 * step) (2 * step)), otherwise

get :: array * -> num -> *
get (Fork x l r) i = x, if i = 1
                   = get l (i div 2), if i mod 2 = 0
                   = get r (i div 2), otherwise

put :: array * -> num -> * -> array *
put (Fork x l r) i y = Fork y l r, if i = 1
                     = Fork x (put l (i div 2) y) r, if i mod 2 = 0
                     = Fork x l (put r (i div 2) y), otherwise

total :: array num -> num
total Leaf = 0
total (Fork x l r) = x + total l + total r

heap * ::= None | Heap num num * (heap *) (heap *)

rank :: heap * -> num
rank None = 0
rank (Heap n k x l r) = n

node :: num -> * -> heap * -> heap * -> heap *
node k x a b = Heap (rank b + 1) k x a b, if rank a >= rank b
             = Heap (rank a + 1) k x b a, otherwise

meld :: heap * -> heap * -> heap *
meld None h = h
meld h None = h
meld (Heap n k x a b) (Heap m j y c d)
  = node k x a (meld b (Heap m j y c d)), if k <= j
  = node j y c (meld (Heap n k x a b) d), otherwise

push :: heap * -> (num, *) -> heap *
push h (k, x) = meld (Heap 1 k x None None) h

|| The graph is a square grid, with pseudo-random weights.
vertices :: num
vertices = size * size

weight :: num -> num -> num
weight u v = 1 + (u * v * 48271 + u + v) mod 2147483647 mod 97

neighbours :: num -> [(num, num)]
neighbours v
  = [(weight v u, u) | (dx, dy) <- [(1, 0), (0, 1), (-1, 0), (0, -1)];
                       inside (x + dx) & inside (y + dy);
                       u <- [v + dx + size * dy]]
    where
    x = (v - 1) mod size
    y = (v - 1) div size
    inside c = 0 <= c < size

graph :: array [(num, num)]
graph = tabulate vertices neighbours

|| Dijkstra's algorithm. A distance of -1 is not yet known.
distances :: num -> array num
distances start
  = visit (push None (0, start)) (tabulate vertices (const (-1)))
    where
    visit None known = known
    visit (Heap n d v l r) known
      = visit rest known, if get known v >= 0
      = visit (foldl push rest further) (put known v d), otherwise
        where
        rest = meld l r
        further = [(d + w, u) | (w, u) <- get graph v; get known u < 0]

|| Union-find: a root holds minus the size of its set.
root :: array num -> num -> (num, num)
root sets v = (v, -up), if up < 0
            = root sets up, otherwise
              where
              up = get sets v

|| Kruskal's algorithm gives the weight of a minimum spanning tree.
spanning :: num
spanning
  = grow 0 (foldl push None edges) (tabulate vertices (const (-1)))
    where
    edges = [(w, (v, u)) | v <- [1..vertices]; (w, u) <- get graph v; v < u]
    grow cost None sets = cost
    grow cost (Heap k w (v, u) l r) sets
      = grow cost (meld l r) sets, if a = b
      = grow (cost + w) (meld l r) (link a b), if m < n
      = grow (cost + w) (meld l r) (link b a), otherwise
        where
        (a, m) = root sets v
        (b, n) = root sets u
        link small big = put (put sets small big) big (-(m + n))

main :: [char]
main = show [total (distances (1 + i * vertices div 8)) | i <- [0..7]] ++ " " ++ show spanning ++ "\n"
