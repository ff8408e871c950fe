{-# LANGUAGE FunctionalDependencies, UndecidableInstances #-}
module Classes where

class Collection c e | c -> e where
  insert :: e -> c -> c
  items :: c -> [e]

instance Collection [a] a where
  insert = (:)
  items = id

two x y c = insert x (insert y c) -- type: Collection b a => a -> a -> b -> b
size c = length (items c) -- type: Collection a b => a -> Int
byInstance = items "abc" -- type: [Char]

byGiven :: Collection c Int => c -> String
byGiven c = show (items c)

conflict = insert True "abc" -- error: Collection String Bool

class Convert a b where convert :: a -> b

through x = show (convert x) -- error: `through` would have the type … ambiguous

data Zero
data Next n
class Add a b c | a b -> c where add :: a -> b -> c
instance Add Zero b b
instance Add a b c => Add (Next a) b (Next c)

three = add (undefined :: Next (Next Zero)) (undefined :: Next Zero) -- type: Next (Next (Next Zero))

class Describe a where describe :: a -> String
instance Describe a => Describe [a] where describe xs = describe (tail xs)
instance {-# OVERLAPPING #-} Describe [Char]
instance Describe Bool
instance Describe (a, Bool)
instance Describe (Bool, a)

specific = describe "a" ++ describe [True]
waits x = describe [x] -- type: Describe [a] => a -> String
rivals = describe (True, True) -- error: more than one instance

undecided :: Describe a => a -> String
undecided x = describe [x] -- error: more than one instance

newtype Fix f = Fix (f (Fix f))
instance Show (f (Fix f)) => Show (Fix f) where show (Fix x) = show x

knot = show (Fix Nothing)

class Grows a where grows :: a -> Bool
instance Grows [[a]] => Grows [a]

endless = grows "a" -- error: more than 200 instances

superclass :: RealFloat a => a -> Bool
superclass x = x + 1 == x

class Collection c e => Sized c e where sizeOf :: c -> Int
instance Sized [a] a

bySuperclass = sizeOf "abc" -- type: Int

absurd x = [x] + 1 -- type: Num [a] => a -> [a]
usesAbsurd = absurd 'a' -- error: the mistake is probably in `absurd`

class Eq a => Below a
class Eq a => Above a
instance Above a => Below a -- error: Eq a
