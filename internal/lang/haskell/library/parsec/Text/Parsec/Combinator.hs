-- Choice, repetition and chains of operators, for parsers of any tokens.
module Text.Parsec.Combinator
  ( anyToken, between, chainl, chainl1, chainr, chainr1, choice, count, endBy, endBy1, eof, many1, manyTill,
    notFollowedBy, option, optionMaybe, optional, parserTrace, parserTraced, sepBy, sepBy1, sepEndBy,
    sepEndBy1, skipMany1, lookAhead,
  ) where

import Control.Monad (replicateM, void)
import Debug.Trace (trace)
import Text.Parsec.Prim

choice :: Stream s m t => [ParsecT s u m a] -> ParsecT s u m a
choice = foldr (<|>) parserZero

option :: Stream s m t => a -> ParsecT s u m a -> ParsecT s u m a
option x p = p <|> pure x

optionMaybe :: Stream s m t => ParsecT s u m a -> ParsecT s u m (Maybe a)
optionMaybe p = option Nothing (Just <$> p)

optional :: Stream s m t => ParsecT s u m a -> ParsecT s u m ()
optional p = option () (void p)

between :: Stream s m t => ParsecT s u m open -> ParsecT s u m close -> ParsecT s u m a -> ParsecT s u m a
between open close p = open *> p <* close

count :: Stream s m t => Int -> ParsecT s u m a -> ParsecT s u m [a]
count = replicateM

many1 :: Stream s m t => ParsecT s u m a -> ParsecT s u m [a]
many1 p = (:) <$> p <*> many p

skipMany1 :: Stream s m t => ParsecT s u m a -> ParsecT s u m ()
skipMany1 p = p *> skipMany p

sepBy :: Stream s m t => ParsecT s u m a -> ParsecT s u m sep -> ParsecT s u m [a]
sepBy p separator = option [] (sepBy1 p separator)

sepBy1 :: Stream s m t => ParsecT s u m a -> ParsecT s u m sep -> ParsecT s u m [a]
sepBy1 p separator = (:) <$> p <*> many (separator *> p)

endBy :: Stream s m t => ParsecT s u m a -> ParsecT s u m sep -> ParsecT s u m [a]
endBy p separator = many (p <* separator)

endBy1 :: Stream s m t => ParsecT s u m a -> ParsecT s u m sep -> ParsecT s u m [a]
endBy1 p separator = many1 (p <* separator)

sepEndBy :: Stream s m t => ParsecT s u m a -> ParsecT s u m sep -> ParsecT s u m [a]
sepEndBy p separator = option [] (sepEndBy1 p separator)

sepEndBy1 :: Stream s m t => ParsecT s u m a -> ParsecT s u m sep -> ParsecT s u m [a]
sepEndBy1 p separator = (:) <$> p <*> option [] (separator *> sepEndBy p separator)

manyTill :: Stream s m t => ParsecT s u m a -> ParsecT s u m end -> ParsecT s u m [a]
manyTill p end = go []
  where
    go items = (reverse items <$ end) <|> (p >>= \x -> go (x : items))

chainl :: Stream s m t => ParsecT s u m a -> ParsecT s u m (a -> a -> a) -> a -> ParsecT s u m a
chainl p operator x = option x (chainl1 p operator)

chainl1 :: Stream s m t => ParsecT s u m a -> ParsecT s u m (a -> a -> a) -> ParsecT s u m a
chainl1 p operator = p >>= extend
  where
    extend left = option left (operator >>= \f -> p >>= \right -> extend (f left right))

chainr :: Stream s m t => ParsecT s u m a -> ParsecT s u m (a -> a -> a) -> a -> ParsecT s u m a
chainr p operator x = option x (chainr1 p operator)

chainr1 :: Stream s m t => ParsecT s u m a -> ParsecT s u m (a -> a -> a) -> ParsecT s u m a
chainr1 p operator = chain
  where
    chain = p >>= \left -> option left (operator >>= \f -> f left <$> chain)

anyToken :: (Stream s m t, Show t) => ParsecT s u m t
anyToken = tokenPrim show (\pos _ _ -> pos) Just

notFollowedBy :: (Stream s m t, Show a) => ParsecT s u m a -> ParsecT s u m ()
notFollowedBy p = try (option () (try p >>= unexpected . show))

eof :: (Stream s m t, Show t) => ParsecT s u m ()
eof = notFollowedBy anyToken <?> "end of input"

parserTrace :: (Show t, Stream s m t) => String -> ParsecT s u m ()
parserTrace name = option () $ try $ do
  rest <- try (many1 anyToken)
  trace (name ++ ": " ++ show rest) (unexpected (show rest))

parserTraced :: (Stream s m t, Show t) => String -> ParsecT s u m b -> ParsecT s u m b
parserTraced name p = parserTrace name *> (p <|> trace (name ++ " backtracked") (fail name))
