import Data.List.NonEmpty (NonEmpty)
import Data.Word
import Numeric.Natural
import Text.Read

data Colour = Red | Green deriving (Show, Read)
data Shape = Circle Double | Int :+ Int | Box {side :: Int, colour :: Maybe Colour} deriving (Show, Read)

main = do
  let numerals = ["12", " 12 ", "- 3", "(-3)", "((4))", "-(3)", "--3", "+3", "0x1F", "0o17", "0b1", "1e2", "1.5", "1.", "12a", "1 2", "", "007", "99999999999999999999", "NaN", "-Infinity", "1e400", "1e-1000000000000", "-0"]
  print (map readMaybe numerals :: [Maybe Int])
  print (map readMaybe numerals :: [Maybe Integer])
  print (map readMaybe numerals :: [Maybe Double])
  print (map readMaybe numerals :: [Maybe Word8])
  print (map readMaybe numerals :: [Maybe Natural])
  print (map (\s -> readMaybe ("[" ++ s ++ "]")) numerals :: [Maybe [Float]])
  print (map reads ["1.x", "1.5", "1_000", "3 4", "0x", "1e", "(1"] :: [[(Int, String)]])
  print (read (show (7 ^ 500)) == 7 ^ 500, read "2.2250738585072011e-308" :: Double, read "-1 % 2" :: Rational)
  print (read " ( 1 , \"a\\n\\SOH\\SO\\&H\\   \\z\" , ['\\'', '\\x41'], (), Just (Left True) ) " :: (Int, String, String, (), Maybe (Either Bool Ordering)))
  print (read "[[1,2],[],( [3] )]" :: [[Int]], read "1 :| [2]" :: NonEmpty Int, readMaybe "Just Just 1" :: Maybe (Maybe (Maybe Int)))
  print (read "[Circle 1, Circle (-2.5e-3), 1 :+ 2, Box { side = -1, colour = Just Red }]" :: [Shape])
  print (readEither "x" :: Either String Int, readEither "[1,]" :: Either String [Int])
  mapM_ (print . lex) ["", " a.b", "_x' y", "'a' x", "'ab'", "'''", "\"a\\  \\b\\&\" c", "\"\\1114112\"", "0x1Fg", "1e+5", "1.e", "..", "=>x", "`a`", "@@", "--x", "\955x", "\8594x", "\171"]
  print (concatMap (map fst . readPrec_to_S lexP 0) ["1.5e3", "0x1F", "=", "==", ":", "@", "!", "a", "'a'", "\"a\"", ""])
  print (readParen True reads "((1)) x" :: [(Int, String)], readParen False lex "(a)")
