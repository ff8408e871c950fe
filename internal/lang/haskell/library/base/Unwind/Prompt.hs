-- What the prompt and -e need in order to print a result.
module Unwind.Prompt (printResult) where

printResult :: Show a => IO a -> IO ()
printResult action = action >>= print
