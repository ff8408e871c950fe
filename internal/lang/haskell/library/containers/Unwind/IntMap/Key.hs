-- The operations of Data.IntMap that follow one path, to a key or to an end, and the building of maps from lists.
module Unwind.IntMap.Key where

import Prelude hiding (lookup, null)
import Unwind.Collection (combineRuns)
import Unwind.IntMap.Tree
import Unwind.Kernel (fromMaybe)

infixl 9 !?

empty :: IntMap a
empty = Nil

singleton :: Key -> a -> IntMap a
singleton = Tip

null :: IntMap a -> Bool
null Nil = True
null _ = False

lookup :: Key -> IntMap a -> Maybe a
lookup k m = case locate k m of
  Tip _ x -> Just x
  _ -> Nothing

(!?) :: IntMap a -> Key -> Maybe a
m !? k = lookup k m

(!) :: IntMap a -> Key -> a
m ! k = case locate k m of
  Tip _ x -> x
  _ -> absentKey k

absentKey :: Key -> a
absentKey k = error ("IntMap.!: key " ++ show k ++ " is not an element of the map")

findWithDefault :: a -> Key -> IntMap a -> a
findWithDefault absent k m = fromMaybe absent (lookup k m)

member :: Key -> IntMap a -> Bool
member k m = not (notMember k m)

notMember :: Key -> IntMap a -> Bool
notMember k m = null (locate k m)

-- What is in a leaf.
entry :: IntMap a -> Maybe (Key, a)
entry (Tip k x) = Just (k, x)
entry _ = Nothing

lookupLT :: Key -> IntMap a -> Maybe (Key, a)
lookupLT k m = if k == minBound then Nothing else lookupLE (k - 1) m

lookupGT :: Key -> IntMap a -> Maybe (Key, a)
lookupGT k m = if k == maxBound then Nothing else lookupGE (k + 1) m

lookupLE :: Key -> IntMap a -> Maybe (Key, a)
lookupLE k m = entry (atOrBefore k m)

lookupGE :: Key -> IntMap a -> Maybe (Key, a)
lookupGE k m = entry (atOrAfter k m)

insertWith :: (a -> a -> a) -> Key -> a -> IntMap a -> IntMap a
insertWith f !k x t@(Bin p l r)
  | k `outside` p = link k (Tip k x) p t
  | k < p = Bin p (insertWith f k x l) r
  | otherwise = Bin p l (insertWith f k x r)
insertWith f k x t@(Tip ky y) = if k == ky then Tip k (f x y) else link k (Tip k x) ky t
insertWith _ k x Nil = Tip k x

insertWithKey :: (Key -> a -> a -> a) -> Key -> a -> IntMap a -> IntMap a
insertWithKey f k = insertWith (f k) k

insertLookupWithKey :: (Key -> a -> a -> a) -> Key -> a -> IntMap a -> (Maybe a, IntMap a)
insertLookupWithKey f k x m = let !old = lookup k m in (old, insertWithKey f k x m)

delete :: Key -> IntMap a -> IntMap a
delete !k t@(Bin p l r)
  | k `outside` p = t
  | k < p = bin p (delete k l) r
  | otherwise = bin p l (delete k r)
delete k t@(Tip ky _) | k /= ky = t
delete _ _ = Nil

adjust :: (a -> a) -> Key -> IntMap a -> IntMap a
adjust f !k (Bin p l r) = if k < p then Bin p (adjust f k l) r else Bin p l (adjust f k r)
adjust f k (Tip ky y) | k == ky = Tip k (f y)
adjust _ _ t = t

adjustWithKey :: (Key -> a -> a) -> Key -> IntMap a -> IntMap a
adjustWithKey f k = adjust (f k) k

update :: (a -> Maybe a) -> Key -> IntMap a -> IntMap a
update f = alter (>>= f)

updateWithKey :: (Key -> a -> Maybe a) -> Key -> IntMap a -> IntMap a
updateWithKey f k = update (f k) k

-- Unlike Data.Map's, this always gives the old value.
updateLookupWithKey :: (Key -> a -> Maybe a) -> Key -> IntMap a -> (Maybe a, IntMap a)
updateLookupWithKey f k m = let !old = lookup k m in (old, updateWithKey f k m)

alter :: (Maybe a -> Maybe a) -> Key -> IntMap a -> IntMap a
alter f !k t@(Bin p l r)
  | k `outside` p = linkAny k (tipMaybe k (f Nothing)) p t
  | k < p = bin p (alter f k l) r
  | otherwise = bin p l (alter f k r)
alter f k t@(Tip ky y)
  | k == ky = tipMaybe k (f (Just y))
  | otherwise = linkAny k (tipMaybe k (f Nothing)) ky t
alter f k Nil = tipMaybe k (f Nothing)

alterF :: Functor f => (Maybe a -> f (Maybe a)) -> Key -> IntMap a -> f (IntMap a)
alterF f k m = fmap (maybe (delete k m) (\x -> insert k x m)) (f (lookup k m))

split :: Key -> IntMap a -> (IntMap a, IntMap a)
split k m = let !less = below k m in (,) less $! above k m

splitLookup :: Key -> IntMap a -> (IntMap a, Maybe a, IntMap a)
splitLookup k m = case split k m of (less, greater) -> (less, lookup k m, greater)

splitRoot :: IntMap a -> [IntMap a]
splitRoot Nil = []
splitRoot (Bin _ l r) = [l, r]
splitRoot t = [t]

-- The least and the greatest

lookupMin :: IntMap a -> Maybe (Key, a)
lookupMin m = entry (leftmost m)

lookupMax :: IntMap a -> Maybe (Key, a)
lookupMax m = entry (rightmost m)

findMin :: IntMap a -> (Key, a)
findMin m = fromMaybe (error "findMin: empty map has no minimal element") (lookupMin m)

findMax :: IntMap a -> (Key, a)
findMax m = fromMaybe (error "findMax: empty map has no maximal element") (lookupMax m)

deleteMin :: IntMap a -> IntMap a
deleteMin (Bin p l r) = bin p (deleteMin l) r
deleteMin _ = Nil

deleteMax :: IntMap a -> IntMap a
deleteMax (Bin p l r) = bin p l (deleteMax r)
deleteMax _ = Nil

updateMin :: (a -> Maybe a) -> IntMap a -> IntMap a
updateMin f = updateMinWithKey (\_ x -> f x)

updateMax :: (a -> Maybe a) -> IntMap a -> IntMap a
updateMax f = updateMaxWithKey (\_ x -> f x)

updateMinWithKey :: (Key -> a -> Maybe a) -> IntMap a -> IntMap a
updateMinWithKey f (Bin p l r) = bin p (updateMinWithKey f l) r
updateMinWithKey f (Tip k x) = tipMaybe k (f k x)
updateMinWithKey _ Nil = error "updateMinWithKey Nil"

updateMaxWithKey :: (Key -> a -> Maybe a) -> IntMap a -> IntMap a
updateMaxWithKey f (Bin p l r) = bin p l (updateMaxWithKey f r)
updateMaxWithKey f (Tip k x) = tipMaybe k (f k x)
updateMaxWithKey _ Nil = error "updateMaxWithKey Nil"

minViewWithKey :: IntMap a -> Maybe ((Key, a), IntMap a)
minViewWithKey m = fmap (\least -> (,) least $! deleteMin m) (lookupMin m)

maxViewWithKey :: IntMap a -> Maybe ((Key, a), IntMap a)
maxViewWithKey m = fmap (\greatest -> (,) greatest $! deleteMax m) (lookupMax m)

minView :: IntMap a -> Maybe (a, IntMap a)
minView m = fmap (\((_, x), rest) -> (x, rest)) (minViewWithKey m)

maxView :: IntMap a -> Maybe (a, IntMap a)
maxView m = fmap (\((_, x), rest) -> (x, rest)) (maxViewWithKey m)

deleteFindMin :: IntMap a -> ((Key, a), IntMap a)
deleteFindMin m = fromMaybe (error "deleteFindMin: empty map has no minimal element") (minViewWithKey m)

deleteFindMax :: IntMap a -> ((Key, a), IntMap a)
deleteFindMax m = fromMaybe (error "deleteFindMax: empty map has no maximal element") (maxViewWithKey m)

-- Lists

fromList :: [(Key, a)] -> IntMap a
fromList = buildAscending

fromListWith :: (a -> a -> a) -> [(Key, a)] -> IntMap a
fromListWith f = foldl' (\m (k, x) -> insertWith f k x m) Nil

fromListWithKey :: (Key -> a -> a -> a) -> [(Key, a)] -> IntMap a
fromListWithKey f = foldl' (\m (k, x) -> insertWithKey f k x m) Nil

fromAscList :: [(Key, a)] -> IntMap a
fromAscList = fromAscListWith const

fromAscListWith :: (a -> a -> a) -> [(Key, a)] -> IntMap a
fromAscListWith f = fromAscListWithKey (\_ x y -> f x y)

fromAscListWithKey :: (Key -> a -> a -> a) -> [(Key, a)] -> IntMap a
fromAscListWithKey f pairs = buildAscending (combineRuns f pairs)

fromDistinctAscList :: [(Key, a)] -> IntMap a
fromDistinctAscList = buildAscending
