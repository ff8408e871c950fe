{-# LANGUAGE NoImplicitPrelude #-}

-- Parsers that try all their alternatives side by side, a character at a time, and so
-- never go back. The method is Claessen's, from "Parallel Parsing Processes" (2004).
module Text.ParserCombinators.ReadP
  ( ReadP, get, look, (+++), (<++), gather, pfail, eof, satisfy, char, string, munch, munch1, skipSpaces,
    choice, count, between, option, optional, many, many1, skipMany, skipMany1, sepBy, sepBy1, endBy, endBy1,
    chainr, chainl, chainl1, chainr1, manyTill, ReadS, readP_to_S, readS_to_P,
  ) where

import Unwind.Kernel hiding (many)

infixr 5 +++, <++

type ReadS a = String -> [(a, String)]

-- What a parser will do next.
data Process a
  = Get (Char -> Process a)
  | Look (String -> Process a)
  | Result a (Process a)
  | Fail
  | Final [(a, String)] -- all the results, which were found by other means

-- A parser is given the process that follows it.
newtype ReadP a = ReadP (forall b. (a -> Process b) -> Process b)

andThen :: ReadP a -> (a -> Process b) -> Process b
andThen (ReadP p) next = p next

run :: Process a -> ReadS a
run (Get next) (c : rest) = run (next c) rest
run (Look next) input = run (next input) input
run (Result x others) input = (x, input) : run others input
run (Final results) _ = results
run _ _ = []

sideBySide :: Process a -> Process a -> Process a
sideBySide (Get p) (Get q) = Get (\c -> sideBySide (p c) (q c))
sideBySide (Result x p) q = Result x (sideBySide p q)
sideBySide p (Result x q) = Result x (sideBySide p q)
sideBySide Fail q = q
sideBySide p Fail = p
sideBySide (Final xs) (Final ys) = Final (xs ++ ys)
sideBySide (Final xs) q = Look (\input -> Final (xs ++ run q input))
sideBySide p (Final ys) = Look (\input -> Final (run p input ++ ys))
sideBySide (Look p) (Look q) = Look (\input -> sideBySide (p input) (q input))
sideBySide (Look p) q = Look (\input -> sideBySide (p input) q)
sideBySide p (Look q) = Look (\input -> sideBySide p (q input))

instance Functor ReadP where
  fmap f p = ReadP (\next -> p `andThen` \x -> next (f x))

instance Applicative ReadP where
  pure x = ReadP (\next -> next x)
  (<*>) = ap

instance Monad ReadP where
  p >>= f = ReadP (\next -> p `andThen` \x -> f x `andThen` next)

instance MonadFail ReadP where
  fail _ = pfail

instance Alternative ReadP where
  empty = pfail
  (<|>) = (+++)

instance MonadPlus ReadP

readP_to_S :: ReadP a -> ReadS a
readP_to_S p = run (alone p)

alone :: ReadP a -> Process a
alone p = p `andThen` \x -> Result x Fail

readS_to_P :: ReadS a -> ReadP a
readS_to_P reader = ReadP (\next -> Look (\input -> finish [result | (x, rest) <- reader input, result <- run (next x) rest]))

finish :: [(a, String)] -> Process a
finish [] = Fail
finish results = Final results

get :: ReadP Char
get = ReadP Get

look :: ReadP String
look = ReadP Look

pfail :: ReadP a
pfail = ReadP (\_ -> Fail)

(+++) :: ReadP a -> ReadP a -> ReadP a
p +++ q = ReadP (\next -> sideBySide (p `andThen` next) (q `andThen` next))

-- Runs p ahead on the input as far as its first result, and then catches up.
(<++) :: ReadP a -> ReadP a -> ReadP a
p <++ q = look >>= ahead (alone p) 0
  where
    ahead (Get more) !n (c : rest) = ahead (more c) (n + 1) rest
    ahead (Look more) n input = ahead (more input) n input
    ahead found@(Result _ _) n _ = skip n >> resume found
    ahead (Final results) _ _ = readS_to_P (const results)
    ahead _ _ _ = q

resume :: Process a -> ReadP a
resume (Get more) = get >>= resume . more
resume (Look more) = look >>= resume . more
resume (Result x others) = pure x +++ resume others
resume Fail = pfail
resume (Final results) = readS_to_P (const results)

skip :: Int -> ReadP ()
skip n = ReadP (skipping n)

skipping :: Int -> (() -> Process b) -> Process b
skipping n next = if n == 0 then next () else Get (\_ -> skipping (n - 1) next)

gather :: ReadP a -> ReadP (String, a)
gather p = noting [] (alone p)
  where
    noting seen (Get more) = get >>= \c -> noting (c : seen) (more c)
    noting seen (Look more) = look >>= noting seen . more
    noting seen (Result x others) = pure (reverse seen, x) +++ noting seen others
    noting _ Fail = pfail
    noting _ (Final _) = errorWithoutStackTrace "do not use readS_to_P in gather!"

eof :: ReadP ()
eof = look >>= \input -> if nullList input then pure () else pfail

satisfy :: (Char -> Bool) -> ReadP Char
satisfy wanted = get >>= \c -> if wanted c then pure c else pfail

char :: Char -> ReadP Char
char c = satisfy (c ==)

string :: String -> ReadP String
string s = look >>= \input -> if s `isPrefixOf` input then s <$ skip (lengthList s) else pfail

munch :: (Char -> Bool) -> ReadP String
munch wanted = look >>= \input -> let s = takeWhile wanted input in s <$ skip (lengthList s)

munch1 :: (Char -> Bool) -> ReadP String
munch1 wanted = liftM2 (:) (satisfy wanted) (munch wanted)

skipSpaces :: ReadP ()
skipSpaces = look >>= \input -> skip (lengthList (takeWhile isSpace input))

choice :: [ReadP a] -> ReadP a
choice [] = pfail
choice [p] = p
choice (p : ps) = p +++ choice ps

count :: Int -> ReadP a -> ReadP [a]
count n p = sequence (replicate n p)

between :: ReadP open -> ReadP close -> ReadP a -> ReadP a
between open close p = open *> p <* close

option :: a -> ReadP a -> ReadP a
option x p = p +++ pure x

optional :: ReadP a -> ReadP ()
optional p = option () (void p)

-- The items are gathered in reverse, so that offering each shorter list costs one step.
many :: ReadP a -> ReadP [a]
many p = after []
  where after items = pure (reverse items) +++ (p >>= \x -> after (x : items))

many1 :: ReadP a -> ReadP [a]
many1 p = liftM2 (:) p (many p)

skipMany :: ReadP a -> ReadP ()
skipMany p = void (many p)

skipMany1 :: ReadP a -> ReadP ()
skipMany1 p = p >> skipMany p

sepBy :: ReadP a -> ReadP sep -> ReadP [a]
sepBy p separator = option [] (sepBy1 p separator)

sepBy1 :: ReadP a -> ReadP sep -> ReadP [a]
sepBy1 p separator = liftM2 (:) p (many (separator >> p))

endBy :: ReadP a -> ReadP sep -> ReadP [a]
endBy p end = many (p <* end)

endBy1 :: ReadP a -> ReadP sep -> ReadP [a]
endBy1 p end = many1 (p <* end)

chainr :: ReadP a -> ReadP (a -> a -> a) -> a -> ReadP a
chainr p operator x = option x (chainr1 p operator)

chainl :: ReadP a -> ReadP (a -> a -> a) -> a -> ReadP a
chainl p operator x = option x (chainl1 p operator)

chainr1 :: ReadP a -> ReadP (a -> a -> a) -> ReadP a
chainr1 p operator = p >>= \x -> option x (operator >>= \f -> f x <$> chainr1 p operator)

chainl1 :: ReadP a -> ReadP (a -> a -> a) -> ReadP a
chainl1 p operator = p >>= after
  where after x = option x (operator >>= \f -> p >>= \y -> after (f x y))

manyTill :: ReadP a -> ReadP end -> ReadP [a]
manyTill p end = after []
  where after items = (reverse items <$ end) <++ (p >>= \x -> after (x : items))
