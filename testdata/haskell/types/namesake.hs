-- A type is not taken for the library's of the same name and module.
module Unwind.Kernel where

import Data.Typeable
import qualified Prelude
import Prelude hiding (Int)

data Int = Int String deriving Show

main :: IO ()
main = print (cast (12345678 :: Prelude.Int) :: Maybe Int, cast (Int "one") :: Maybe Int)
