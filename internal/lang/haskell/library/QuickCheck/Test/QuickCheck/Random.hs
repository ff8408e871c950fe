-- The generator of random numbers behind Gen, which is System.Random's under another name.
module Test.QuickCheck.Random (QCGen, mkQCGen, newQCGen, integerVariant) where

import Data.Bits (shiftR)
import Text.Read (Lexeme (..), Read (..), lexP, parens, prec, step)
import Unwind.Random

newtype QCGen = QCGen StdGen

instance Show QCGen where
  showsPrec context (QCGen (StdGen counter gamma)) =
    showParen (context > 10) (showString "SMGen " . shows counter . showChar ' ' . shows gamma)

instance Read QCGen where
  readPrec = parens $ prec 10 $ do
    Ident "SMGen" <- lexP
    QCGen <$> (StdGen <$> step readPrec <*> step readPrec)

instance RandomGen QCGen where
  split (QCGen g) = case split g of (a, b) -> (QCGen a, QCGen b)
  genWord32 (QCGen g) = QCGen <$> genWord32 g
  genWord64 (QCGen g) = QCGen <$> genWord64 g

mkQCGen :: Int -> QCGen
mkQCGen = QCGen . mkStdGen

newQCGen :: IO QCGen
newQCGen = mkQCGen <$> primSeed

-- An independent generator for each integer. The path of splits is the sign and then Elias's gamma code,
-- so that no path is the beginning of another.
integerVariant :: Integer -> QCGen -> QCGen
integerVariant n start = foldl' turn start ((n < 1) : map (const False) (drop 1 bits) ++ bits)
  where
    bits = reverse (map odd (takeWhile (> 0) (iterate (`shiftR` 1) (if n < 1 then 1 - n else n))))
    turn g rightwards = if rightwards then snd (split g) else fst (split g)
