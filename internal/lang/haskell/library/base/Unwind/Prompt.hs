-- What the prompt and -e need in order to run a statement and print its result.
module Unwind.Prompt (printResult, attempt, perform, silence) where

import Unwind.Kernel (IO (..), SomeException, catch, hFlush, hPutStrLn, primExit, stderr, stdout)

printResult :: Show a => IO a -> IO ()
printResult action = action >>= print

-- An exception is reported, and the status then tells the prompt that nothing is bound.
-- The message may throw in its turn.
attempt :: IO a -> IO ()
attempt = within (8 :: Int)
  where
    within :: Int -> IO b -> IO ()
    within 0 action = action >> return ()
    within depth action = (action >> return ()) `catch` \(e :: SomeException) -> do
      hFlush stdout `catch` \(_ :: SomeException) -> return ()
      within (depth - 1) (hPutStrLn stderr ("*** Exception: " ++ show e))
      IO (\_ -> primExit 1)

-- To evaluate the outcome of an action is to run it.
perform :: outcome -> IO () -> IO ()
perform outcome (IO next) = attempt (IO (\w -> outcome `seq` next w))

silence :: IO ()
silence = return ()
