-- One mistake gives one error, and hides no other.
module FollowOn where

broken x = not x ++ "a" -- error: `not x` has type Bool
usesBroken = print (broken 1 2 3)

unknown = noSuchName -- error: noSuchName
usesUnknown = print unknown

hopeless x = x + "a" -- error: `+` is for numbers
usesHopeless = hopeless True

badSignature :: Maybe -> a -- error: Maybe
badSignature x = show (x :: a)
usesBadSignature = print (badSignature 1)

data Bad = Bad NoSuchType -- error: NoSuchType
usesBad (Bad x) = print x

restricted = read "1"
settlesIt = not restricted && 'a' -- error: `'a'` has type Char

twice :: Int -> Bool
twice 0 = 'a' -- error: `'a'` has type Char
twice _ = 'b'

stillAmbiguous :: String
stillAmbiguous = show mempty -- error: ambiguous
