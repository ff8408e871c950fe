-- Show, and the helpers of its instances.
module GHC.Show
  ( Show (..), ShowS, shows, showChar, showString, showParen, showList__, showSpace, showCommaSpace,
    showLitChar, showLitString, showSignedInt, intToDigit, appPrec, appPrec1, asciiTab,
  ) where

import Data.Char (intToDigit)
import Text.Show (showListWith)
import Unwind.Kernel (asciiControlNames, showLitChar, showLitString)

showList__ :: (a -> ShowS) -> [a] -> ShowS
showList__ = showListWith

showSpace :: ShowS
showSpace = showChar ' '

showCommaSpace :: ShowS
showCommaSpace = showString ", "

showSignedInt :: Int -> Int -> ShowS
showSignedInt = showsPrec

-- The precedence of application.
appPrec :: Int
appPrec = 10

appPrec1 :: Int
appPrec1 = appPrec + 1

asciiTab :: [String]
asciiTab = asciiControlNames
