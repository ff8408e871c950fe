-- Functor, Applicative and Alternative.
module Unwind.Kernel where

infixl 4 <$>, <$, <*>, <*, *>
infixl 3 <|>

class Functor f where
  fmap :: (a -> b) -> f a -> f b
  (<$) :: a -> f b -> f a
  x <$ m = fmap (const x) m

(<$>) :: Functor f => (a -> b) -> f a -> f b
(<$>) = fmap

void :: Functor f => f a -> f ()
void m = () <$ m

class Functor f => Applicative f where
  pure :: a -> f a
  (<*>) :: f (a -> b) -> f a -> f b
  liftA2 :: (a -> b -> c) -> f a -> f b -> f c
  (*>) :: f a -> f b -> f b
  (<*) :: f a -> f b -> f a
  (<*>) = liftA2 id
  liftA2 f a b = fmap f a <*> b
  a *> b = (id <$ a) <*> b
  a <* b = liftA2 const a b

when :: Applicative f => Bool -> f () -> f ()
when p action = if p then action else pure ()

unless :: Applicative f => Bool -> f () -> f ()
unless p action = if p then pure () else action

class Applicative f => Alternative f where
  empty :: f a
  (<|>) :: f a -> f a -> f a
  some :: f a -> f [a]
  many :: f a -> f [a]
  some v = oneOrMore
    where oneOrMore = liftA2 (:) v (oneOrMore <|> pure [])
  many v = zeroOrMore
    where zeroOrMore = liftA2 (:) v zeroOrMore <|> pure []

guard :: Alternative f => Bool -> f ()
guard p = if p then pure () else empty
