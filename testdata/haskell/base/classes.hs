-- The instances of the Prelude's types, and the default methods of its classes.
import Control.Applicative
import Control.Monad
import Control.Monad.Fix
import Control.Monad.Zip
import Data.Bool
import Data.Coerce
import Data.Either
import Data.Foldable
import Data.Function
import Data.Functor
import Data.List.NonEmpty (NonEmpty (..))
import Data.Maybe
import Data.Monoid
import Data.Traversable

data Tree a = Leaf | Node (Tree a) a (Tree a) deriving Show

instance Functor Tree where fmap = fmapDefault
instance Foldable Tree where foldMap = foldMapDefault
instance Traversable Tree where
  traverse _ Leaf = pure Leaf
  traverse f (Node l x r) = liftA3 Node (traverse f l) (f x) (traverse f r)

newtype Parser a = Parser {parse :: String -> Maybe (a, String)}

instance Functor Parser where fmap = liftM
instance Applicative Parser where { pure x = Parser (\s -> Just (x, s)); (<*>) = ap }
instance Monad Parser where p >>= k = Parser (parse p >=> \(x, s) -> parse (k x) s)
instance Alternative Parser where { empty = Parser (const Nothing); p <|> q = Parser (\s -> parse p s <|> parse q s) }
instance MonadPlus Parser

item = Parser (\s -> (\c -> (c, tail s)) <$> listToMaybe s)

main = do
  let t = Node (Node Leaf 5 Leaf) 2 (Node Leaf 7 Leaf)
      nan = 0 / 0 :: Double
  print (toList t, length t, sum t, product t, maximum t, minimum t, null t, elem 7 t, foldMap' show t)
  print (foldr (-) 0 t, foldl (-) 0 t, foldr' (-) 0 t, foldl' (-) 0 t, foldr1 (-) t, foldl1 (-) t)
  print (mapAccumL (\s x -> (s + x, s)) 0 t, fst (mapAccumR (\s x -> (x : s, ())) [] t), 'x' <$ t)
  print (foldlM (\s x -> (show x, s + x)) 0 t, foldrM (\x s -> (show x, s + x)) 0 t, for_ t (\x -> (show x, ())))
  print (parse (some (mfilter (< 'c') item)) "abc", parse (many empty :: Parser String) "a", parse (optional item) "")
  print (filterM (const [True, False]) [1, 2], replicateM 2 "ab", zipWithM (\x y -> [x, y]) "ab" "cd", sequence [Just 1, Nothing])
  print (foldM (\s x -> if x > 0 then Right (s + x) else Left s) 0 [1, 2, 0, 3], msum [Nothing, Just 1], asum ["a", "b"])
  print (mapAndUnzipM (\x -> Just (x, -x)) [1, 2], join ["a", "b"], liftM3 (,,) "a" "bc" "d", (+ 1) <$!> Just 1, guard False :: [()])
  print ([1, 2] <**> [(+ 10), (* 2)], [1, 2] <* "ab", [1, 2] *> "ab", Just 1 $> 'a', Just 1 <&> (+ 1), void (Just 1))
  print (((+) <*> (* 2)) 3, (do { a <- (+ 1); b <- (* 2); return (a, b) }) 5, (show <> reverse . show) 12, 3 & negate)
  print (("a", 1) >>= \x -> ("b", x + 1), ("a", "b", (+ 1)) <*> ("c", "d", 1), traverse (\x -> [x, x]) ('k', 1))
  print (mconcat [Just "a", Nothing, Just "b"], mempty :: (String, Ordering, ()), compare 1 1 <> LT, Left 1 <> Right 2 <> Right 3)
  print ([nan] < [1], [nan] > [1], Just nan > Just 1, Just nan >= Just 1, (1, nan) > (1, 1), (1, nan) <= (1, 1))
  print (compare (1, 2, 3, 4, 5, 6, 7) (1, 2, 3, 4, 5, 6, 8), max "ab" "b", Left 9 < Right 0, Nothing < Just 0, minBound :: (Bool, Ordering, ()))
  print ([False ..], [GT, EQ ..], [() ..], take 3 [True, True ..], Just (Left (-1) :: Either Int ()), Just (-1 :| [2]))
  print ((1 :| [2]) >>= \x -> x :| [-x], sequenceA ("ab" :| ["c"]), mzip [1, 2] "abc", munzip (Just (1, 2)))
  print (take 3 <$> mfix (\xs -> Just (1 : xs)), map (take 2) (mfix (\xs -> ['a' : xs, 'b' : xs])), fix (\f n -> bool (n * f (n - 1)) 1 (n == 0)) 5)
  print (mapMaybe listToMaybe ["a", ""], catMaybes [Just 1, Nothing], fromJust (Just 1), lefts [Left 1, Right 2], fromRight 0 (Left 1))
  print (coerce [Sum (1 :: Int)] :: [Int], until (> 100) (* 2) 1, ((==) `on` abs) 1 (-1))
