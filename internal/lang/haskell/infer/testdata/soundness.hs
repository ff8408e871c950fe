{-# LANGUAGE GADTs, UndecidableInstances #-}
-- Each of these, if it were accepted, would pass one type off as another.
module Soundness where

import Data.Coerce

-- An equality that two instances take from each other.
class (a ~ b) => Same a b
class ([a] ~ [b]) => SameLists a b
instance SameLists a b => Same a b -- error: the same type
instance Same a b => SameLists a b -- error: the same type

class Coercible a b => There a b
class Coercible b a => Back a b
instance Back a b => There a b -- error: cannot turn a into b
instance There a b => Back a b -- error: cannot turn b into a

-- Each context looks smaller than its head, but x is doubled on the way round.
class (a ~ b) => Out a b x y z
class (a ~ b) => Home a b x y
instance Home a b x x => Out a b x () () -- error: the same type
instance Out a b y () () => Home a b [[[x]]] y

instance Same a b => Same [a] [b]

data Dict c = c => Dict

halfAnEquality = Dict @(~) `seq` () -- error: needs an instance (~)
-----
{-# LANGUAGE PatternSynonyms, ViewPatterns #-}
pattern Counted n <- (count -> n) -- error: the type of `count` is needed here … give the function a signature
count [] = 0 :: Int
count (_ : Counted text) = length (text :: String)
