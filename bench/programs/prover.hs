-- prover: clausal form by symbolic rewriting, then the Davis-Putnam search.
-- small: 1500  large: 40000

size :: Integer
size = 1500

data Formula = Atom Integer | Not Formula | And Formula Formula | Or Formula Formula |
               Implies Formula Formula | Iff Formula Formula

type Clause = [Integer]

normal :: Bool -> Formula -> Formula
normal True (Atom n) = Atom n
normal False (Atom n) = Atom (-n)
normal s (Not p) = normal (not s) p
normal True (And p q) = And (normal True p) (normal True q)
normal False (And p q) = Or (normal False p) (normal False q)
normal True (Or p q) = Or (normal True p) (normal True q)
normal False (Or p q) = And (normal False p) (normal False q)
normal s (Implies p q) = normal s (Or (Not p) q)
normal s (Iff p q) = normal s (And (Implies p q) (Implies q p))

union :: Ord a => [a] -> [a] -> [a]
union [] y = y
union x [] = x
union (a : x) (b : y) | a < b = a : union x (b : y)
                      | b < a = b : union (a : x) y
                      | otherwise = a : union x y

subset :: Clause -> Clause -> Bool
subset [] y = True
subset x [] = False
subset (a : x) (b : y) | a == b = subset x y
                       | b < a = subset (a : x) y
                       | otherwise = False

tautology :: Clause -> Bool
tautology c = or [(-l) `elem` c | l <- takeWhile (< 0) c]

absorb :: [Clause] -> Clause -> [Clause]
absorb cs c | tautology c || or [subset d c | d <- cs] = cs
            | otherwise = union [c] (filter (not . subset c) cs)

clauses :: Formula -> [Clause]
clauses (Atom l) = [[l]]
clauses (And p q) = foldl absorb (clauses p) (clauses q)
clauses (Or p q) = foldl absorb [] [union c d | c <- clauses p, d <- ds]
  where
  ds = clauses q

assume :: Integer -> [Clause] -> [Clause]
assume l cs = [filter (/= (-l)) c | c <- cs, not (l `elem` c)]

shortest :: [Clause] -> Clause
shortest = snd . foldl1 min . map measured
  where
  measured c = (length c, c)

models :: Integer -> [Clause] -> Integer
models n [] = 2 ^ n
models n cs = branch (shortest cs)
  where
  branch [] = 0
  branch [l] = models (n - 1) (assume l cs)
  branch (l : rest) = models (n - 1) (assume l cs) + models (n - 1) (assume (-l) cs)

holds :: (Integer -> Bool) -> Formula -> Bool
holds v (Atom n) = v n
holds v (Not p) = not (holds v p)
holds v (And p q) = holds v p && holds v q
holds v (Or p q) = holds v p || holds v q
holds v (Implies p q) = not (holds v p) || holds v q
holds v (Iff p q) = holds v p == holds v q

atoms :: Integer
atoms = 9

random :: Integer -> Integer -> Formula
random d seed
  | d == 0 = Atom (1 + seed `div` 64 `mod` atoms)
  | pick < 1 = Not left
  | pick < 4 = And left right
  | pick < 6 = Or left right
  | pick < 7 = Implies left right
  | otherwise = Iff left right
  where
  pick = seed `div` 1000 `mod` 8
  left = random (d - 1) (seed * 48271 `mod` 2147483647)
  right = random (d - 1) (seed * 69621 `mod` 2147483647)

examine :: Formula -> Integer
examine p | holds isodd p == and [or (map true c) | c <- cs] = models atoms cs
          | otherwise = error "the clauses are wrong"
  where
  cs = clauses (normal True p)
  isodd n = n `mod` 2 == 1
  true l = isodd l == (l > 0)

main :: IO ()
main = putStr (show (sum [examine (random 5 (i * 7919)) | i <- [1..size]]) ++ "\n")
