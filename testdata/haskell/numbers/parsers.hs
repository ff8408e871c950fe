import Data.Char
import Text.ParserCombinators.ReadP

expression = term `chainl1` (((+) <$ char '+') +++ ((-) <$ char '-'))
term = factor `chainr1` ((^) <$ char '^')
factor = skipSpaces *> (between (char '(') (char ')') expression +++ (read <$> munch1 isDigit)) :: ReadP Integer

try :: Show a => ReadP a -> String -> IO ()
try p = print . readP_to_S p

main = do
  try (many get) "ab"
  try (many1 (munch1 isAlpha +++ string "a" +++ string "ab")) "aba"
  try expression "9-2^3^0- (1+1)"
  try (sepBy (count 2 get) (char ',') <* eof) "ab,cd"
  try (endBy (munch isDigit) (char ';')) "1;;2"
  try (manyTill get (string "--")) "a-b--c--"
  try ((string "a" +++ string "ab") <++ string "abc") "abc"
  try (string "x" <++ many get) "ab"
  try (gather (skipMany1 (satisfy isDigit) >> optional (char '.'))) "12.3"
  try (choice [pure 1, 2 <$ readS_to_P (\s -> [((), s)]), 3 <$ look, pure 4, 5 <$ get]) "ab"
  try (readS_to_P reads <++ pure (0 :: Int)) "12 a"
  try (chainr (digitToInt <$> get) (pure (-)) 0) "123"
  try (do 'a' <- get; option 'z' get) "ab"
  try (length <$> many get <* eof) (replicate 3000 'x')
