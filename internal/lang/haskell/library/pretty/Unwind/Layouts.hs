-- Sets of layouts, after Hughes, "The Design of a Pretty-printing Library" (1995). A set is a lazy tree
-- whose common beginnings are shared, so that choosing a layout looks only one line ahead.
module Unwind.Layouts where

data TextDetails = Chr !Char | Str String | PStr String
  deriving (Eq, Show)

data Layouts
  = End
  | Newline Layouts
  | Piece TextDetails !Int Layouts -- text, its width, and what follows, indented from the end of the text
  | Indent !Int Layouts
  | Choice Layouts Layouts -- every first line on the left is longer than those on the right
  | Impossible

-- Whether a space goes between two things on a line.
data Gap = Tight | Spaced

-- Whether a lower text may move up to the last line of the upper one, if there is room before its start.
data Overlap = Dovetail | Apart

indent :: Int -> Layouts -> Layouts
indent !k (Indent j x) = indent (k + j) x
indent _ End = End
indent _ Impossible = Impossible
indent 0 x = x
indent k x = Indent k x

unindented :: Layouts -> Layouts
unindented (Indent _ x) = unindented x
unindented x = x

choice :: Layouts -> Layouts -> Layouts
choice End _ = End
choice x y = Choice x y

blanks :: Int -> String
blanks n = replicate n ' '

beside :: Gap -> Layouts -> Layouts -> Layouts
beside gap left right = go left
  where
    go End = right
    go (Piece t width End) = Piece t width (sameLine gap right)
    go (Piece t width x) = Piece t width (go x)
    go (Newline x) = Newline (go x)
    go (Indent k x) = Indent k (go x)
    go (Choice x y) = Choice (go x) (go y)
    go Impossible = Impossible

-- What follows a piece of text on its line.
sameLine :: Gap -> Layouts -> Layouts
sameLine gap x = case (unindented x, gap) of
  (End, _) -> End
  (y, Tight) -> y
  (y, Spaced) -> Piece (Chr ' ') 1 y

-- The lower text is indented by k from the start of the upper one.
above :: Overlap -> Int -> Layouts -> Layouts -> Layouts
above overlap start upper lower = go start upper
  where
    go !k End = indent k lower
    go k (Piece t width x) = Piece t width (afterText (k - width) x)
    go k (Newline x) = Newline (go k x)
    go k (Indent j x) = Indent j (go (k - j) x)
    go k (Choice x y) = Choice (go k x) (go k y)
    go _ Impossible = Impossible
    afterText k End = nextLine overlap k lower
    afterText k x = go k x

-- What goes under a piece of text, k columns to the right of its end.
nextLine :: Overlap -> Int -> Layouts -> Layouts
nextLine _ _ End = End
nextLine overlap k (Indent j x) = nextLine overlap (k + j) x
nextLine Dovetail k x | k > 0 = Piece (Str (blanks k)) k x
nextLine _ k x = Newline (indent k x)

-- The layout that has only one line, if there is one.
oneLine :: Layouts -> Layouts
oneLine (Piece t width x) = Piece t width (oneLine x)
oneLine (Indent k x) = Indent k (oneLine x)
oneLine (Choice x _) = oneLine x
oneLine (Newline _) = Impossible
oneLine x = x

-- The first item of a sep or a fill. Those of its layouts that take several lines have `under` below them.
-- The one that takes a single line goes on with `onward`, which is told where the left margin is.
leading :: Layouts -> (Int -> Layouts) -> Int -> Layouts -> Layouts
leading under onward = go
  where
    go !k End = indent k under
    go k (Piece t width x) = Piece t width (afterText (k - width) x)
    go k (Newline x) = Newline (above Dovetail k x under)
    go k (Indent j x) = Indent j (go (k - j) x)
    go k (Choice x y) = Choice (go k x) (above Dovetail k y under)
    go _ Impossible = Impossible
    afterText k x = case unindented x of
      End -> onward k
      y -> go k y

-- All on one line, or else each under the last.
allOrNothing :: Gap -> [Layouts] -> Layouts
allOrNothing gap items = case dropWhile isEnd items of
  [] -> End
  x : xs ->
    let column = foldr (above Dovetail 0) End xs
        row = oneLine (sameLine gap (foldr (beside gap) End xs))
     in leading column (\k -> choice row (nextLine Dovetail k column)) 0 x

-- As many on each line as fit, like the words of a paragraph.
paragraph :: Gap -> [Layouts] -> Layouts
paragraph gap = fresh
  where
    fresh items = case dropWhile isEnd items of
      [] -> End
      x : xs -> from 0 x xs
    from k x xs = leading (fresh xs) (onward (dropWhile isEnd xs)) k x
    onward [] _ = End
    onward items@(x : xs) k =
      choice (sameLine gap (from (k - width) (unindented (oneLine x)) xs)) (nextLine Dovetail k (fresh items))
    width = case gap of
      Tight -> 0
      Spaced -> 1

isEnd :: Layouts -> Bool
isEnd End = True
isEnd _ = False

-- Makes every choice: the left if its first line fits the page, and without indentation the ribbon.
best :: Int -> Int -> Layouts -> Layouts
best page ribbon = lineStart page
  where
    lineStart !room (Indent k x) = Indent k (lineStart (room - k) x)
    lineStart room (Choice x y) = pick room 0 (lineStart room x) (lineStart room y)
    lineStart room x = inLine room 0 x
    inLine !room !used layouts = case layouts of
      Piece t width x -> Piece t width (inLine room (used + width) x)
      Newline x -> Newline (lineStart (room - used) x)
      Indent _ x -> inLine room used x
      Choice x y -> pick room used (inLine room used x) (inLine room used y)
      _ -> layouts
    pick room used x y = if fits (min room ribbon - used) x then x else y

fits :: Int -> Layouts -> Bool
fits room _ | room < 0 = False
fits room (Piece _ width x) = fits (room - width) x
fits room (Indent _ x) = fits room x
fits _ Impossible = False
fits _ _ = True

firstLineExists :: Layouts -> Bool
firstLineExists (Piece _ _ x) = firstLineExists x
firstLineExists (Indent _ x) = firstLineExists x
firstLineExists (Choice _ y) = firstLineExists y
firstLineExists Impossible = False
firstLineExists _ = True
