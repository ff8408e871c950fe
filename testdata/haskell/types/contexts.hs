{-# LANGUAGE DatatypeContexts, RankNTypes #-}
-- The context of a data type, and polymorphic fields that constructors share.
data (Eq a, Show b) => T a b = N | L !a | R {r :: b} deriving (Eq, Ord, Show, Read)
newtype Ord a => W a = W {w :: a} deriving (Eq, Show)

data P b = A {f :: forall a. Show a => a -> b, n :: Int} | B {n :: Int, f :: forall a. Show a => a -> b} | C

both :: (forall a. Ord a => a -> W a) -> (W Int, W Char)
both make = (make 1, make 'c')

main :: IO ()
main = do
  print [N, L 'a', R True, (R ()) {r = False}, read "L 'b'"]
  print (map r [R 1 :: T () Int], w (W 2), both W, W 3 == W 3, L 1 < (R 'c' :: T Int Char))
  let shout p = p {f = \x -> show x ++ "!", n = 2}
  mapM_ (\p -> print (f p 'x', f p True, n p)) [shout (A (length . show) 0), shout (B 1 (const 0))]
