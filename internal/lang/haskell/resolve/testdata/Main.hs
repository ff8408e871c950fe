module Main (other) where -- error: the module Main does not export main

import Prelude hiding (Maybe (), Left)

main = print (Just 'a')
other = Left 'a' -- error: the import of Prelude hides it
