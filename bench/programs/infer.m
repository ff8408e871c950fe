|| infer: Hindley-Milner type inference in a state-and-failure monad.
|| small: 2500  large: 25000

size :: num
size = 2500

term ::= Var num | Lam num term | App term term | Let num term term
mono ::= Tvar num | Base | Arrow mono mono | List mono | Pair mono mono
scheme ::= Forall [num] mono
subst ::= Empty | Branch subst num mono subst
result * ::= Failed | Done * subst num
checker * == subst -> num -> result *

unit :: * -> checker *
unit x s n = Done x s n

bind :: checker * -> (* -> checker **) -> checker **
bind m f s n = resume (m s n)
               where
               resume Failed = Failed
               resume (Done x s' n') = f x s' n'

andthen :: checker * -> checker ** -> checker **
andthen a b = bind a (const b)

each :: (* -> checker **) -> [*] -> checker [**]
each f [] = unit []
each f (x : xs) = bind (f x) rest
                  where
                  rest y = bind (each f xs) (unit . (y :))

fresh :: checker mono
fresh s n = Done (Tvar n) s (n + 1)

|| The keys arrive almost in order, so the tree is searched by a hash of them.
hash :: num -> num
hash v = v * 7919 mod 10007

find :: num -> subst -> [mono]
find k Empty = []
find k (Branch l j t r) = find k l, if k < j
                        = find k r, if k > j
                        = [t], otherwise

extend :: num -> mono -> subst -> subst
extend k t Empty = Branch Empty k t Empty
extend k t (Branch l j u r) = Branch (extend k t l) j u r, if k < j
                            = Branch l j u (extend k t r), otherwise

resolve :: subst -> mono -> mono
resolve s (Tvar v) = hd (map (resolve s) (find (hash v) s) ++ [Tvar v])
resolve s Base = Base
resolve s (Arrow a b) = Arrow (resolve s a) (resolve s b)
resolve s (List a) = List (resolve s a)
resolve s (Pair a b) = Pair (resolve s a) (resolve s b)

variables :: mono -> [num]
variables (Tvar v) = [v]
variables Base = []
variables (Arrow a b) = variables a ++ variables b
variables (List a) = variables a
variables (Pair a b) = variables a ++ variables b

unify :: mono -> mono -> checker ()
unify a b s = agree (resolve s a) (resolve s b) s

agree :: mono -> mono -> checker ()
agree (Tvar v) t = assign v t
agree t (Tvar v) = assign v t
agree Base Base = unit ()
agree (Arrow a b) (Arrow c d) = andthen (agree a c) (unify b d)
agree (List a) (List b) = agree a b
agree (Pair a b) (Pair c d) = andthen (agree a c) (unify b d)
agree a b = const (const Failed)

assign :: num -> mono -> checker ()
assign v t s n = Done () s n, if t = Tvar v
               = Failed, if member (variables t) v
               = Done () (extend (hash v) t s) n, otherwise

instantiate :: scheme -> checker mono
instantiate (Forall vs t)
  = bind (each (const fresh) vs) (unit . rename t . zip2 vs)
    where
    rename (Tvar v) m = hd ([u | (w, u) <- m; w = v] ++ [Tvar v])
    rename Base m = Base
    rename (Arrow a b) m = Arrow (rename a m) (rename b m)
    rename (List a) m = List (rename a m)
    rename (Pair a b) m = Pair (rename a m) (rename b m)

generalise :: [(num, scheme)] -> mono -> checker scheme
generalise env t s
  = unit (Forall (mkset [v | v <- variables u; ~ member fixed v]) u) s
    where
    u = resolve s t
    fixed = [v | (x, Forall [] m) <- env; v <- variables (resolve s m)]

typeof :: [(num, scheme)] -> term -> checker mono
typeof env (Var x) = instantiate (hd [s | (y, s) <- env; x = y])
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

|| Pair, cons, nil and zero, with type variables that fresh never makes.
builtins :: [(num, scheme)]
builtins = [(0, Forall [1, 2] (Arrow a (Arrow b (Pair a b)))),
            (1, Forall [1] (Arrow a (Arrow (List a) (List a)))),
            (2, Forall [1] (List a)), (3, Forall [] Base)]
           where
           a = Tvar 1
           b = Tvar 2

|| A pseudo-random term of depth d, in which the variables below n are bound.
program :: num -> num -> num -> term
program d n seed
  = Var (seed div 64 mod n), if d = 0
  = Lam n (left (n + 1)), if pick < 2
  = Let n (left n) (right (n + 1)), if pick < 4
  = App (App (Var 0) (left n)) (right n), if pick < 6
  = App (App (Var 1) (left n)) (Var 2), if pick < 7
  = App (Lam n (left (n + 1))) (right n), otherwise
    where
    pick = seed div 1000 mod 8
    left m = program (d - 1) m (seed * 48271 mod 2147483647)
    right m = program (d - 1) m (seed * 69621 mod 2147483647)

score :: result mono -> num
score Failed = 0
score (Done t s n) = n + # variables (resolve s t)

main :: [char]
main = show (sum [score (typeof builtins (program 5 4 (i * 7919)) Empty 3) | i <- [1..size]]) ++ "\n"
