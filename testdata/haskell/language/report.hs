-- Haskell 2010 that is wrong as GHC2021, or that GHC has ceased to accept.
data P = P ! Int !Int

xs !i = xs !! i

forall :: [Bool] -> Bool
forall whole @ (_ : _) = and whole
forall ~ [] = True

main :: IO ()
main = do
#if 1
  print ("abc" !1, forall [False], forall [], case P 1 2 of P a b -> a + b)
#endif
