-- Each line is a digest of what one function gives, or how it fails, over pseudo-random
-- arguments. So any difference from the original library shows, with the function's name.
import Control.Exception
import Data.Char
import Data.List (foldl')
import qualified Data.ByteString.Char8 as X

randoms :: [Int]
randoms = map (\n -> n `div` 65536 `mod` 1000) (iterate (\n -> (n * 1103515245 + 12345) `mod` 2147483648) 1)

strings :: [Int] -> [String]
strings (n : more) = let (now, later) = splitAt (n `mod` 9) more in map (\k -> alphabet !! (k `mod` length alphabet)) now : strings later
  where alphabet = "aaab \n19-\160\254"

samples :: [(Int, Char, X.ByteString, X.ByteString)]
samples = take 120 (go randoms (strings randoms))
  where go (n : ns) (a : b : c : d : rest) = (n `mod` 12 - 2, head (d ++ "a"), make (take 1 c) (take (n `mod` 2) d), make a (take 4 b)) : go ns rest
        make x y = X.drop 1 (X.pack ('?' : x ++ y))

check :: Show r => String -> (Int -> Char -> X.ByteString -> X.ByteString -> r) -> IO ()
check name f = report name (\n c s t -> show (f (fromIntegral n) c s t))

report name f = do
  results <- mapM (\(n, c, s, t) -> handle (\(ErrorCall message) -> return (digest message)) (evaluate (digest (f n c s t)))) samples
  putStrLn (name ++ " " ++ show (foldl' mix 0 results))

digest = foldl' mix 0 . map ord

mix h n = (h * 31 + n) `mod` 1000003 :: Int

main = do
  check "cons" (\n c s t -> X.cons c t)
  check "snoc" (\n c s t -> X.snoc t c)
  check "append" (\n c s t -> X.append s t)
  check "concat" (\n c s t -> X.concat [s, t, s])
  check "concatMap" (\n c s t -> X.concatMap (\x -> X.pack [x, c]) t)
  check "head" (\n c s t -> X.head s)
  check "last" (\n c s t -> X.last s)
  check "tail" (\n c s t -> X.tail s)
  check "init" (\n c s t -> X.init s)
  check "uncons" (\n c s t -> X.uncons t)
  check "unsnoc" (\n c s t -> X.unsnoc t)
  check "null" (\n c s t -> X.null s)
  check "length" (\n c s t -> X.length t)
  check "map" (\n c s t -> X.map succ' t)
  check "reverse" (\n c s t -> X.reverse t)
  check "intersperse" (\n c s t -> X.intersperse c t)
  check "intercalate" (\n c s t -> X.intercalate s [t, s, t])
  check "transpose" (\n c s t -> X.transpose [s, t, t])
  check "foldl" (\n c s t -> X.foldl (flip (:)) "" t)
  check "foldl'" (\n c s t -> X.foldl' (flip (:)) "" t)
  check "foldr" (\n c s t -> X.foldr (:) "" t)
  check "foldl1" (\n c s t -> X.foldl1 minus s)
  check "foldl1'" (\n c s t -> X.foldl1' minus s)
  check "foldr1" (\n c s t -> X.foldr1 minus s)
  check "any" (\n c s t -> X.any (== c) t)
  check "all" (\n c s t -> X.all (>= c) t)
  check "maximum" (\n c s t -> X.maximum s)
  check "minimum" (\n c s t -> X.minimum s)
  check "scanl" (\n c s t -> X.scanl minus c t)
  check "mapAccumL" (\n c s t -> X.mapAccumL step n t)
  check "mapAccumR" (\n c s t -> X.mapAccumR step n t)
  check "unfoldr" (\n c s t -> X.unfoldr (\k -> if k < n then Just (c, k + 1) else Nothing) 0)
  check "take" (\n c s t -> X.take n t)
  check "drop" (\n c s t -> X.drop n t)
  check "splitAt" (\n c s t -> X.splitAt n t)
  check "takeWhile" (\n c s t -> X.takeWhile (/= c) t)
  check "dropWhile" (\n c s t -> X.dropWhile (/= c) t)
  check "span" (\n c s t -> X.span isAlpha t)
  check "break" (\n c s t -> X.break isSpace t)
  check "group" (\n c s t -> X.group t)
  check "groupBy" (\n c s t -> X.groupBy (<) t)
  check "inits" (\n c s t -> X.inits t)
  check "tails" (\n c s t -> X.tails t)
  check "stripPrefix" (\n c s t -> X.stripPrefix s t)
  check "stripSuffix" (\n c s t -> X.stripSuffix s t)
  check "isPrefixOf" (\n c s t -> X.isPrefixOf s t)
  check "isSuffixOf" (\n c s t -> X.isSuffixOf s t)
  check "elem" (\n c s t -> X.elem c t)
  check "find" (\n c s t -> X.find (> c) t)
  check "filter" (\n c s t -> X.filter (/= c) t)
  check "partition" (\n c s t -> X.partition isAlpha t)
  check "index" (\n c s t -> X.index t n)
  check "zip" (\n c s t -> X.zip s t)
  check "lines" (\n c s t -> X.lines t)
  check "words" (\n c s t -> X.words t)
  check "unlines" (\n c s t -> X.unlines [s, t])
  check "unwords" (\n c s t -> X.unwords [s, t])
  check "replicate" (\n c s t -> X.replicate n c)
  check "count" (\n c s t -> X.count c t)
  check "split" (\n c s t -> X.split c t)
  check "splitWith" (\n c s t -> X.splitWith isSpace t)
  check "notElem" (\n c s t -> X.notElem c t)
  check "elemIndex" (\n c s t -> X.elemIndex c t)
  check "elemIndices" (\n c s t -> X.elemIndices c t)
  check "findIndex" (\n c s t -> X.findIndex (> c) t)
  check "findIndices" (\n c s t -> X.findIndices (> c) t)
  check "zipWith" (\n c s t -> X.zipWith (<) s t)
  check "readInt" (\n c s t -> X.readInt t)
  check "readInteger" (\n c s t -> X.readInteger (X.concat (s : replicate 9 (X.filter isDigit t))))
  check "copy" (\n c s t -> X.copy t)
  check "scanl1" (\n c s t -> X.scanl1 minus t)
  check "scanr" (\n c s t -> X.scanr minus c t)
  check "scanr1" (\n c s t -> X.scanr1 minus t)
  check "foldr'" (\n c s t -> X.foldr' (:) "" t)
  check "foldr1'" (\n c s t -> X.foldr1' minus s)
  check "unfoldrN" (\n c s t -> X.unfoldrN n (\k -> if k < 5 then Just (c, k + 1) else Nothing) 0)
  check "spanEnd" (\n c s t -> X.spanEnd isAlpha t)
  check "breakEnd" (\n c s t -> X.breakEnd isSpace t)
  check "takeWhileEnd" (\n c s t -> X.takeWhileEnd isAlpha t)
  check "dropWhileEnd" (\n c s t -> X.dropWhileEnd isAlpha t)
  check "dropSpace" (\n c s t -> X.dropSpace t)
  check "strip" (\n c s t -> X.strip t)
  check "isInfixOf" (\n c s t -> X.isInfixOf s t)
  check "breakSubstring" (\n c s t -> X.breakSubstring s t)
  check "elemIndexEnd" (\n c s t -> X.elemIndexEnd c t)
  check "sort" (\n c s t -> X.sort t)
  check "unzip" (\n c s t -> X.unzip (X.zip s t))
  check "order" (\_ _ s t -> (compare s t, s == X.take 2 t, read (show t) == t, Just t))

succ' c = chr (ord c + 1)

minus a b = chr ((ord a - 2 * ord b) `mod` 200)

step k c = (2 * k + fromIntegral (ord c), chr (fromIntegral (k `mod` 100)))
