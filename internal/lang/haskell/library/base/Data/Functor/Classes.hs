-- Eq, Ord, Show and Read for type constructors. The classes are in Unwind.Lifted.
module Data.Functor.Classes
  ( Eq1 (..), eq1, Ord1 (..), compare1, Show1 (..), showsPrec1,
    Read1 (..), readsPrec1, readPrec1, liftReadListDefault, liftReadListPrecDefault,
    Eq2 (..), eq2, Ord2 (..), compare2, Show2 (..), showsPrec2,
    Read2 (..), readsPrec2, readPrec2, liftReadList2Default, liftReadListPrec2Default,
    readsData, readData, readsUnaryWith, readUnaryWith, readsBinaryWith, readBinaryWith,
    showsUnaryWith, showsBinaryWith,
    readsUnary, readsUnary1, readsBinary1, showsUnary, showsUnary1, showsBinary1,
  ) where

import Data.Functor.Const
import Data.Functor.Identity
import Data.Ord (Down (..))
import Unwind.Kernel (NonEmpty (..), Proxy (..))
import Unwind.Lifted
import Unwind.Read (Lexeme (..), Read (..), ReadPrec, expectP, parens, prec, readS_to_Prec, reset, step, (+++))

eq1 :: (Eq1 f, Eq a) => f a -> f a -> Bool
eq1 = liftEq (==)

compare1 :: (Ord1 f, Ord a) => f a -> f a -> Ordering
compare1 = liftCompare compare

showsPrec1 :: (Show1 f, Show a) => Int -> f a -> ShowS
showsPrec1 = liftShowsPrec showsPrec showList

readsPrec1 :: (Read1 f, Read a) => Int -> ReadS (f a)
readsPrec1 = liftReadsPrec readsPrec readList

readPrec1 :: (Read1 f, Read a) => ReadPrec (f a)
readPrec1 = liftReadPrec readPrec readListPrec

liftReadListDefault :: Read1 f => (Int -> ReadS a) -> ReadS [a] -> ReadS [f a]
liftReadListDefault one list = fromParser (liftReadListPrec (readS_to_Prec one) (toParser list))

eq2 :: (Eq2 f, Eq a, Eq b) => f a b -> f a b -> Bool
eq2 = liftEq2 (==) (==)

compare2 :: (Ord2 f, Ord a, Ord b) => f a b -> f a b -> Ordering
compare2 = liftCompare2 compare compare

showsPrec2 :: (Show2 f, Show a, Show b) => Int -> f a b -> ShowS
showsPrec2 = liftShowsPrec2 showsPrec showList showsPrec showList

readsPrec2 :: (Read2 f, Read a, Read b) => Int -> ReadS (f a b)
readsPrec2 = liftReadsPrec2 readsPrec readList readsPrec readList

readPrec2 :: (Read2 f, Read a, Read b) => ReadPrec (f a b)
readPrec2 = liftReadPrec2 readPrec readListPrec readPrec readListPrec

liftReadList2Default :: Read2 f => (Int -> ReadS a) -> ReadS [a] -> (Int -> ReadS b) -> ReadS [b] -> ReadS [f a b]
liftReadList2Default one list one' list' =
  fromParser (liftReadListPrec2 (readS_to_Prec one) (toParser list) (readS_to_Prec one') (toParser list'))

-- Helpers for instances: a constructor's name followed by its fields.

readsData :: (String -> ReadS a) -> Int -> ReadS a
readsData fields d = readParen (d > 10) (\s -> [result | (name, rest) <- lex s, result <- fields name rest])

readData :: ReadPrec a -> ReadPrec a
readData p = parens (prec 10 p)

readsUnaryWith :: (Int -> ReadS a) -> String -> (a -> t) -> String -> ReadS t
readsUnaryWith field name make found s = [(make x, rest) | found == name, (x, rest) <- field 11 s]

readUnaryWith :: ReadPrec a -> String -> (a -> t) -> ReadPrec t
readUnaryWith field name make = expectP (Ident name) >> fmap make (step field)

readsBinaryWith :: (Int -> ReadS a) -> (Int -> ReadS b) -> String -> (a -> b -> t) -> String -> ReadS t
readsBinaryWith field field' name make found s =
  [(partial y, rest) | (partial, middle) <- readsUnaryWith field name make found s, (y, rest) <- field' 11 middle]

readBinaryWith :: ReadPrec a -> ReadPrec b -> String -> (a -> b -> t) -> ReadPrec t
readBinaryWith field field' name make = readUnaryWith field name make <*> step field'

showsUnaryWith :: (Int -> a -> ShowS) -> String -> Int -> a -> ShowS
showsUnaryWith field name d x = showParen (d > 10) (showString name . showChar ' ' . field 11 x)

showsBinaryWith :: (Int -> a -> ShowS) -> (Int -> b -> ShowS) -> String -> Int -> a -> b -> ShowS
showsBinaryWith field field' name d x y =
  showParen (d > 10) (showString name . showChar ' ' . field 11 x . showChar ' ' . field' 11 y)

readsUnary :: Read a => String -> (a -> t) -> String -> ReadS t
readsUnary = readsUnaryWith readsPrec

readsUnary1 :: (Read1 f, Read a) => String -> (f a -> t) -> String -> ReadS t
readsUnary1 = readsUnaryWith readsPrec1

readsBinary1 :: (Read1 f, Read1 g, Read a) => String -> (f a -> g a -> t) -> String -> ReadS t
readsBinary1 = readsBinaryWith readsPrec1 readsPrec1

showsUnary :: Show a => String -> Int -> a -> ShowS
showsUnary = showsUnaryWith showsPrec

showsUnary1 :: (Show1 f, Show a) => String -> Int -> f a -> ShowS
showsUnary1 = showsUnaryWith showsPrec1

showsBinary1 :: (Show1 f, Show1 g, Show a) => String -> Int -> f a -> g a -> ShowS
showsBinary1 = showsBinaryWith showsPrec1 showsPrec1

instance Eq1 Maybe where
  liftEq _ Nothing Nothing = True
  liftEq eq (Just x) (Just y) = eq x y
  liftEq _ _ _ = False

instance Ord1 Maybe where
  liftCompare _ Nothing Nothing = EQ
  liftCompare _ Nothing (Just _) = LT
  liftCompare _ (Just _) Nothing = GT
  liftCompare cmp (Just x) (Just y) = cmp x y

instance Show1 Maybe where
  liftShowsPrec _ _ _ Nothing = showString "Nothing"
  liftShowsPrec one _ d (Just x) = showsUnaryWith one "Just" d x

instance Read1 Maybe where
  liftReadPrec one _ = parens (Nothing <$ expectP (Ident "Nothing")) +++ readData (readUnaryWith one "Just" Just)

instance Eq1 [] where
  liftEq _ [] [] = True
  liftEq eq (x : xs) (y : ys) = eq x y && liftEq eq xs ys
  liftEq _ _ _ = False

instance Ord1 [] where
  liftCompare _ [] [] = EQ
  liftCompare _ [] (_ : _) = LT
  liftCompare _ (_ : _) [] = GT
  liftCompare cmp (x : xs) (y : ys) = cmp x y <> liftCompare cmp xs ys

instance Show1 [] where
  liftShowsPrec _ list _ = list

instance Read1 [] where
  liftReadPrec _ list = list

instance Eq1 NonEmpty where
  liftEq eq (x :| xs) (y :| ys) = liftEq eq (x : xs) (y : ys)

instance Ord1 NonEmpty where
  liftCompare cmp (x :| xs) (y :| ys) = liftCompare cmp (x : xs) (y : ys)

instance Show1 NonEmpty where
  liftShowsPrec one list d (x :| xs) = showParen (d > 5) (one 6 x . showString " :| " . list xs)

instance Read1 NonEmpty where
  liftReadPrec one list = parens (prec 5 ((:|) <$> step one <* expectP (Symbol ":|") <*> list))

instance Eq1 Identity where
  liftEq eq (Identity x) (Identity y) = eq x y

instance Ord1 Identity where
  liftCompare cmp (Identity x) (Identity y) = cmp x y

instance Show1 Identity where
  liftShowsPrec one _ d (Identity x) = showsUnaryWith one "Identity" d x

instance Read1 Identity where
  liftReadPrec one _ = readData (readUnaryWith one "Identity" Identity)

instance Eq1 Down where
  liftEq eq (Down x) (Down y) = eq x y

-- As in base 4.15, this does not reverse the order.
instance Ord1 Down where
  liftCompare cmp (Down x) (Down y) = cmp x y

instance Show1 Down where
  liftShowsPrec one _ d (Down x) = showsUnaryWith one "Down" d x

instance Read1 Down where
  liftReadPrec one _ = readData (readUnaryWith one "Down" Down)

instance Eq1 Proxy where
  liftEq _ _ _ = True

instance Ord1 Proxy where
  liftCompare _ _ _ = EQ

instance Show1 Proxy where
  liftShowsPrec _ _ _ _ = showString "Proxy"

instance Read1 Proxy where
  liftReadPrec _ _ = parens (Proxy <$ expectP (Ident "Proxy"))

instance Eq2 (,) where
  liftEq2 eq eq' (x, x') (y, y') = eq x y && eq' x' y'

instance Ord2 (,) where
  liftCompare2 cmp cmp' (x, x') (y, y') = cmp x y <> cmp' x' y'

instance Show2 (,) where
  liftShowsPrec2 one _ one' _ _ (x, y) = showChar '(' . one 0 x . showChar ',' . one' 0 y . showChar ')'

instance Read2 (,) where
  liftReadPrec2 one _ one' _ =
    parens ((,) <$ expectP (Punc "(") <*> reset one <* expectP (Punc ",") <*> reset one' <* expectP (Punc ")"))

instance Eq2 Either where
  liftEq2 eq _ (Left x) (Left y) = eq x y
  liftEq2 _ eq (Right x) (Right y) = eq x y
  liftEq2 _ _ _ _ = False

instance Ord2 Either where
  liftCompare2 cmp _ (Left x) (Left y) = cmp x y
  liftCompare2 _ _ (Left _) (Right _) = LT
  liftCompare2 _ _ (Right _) (Left _) = GT
  liftCompare2 _ cmp (Right x) (Right y) = cmp x y

instance Show2 Either where
  liftShowsPrec2 one _ _ _ d (Left x) = showsUnaryWith one "Left" d x
  liftShowsPrec2 _ _ one _ d (Right y) = showsUnaryWith one "Right" d y

instance Read2 Either where
  liftReadPrec2 one _ one' _ = readData (readUnaryWith one "Left" Left +++ readUnaryWith one' "Right" Right)

instance Eq2 Const where
  liftEq2 eq _ (Const x) (Const y) = eq x y

instance Ord2 Const where
  liftCompare2 cmp _ (Const x) (Const y) = cmp x y

instance Show2 Const where
  liftShowsPrec2 one _ _ _ d (Const x) = showsUnaryWith one "Const" d x

instance Read2 Const where
  liftReadPrec2 one _ _ _ = readData (readUnaryWith one "Const" Const)

instance Eq a => Eq1 ((,) a) where
  liftEq = liftEq2 (==)

instance Ord a => Ord1 ((,) a) where
  liftCompare = liftCompare2 compare

instance Show a => Show1 ((,) a) where
  liftShowsPrec = liftShowsPrec2 showsPrec showList

instance Read a => Read1 ((,) a) where
  liftReadPrec = liftReadPrec2 readPrec readListPrec

instance Eq a => Eq1 (Either a) where
  liftEq = liftEq2 (==)

instance Ord a => Ord1 (Either a) where
  liftCompare = liftCompare2 compare

instance Show a => Show1 (Either a) where
  liftShowsPrec = liftShowsPrec2 showsPrec showList

instance Read a => Read1 (Either a) where
  liftReadPrec = liftReadPrec2 readPrec readListPrec

instance Eq a => Eq1 (Const a) where
  liftEq = liftEq2 (==)

instance Ord a => Ord1 (Const a) where
  liftCompare = liftCompare2 compare

instance Show a => Show1 (Const a) where
  liftShowsPrec = liftShowsPrec2 showsPrec showList

instance Read a => Read1 (Const a) where
  liftReadPrec = liftReadPrec2 readPrec readListPrec
