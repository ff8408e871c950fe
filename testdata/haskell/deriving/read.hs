-- Read accepts what Show writes, with any spaces and extra brackets, and little else.
import Text.Read (readMaybe)

infixl 6 :+

data Colour = Red | Green deriving (Show, Read)
data Expr = Lit Int | Expr :+ Expr | Int `To` Int | (:*) Int Int | (:!) deriving (Show, Read)
data Record a = Record {name :: String, (%%) :: a} | Bare {} deriving (Show, Read)
newtype Age = Age Int deriving (Show, Read)
data Empty deriving (Show, Read)

main :: IO ()
main = do
  print (map readMaybe ["Red", " ( (Green) ) ", "red", "Redd", ""] :: [Maybe Colour])
  print (read "[Red , Green]" :: [Colour], reads "Red Green" :: [(Colour, String)])
  print (map readMaybe ["Lit (-1)", "Lit -1", "1 `To` 2", "To 1 2", "(:*) 1 2", "(:!)"] :: [Maybe Expr])
  print (map readMaybe ["Lit 1 :+ Lit 2", "(Lit 1 :+ Lit 2) :+ Lit 3", "Lit 1 :+ Lit 2 :+ Lit 3"] :: [Maybe Expr])
  print (map readMaybe ["Record{name=\"a\",(%%)= -1}", "Record \"a\" 1", "Record {(%%) = 1, name = \"\"}", "Bare"] :: [Maybe (Record Int)])
  print (read "Just Record {name = \"\", (%%) = Just Red}" :: Maybe (Record (Maybe Colour)))
  print (map readMaybe ["Age 3", "3", "Just Age 3"] :: [Maybe Age], readMaybe "Just (Age 3)" :: Maybe (Maybe Age))
  print (length (reads "x" :: [(Empty, String)]))
