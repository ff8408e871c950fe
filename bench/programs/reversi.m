|| reversi: alpha-beta search of a lazy game tree, on boards that are lists of lists.
|| small: 3  large: 5

size :: num
size = 3

square ::= Empty | Black | White
board == [[square]]
position ::= Position square board
tree * ::= Tree * [tree *]

width :: num
width = 6

start :: position
start = Position Black [[stone x y | x <- [0..width - 1]] | y <- [0..width - 1]]
        where
        stone x y = Empty, if ~ (central x & central y)
                  = White, if x = y
                  = Black, otherwise
        central c = c = width div 2 \/ c = width div 2 - 1

opponent :: square -> square
opponent Black = White
opponent White = Black

at :: board -> (num, num) -> square
at b (x, y) = b ! y ! x, if 0 <= x < width & 0 <= y < width
            = Empty, otherwise

change :: num -> (* -> *) -> [*] -> [*]
change 0 f (a : rest) = f a : rest
change n f (a : rest) = a : change (n - 1) f rest

place :: square -> board -> (num, num) -> board
place s b (x, y) = change y (change x (const s)) b

directions :: [(num, num)]
directions = [(dx, dy) | dx <- [-1, 0, 1]; dy <- [-1, 0, 1]; (dx, dy) ~= (0, 0)]

|| The stones that a move at p turns over in one direction.
captured :: square -> board -> (num, num) -> (num, num) -> [(num, num)]
captured s b p (dx, dy)
  = walk [] (tl (iterate step p))
    where
    step (x, y) = (x + dx, y + dy)
    walk run (q : further) = [], if here = Empty
                           = run, if here = s
                           = walk (q : run) further, otherwise
                             where
                             here = at b q

squares :: [(num, num)]
squares = [(x, y) | y <- [0..width - 1]; x <- [0..width - 1]]

moves :: position -> [position]
moves (Position s b)
  = [Position (opponent s) (foldl (place s) b (p : turned))
     | p <- squares; at b p = Empty;
       turned <- [concat (map (captured s b p) directions)]; turned ~= []]

unfold :: (* -> [*]) -> * -> tree *
unfold f x = Tree x (map (unfold f) (f x))

prune :: num -> tree * -> tree *
prune 0 (Tree x ts) = Tree x []
prune n (Tree x ts) = Tree x (map (prune (n - 1)) ts)

relabel :: (* -> **) -> tree * -> tree **
relabel f (Tree x ts) = Tree (f x) (map (relabel f) ts)

|| Corners are good to hold, and the squares beside them bad.
worth :: [[num]]
worth = [[edge x * edge y | x <- [0..width - 1]] | y <- [0..width - 1]]
        where
        edge c = 5, if c = 0 \/ c = width - 1
               = -1, if c = 1 \/ c = width - 2
               = 2, otherwise

|| The value of a position to the player who is to move.
static :: position -> num
static (Position s b) = sum (map2 line b worth)
                        where
                        line row ws = sum (map2 value row ws)
                        value Empty w = 0
                        value t w = w, if t = s
                                  = -w, otherwise

search :: num -> num -> tree num -> num
search alpha beta (Tree v []) = v
search alpha beta (Tree v ts)
  = try alpha ts
    where
    try a [] = a
    try a (t : rest) = a', if a' >= beta
                     = try a' rest, otherwise
                       where
                       a' = max2 a (- search (-beta) (-a) t)

|| The values of the moves of a game that ends when a player cannot move.
play :: position -> [num]
play p = [], if options = []
       = v : play q, otherwise
         where
         options = moves p
         (v, q) = foldl1 better [(- search (-9999) 9999 (outlook o), o) | o <- options]
         outlook = relabel static . prune size . unfold moves
         better (a, x) (b, y) = (b, y), if b > a
                              = (a, x), otherwise

main :: [char]
main = show (play start) ++ "\n"
