-- The operations of Data.Map that go by the order of the keys: neighbours, positions, ends and splits.
module Unwind.Map.Order where

import Prelude hiding (drop, splitAt, take)
import Unwind.Kernel (fromMaybe)
import Unwind.Map.Key (replace)
import Unwind.Map.Tree

lookupLT :: Ord k => k -> Map k v -> Maybe (k, v)
lookupLT !k = lastWith (< k)

lookupLE :: Ord k => k -> Map k v -> Maybe (k, v)
lookupLE !k = lastWith (<= k)

lookupGT :: Ord k => k -> Map k v -> Maybe (k, v)
lookupGT !k = firstWith (> k)

lookupGE :: Ord k => k -> Map k v -> Maybe (k, v)
lookupGE !k = firstWith (>= k)

-- The last key with a property that holds up to some point. `best` is the node that has it so far.
lastWith :: (k -> Bool) -> Map k a -> Maybe (k, a)
lastWith p = go Tip
  where
    go !best Tip = root best
    go best m@(Bin _ k _ l r) = if p k then go m r else go best l

firstWith :: (k -> Bool) -> Map k a -> Maybe (k, a)
firstWith p = go Tip
  where
    go !best Tip = root best
    go best m@(Bin _ k _ l r) = if p k then go m l else go best r

root :: Map k a -> Maybe (k, a)
root Tip = Nothing
root (Bin _ k x _ _) = Just (k, x)

-- Splits

split :: Ord k => k -> Map k a -> (Map k a, Map k a)
split k m = case splitLookup k m of (less, _, greater) -> (less, greater)

splitLookup :: Ord k => k -> Map k a -> (Map k a, Maybe a, Map k a)
splitLookup !_ Tip = (Tip, Nothing, Tip)
splitLookup k (Bin _ ky y l r) = case compare k ky of
  LT -> case splitLookup k l of (less, found, greater) -> let !m = link ky y greater r in (less, found, m)
  GT -> case splitLookup k r of (less, found, greater) -> let !m = link ky y l less in (m, found, greater)
  EQ -> (l, Just y, r)

splitRoot :: Map k b -> [Map k b]
splitRoot Tip = []
splitRoot (Bin _ k x l r) = [l, singleton k x, r]

takeWhileAntitone :: (k -> Bool) -> Map k a -> Map k a
takeWhileAntitone _ Tip = Tip
takeWhileAntitone p (Bin _ k x l r)
  | p k = link k x l (takeWhileAntitone p r)
  | otherwise = takeWhileAntitone p l

dropWhileAntitone :: (k -> Bool) -> Map k a -> Map k a
dropWhileAntitone _ Tip = Tip
dropWhileAntitone p (Bin _ k x l r)
  | p k = dropWhileAntitone p r
  | otherwise = link k x (dropWhileAntitone p l) r

spanAntitone :: (k -> Bool) -> Map k a -> (Map k a, Map k a)
spanAntitone p m = let !l = takeWhileAntitone p m in (,) l $! drop (size l) m

-- Positions

lookupIndex :: Ord k => k -> Map k a -> Maybe Int
lookupIndex !k = go 0
  where
    go !_ Tip = Nothing
    go before (Bin _ ky _ l r) = case compare k ky of
      LT -> go before l
      GT -> go (before + size l + 1) r
      EQ -> Just $! before + size l

findIndex :: Ord k => k -> Map k a -> Int
findIndex k m = fromMaybe (error "Map.findIndex: element is not in the map") (lookupIndex k m)

elemAt :: Int -> Map k a -> (k, a)
elemAt !_ Tip = error "Map.elemAt: index out of range"
elemAt i (Bin _ k x l r) = case compare i (size l) of
  LT -> elemAt i l
  GT -> elemAt (i - size l - 1) r
  EQ -> (k, x)

updateAt :: (k -> a -> Maybe a) -> Int -> Map k a -> Map k a
updateAt _ !_ Tip = error "Map.updateAt: index out of range"
updateAt f i (Bin n k x l r) = case compare i (size l) of
  LT -> balanceR k x (updateAt f i l) r
  GT -> balanceL k x l (updateAt f (i - size l - 1) r)
  EQ -> replace n k (f k x) l r

deleteAt :: Int -> Map k a -> Map k a
deleteAt i m
  | i < 0 || i >= size m = error "Map.deleteAt: index out of range"
  | otherwise = updateAt (\_ _ -> Nothing) i m

take :: Int -> Map k a -> Map k a
take !_ Tip = Tip
take i m@(Bin n k x l r)
  | i >= n = m
  | i <= size l = take i l
  | otherwise = link k x l (take (i - size l - 1) r)

drop :: Int -> Map k a -> Map k a
drop !_ Tip = Tip
drop i m@(Bin _ k x l r)
  | i <= 0 = m
  | i <= size l = link k x (drop i l) r
  | otherwise = drop (i - size l - 1) r

splitAt :: Int -> Map k a -> (Map k a, Map k a)
splitAt i m = let !l = take i m in (,) l $! drop i m

-- The least and the greatest

lookupMin :: Map k a -> Maybe (k, a)
lookupMin = firstWith (const True)

lookupMax :: Map k a -> Maybe (k, a)
lookupMax = lastWith (const True)

findMin :: Map k a -> (k, a)
findMin m = fromMaybe (error "Map.findMin: empty map has no minimal element") (lookupMin m)

findMax :: Map k a -> (k, a)
findMax m = fromMaybe (error "Map.findMax: empty map has no maximal element") (lookupMax m)

deleteMin :: Map k a -> Map k a
deleteMin Tip = Tip
deleteMin (Bin _ _ _ Tip r) = r
deleteMin (Bin _ k x l r) = balanceR k x (deleteMin l) r

deleteMax :: Map k a -> Map k a
deleteMax Tip = Tip
deleteMax (Bin _ _ _ l Tip) = l
deleteMax (Bin _ k x l r) = balanceL k x l (deleteMax r)

updateMin :: (a -> Maybe a) -> Map k a -> Map k a
updateMin f = updateMinWithKey (\_ x -> f x)

updateMax :: (a -> Maybe a) -> Map k a -> Map k a
updateMax f = updateMaxWithKey (\_ x -> f x)

updateMinWithKey :: (k -> a -> Maybe a) -> Map k a -> Map k a
updateMinWithKey _ Tip = Tip
updateMinWithKey f m = updateAt f 0 m

updateMaxWithKey :: (k -> a -> Maybe a) -> Map k a -> Map k a
updateMaxWithKey _ Tip = Tip
updateMaxWithKey f m = updateAt f (size m - 1) m

minViewWithKey :: Map k a -> Maybe ((k, a), Map k a)
minViewWithKey Tip = Nothing
minViewWithKey (Bin _ k x l r) = Just (case takeMin k x l r of Taken ky y rest -> ((ky, y), rest))

maxViewWithKey :: Map k a -> Maybe ((k, a), Map k a)
maxViewWithKey Tip = Nothing
maxViewWithKey (Bin _ k x l r) = Just (case takeMax k x l r of Taken ky y rest -> ((ky, y), rest))

minView :: Map k a -> Maybe (a, Map k a)
minView m = fmap (\((_, x), rest) -> (x, rest)) (minViewWithKey m)

maxView :: Map k a -> Maybe (a, Map k a)
maxView m = fmap (\((_, x), rest) -> (x, rest)) (maxViewWithKey m)

deleteFindMin :: Map k a -> ((k, a), Map k a)
deleteFindMin m = fromMaybe (error "Map.deleteFindMin: can not return the minimal element of an empty map", Tip) (minViewWithKey m)

deleteFindMax :: Map k a -> ((k, a), Map k a)
deleteFindMax m = fromMaybe (error "Map.deleteFindMax: can not return the maximal element of an empty map", Tip) (maxViewWithKey m)
