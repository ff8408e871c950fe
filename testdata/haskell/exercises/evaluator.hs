{-# LANGUAGE GADTs, LambdaCase #-}

data Term a where
  Number :: Int -> Term Int
  IsZero :: Term Int -> Term Bool
  If :: Term Bool -> Term a -> Term a -> Term a
  Pair :: Term a -> Term b -> Term (a, b)

eval :: Term a -> a
eval (Number n) = n
eval (IsZero t) = eval t == 0
eval (If c a b) = if eval c then eval a else eval b
eval (Pair a b) = (eval a, eval b)

data Expr = Lit Int | Var String | Expr :/ Expr | Let String Expr Expr

run :: [(String, Int)] -> Expr -> Either String Int
run env = \case
  Lit n -> Right n
  Var x -> maybe (Left ("unbound " ++ x)) Right (lookup x env)
  a :/ b -> do
    m <- run env a
    n <- run env b
    if n == 0 then Left "zero" else pure (m `div` n)
  Let x e body -> run env e >>= \v -> run ((x, v) : env) body

main = do
  print (eval (Pair (If (IsZero (Number 0)) (Number 1) (Number 2)) (IsZero (Number 3))))
  print (run [] (Let "x" (Lit 7) (Var "x" :/ Lit 2)), run [] (Var "y"))
