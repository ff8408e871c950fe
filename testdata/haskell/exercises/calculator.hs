import Control.Applicative
import Data.Char (isDigit)

newtype Parser a = Parser { parse :: String -> Maybe (a, String) }

instance Functor Parser where
  fmap f p = Parser $ \s -> case parse p s of
    Nothing -> Nothing
    Just (x, rest) -> Just (f x, rest)

instance Applicative Parser where
  pure x = Parser (\s -> Just (x, s))
  p <*> q = p >>= \f -> fmap f q

instance Monad Parser where
  p >>= k = Parser $ \s -> do
    (x, rest) <- parse p s
    parse (k x) rest

instance Alternative Parser where
  empty = Parser (const Nothing)
  p <|> q = Parser $ \s -> parse p s <|> parse q s

satisfy :: (Char -> Bool) -> Parser Char
satisfy ok = Parser next
  where
    next (c : cs) | ok c = Just (c, cs)
    next _ = Nothing

expr, term, factor :: Parser Integer
expr = (+) <$> term <* satisfy (== '+') <*> expr <|> term
term = (*) <$> factor <* satisfy (== '*') <*> term <|> factor
factor = read <$> some (satisfy isDigit) <|> satisfy (== '(') *> expr <* satisfy (== ')')

main = mapM_ (print . parse expr) ["1+2*3", "(1+2)*3!", "+"]
