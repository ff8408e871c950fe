-- Show: records, operators, precedences and negative numbers.
infixl 6 :+
infixr 5 `Then`

data Expr = Lit Int | Expr :+ Expr | Expr `Then` Expr | (:*) Expr Expr | Expr :? Expr | (:!) deriving Show
data Record = Record {name :: String, (%%) :: Int, _hidden :: Maybe Int} | (:&) {only :: Double} | Bare {} deriving Show
newtype Wrap a = Wrap {unwrap :: a} deriving Show
newtype Plain a = Plain a deriving Show
data Strict = Strict !Int !(Maybe Int) deriving Show
data Café = Thé | Crème Char deriving Show

main :: IO ()
main = do
  mapM_ print [Lit (-1) :+ Lit 2 :+ Lit 3, Lit 1 :+ (Lit 2 :+ Lit 3), Lit 1 `Then` Lit 2 :+ (:!) `Then` Lit 3]
  mapM_ (print . Just) [(:*) (Lit 1) (:!), Lit 1 :? Lit 2, (:!)]
  print [Just (Record "a\n" (-1) (Just (-2))), Just ((:&) (-0.5)), Just Bare]
  print (Wrap (Wrap (-1)), Plain (Plain (-1)), Plain (Wrap [Plain ()]), Strict (-1) Nothing)
  putStrLn (unwords [showsPrec d (Lit 1 :+ Lit 2) "" | d <- [6, 7]] ++ unwords [showsPrec d (Wrap 1) "" | d <- [10, 11]])
  print (show [Thé, Crème 'è'])
  putStrLn (take 12 (show (let e = Lit 1 :+ e in e)))
  putStrLn (take 6 (show (Plain (undefined :: Int))))
