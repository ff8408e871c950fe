import Data.Typeable

main = print (typeOf (Just 'a', not, "", ((), Just ())))
