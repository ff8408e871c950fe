-- Data.List on ordinary arguments, with the order of results and of the arguments to a comparison.
import Data.Function (on)
import Data.List
import Data.Ord

main = do
  print (uncons "ab", singleton 1, intersperse ',' "abc", intercalate ", " ["a", "", "c"])
  print (transpose ["abc", "", "de", "f"], subsequences "abc")
  print (permutations "abcd")
  print (scanl (-) 0 [1, 2, 3], scanl' (-) 0 [1, 2, 3], scanl1 (-) [1, 2, 3], scanr (-) 0 [1, 2, 3], scanr1 (-) [1, 2, 3])
  print (foldl (-) 0 [1, 2, 3], foldl1 (-) [1, 2, 3], foldl1' (-) [1, 2, 3], foldr1 (-) [1, 2, 3])
  print (mapAccumL (\s x -> (s + x, s * x)) 1 [1, 2, 3], mapAccumR (\s x -> (s + x, s * x)) 1 [1, 2, 3])
  print (take 4 (iterate' (* 2) 1), unfoldr (\n -> if n > 3 then Nothing else Just (n, n + 1)) 1, take 5 (cycle "ab"))
  print [(take n "abc", drop n "abc", splitAt n "abc", replicate n 'x') | n <- [-1, 0, 2, 4]]
  print (span even [2, 3, 4], break even [1, 2, 3], dropWhileEnd even [2, 3, 4, 6], stripPrefix "ab" "abc", stripPrefix "b" "abc")
  print (group "Mississippi", inits "abc", tails "abc")
  print [map (\f -> f part "abc") [isPrefixOf, isSuffixOf, isInfixOf, isSubsequenceOf] | part <- ["", "b", "bc", "ac", "abcd"]]
  print (find even [1, 2, 4], partition even [1 .. 5], lookup 2 (zip [1 ..] "abc"))
  print (elemIndex 'b' "abb", elemIndices 'b' "abb", findIndex even [1, 3], findIndices odd [1, 2, 3])
  print (zip4 "ab" [1 ..] "cde" [True ..], unzip3 [(1, 'a', "x")], zipWith7 (,,,,,,) "a" "b" "c" "d" "e" "f" "g")
  print (unzip5 (zip5 "ab" "cd" "ef" "gh" "ij"), unzip7 (zip7 "a" "b" "c" "d" "e" "f" "g"), unzip6 (zip6 "a" "b" "c" "d" "e" "f"))
  print (map lines ["", "\n", "a", "a\n\nb\n"], words " a\tb\n\160c ", unlines ["a", ""], unwords ["a", "", "b"])
  print (nub [1, 2, 1, 3], delete 1 [2, 1, 1], [1, 2, 1, 3] \\ [1, 3], union [1, 1] [2, 1, 2], intersect [1, 1, 2] [1, 3])
  print (nubBy (<) [2, 1, 3], deleteBy (<) 2 [1, 2, 3], unionBy (<) [2] [1, 3, 4], intersectBy (<) [1, 3] [2])
  print (deleteFirstsBy (<) [1, 2, 3] [2], groupBy (<) [1, 3, 2, 0], insertBy (comparing fst) (1, 'a') [(1, 'b')])
  print (maximumBy (comparing fst) [(1, 'a'), (1, 'b')], minimumBy (comparing fst) [(1, 'a'), (1, 'b')])
  let noise = take 40 (iterate (\x -> (x * 73 + 11) `mod` 101) 5)
  print (sort noise, sortOn (`mod` 3) noise, sortBy (flip compare `on` even) noise, sortOn Down "sorted")
  print (sortBy (\x y -> compare ((x - y) `mod` 3) 1) noise)
  print (genericLength "abc" / 2, genericTake 2 "abc", genericDrop 2 "abc", genericSplitAt 1 "abc", genericIndex "abc" 1)
  print (sum [1e16, 1, 1, -1e16], product [1 .. 20], maximum [1, 0 / 0, 2], genericReplicate 2 'x')
  print (length [1 .. 100000], foldl' (+) 0 [1 .. 100000], last [1 .. 100000], [0 ..] !! 100000)
