-- status: 42
-- An exit from deep inside a program that catches nothing.
import Control.Monad
import System.Exit

main = do
  forM_ [1 ..] $ \n -> do
    putStr (show n)
    when (n == 3) (exitWith (ExitFailure 42))
  putStrLn "not reached"
