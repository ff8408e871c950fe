-- The classes of Data.Functor.Classes and Data.Bifoldable, apart from their instances, so that a container can
-- give its own without loading those. A method is given the functions for the elements: `one` for an element,
-- and `list` for a list of them, which strings need.
module Unwind.Lifted where

import Unwind.Kernel (LeftFold (..), RightFold (..), showSeparated)
import Unwind.Read (ReadPrec, readPrec_to_S, readS_to_Prec)
import qualified Unwind.Read as Read (list)

class Eq1 f where
  liftEq :: (a -> b -> Bool) -> f a -> f b -> Bool

class Eq1 f => Ord1 f where
  liftCompare :: (a -> b -> Ordering) -> f a -> f b -> Ordering

class Show1 f where
  liftShowsPrec :: (Int -> a -> ShowS) -> ([a] -> ShowS) -> Int -> f a -> ShowS
  liftShowList :: (Int -> a -> ShowS) -> ([a] -> ShowS) -> [f a] -> ShowS
  liftShowList one list = showBracketed (liftShowsPrec one list 0)

class Read1 f where
  liftReadsPrec :: (Int -> ReadS a) -> ReadS [a] -> Int -> ReadS (f a)
  liftReadList :: (Int -> ReadS a) -> ReadS [a] -> ReadS [f a]
  liftReadPrec :: ReadPrec a -> ReadPrec [a] -> ReadPrec (f a)
  liftReadListPrec :: ReadPrec a -> ReadPrec [a] -> ReadPrec [f a]
  liftReadsPrec one list = readPrec_to_S (liftReadPrec (readS_to_Prec one) (toParser list))
  liftReadList one list = fromParser (liftReadListPrecDefault (readS_to_Prec one) (toParser list))
  liftReadPrec one list = readS_to_Prec (liftReadsPrec (readPrec_to_S one) (fromParser list))
  liftReadListPrec one list = toParser (liftReadList (readPrec_to_S one) (fromParser list))

class Eq2 f where
  liftEq2 :: (a -> b -> Bool) -> (c -> d -> Bool) -> f a c -> f b d -> Bool

class Eq2 f => Ord2 f where
  liftCompare2 :: (a -> b -> Ordering) -> (c -> d -> Ordering) -> f a c -> f b d -> Ordering

class Show2 f where
  liftShowsPrec2 :: (Int -> a -> ShowS) -> ([a] -> ShowS) -> (Int -> b -> ShowS) -> ([b] -> ShowS) -> Int -> f a b -> ShowS
  liftShowList2 :: (Int -> a -> ShowS) -> ([a] -> ShowS) -> (Int -> b -> ShowS) -> ([b] -> ShowS) -> [f a b] -> ShowS
  liftShowList2 one list one' list' = showBracketed (liftShowsPrec2 one list one' list' 0)

class Read2 f where
  liftReadsPrec2 :: (Int -> ReadS a) -> ReadS [a] -> (Int -> ReadS b) -> ReadS [b] -> Int -> ReadS (f a b)
  liftReadList2 :: (Int -> ReadS a) -> ReadS [a] -> (Int -> ReadS b) -> ReadS [b] -> ReadS [f a b]
  liftReadPrec2 :: ReadPrec a -> ReadPrec [a] -> ReadPrec b -> ReadPrec [b] -> ReadPrec (f a b)
  liftReadListPrec2 :: ReadPrec a -> ReadPrec [a] -> ReadPrec b -> ReadPrec [b] -> ReadPrec [f a b]
  liftReadsPrec2 one list one' list' =
    readPrec_to_S (liftReadPrec2 (readS_to_Prec one) (toParser list) (readS_to_Prec one') (toParser list'))
  liftReadList2 one list one' list' =
    fromParser (liftReadListPrec2Default (readS_to_Prec one) (toParser list) (readS_to_Prec one') (toParser list'))
  liftReadPrec2 one list one' list' =
    readS_to_Prec (liftReadsPrec2 (readPrec_to_S one) (fromParser list) (readPrec_to_S one') (fromParser list'))
  liftReadListPrec2 one list one' list' =
    toParser (liftReadList2 (readPrec_to_S one) (fromParser list) (readPrec_to_S one') (fromParser list'))

toParser :: ReadS a -> ReadPrec a
toParser r = readS_to_Prec (const r)

fromParser :: ReadPrec a -> ReadS a
fromParser p = readPrec_to_S p 0

showBracketed :: (a -> ShowS) -> [a] -> ShowS
showBracketed = showSeparated '[' ']'

readBracketed :: ReadPrec a -> ReadPrec [a]
readBracketed = Read.list

liftReadListPrecDefault :: Read1 f => ReadPrec a -> ReadPrec [a] -> ReadPrec [f a]
liftReadListPrecDefault one list = readBracketed (liftReadPrec one list)

liftReadListPrec2Default :: Read2 f => ReadPrec a -> ReadPrec [a] -> ReadPrec b -> ReadPrec [b] -> ReadPrec [f a b]
liftReadListPrec2Default one list one' list' = readBracketed (liftReadPrec2 one list one' list')

class Bifoldable p where
  bifold :: Monoid m => p m m -> m
  bifoldMap :: Monoid m => (a -> m) -> (b -> m) -> p a b -> m
  bifoldr :: (a -> c -> c) -> (b -> c -> c) -> c -> p a b -> c
  bifoldl :: (c -> a -> c) -> (c -> b -> c) -> c -> p a b -> c
  bifold = bifoldMap id id
  bifoldMap f g = bifoldr (mappend . f) (mappend . g) mempty
  bifoldr f g z t = runRightFold (bifoldMap (RightFold . f) (RightFold . g) t) z
  bifoldl f g z t = runLeftFold (bifoldMap (LeftFold . flip f) (LeftFold . flip g) t) z
