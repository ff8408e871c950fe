-- Natural, with a few operations at that type.
module GHC.Natural (Natural, naturalToInteger, naturalFromInteger, minusNaturalMaybe, powModNatural) where

import Numeric.Natural (Natural)

naturalToInteger :: Natural -> Integer
naturalToInteger = toInteger

naturalFromInteger :: Integer -> Natural
naturalFromInteger = fromInteger

minusNaturalMaybe :: Natural -> Natural -> Maybe Natural
minusNaturalMaybe x y = if x >= y then Just (x - y) else Nothing

powModNatural :: Natural -> Natural -> Natural -> Natural
powModNatural base power modulus
  | power == 0 = 1 `mod` modulus
  | even power = rest
  | otherwise = base * rest `mod` modulus
  where rest = powModNatural (base * base `mod` modulus) (power `div` 2) modulus
