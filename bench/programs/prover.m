|| prover: clausal form by symbolic rewriting, then the Davis-Putnam search.
|| small: 1500  large: 40000

size :: num
size = 1500

formula ::= Atom num | Not formula | And formula formula | Or formula formula |
            Implies formula formula | Iff formula formula

|| A literal is the number of an atom, negated if the atom is.
clause == [num]

|| Negation normal form; the flag says whether the formula is wanted true.
normal :: bool -> formula -> formula
normal True (Atom n) = Atom n
normal False (Atom n) = Atom (-n)
normal s (Not p) = normal (~ s) p
normal True (And p q) = And (normal True p) (normal True q)
normal False (And p q) = Or (normal False p) (normal False q)
normal True (Or p q) = Or (normal True p) (normal True q)
normal False (Or p q) = And (normal False p) (normal False q)
normal s (Implies p q) = normal s (Or (Not p) q)
normal s (Iff p q) = normal s (And (Implies p q) (Implies q p))

|| Sets are ordered lists.
union :: [*] -> [*] -> [*]
union [] y = y
union x [] = x
union (a : x) (b : y) = a : union x (b : y), if a < b
                      = b : union (a : x) y, if b < a
                      = a : union x y, otherwise

subset :: clause -> clause -> bool
subset [] y = True
subset x [] = False
subset (a : x) (b : y) = subset x y, if a = b
                       = subset (a : x) y, if b < a
                       = False, otherwise

tautology :: clause -> bool
tautology c = or [member c (-l) | l <- takewhile (< 0) c]

|| Adds a clause, unless it says nothing new, and drops those that it subsumes.
absorb :: [clause] -> clause -> [clause]
absorb cs c = cs, if tautology c \/ or [subset d c | d <- cs]
            = union [c] (filter ((~) . subset c) cs), otherwise

clauses :: formula -> [clause]
clauses (Atom l) = [[l]]
clauses (And p q) = foldl absorb (clauses p) (clauses q)
clauses (Or p q) = foldl absorb [] [union c d | c <- clauses p; d <- ds]
                   where
                   ds = clauses q

assume :: num -> [clause] -> [clause]
assume l cs = [filter (~= (-l)) c | c <- cs; ~ member c l]

shortest :: [clause] -> clause
shortest = snd . foldl1 min2 . map measured
           where
           measured c = (# c, c)

|| How many assignments to n atoms satisfy the clauses.
models :: num -> [clause] -> num
models n [] = 2 ^ n
models n cs = branch (shortest cs)
              where
              branch [] = 0
              branch [l] = models (n - 1) (assume l cs)
              branch (l : rest) = models (n - 1) (assume l cs) + models (n - 1) (assume (-l) cs)

holds :: (num -> bool) -> formula -> bool
holds v (Atom n) = v n
holds v (Not p) = ~ holds v p
holds v (And p q) = holds v p & holds v q
holds v (Or p q) = holds v p \/ holds v q
holds v (Implies p q) = ~ holds v p \/ holds v q
holds v (Iff p q) = holds v p = holds v q

atoms :: num
atoms = 9

|| A pseudo-random formula of depth d.
random :: num -> num -> formula
random d seed
  = Atom (1 + seed div 64 mod atoms), if d = 0
  = Not left, if pick < 1
  = And left right, if pick < 4
  = Or left right, if pick < 6
  = Implies left right, if pick < 7
  = Iff left right, otherwise
    where
    pick = seed div 1000 mod 8
    left = random (d - 1) (seed * 48271 mod 2147483647)
    right = random (d - 1) (seed * 69621 mod 2147483647)

|| The models of a formula, whose clauses must agree with it on one assignment.
examine :: formula -> num
examine p = models atoms cs, if holds odd p = and [or (map true c) | c <- cs]
          = error "the clauses are wrong", otherwise
            where
            cs = clauses (normal True p)
            odd n = n mod 2 = 1
            true l = odd l = (l > 0)

main :: [char]
main = show (sum [examine (random 5 (i * 7919)) | i <- [1..size]]) ++ "\n"
