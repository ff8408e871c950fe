-- The operations of Data.Map that follow the path to one key, and the building of maps from lists.
module Unwind.Map.Key where

import Prelude hiding (lookup, null)
import Unwind.Collection (combineRuns)
import Unwind.Map.Tree

infixl 9 !, !?

empty :: Map k a
empty = Tip

null :: Map k a -> Bool
null Tip = True
null Bin {} = False

lookup :: Ord k => k -> Map k a -> Maybe a
lookup k m = case locate k m of
  Tip -> Nothing
  Bin _ _ x _ _ -> Just x

-- The node that has the key, or Tip. This loop allocates nothing, and its callers are small enough to be inlined.
locate :: Ord k => k -> Map k a -> Map k a
locate !_ Tip = Tip
locate k m@(Bin _ ky _ l r) = case compare k ky of
  LT -> locate k l
  GT -> locate k r
  EQ -> m

(!?) :: Ord k => Map k a -> k -> Maybe a
m !? k = lookup k m

(!) :: Ord k => Map k a -> k -> a
m ! k = case locate k m of
  Tip -> error "Map.!: given key is not an element in the map"
  Bin _ _ x _ _ -> x

findWithDefault :: Ord k => a -> k -> Map k a -> a
findWithDefault absent k m = case locate k m of
  Tip -> absent
  Bin _ _ x _ _ -> x

member :: Ord k => k -> Map k a -> Bool
member k m = not (notMember k m)

notMember :: Ord k => k -> Map k a -> Bool
notMember k m = null (locate k m)

insert :: Ord k => k -> a -> Map k a -> Map k a
insert !k x Tip = singleton k x
insert k x (Bin n ky y l r) = case compare k ky of
  LT -> balanceL ky y (insert k x l) r
  GT -> balanceR ky y l (insert k x r)
  EQ -> Bin n k x l r

insertWith :: Ord k => (a -> a -> a) -> k -> a -> Map k a -> Map k a
insertWith _ !k x Tip = singleton k x
insertWith f k x (Bin n ky y l r) = case compare k ky of
  LT -> balanceL ky y (insertWith f k x l) r
  GT -> balanceR ky y l (insertWith f k x r)
  EQ -> Bin n k (f x y) l r

insertWithKey :: Ord k => (k -> a -> a -> a) -> k -> a -> Map k a -> Map k a
insertWithKey f k = insertWith (f k) k

insertLookupWithKey :: Ord k => (k -> a -> a -> a) -> k -> a -> Map k a -> (Maybe a, Map k a)
insertLookupWithKey f k x m = let !old = lookup k m in (,) old $! insertWithKey f k x m

delete :: Ord k => k -> Map k a -> Map k a
delete !_ Tip = Tip
delete k (Bin _ ky y l r) = case compare k ky of
  LT -> balanceR ky y (delete k l) r
  GT -> balanceL ky y l (delete k r)
  EQ -> glue l r

adjust :: Ord k => (a -> a) -> k -> Map k a -> Map k a
adjust f = adjustWithKey (\_ x -> f x)

adjustWithKey :: Ord k => (k -> a -> a) -> k -> Map k a -> Map k a
adjustWithKey _ !_ Tip = Tip
adjustWithKey f k (Bin n ky y l r) = case compare k ky of
  LT -> Bin n ky y (adjustWithKey f k l) r
  GT -> Bin n ky y l (adjustWithKey f k r)
  EQ -> Bin n ky (f ky y) l r

update :: Ord k => (a -> Maybe a) -> k -> Map k a -> Map k a
update f = updateWithKey (\_ x -> f x)

updateWithKey :: Ord k => (k -> a -> Maybe a) -> k -> Map k a -> Map k a
updateWithKey _ !_ Tip = Tip
updateWithKey f k (Bin n ky y l r) = case compare k ky of
  LT -> balanceR ky y (updateWithKey f k l) r
  GT -> balanceL ky y l (updateWithKey f k r)
  EQ -> replace n ky (f ky y) l r

-- A node with a new value, or its children alone if there is none.
replace :: Int -> k -> Maybe a -> Map k a -> Map k a -> Map k a
replace n k (Just x) l r = Bin n k x l r
replace _ _ Nothing l r = glue l r

-- Gives the new value, or the old one if the key is deleted.
updateLookupWithKey :: Ord k => (k -> a -> Maybe a) -> k -> Map k a -> (Maybe a, Map k a)
updateLookupWithKey f k m = case locate k m of
  Tip -> (Nothing, m)
  Bin _ ky y _ _ -> case f ky y of
    Just x -> (,) (Just x) $! insert ky x m
    Nothing -> (,) (Just y) $! delete k m

alter :: Ord k => (Maybe a -> Maybe a) -> k -> Map k a -> Map k a
alter f !k Tip = maybe Tip (singleton k) (f Nothing)
alter f k (Bin n ky y l r) = case compare k ky of
  LT -> balance ky y (alter f k l) r
  GT -> balance ky y l (alter f k r)
  EQ -> replace n ky (f (Just y)) l r

alterF :: (Functor f, Ord k) => (Maybe a -> f (Maybe a)) -> k -> Map k a -> f (Map k a)
alterF f k m = case locate k m of
  Tip -> fmap (maybe m (\x -> insert k x m)) (f Nothing)
  Bin _ ky y _ _ -> fmap (maybe (delete k m) (\x -> insert ky x m)) (f (Just y))

-- Builds a map in linear time for as long as the keys ascend, and adds the rest of the pairs one by one with `add`.
-- `touch` is what a strict map does to each value that goes in without `add`.
build :: Ord k => (a -> ()) -> (k -> a -> Map k a -> Map k a) -> [(k, a)] -> Map k a
build touch add = sorted Bottom
  where
    sorted !stack [] = finishAscending stack
    sorted stack@(Entry top _ _ _) pairs@((k, _) : _) | top >= k = unsorted (finishAscending stack) pairs
    sorted stack ((k, x) : pairs) = touch x `seq` sorted (pushMax k x stack) pairs
    unsorted !m [] = m
    unsorted m ((k, x) : pairs) = unsorted (add k x m) pairs

fromList :: Ord k => [(k, a)] -> Map k a
fromList = build (const ()) insert

fromListWith :: Ord k => (a -> a -> a) -> [(k, a)] -> Map k a
fromListWith f = build (const ()) (insertWith f)

fromListWithKey :: Ord k => (k -> a -> a -> a) -> [(k, a)] -> Map k a
fromListWithKey f = build (const ()) (insertWithKey f)

fromAscList :: Eq k => [(k, a)] -> Map k a
fromAscList = fromAscListWith const

fromAscListWith :: Eq k => (a -> a -> a) -> [(k, a)] -> Map k a
fromAscListWith f = fromAscListWithKey (\_ x y -> f x y)

fromAscListWithKey :: Eq k => (k -> a -> a -> a) -> [(k, a)] -> Map k a
fromAscListWithKey f pairs = fromDistinctAscList (combineRuns f pairs)

fromDistinctAscList :: [(k, a)] -> Map k a
fromDistinctAscList pairs = finishAscending (foldl' (\stack (k, x) -> pushMax k x stack) Bottom pairs)

fromDescList :: Eq k => [(k, a)] -> Map k a
fromDescList = fromDescListWith const

fromDescListWith :: Eq k => (a -> a -> a) -> [(k, a)] -> Map k a
fromDescListWith f = fromDescListWithKey (\_ x y -> f x y)

fromDescListWithKey :: Eq k => (k -> a -> a -> a) -> [(k, a)] -> Map k a
fromDescListWithKey f pairs = fromDistinctDescList (combineRuns f pairs)

fromDistinctDescList :: [(k, a)] -> Map k a
fromDistinctDescList pairs = finishDescending (foldl' (\stack (k, x) -> pushMin k x stack) Bottom pairs)
