-- reversi: alpha-beta search of a lazy game tree, on boards that are lists of lists.
-- small: 3  large: 5

size :: Integer
size = 3

data Square = Empty | Black | White deriving Eq
type Board = [[Square]]
type Place = (Integer, Integer)
data Position = Position Square Board deriving Eq
data Tree a = Tree a [Tree a]

width :: Integer
width = 6

start :: Position
start = Position Black [[stone x y | x <- [0..width - 1]] | y <- [0..width - 1]]
  where
  stone x y | not (central x && central y) = Empty
            | x == y = White
            | otherwise = Black
  central c = c == width `div` 2 || c == width `div` 2 - 1

opponent :: Square -> Square
opponent Black = White
opponent White = Black

at :: Board -> Place -> Square
at b (x, y) | 0 <= x && x < width && 0 <= y && y < width = b !! fromInteger y !! fromInteger x
            | otherwise = Empty

change :: Integer -> (a -> a) -> [a] -> [a]
change 0 f (a : rest) = f a : rest
change n f (a : rest) = a : change (n - 1) f rest

place :: Square -> Board -> Place -> Board
place s b (x, y) = change y (change x (const s)) b

directions :: [Place]
directions = [(dx, dy) | dx <- [-1, 0, 1], dy <- [-1, 0, 1], (dx, dy) /= (0, 0)]

captured :: Square -> Board -> Place -> Place -> [Place]
captured s b p (dx, dy) = walk [] (tail (iterate step p))
  where
  step (x, y) = (x + dx, y + dy)
  walk run (q : further) | here == Empty = []
                         | here == s = run
                         | otherwise = walk (q : run) further
    where
    here = at b q

squares :: [Place]
squares = [(x, y) | y <- [0..width - 1], x <- [0..width - 1]]

moves :: Position -> [Position]
moves (Position s b)
  = [Position (opponent s) (foldl (place s) b (p : turned))
     | p <- squares, at b p == Empty,
       turned <- [concat (map (captured s b p) directions)], turned /= []]

unfold :: (a -> [a]) -> a -> Tree a
unfold f x = Tree x (map (unfold f) (f x))

prune :: Integer -> Tree a -> Tree a
prune 0 (Tree x ts) = Tree x []
prune n (Tree x ts) = Tree x (map (prune (n - 1)) ts)

relabel :: (a -> b) -> Tree a -> Tree b
relabel f (Tree x ts) = Tree (f x) (map (relabel f) ts)

worth :: [[Integer]]
worth = [[edge x * edge y | x <- [0..width - 1]] | y <- [0..width - 1]]
  where
  edge c | c == 0 || c == width - 1 = 5
         | c == 1 || c == width - 2 = -1
         | otherwise = 2

static :: Position -> Integer
static (Position s b) = sum (zipWith line b worth)
  where
  line row ws = sum (zipWith value row ws)
  value Empty w = 0
  value t w | t == s = w
            | otherwise = -w

search :: Integer -> Integer -> Tree Integer -> Integer
search alpha beta (Tree v []) = v
search alpha beta (Tree v ts) = try alpha ts
  where
  try a [] = a
  try a (t : rest) | a' >= beta = a'
                   | otherwise = try a' rest
    where
    a' = max a (- search (-beta) (-a) t)

play :: Position -> [Integer]
play p | options == [] = []
       | otherwise = v : play q
  where
  options = moves p
  (v, q) = foldl1 better [(- search (-9999) 9999 (outlook o), o) | o <- options]
  outlook = relabel static . prune size . unfold moves
  better (a, x) (b, y) | b > a = (b, y)
                       | otherwise = (a, x)

main :: IO ()
main = putStr (show (play start) ++ "\n")
