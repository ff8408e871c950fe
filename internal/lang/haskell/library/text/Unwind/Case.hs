-- Changes of case in which one character may become several. Those of Latin and Armenian
-- are here; of Greek, only the modern ones.
module Unwind.Case (upper, lower, folded, title) where

import Data.Char (isLetter, isSpace, toLower, toTitle, toUpper)

-- What a character with no capital of its own is spelt as.
spelt :: Char -> String
spelt c = case c of
  _ | c < '\xDF' -> [c]
  '\xDF' -> "ss"
  '\x149' -> "\x2BCn"
  '\x1F0' -> "j\x30C"
  '\x390' -> "\x3B9\x308\x301"
  '\x3B0' -> "\x3C5\x308\x301"
  '\x587' -> "\x565\x582"
  '\x1E96' -> "h\x331"
  '\x1E97' -> "t\x308"
  '\x1E98' -> "w\x30A"
  '\x1E99' -> "y\x30A"
  '\x1E9A' -> "a\x2BE"
  '\xFB00' -> "ff"
  '\xFB01' -> "fi"
  '\xFB02' -> "fl"
  '\xFB03' -> "ffi"
  '\xFB04' -> "ffl"
  '\xFB05' -> "st"
  '\xFB06' -> "st"
  '\xFB13' -> "\x574\x576"
  '\xFB14' -> "\x574\x565"
  '\xFB15' -> "\x574\x56B"
  '\xFB16' -> "\x57E\x576"
  '\xFB17' -> "\x574\x56D"
  _ -> [c]

upper :: String -> String
upper text = map toUpper (concatMap spelt text)

lower :: String -> String
lower text = concatMap (\c -> if c == '\x130' then "i\x307" else [toLower c]) text

folded :: String -> String
folded text = map (\c -> if c == '\x131' then c else toLower (toUpper c)) (concatMap spelt (lower text))

-- A word begins at its first letter, and ends at a space.
title :: String -> String
title text = case break isLetter text of
  (before, []) -> before
  (before, first : rest) ->
    let (word, after) = break isSpace rest
        (initial, others) = splitAt 1 (spelt first)
     in before ++ map toTitle initial ++ others ++ concatMap (\c -> if isLetter c then lower [c] else [c]) word ++ title after
