{-# LANGUAGE NoImplicitPrelude #-}

-- Values from the text that `show` writes, with the instances for the kernel's types.
module Unwind.Read
  ( Read (..), ReadS, reads, read, readEither, readMaybe, readIO, readLn, readParen, lex,
    module Text.ParserCombinators.ReadPrec, Lexeme (..), lexP, expectP, parens, paren, list,
    readListDefault, readListPrecDefault, readNumber, readConstant, readConstants, readApplied,
  ) where

import Text.ParserCombinators.ReadP (ReadS)
import Text.ParserCombinators.ReadPrec
import Unwind.Kernel
import Unwind.Lex

class Read a where
  readsPrec :: Int -> ReadS a
  readList :: ReadS [a]
  readPrec :: ReadPrec a
  readListPrec :: ReadPrec [a]
  readsPrec context = readPrec_to_S readPrec context
  readList = readPrec_to_S (list readPrec) minPrec
  readPrec = readS_to_Prec readsPrec
  readListPrec = readS_to_Prec (\_ -> readList)
  {-# MINIMAL readsPrec | readPrec #-}

readListDefault :: Read a => ReadS [a]
readListDefault = readPrec_to_S readListPrec minPrec

readListPrecDefault :: Read a => ReadPrec [a]
readListPrecDefault = list readPrec

reads :: Read a => ReadS a
reads = readsPrec minPrec

-- The one reading of the whole text, or else what is wrong.
readAll :: Read a => (String -> b) -> (a -> b) -> String -> b
readAll failure success text = case [x | (x, rest) <- reads text, allList isSpace rest] of
  [x] -> success x
  [] -> failure "no parse"
  _ -> failure "ambiguous parse"

read :: Read a => String -> a
read = readAll (\why -> errorWithoutStackTrace ("Prelude.read: " ++ why)) id

readEither :: Read a => String -> Either String a
readEither = readAll (\why -> Left ("Prelude.read: " ++ why)) Right

readMaybe :: Read a => String -> Maybe a
readMaybe = readAll (const Nothing) Just

readIO :: Read a => String -> IO a
readIO = readAll (\why -> ioError (userError ("Prelude.readIO: " ++ why))) pure

readLn :: Read a => IO a
readLn = getLine >>= readIO

lex :: ReadS String
lex text = case scanLexeme start of
  Scanned _ n rest -> [(take n start, rest)]
  Unscanned -> []
  where start = dropWhile isSpace text

readParen :: Bool -> ReadS a -> ReadS a
readParen required reader = if required then enclosed else bare
  where
    bare text = reader text ++ enclosed text
    enclosed text = [(x, rest) | inside <- past '(' text, (x, end) <- bare inside, rest <- past ')' end]

past :: Char -> String -> [String]
past bracket text = case dropWhile isSpace text of
  c : rest | c == bracket -> [rest]
  _ -> []

lexP :: ReadPrec Lexeme
lexP = lift (scanP scanLexeme)

expectP :: Lexeme -> ReadPrec ()
expectP wanted = lexP >>= \found -> if found == wanted then pure () else pfail

-- expectP for a bracket or a comma, without scanning whatever else stands there.
special :: Char -> ReadPrec ()
special wanted = lift (scanP (scan 1))
  where
    scan !n (c : rest)
      | c == wanted = Scanned () n rest
      | isSpace c = scan (n + 1) rest
    scan _ _ = Unscanned

paren :: ReadPrec a -> ReadPrec a
paren p = special '(' >> reset p >>= \x -> x <$ special ')'

parens :: ReadPrec a -> ReadPrec a
parens p = p +++ paren (parens p)

list :: ReadPrec a -> ReadPrec [a]
list item = parens (special '[' >> (close [] +++ next []))
  where
    close items = reverse items <$ special ']'
    next items = reset item >>= \x -> close (x : items) +++ (special ',' >> next (x : items))

-- Numbers

readNumber :: Num a => (Lexeme -> ReadPrec a) -> ReadPrec a
readNumber convert = parens $ lexP >>= \lexeme -> case lexeme of
  Symbol "-" -> negate <$> (lexP >>= convert)
  _ -> convert lexeme

-- The same as readNumber, directly. Most programs read only numbers, and many of them.
readsNumber :: Num a => (String -> [(a, String)]) -> ReadS a
readsNumber unsigned text = case dropWhile isSpace text of
  '(' : inside -> [(x, rest) | (x, end) <- readsNumber unsigned inside, rest <- past ')' end]
  '-' : digits -> [(negate x, rest) | (x, rest) <- unsigned (dropWhile isSpace digits)]
  digits -> unsigned digits

readsWhole :: Num a => ReadS a
readsWhole text = case text of
  c : rest | isDigit c -> plain (ord c - ord '0') rest
  _ -> []
  where
    plain !n (c : rest)
      | isDigit c && n < 100000000000000000 = plain (10 * n + ord c - ord '0') rest
      | isDigit c || c == '.' || c > '9' && c <= 'x' = general
    plain n rest = [(fromIntegral n, rest)]
    general = case scanNumber text of
      Scanned number _ rest | Just n <- numberToInteger number -> [(fromInteger n, rest)]
      _ -> []

wholeNumber :: Num a => Lexeme -> ReadPrec a
wholeNumber (Number number) | Just n <- numberToInteger number = pure (fromInteger n)
wholeNumber _ = pfail

readsFloating :: RealFloat a => ReadS a
readsFloating text = case scanNumber text of
  Scanned number _ rest -> [(nearestFloat number, rest)]
  Unscanned -> case span (\c -> isAlphaNum c || c == '_' || c == '\'') text of
    ("NaN", rest) -> [(0 / 0, rest)]
    ("Infinity", rest) -> [(1 / 0, rest)]
    _ -> []

floatingNumber :: RealFloat a => Lexeme -> ReadPrec a
floatingNumber (Number number) = pure (nearestFloat number)
floatingNumber (Ident "NaN") = pure (0 / 0)
floatingNumber (Ident "Infinity") = pure (1 / 0)
floatingNumber _ = pfail

nearestFloat :: forall a. RealFloat a => Number -> a
nearestFloat number = maybe (1 / 0) fromRational (numberToRangedRational (floatRange (0 :: a)) number)

instance Read Int where
  readsPrec _ = readsNumber readsWhole
  readPrec = readNumber wholeNumber
  readListPrec = readListPrecDefault

instance Read Integer where
  readsPrec _ = readsNumber readsWhole
  readPrec = readNumber wholeNumber
  readListPrec = readListPrecDefault

instance Read Word where
  readsPrec _ = readsNumber readsWhole
  readPrec = readNumber wholeNumber
  readListPrec = readListPrecDefault

instance Read Double where
  readsPrec _ = readsNumber readsFloating
  readPrec = readNumber floatingNumber
  readListPrec = readListPrecDefault

instance Read Float where
  readsPrec _ = readsNumber readsFloating
  readPrec = readNumber floatingNumber
  readListPrec = readListPrecDefault

instance (Integral a, Read a) => Read (Ratio a) where
  readPrec = parens (prec 7 ((%) <$> step readPrec <* expectP (Symbol "%") <*> step readPrec))
  readListPrec = readListPrecDefault

-- Characters, lists and data

instance Read Char where
  readPrec = parens (do { Char c <- lexP; pure c })
  readListPrec = parens (do { String s <- lexP; pure s }) +++ readListPrecDefault
  readList = readListDefault

instance Read a => Read [a] where
  readPrec = readListPrec
  readListPrec = readListPrecDefault

-- A constructor without fields.
readConstant :: String -> a -> ReadPrec a
readConstant name x = x <$ expectP (Ident name)

-- A constructor with one field.
readApplied :: Read a => String -> (a -> b) -> ReadPrec b
readApplied name constructor = prec 10 (expectP (Ident name) >> constructor <$> step readPrec)

-- Any of a table of constructors without fields.
readConstants :: [(String, a)] -> ReadPrec a
readConstants table = lexP >>= \found -> choice [pure x | (name, x) <- table, found == Ident name]

instance Read Bool where
  readPrec = parens (readConstant "False" False +++ readConstant "True" True)
  readListPrec = readListPrecDefault

instance Read Ordering where
  readPrec = parens (readConstant "LT" LT +++ readConstant "EQ" EQ +++ readConstant "GT" GT)
  readListPrec = readListPrecDefault

instance Read a => Read (Maybe a) where
  readPrec = parens (readConstant "Nothing" Nothing +++ readApplied "Just" Just)
  readListPrec = readListPrecDefault

instance (Read a, Read b) => Read (Either a b) where
  readPrec = parens (readApplied "Left" Left +++ readApplied "Right" Right)
  readListPrec = readListPrecDefault

instance Read (Proxy t) where
  readPrec = parens (readConstant "Proxy" Proxy)
  readListPrec = readListPrecDefault

instance Read ExitCode where
  readPrec = parens (readConstant "ExitSuccess" ExitSuccess +++ readApplied "ExitFailure" ExitFailure)
  readListPrec = readListPrecDefault

instance Read a => Read (NonEmpty a) where
  readPrec = parens (prec 5 ((:|) <$> step readPrec <* expectP (Symbol ":|") <*> step readPrec))
  readListPrec = readListPrecDefault

instance Read Lexeme where
  readPrec = lexP
  readListPrec = readListPrecDefault

-- Tuples

component :: Read a => ReadPrec a
component = special ',' >> readPrec

instance Read () where
  readPrec = parens (paren (pure ()))
  readListPrec = readListPrecDefault

instance (Read a, Read b) => Read (a, b) where
  readPrec = parens (paren ((,) <$> readPrec <*> component))
  readListPrec = readListPrecDefault

instance (Read a, Read b, Read c) => Read (a, b, c) where
  readPrec = parens (paren ((,,) <$> readPrec <*> component <*> component))
  readListPrec = readListPrecDefault

instance (Read a, Read b, Read c, Read d) => Read (a, b, c, d) where
  readPrec = parens (paren ((,,,) <$> readPrec <*> component <*> component <*> component))
  readListPrec = readListPrecDefault

instance (Read a, Read b, Read c, Read d, Read e) => Read (a, b, c, d, e) where
  readPrec = parens (paren ((,,,,) <$> readPrec <*> component <*> component <*> component <*> component))
  readListPrec = readListPrecDefault

instance (Read a, Read b, Read c, Read d, Read e, Read f) => Read (a, b, c, d, e, f) where
  readPrec = parens (paren ((,,,,,) <$> readPrec <*> component <*> component <*> component <*> component <*> component))
  readListPrec = readListPrecDefault

instance (Read a, Read b, Read c, Read d, Read e, Read f, Read g) => Read (a, b, c, d, e, f, g) where
  readPrec = parens (paren (firstSeven (,,,,,,)))
  readListPrec = readListPrecDefault

firstSeven :: (Read a, Read b, Read c, Read d, Read e, Read f, Read g) => (a -> b -> c -> d -> e -> f -> g -> r) -> ReadPrec r
firstSeven make = make <$> readPrec <*> component <*> component <*> component <*> component <*> component <*> component

instance (Read a, Read b, Read c, Read d, Read e, Read f, Read g, Read h) =>
  Read (a, b, c, d, e, f, g, h) where
  readPrec = parens (paren (firstSeven (,,,,,,,) <*> component))
  readListPrec = readListPrecDefault

instance (Read a, Read b, Read c, Read d, Read e, Read f, Read g, Read h, Read i) =>
  Read (a, b, c, d, e, f, g, h, i) where
  readPrec = parens (paren (firstSeven (,,,,,,,,) <*> component <*> component))
  readListPrec = readListPrecDefault

instance (Read a, Read b, Read c, Read d, Read e, Read f, Read g, Read h, Read i, Read j) =>
  Read (a, b, c, d, e, f, g, h, i, j) where
  readPrec = parens (paren (firstSeven (,,,,,,,,,) <*> component <*> component <*> component))
  readListPrec = readListPrecDefault

instance (Read a, Read b, Read c, Read d, Read e, Read f, Read g, Read h, Read i, Read j, Read k) =>
  Read (a, b, c, d, e, f, g, h, i, j, k) where
  readPrec = parens (paren (firstSeven (,,,,,,,,,,) <*> component <*> component <*> component <*> component))
  readListPrec = readListPrecDefault

instance (Read a, Read b, Read c, Read d, Read e, Read f, Read g, Read h, Read i, Read j, Read k, Read l) =>
  Read (a, b, c, d, e, f, g, h, i, j, k, l) where
  readPrec = parens (paren (firstSeven (,,,,,,,,,,,) <*> component <*> component <*> component <*> component <*> component))
  readListPrec = readListPrecDefault

instance (Read a, Read b, Read c, Read d, Read e, Read f, Read g, Read h, Read i, Read j, Read k, Read l, Read m) =>
  Read (a, b, c, d, e, f, g, h, i, j, k, l, m) where
  readPrec = parens (paren (firstSeven (,,,,,,,,,,,,) <*> component <*> component <*> component <*> component <*> component <*> component))
  readListPrec = readListPrecDefault

instance (Read a, Read b, Read c, Read d, Read e, Read f, Read g, Read h, Read i, Read j, Read k, Read l, Read m, Read n) =>
  Read (a, b, c, d, e, f, g, h, i, j, k, l, m, n) where
  readPrec = parens (paren (firstSeven (,,,,,,,,,,,,,) <*> component <*> component <*> component <*> component <*> component <*> component <*> component))
  readListPrec = readListPrecDefault

instance (Read a, Read b, Read c, Read d, Read e, Read f, Read g, Read h, Read i, Read j, Read k, Read l, Read m, Read n, Read o) =>
  Read (a, b, c, d, e, f, g, h, i, j, k, l, m, n, o) where
  readPrec = parens (paren (firstSeven (,,,,,,,,,,,,,,) <*> component <*> component <*> component <*> component <*> component <*> component <*> component <*> component))
  readListPrec = readListPrecDefault
