-- Values as the text that a program would write them with.
module Unwind.Kernel where

-- Text that is waiting for what follows it, so that joining two takes no copying.
type ShowS = String -> String

class Show a where
  showsPrec :: Int -> a -> ShowS
  show :: a -> String
  showList :: [a] -> ShowS
  showsPrec _ x rest = show x ++ rest
  show x = showsPrec 0 x ""
  showList xs = showSeparated '[' ']' shows xs

shows :: Show a => a -> ShowS
shows x = showsPrec 0 x

showChar :: Char -> ShowS
showChar c rest = c : rest

showString :: String -> ShowS
showString s rest = s ++ rest

showParen :: Bool -> ShowS -> ShowS
showParen needed inner rest = if needed then '(' : inner (')' : rest) else inner rest

-- Items between brackets, with commas.
showSeparated :: Char -> Char -> (a -> ShowS) -> [a] -> ShowS
showSeparated open close showItem items rest = case items of
  [] -> open : close : rest
  x : xs -> open : showItem x (others xs)
  where
    others [] = close : rest
    others (x : xs) = ',' : showItem x (others xs)

instance Show a => Show [a] where
  showsPrec _ = showList

instance Show Char where
  showsPrec _ '\'' = showString "'\\''"
  showsPrec _ c = showChar '\'' . showLitChar c . showChar '\''
  showList s rest = '"' : showLitString s ('"' : rest)

showLitString :: String -> ShowS
showLitString [] rest = rest
showLitString ('"' : cs) rest = '\\' : '"' : showLitString cs rest
showLitString (c : cs) rest = showLitChar c (showLitString cs rest)

showLitChar :: Char -> ShowS
showLitChar c rest
  | c >= ' ' && c < '\DEL' && c /= '\\' = c : rest
  | otherwise = '\\' : showEscaped c rest

-- What follows the backslash. \& keeps the escape from running into the next character.
showEscaped :: Char -> ShowS
showEscaped c rest
  | c == '\\' = c : rest
  | c == '\DEL' = "DEL" ++ rest
  | c > '\DEL' = shows (ord c) (apartFrom isDigit)
  | c >= '\a' && c <= '\r' = "abtnvfr" !! (ord c - ord '\a') : rest
  | c == '\SO' = "SO" ++ apartFrom (== 'H')
  | otherwise = asciiControlNames !! ord c ++ rest
  where
    apartFrom continues = case rest of
      next : _ | continues next -> "\\&" ++ rest
      _ -> rest

-- The names of the characters from 0 to 32.
asciiControlNames :: [String]
asciiControlNames = words "NUL SOH STX ETX EOT ENQ ACK BEL BS HT LF VT FF CR SO SI DLE DC1 DC2 DC3 DC4 NAK SYN ETB CAN EM SUB ESC FS GS RS US SP"
