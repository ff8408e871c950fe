import Text.Parsec hiding (State)
import Text.Parsec.Error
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

type Parser = Parsec String Int String

-- A parser, and its description. One that is repeated is made to consume.
parser :: Int -> Seeded (String, Parser)
parser 0 = one (zip (map show [0 ..]) leaves)
  where
    leaves =
      map (fmap pure) [char 'a', char 'b', oneOf "ab", noneOf "a", digit, letter, anyChar, endOfLine, tab, anyToken, alphaNum]
        ++ map string ["", "ab", "aab", "a\n"]
        ++ [pure "", fail "oops", fail "", parserZero, unexpected "thing", "" <$ eof, "" <$ spaces, show <$> getPosition]
        ++ [modifyState (+ 1) >> show <$> getState, "" <$ (getPosition >>= setPosition . (`setSourceColumn` 1))]
parser depth = among [parser 0, unary, binary, binary]
  where
    part = parser (depth - 1)
    numbered = one . zip [0 :: Int ..]
    unary = (\(k, f) (s, p) -> ("(u" ++ show k ++ " " ++ s ++ ")", f p)) <$> numbered unaries <*> part
    binary = (\(k, f) (s, p) (t, q) -> ("(b" ++ unwords [show k, s, t] ++ ")", f p q)) <$> numbered binaries <*> part <*> part
    eat p = (:) <$> oneOf "ab" <*> p
    unaries =
      [try, try, lookAhead, (<?> "name"), (<?> ""), (`labels` ["x", "y", "z"]), option "o", fmap show . optionMaybe, fmap show . optional]
        ++ [fmap show . notFollowedBy, fmap show . count 2, mkPT . runParsecT]
        ++ [fmap show . f . eat | f <- [many, many1]] ++ [fmap show . f . eat | f <- [skipMany, skipMany1]]
    binaries =
      [(<|>), (<|>), (<|>), (<>), (<>), (<>), (<*), (*>), \p q -> choice [p, q], \p -> between p p]
        ++ [\p q -> show <$> f (eat p) q | f <- [sepBy, sepBy1, endBy, endBy1, sepEndBy, sepEndBy1, manyTill]]
        ++ [\p q -> f (eat p) ((\o x y -> "<" ++ x ++ o ++ y ++ ">") <$> q) | f <- [chainl1, chainr1]]

main = cases 60 $ do
  (name, p) <- below 3 >>= parser . (+ 1)
  inputs <- replicateM 3 (upTo 6 (one "aaaabbb1 \n\t"))
  let outcome = either (\e -> show e ++ show (map messageString (errorMessages e))) show . runParser ((,) <$> p <*> getInput) 0 "in"
  return (name ++ show [(input, outcome input) | input <- inputs])
