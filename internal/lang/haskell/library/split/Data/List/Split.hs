-- Splitting lists. A Splitter says what a delimiter is and what becomes of delimiters and blank fields.
-- The list is cut into fields and delimiters by turns, and each choice is then one lazy pass over those.
module Data.List.Split
  ( Splitter, chop, chunk, chunksOf, condense, defaultSplitter, divvy, dropBlanks, dropDelims, dropFinalBlank,
    dropInitBlank, dropInnerBlanks, endBy, endByOneOf, endsWith, endsWithOneOf, keepDelimsL, keepDelimsR,
    linesBy, onSublist, oneOf, sepBy, sepByOneOf, split, splitEvery, splitOn, splitOneOf, splitPlaces,
    splitPlacesBlanks, splitWhen, startsWith, startsWithOneOf, unintercalate, whenElt, wordsBy,
  ) where

import Data.List (genericSplitAt)

data Splitter a = Splitter
  { tests :: [a -> Bool] -- one for each element of a delimiter
  , fate :: Fate
  , runs :: Runs
  , keepsInitialBlank :: Bool
  , keepsFinalBlank :: Bool
  }

-- What becomes of a delimiter.
data Fate = Dropped | Kept | JoinsNext | JoinsPrevious

-- What becomes of delimiters that follow one another.
data Runs = BlankBetween | NothingBetween | Fused

data Piece a = Field [a] | Delimiter [a]

defaultSplitter :: Splitter a
defaultSplitter = Splitter [const False] Kept BlankBetween True True

split :: Splitter a -> [a] -> [[a]]
split splitter =
  map contents . trimEnd . trimStart . settle (fate splitter) . treatRuns (runs splitter) . pieces (tests splitter)
  where
    trimStart (Field [] : rest) | not (keepsInitialBlank splitter) = rest
    trimStart ps = ps
    contents (Field xs) = xs
    contents (Delimiter xs) = xs
    trimEnd = if keepsFinalBlank splitter then id else withoutFinalBlank

-- Fields and delimiters by turns, with a field at each end.
pieces :: [a -> Bool] -> [a] -> [Piece a]
pieces [] xs = Field [] : concat [[Delimiter [], Field [x]] | x <- xs]
pieces delimiter xs = Field field : rest
  where
    (field, rest) = scan xs
    scan [] = ([], [])
    scan ys@(y : ys') = case matchPrefix delimiter ys of
      Just (found, after) -> ([], Delimiter found : pieces delimiter after)
      Nothing -> let (more, others) = scan ys' in (y : more, others)

matchPrefix :: [a -> Bool] -> [a] -> Maybe ([a], [a])
matchPrefix [] xs = Just ([], xs)
matchPrefix (test : others) (x : xs)
  | test x, Just (found, after) <- matchPrefix others xs = Just (x : found, after)
matchPrefix _ _ = Nothing

treatRuns :: Runs -> [Piece a] -> [Piece a]
treatRuns BlankBetween ps = ps
treatRuns NothingBetween (p@(Delimiter _) : Field [] : rest@(Delimiter _ : _)) = p : treatRuns NothingBetween rest
treatRuns Fused (Delimiter d : rest) = Delimiter (d ++ more) : treatRuns Fused others
  where
    (more, others) = run rest
    run (Field [] : Delimiter e : ps) = let (es, qs) = run ps in (e ++ es, qs)
    run ps = ([], ps)
treatRuns how (p : rest) = p : treatRuns how rest
treatRuns _ [] = []

withoutFinalBlank :: [Piece a] -> [Piece a]
withoutFinalBlank [] = []
withoutFinalBlank [Field []] = []
withoutFinalBlank (p : ps) = p : withoutFinalBlank ps

settle :: Fate -> [Piece a] -> [Piece a]
settle _ [] = []
settle Dropped (Delimiter _ : ps) = settle Dropped ps
settle JoinsNext (Delimiter d : Field f : ps) = Field (d ++ f) : settle JoinsNext ps
settle JoinsPrevious (Field f : ps) = Field (f ++ d) : settle JoinsPrevious rest
  where
    (d, rest) = case ps of
      Delimiter found : others -> (found, others)
      _ -> ([], ps)
settle how (p : ps) = p : settle how ps

oneOf :: Eq a => [a] -> Splitter a
oneOf xs = whenElt (`elem` xs)

onSublist :: Eq a => [a] -> Splitter a
onSublist xs = defaultSplitter {tests = map (==) xs}

whenElt :: (a -> Bool) -> Splitter a
whenElt test = defaultSplitter {tests = [test]}

dropDelims :: Splitter a -> Splitter a
dropDelims splitter = splitter {fate = Dropped}

keepDelimsL :: Splitter a -> Splitter a
keepDelimsL splitter = splitter {fate = JoinsNext}

keepDelimsR :: Splitter a -> Splitter a
keepDelimsR splitter = splitter {fate = JoinsPrevious}

condense :: Splitter a -> Splitter a
condense splitter = splitter {runs = Fused}

dropInitBlank :: Splitter a -> Splitter a
dropInitBlank splitter = splitter {keepsInitialBlank = False}

dropFinalBlank :: Splitter a -> Splitter a
dropFinalBlank splitter = splitter {keepsFinalBlank = False}

dropInnerBlanks :: Splitter a -> Splitter a
dropInnerBlanks splitter = splitter {runs = NothingBetween}

dropBlanks :: Splitter a -> Splitter a
dropBlanks = dropInitBlank . dropFinalBlank . condense

startsWith :: Eq a => [a] -> Splitter a
startsWith = dropInitBlank . keepDelimsL . onSublist

startsWithOneOf :: Eq a => [a] -> Splitter a
startsWithOneOf = dropInitBlank . keepDelimsL . oneOf

endsWith :: Eq a => [a] -> Splitter a
endsWith = dropFinalBlank . keepDelimsR . onSublist

endsWithOneOf :: Eq a => [a] -> Splitter a
endsWithOneOf = dropFinalBlank . keepDelimsR . oneOf

splitOn :: Eq a => [a] -> [a] -> [[a]]
splitOn = split . dropDelims . onSublist

splitOneOf :: Eq a => [a] -> [a] -> [[a]]
splitOneOf = split . dropDelims . oneOf

splitWhen :: (a -> Bool) -> [a] -> [[a]]
splitWhen = split . dropDelims . whenElt

sepBy :: Eq a => [a] -> [a] -> [[a]]
sepBy = splitOn

sepByOneOf :: Eq a => [a] -> [a] -> [[a]]
sepByOneOf = splitOneOf

unintercalate :: Eq a => [a] -> [a] -> [[a]]
unintercalate = splitOn

endBy :: Eq a => [a] -> [a] -> [[a]]
endBy = split . dropFinalBlank . dropDelims . onSublist

endByOneOf :: Eq a => [a] -> [a] -> [[a]]
endByOneOf = split . dropFinalBlank . dropDelims . oneOf

wordsBy :: (a -> Bool) -> [a] -> [[a]]
wordsBy test = filter (not . null) . splitWhen test

linesBy :: (a -> Bool) -> [a] -> [[a]]
linesBy = split . dropFinalBlank . dropDelims . whenElt

chunksOf :: Int -> [e] -> [[e]]
chunksOf _ [] = []
chunksOf n xs = take n xs : chunksOf n (drop n xs)

chunk :: Int -> [e] -> [[e]]
chunk = chunksOf

splitEvery :: Int -> [e] -> [[e]]
splitEvery = chunksOf

splitPlaces :: Integral a => [a] -> [e] -> [[e]]
splitPlaces (n : ns) xs@(_ : _) = let (front, back) = genericSplitAt n xs in front : splitPlaces ns back
splitPlaces _ _ = []

splitPlacesBlanks :: Integral a => [a] -> [e] -> [[e]]
splitPlacesBlanks [] _ = []
splitPlacesBlanks (n : ns) xs = let (front, back) = genericSplitAt n xs in front : splitPlacesBlanks ns back

chop :: ([a] -> (b, [a])) -> [a] -> [b]
chop _ [] = []
chop f xs = let (y, rest) = f xs in y : chop f rest

divvy :: Int -> Int -> [a] -> [[a]]
divvy _ _ [] = []
divvy size step xs = [window | length window == size] ++ divvy size step (drop step xs)
  where
    window = take size xs
