data Colour = Red | Green | Blue | Cyan | Magenta
data Tree = Leaf | Node Tree Int Tree | Tree :+ Tree

first (x : _) = x -- warning: «first» … nothing matches first []
pairs [] = 0 -- warning: nothing matches pairs [_]
pairs (_ : _ : _) = 1
short [] = 0 -- warning: nothing matches short (_:_:_)
short [_] = 1
warm Red = True -- warning: warm Green, warm Blue, warm Cyan and others
root (Node Leaf n _) = n -- warning: root Leaf, root (Node (Node _ _ _) _ _), root (Node (_ :+ _) _ _) and others
both True True = 1 -- warning: both False _ or both True False
digit 0 = 'a' -- warning: digit 2
digit 1 = 'b'
letter 'a' = 1 -- warning: letter 'b'
Just a <+> Just b = a + b -- warning: (<+>) Nothing _
strict !(Just !x) = x -- warning: strict Nothing
named all@(_, Left _) = all -- warning: named (_, Right _)
inner m = 1 + case m of Just n -> n -- warning: missing case in this case: nothing matches Nothing
local = go 1 where go 1 = 2 -- warning: go 0

lazy ~(Just x) = x
complete Nothing _ = 0
complete _ [] = 1
complete (Just _) (_ : _) = 2
-----
{-# LANGUAGE MultiWayIf, LambdaCase #-}
sign n | n > 0 = 1 | n < 0 = -1 -- warning: its guards may all fail … otherwise
choice n = if | n > 0 -> 1 -- warning: this if
found k | Just v <- lookup k [] = v -- warning: guards may all fail
lambda = \case [] -> 0 -- warning: this \case: nothing matches (_:_)

clamp n | n > 0 = n | otherwise = 0
true n | n > 0 = n | True = 0
falls n | n > 0 = n
falls _ = 0
split n | (q, r) <- divMod n 2, let s = q + r = s
either' m | Just v <- m = v | Nothing <- m = 0
-----
factorial n = n * factorial (n - 1)
factorial 0 = 1 -- warning: this equation for factorial is never reached … the pattern n above it is a new variable
twice True = 1
twice False = 2
twice _ = 3 -- warning: never reached … match all that it does
answer "yes" = True
answer ['y', 'e', 's'] = True -- warning: never reached
answer _ = False
same x y = case x of
  y -> True
  _ -> False -- warning: this alternative is never reached … y above it is a new variable
late n
  | otherwise = 0
  | n > 0 = 1 -- warning: this guard is never reached
-----
{-# LANGUAGE ViewPatterns, PatternSynonyms #-}
pattern None = Nothing
pattern Some x = Just x
synonyms None = 0
synonyms (Some x) = x
views (reverse -> []) = 0
views (reverse -> x : _) = x
after (reverse -> []) = 0
after _ = 1
beside (length -> n) True = n -- warning: beside _ False
-----
{-# LANGUAGE GADTs #-}
data Z
data S n
data Vector n a where
  Nil :: Vector Z a
  Cons :: a -> Vector n a -> Vector (S n) a

top :: Vector (S n) a -> a
top (Cons x _) = x

dot :: Vector n Int -> Vector n Int -> Int
dot Nil Nil = 0
dot (Cons x xs) (Cons y ys) = x * y + dot xs ys

nested :: Vector n a -> Vector n a -> Bool
nested Nil v = case v of Nil -> True
nested _ _ = False

size :: Vector n a -> Int
size (Cons _ v) = 1 + size v -- warning: size Nil
