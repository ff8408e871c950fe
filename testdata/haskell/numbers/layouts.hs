import Data.Char
import Numeric

main = do
  let samples = [0, -0.0, 0.005, 0.05, 0.125, 0.35, 0.5, 2.5, 9.99, 1234.5678, 1e7, 1.5e21, 1 / 0]
  sequence_ [putStrLn (unwords [f places x "" | x <- samples]) | f <- [showEFloat, showFFloat, showGFloat, showFFloatAlt, showGFloatAlt], places <- [Nothing, Just (-1), Just 0, Just 1, Just 3]]
  putStrLn (unwords ([showHFloat x "" | x <- 5.0e-324 : 212.21 : samples] ++ [showHFloat (-12.76 :: Float) "", showFloat (0.01 :: Float) ""]))
  print [floatToDigits base x | base <- [10, 3, 16], x <- [0, 1, 0.1, 1e23, 1.0e-300, 100]]
  print (floatToDigits 10 (0.3 :: Float), fromRat (1 / 3) :: Double, fromRat (-22 / 7) :: Float, fromRat (3 / 2 ^ 1075) :: Double)
  print (showHex 255 "", showOct 8 "", showInt 0 "", showIntAtBase 2 intToDigit 10 "", showSigned showInt 7 (-3) "")
  print (readHex "fFg", readOct "78", readDec "x", readFloat "1.5e2x", readSigned readDec "( - 3) x", lexDigits "12a")
