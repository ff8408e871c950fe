
-- A small language: its syntax, a parser, an evaluator and a report.
data Token_N = Number_N Integer | Name_N String | Symbol_N Char
  deriving (Eq, Show)

data Expr_N
  = Literal_N Integer
  | Variable_N String
  | Binary_N Char Expr_N Expr_N
  deriving (Eq, Ord, Show)

data Settings_N = Settings_N
  { width_N :: Int
  , bindings_N :: [(String, Integer)]
  }

newtype Parser_N a = Parser_N { parse_N :: [Token_N] -> Maybe (a, [Token_N]) }

instance Functor Parser_N where
  fmap = liftM

instance Applicative Parser_N where
  pure x = Parser_N (\ts -> Just (x, ts))
  (<*>) = ap

instance Monad Parser_N where
  p >>= k = Parser_N $ \ts -> case parse_N p ts of
    Nothing -> Nothing
    Just (x, rest) -> parse_N (k x) rest

class Pretty_N a where
  pretty_N :: a -> String
  padded_N :: Int -> a -> String
  padded_N n x = take n (pretty_N x ++ repeat ' ')

instance Pretty_N Expr_N where
  pretty_N (Literal_N n) = show n
  pretty_N (Variable_N x) = x
  pretty_N (Binary_N op a b) = concat ["(", pretty_N a, [op], pretty_N b, ")"]

instance Pretty_N a => Pretty_N [a] where
  pretty_N = intercalate ", " . map pretty_N

tokens_N :: String -> [Token_N]
tokens_N [] = []
tokens_N text@(c : cs)
  | isSpace c = tokens_N cs
  | isDigit c = let (ds, rest) = span isDigit text in Number_N (read ds) : tokens_N rest
  | isAlpha c = Name_N word : tokens_N after
  | otherwise = Symbol_N c : tokens_N cs
  where
    (word, after) = span isAlphaNum text

orElse_N :: Parser_N a -> Parser_N a -> Parser_N a
orElse_N p q = Parser_N $ \ts -> parse_N p ts `mplus` parse_N q ts

expr_N :: Parser_N Expr_N
expr_N = do
  left <- next >>= atom
  (next >>= operator left) `orElse_N` return left
  where
    next = Parser_N uncons
    atom (Number_N n) = return (Literal_N n)
    atom (Name_N x) = return (Variable_N x)
    atom _ = Parser_N (const Nothing)
    operator left (Symbol_N op) = Binary_N op left <$> expr_N
    operator _ _ = Parser_N (const Nothing)

eval_N :: Settings_N -> Expr_N -> Either String Integer
eval_N _ (Literal_N n) = Right n
eval_N s (Variable_N x) = maybe (Left ("unbound: " ++ x)) Right (lookup x (bindings_N s))
eval_N s (Binary_N op a b) = do
  x <- eval_N s a
  y <- eval_N s b
  case op of
    '+' -> return (x + y)
    '/' | y /= 0 -> return (x `div` y)
    _ -> Left "cannot do that"

-- This one has no signature, so that its type is inferred.
spread_N xs = sqrt (sum [(x - mean) ^ 2 | x <- xs] / count)
  where
    count = fromIntegral (length xs)
    mean = foldl' (+) 0 xs / count

commonest_N :: Ord a => [a] -> [(Int, a)]
commonest_N xs = sortBy (flip compare) [(length g, x) | g@(x : _) <- group (sort xs)]

report_N :: Int -> IO ()
report_N n = do
  input <- getContents
  let settings = Settings_N { width_N = n, bindings_N = zip ["x", "y"] [1 ..] }
      exprs = map fst (mapMaybe (parse_N expr_N . tokens_N) (lines input))
  forM_ (commonest_N exprs) $ \(times, e) -> do
    putStr (padded_N (width_N settings) e)
    when (times > 1) $ putStr (" x" ++ show times)
    either putStrLn print (eval_N settings { width_N = 0 } e)
  print (spread_N [fromInteger v | Right v <- map (eval_N settings) exprs] :: Double)
  unless (null exprs) (report_P (n + 1))

