-- Phrases whose parts come in any order, after Baars, Löh and Swierstra, "Parsing Permutation Phrases"
-- (2001). The orders form a lazy tree, with a branch for each part that may come next.
module Text.Parsec.Perm (PermParser, StreamPermParser, permute, (<||>), (<$$>), (<|?>), (<$?>)) where

import Data.Functor.Identity
import Text.Parsec

infixl 1 <||>, <|?>
infixl 2 <$$>, <$?>

type PermParser tok st a = StreamPermParser String st a

-- The result if no more parts come, and the branches.
data StreamPermParser s st a = Orders (Maybe a) [Branch s st a]

data Branch s st a = forall b. Branch (Parsec s st b) (StreamPermParser s st (b -> a))

permute :: Stream s Identity tok => StreamPermParser s st a -> Parsec s st a
permute (Orders finished branches) = choice (map follow branches ++ maybe [] (\x -> [pure x]) finished)
  where
    follow (Branch p rest) = p >>= \x -> ($ x) <$> permute rest

mapOrders :: (a -> b) -> StreamPermParser s st a -> StreamPermParser s st b
mapOrders f (Orders finished branches) =
  Orders (fmap f finished) (map (\(Branch p rest) -> Branch p (mapOrders (f .) rest)) branches)

-- Adds a part, which has a default if it may be left out.
withPart :: Maybe a -> Parsec s st a -> StreamPermParser s st (a -> b) -> StreamPermParser s st b
withPart absent p orders@(Orders finished branches) = Orders (finished <*> absent) (Branch p orders : map later branches)
  where
    later (Branch q rest) = Branch q (withPart absent p (mapOrders flip rest))

(<||>) :: Stream s Identity tok => StreamPermParser s st (a -> b) -> Parsec s st a -> StreamPermParser s st b
orders <||> p = withPart Nothing p orders

(<|?>) :: Stream s Identity tok => StreamPermParser s st (a -> b) -> (a, Parsec s st a) -> StreamPermParser s st b
orders <|?> (absent, p) = withPart (Just absent) p orders

(<$$>) :: Stream s Identity tok => (a -> b) -> Parsec s st a -> StreamPermParser s st b
f <$$> p = Orders (Just f) [] <||> p

(<$?>) :: Stream s Identity tok => (a -> b) -> (a, Parsec s st a) -> StreamPermParser s st b
f <$?> part = Orders (Just f) [] <|?> part
