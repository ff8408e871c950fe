-- Functor, Foldable and Traversable, wherever the elements are.
import Data.Foldable

data Tree a = Leaf | Node (Tree a) a (Tree a) deriving (Show, Functor, Foldable, Traversable)
data Rose a = Rose a [Rose a] deriving (Show, Functor, Foldable, Traversable)
data Mixed b a = Mixed b (a, Int, [a]) (Maybe (Either b a)) a a | None deriving (Show, Functor, Foldable, Traversable)
data Nested a = Flat a | Deeper (Nested (a, a)) deriving (Show, Functor, Foldable, Traversable)
newtype Cont r a = Cont ((a -> r) -> r) deriving Functor
newtype Parser a = Parser (String -> [(a, String)]) deriving Functor
newtype Both f (g :: * -> *) a = Both (f (g a)) deriving (Functor, Foldable, Traversable)
newtype Stack a = Stack [a] deriving (Show, Functor, Foldable, Traversable)
data Phantom a = Phantom Int deriving (Show, Functor, Foldable, Traversable)
data Void a deriving (Functor, Foldable, Traversable)
data Hidden a = forall s. Hidden s (s -> a)
deriving instance Functor Hidden
newtype Church a = Church (forall r. (a -> r -> r) -> r -> r) deriving Functor

exercise :: (Traversable t, Show (t Int)) => t Int -> IO ()
exercise t = do
  print (fmap (* 2) t, toList t, foldMap show t, foldl (-) 0 t, length t, null t)
  traverse (\x -> putStr (show x ++ " ") >> pure (x + 1)) t >>= print

main :: IO ()
main = do
  exercise (Node (Node Leaf 1 Leaf) 2 (Node Leaf 3 Leaf))
  exercise (Rose 1 [Rose 2 [Rose 3 []], Rose 4 []])
  exercise (Mixed 'x' (1, 0, [2, 3]) (Just (Right 4)) 5 6)
  exercise (None :: Mixed () Int)
  exercise (Deeper (Deeper (Flat ((1, 2), (3, 4)))))
  exercise (Stack [1, 2])
  exercise (Phantom 7)
  let Cont run = fmap (+ 1) (Cont (\k -> k 1 ++ k 2))
  putStrLn (run show)
  let Parser parse = fmap length (Parser (\s -> [(s, "")]))
  print (parse "abc", sum (fmap (+ 1) (Both [Just 1, Nothing, Just 2])), length (undefined :: Void Int))
  case fmap show (Hidden 1 (+ 1)) of Hidden s f -> putStrLn (f s)
  case fmap (+ 1) (Church (\c n -> c 1 (c 2 n))) of Church fold -> print (fold (:) [])
  print (take 3 (toList (let t = Node Leaf 1 t in t)))
