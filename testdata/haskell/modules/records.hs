{-# LANGUAGE NamedFieldPuns, PatternSynonyms, RecordWildCards #-}

data Item a = Book {title :: String, price :: Int, tag :: a} | Pen {price :: Int} deriving Show

pattern Point {px, py} = (px, py)

Book {title = firstTitle} = Book "first" 1 ()

describe Book {..} = title ++ " " ++ show price
describe Pen {price} = show price

main = do
  let book = Book {tag = 'x', price = 3, title = "t"}
  print [item {price = 9} | item <- [book, Pen 1]]
  print book {tag = True}
  putStrLn (describe book ++ describe (Pen 2) ++ firstTitle)
  print (let title = "w"; price = 0 in Book {tag = (), ..})
  print (let Book {..} = book in (tag, title))
  print (price Book {price = 5})
  print (px (1, 2), (1, 2) {py = 7}, Point {py = 'a', px = 'b'})
