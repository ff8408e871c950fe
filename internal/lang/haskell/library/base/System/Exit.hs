-- Ending a program with a status. That is an exception only if something could catch it.
module System.Exit (ExitCode (..), exitWith, exitFailure, exitSuccess, die) where

import Unwind.Kernel (ExitCode (..), IO (..), IOErrorType (..), IOException (..), exitNow, hPutStrLn, primCatches, stderr, throwIO)

exitWith :: ExitCode -> IO a
exitWith (ExitFailure 0) = ioError (IOError Nothing (IOErrorType "invalid argument") "exitWith" "ExitFailure 0" Nothing)
exitWith code = leave code

leave :: ExitCode -> IO a
leave code = if primCatches then throwIO code else IO (\_ -> exitNow code)

exitFailure :: IO a
exitFailure = leave (ExitFailure 1)

exitSuccess :: IO a
exitSuccess = leave ExitSuccess

die :: String -> IO a
die message = hPutStrLn stderr message >> exitFailure
