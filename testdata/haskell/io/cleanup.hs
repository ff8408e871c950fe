-- status: 7
-- An exit is an exception, which runs the handlers on its way out.
import Control.Exception
import System.Exit

main = do
  try exitFailure >>= \r -> print (r :: Either ExitCode ())
  try (exitWith (ExitFailure 0)) >>= \r -> print (r :: Either IOException ())
  bracket_ (putStrLn "in") (putStrLn "out") (exitWith (ExitFailure 7) `finally` putStrLn "inner")
    `catch` \e -> print (e :: ArithException)
