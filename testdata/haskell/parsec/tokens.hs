import qualified Data.ByteString.Char8 as B
import qualified Data.Text as Text
import Text.Parsec hiding (State)
import Text.Parsec.Expr
import Text.Parsec.Language
import Text.Parsec.Perm
import qualified Text.Parsec.Token as T
import qualified Text.ParserCombinators.Parsec as Old
import Control.Monad (replicateM)
import Control.Monad.State (State, evalState, state)
import System.Environment (getArgs)

-- Cases come from a linear congruential generator, so that they are the same everywhere.
type Seeded = State Int

below :: Int -> Seeded Int
below n = state (\s -> let t = (s * 1103515245 + 12345) `mod` 2147483648 in (t `div` 256 `mod` n, t))

among :: [Seeded a] -> Seeded a
among options = below (length options) >>= (options !!)

upTo :: Int -> Seeded a -> Seeded [a]
upTo n item = below (n + 1) >>= (`replicateM` item)

one :: [a] -> Seeded a
one = among . map return

-- An argument asks for that many cases.
cases :: Int -> Seeded String -> IO ()
cases usual make = do
  n <- head . (++ [usual]) . map read <$> getArgs
  mapM_ putStrLn (evalState (replicateM n make) 1)

lexers = [haskell, T.makeTokenParser javaStyle {T.reservedNames = ["Let"], T.nestedComments = False}, T.makeTokenParser emptyDef, mondrian]

tokenParsers :: T.TokenParser () -> [(Parsec String () String, [String], [String])]
tokenParsers t =
  [ (T.identifier t, [""], names), (show <$> T.reserved t "let", ["", "let", "LE"], names), (T.operator t, [""], signs)
  , (show <$> T.reservedOp t "->", ["", "->"], signs), (show <$> T.charLiteral t, ["'", "'\\", ""], escapes)
  , (T.stringLiteral t, ["\"", "\"\\", ""], escapes), (show <$> T.natural t, ["", "0"], numbers), (show <$> T.integer t, ["", "-"], numbers)
  , (show <$> T.float t, ["", "1", "2."], numbers), (show <$> T.naturalOrFloat t, ["", "0", "3"], numbers)
  , (show <$> T.whiteSpace t, ["", "{-", "/*"], comments), (show <$> T.parens t (T.commaSep t (T.natural t)), ["("], ["1", ",", ")", " "])
  , (expression t, ["1", "-2", "(3"], ["+1", "^2", "=3", "*4", "!", "-", ")", "+", "&5", " "])
  , (show <$> permute ((,,) <$$> char 'a' <|?> ('_', char 'b') <||> many1 digit), [""], ["a", "b", "1"])
  ]
  where
    names = ["let", "LET", "x", "_", "'", "1", " ", "#", "in", "--"]
    signs = ["-", ">", "=", "..", " ", "a"]
    escapes = ["a", "\\", "'", "\"", "\"", "n", "SO", "H", "^", "A", "x", "o", "65", "9999999", "&", " ", "\n", "DEL", "\ESC"]
    numbers = ["0", "1", "25", "9", ".", "e", "E", "-", "+", "x", "o", "f", " "]
    comments = ["{-", "-}", "--", "/*", "*/", "//", "\n", " ", "a", "-"]

expression t = buildExpressionParser table (T.parens t (expression t) <|> show <$> T.natural t)
  where
    binary name = Infix ((\x y -> "(" ++ x ++ name ++ y ++ ")") <$ T.symbol t name)
    table =
      [ [Prefix (('-' :) <$ T.symbol t "-"), Postfix ((++ "!") <$ T.symbol t "!")], [binary "*" AssocLeft]
      , [binary "+" AssocLeft, binary "^" AssocRight, binary "=" AssocNone], [binary "&" AssocRight] ]

main = do
  print (T.reservedNames (haskellDef :: LanguageDef ()), T.reservedOpNames (haskellDef :: LanguageDef ()), T.reservedNames (mondrianDef :: LanguageDef ()))
  parseTest (many1 letter <* eof) (Text.pack "ab1")
  parseTest (sepBy (many1 digit) (char ',')) (B.pack "1,23")
  Old.parseTest (Old.try (Old.string "ab") Old.<|> Old.pzero) "ac"
  runParserT (many (digit >>= \d -> modifyState (d :)) >> getState) "" "" "12" >>= print
  cases 80 $ do
    (p, starts, parts) <- one lexers >>= one . tokenParsers
    input <- (++) <$> one starts <*> (concat <$> upTo 4 (one parts))
    return (show input ++ show (either show show (parse ((,) <$> p <*> getInput) "" input)) ++ show (either show id (parse (p <* char '$') "" input)))
