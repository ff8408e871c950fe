-- infer: Hindley-Milner type inference in a state-and-failure monad.
-- small: 2500  large: 25000

size :: Integer
size = 2500

data Term = Var Integer | Lam Integer Term | App Term Term | Let Integer Term Term
data Mono = Tvar Integer | Base | Arrow Mono Mono | List Mono | Pair Mono Mono deriving Eq
data Scheme = Forall [Integer] Mono
data Subst = Empty | Branch Subst Integer Mono Subst
data Result a = Failed | Done a Subst Integer
type Checker a = Subst -> Integer -> Result a

unit :: a -> Checker a
unit x s n = Done x s n

bind :: Checker a -> (a -> Checker b) -> Checker b
bind m f s n = resume (m s n)
  where
  resume Failed = Failed
  resume (Done x s' n') = f x s' n'

andthen :: Checker a -> Checker b -> Checker b
andthen a b = bind a (const b)

each :: (a -> Checker b) -> [a] -> Checker [b]
each f [] = unit []
each f (x : xs) = bind (f x) rest
  where
  rest y = bind (each f xs) (unit . (y :))

fresh :: Checker Mono
fresh s n = Done (Tvar n) s (n + 1)

hash :: Integer -> Integer
hash v = v * 7919 `mod` 10007

find :: Integer -> Subst -> [Mono]
find k Empty = []
find k (Branch l j t r) | k < j = find k l
                        | k > j = find k r
                        | otherwise = [t]

extend :: Integer -> Mono -> Subst -> Subst
extend k t Empty = Branch Empty k t Empty
extend k t (Branch l j u r) | k < j = Branch (extend k t l) j u r
                            | otherwise = Branch l j u (extend k t r)

resolve :: Subst -> Mono -> Mono
resolve s (Tvar v) = head (map (resolve s) (find (hash v) s) ++ [Tvar v])
resolve s Base = Base
resolve s (Arrow a b) = Arrow (resolve s a) (resolve s b)
resolve s (List a) = List (resolve s a)
resolve s (Pair a b) = Pair (resolve s a) (resolve s b)

variables :: Mono -> [Integer]
variables (Tvar v) = [v]
variables Base = []
variables (Arrow a b) = variables a ++ variables b
variables (List a) = variables a
variables (Pair a b) = variables a ++ variables b

unify :: Mono -> Mono -> Checker ()
unify a b s = agree (resolve s a) (resolve s b) s

agree :: Mono -> Mono -> Checker ()
agree (Tvar v) t = assign v t
agree t (Tvar v) = assign v t
agree Base Base = unit ()
agree (Arrow a b) (Arrow c d) = andthen (agree a c) (unify b d)
agree (List a) (List b) = agree a b
agree (Pair a b) (Pair c d) = andthen (agree a c) (unify b d)
agree a b = const (const Failed)

assign :: Integer -> Mono -> Checker ()
assign v t s n | t == Tvar v = Done () s n
               | v `elem` variables t = Failed
               | otherwise = Done () (extend (hash v) t s) n

instantiate :: Scheme -> Checker Mono
instantiate (Forall vs t) = bind (each (const fresh) vs) (unit . rename t . zip vs)
  where
  rename (Tvar v) m = head ([u | (w, u) <- m, w == v] ++ [Tvar v])
  rename Base m = Base
  rename (Arrow a b) m = Arrow (rename a m) (rename b m)
  rename (List a) m = List (rename a m)
  rename (Pair a b) m = Pair (rename a m) (rename b m)

generalise :: [(Integer, Scheme)] -> Mono -> Checker Scheme
generalise env t s = unit (Forall (mkset [v | v <- variables u, not (v `elem` fixed)]) u) s
  where
  u = resolve s t
  fixed = [v | (x, Forall [] m) <- env, v <- variables (resolve s m)]

typeof :: [(Integer, Scheme)] -> Term -> Checker Mono
typeof env (Var x) = instantiate (head [s | (y, s) <- env, x == y])
typeof env (Lam x b) = bind fresh body
  where
  body a = bind (typeof ((x, Forall [] a) : env) b) (unit . Arrow a)
typeof env (App f x) = bind (typeof env f) argument
  where
  argument tf = bind (typeof env x) (bind fresh . finish tf)
  finish tf tx r = andthen (unify tf (Arrow tx r)) (unit r)
typeof env (Let x d b) = bind (bind (typeof env d) (generalise env)) body
  where
  body s = typeof ((x, s) : env) b

builtins :: [(Integer, Scheme)]
builtins = [(0, Forall [1, 2] (Arrow a (Arrow b (Pair a b)))),
            (1, Forall [1] (Arrow a (Arrow (List a) (List a)))),
            (2, Forall [1] (List a)), (3, Forall [] Base)]
  where
  a = Tvar 1
  b = Tvar 2

program :: Integer -> Integer -> Integer -> Term
program d n seed
  | d == 0 = Var (seed `div` 64 `mod` n)
  | pick < 2 = Lam n (left (n + 1))
  | pick < 4 = Let n (left n) (right (n + 1))
  | pick < 6 = App (App (Var 0) (left n)) (right n)
  | pick < 7 = App (App (Var 1) (left n)) (Var 2)
  | otherwise = App (Lam n (left (n + 1))) (right n)
  where
  pick = seed `div` 1000 `mod` 8
  left m = program (d - 1) m (seed * 48271 `mod` 2147483647)
  right m = program (d - 1) m (seed * 69621 `mod` 2147483647)

score :: Result Mono -> Integer
score Failed = 0
score (Done t s n) = n + toInteger (length (variables (resolve s t)))

main :: IO ()
main = putStr (show (sum [score (typeof builtins (program 5 4 (i * 7919)) Empty 3) | i <- [1..size]]) ++ "\n")

-- From Miranda's standard environment.
mkset :: Eq a => [a] -> [a]
mkset [] = []
mkset (a : x) = a : filter (/= a) (mkset x)
