-- Expressions from a table of operators, whose rows go from the tightest to the loosest.
module Text.Parsec.Expr (Assoc (..), Operator (..), OperatorTable, buildExpressionParser) where

import Text.Parsec.Combinator
import Text.Parsec.Prim

data Assoc = AssocNone | AssocLeft | AssocRight

data Operator s u m a
  = Infix (ParsecT s u m (a -> a -> a)) Assoc
  | Prefix (ParsecT s u m (a -> a))
  | Postfix (ParsecT s u m (a -> a))

type OperatorTable s u m a = [[Operator s u m a]]

buildExpressionParser :: Stream s m t => OperatorTable s u m a -> ParsecT s u m a -> ParsecT s u m a
buildExpressionParser table atom = foldl level atom table

level :: Stream s m t => ParsecT s u m a -> [Operator s u m a] -> ParsecT s u m a
level tighter row = do
  x <- operand
  rightChain x <|> leftChain x <|> single x <|> pure x <?> "operator"
  where
    rightward = choice [p | Infix p AssocRight <- row]
    leftward = choice [p | Infix p AssocLeft <- row]
    neither = choice [p | Infix p AssocNone <- row]
    prefix = option id (choice [p | Prefix p <- row] <?> "")
    postfix = option id (choice [p | Postfix p <- row] <?> "")
    operand = (\before x after -> after (before x)) <$> prefix <*> tighter <*> postfix

    -- Operators of one row but of different associativity cannot follow one another.
    ambiguous side operator = try (operator *> fail ("ambiguous use of a " ++ side ++ " associative operator"))
    notRight = ambiguous "right" rightward
    notLeft = ambiguous "left" leftward
    notSingle = ambiguous "non" neither

    rightChain x = (rightward >>= \f -> operand >>= \y -> f x <$> option y (rightChain y)) <|> notLeft <|> notSingle
    leftChain x = (applied leftward x >>= \y -> option y (leftChain y)) <|> notRight <|> notSingle
    single x = applied neither x >>= \y -> notRight <|> notLeft <|> notSingle <|> pure y
    applied operator x = operator >>= \f -> f x <$> operand
