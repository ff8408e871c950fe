-- A program's arguments and variables. A list of texts crosses to and from a primitive as
-- one, with a NUL after each.
module System.Environment
  ( getArgs, getProgName, getExecutablePath, getEnv, lookupEnv, setEnv, unsetEnv
  , withArgs, withProgName, getEnvironment
  ) where

import Unwind.Kernel (IOErrorType (..), IOException (..), checkedIO, onException, packText, primCatches)

foreign import prim "arguments" primArguments :: IO String
foreign import prim "setarguments_" primSetArguments :: Integer -> IO ()
foreign import prim "executable" primExecutable :: IO String
foreign import prim "getEnv" primGetEnv :: IO String
foreign import prim "lookupEnv" primLookupEnv :: IO String
foreign import prim "getEnvironment" primGetEnvironment :: IO String
foreign import prim "setEnv_" primSetEnv :: Integer -> Integer -> IO ()
foreign import prim "unsetEnv_" primUnsetEnv :: Integer -> Integer -> IO ()

texts :: String -> [String]
texts [] = []
texts joined = case break (== '\0') joined of (first, rest) -> first : texts (drop 1 rest)

-- The program's name, and then its arguments.
commandLine :: IO [String]
commandLine = fmap (\joined -> if null joined then ["<interactive>"] else texts joined) primArguments

getArgs :: IO [String]
getArgs = fmap tail commandLine

getProgName :: IO String
getProgName = fmap (reverse . takeWhile (`notElem` "/\\") . reverse . head) commandLine

withArgs :: [String] -> IO a -> IO a
withArgs args = withCommandLine (\old -> head old : args)

withProgName :: String -> IO a -> IO a
withProgName name = withCommandLine (\old -> name : tail old)

withCommandLine :: ([String] -> [String]) -> IO a -> IO a
withCommandLine change action = do
  old <- commandLine
  set (change old)
  a <- if primCatches then action `onException` set old else action
  set old
  return a
  where
    set line = primSetArguments (packText (concatMap (\text -> beforeNul text ++ "\0") line))

beforeNul :: String -> String
beforeNul = takeWhile (/= '\0')

getExecutablePath :: IO FilePath
getExecutablePath = checkedIO primExecutable

variables :: IO String -> IO [(String, String)]
variables fetch = fmap (map (fmap (drop 1) . break (== '=')) . texts) (checkedIO fetch)

getEnvironment :: IO [(String, String)]
getEnvironment = variables primGetEnvironment

lookupEnv :: String -> IO (Maybe String)
lookupEnv name = fmap (lookup name) (variables primLookupEnv)

getEnv :: String -> IO String
getEnv name = variables primGetEnv >>= maybe (ioError missing) return . lookup name
  where
    missing = IOError Nothing (IOErrorType "does not exist") "getEnv" "no environment variable" (Just name)

setEnv :: String -> String -> IO ()
setEnv name value = changing name "setEnv" "" (\packed -> primSetEnv packed (packText (beforeNul value)))

unsetEnv :: String -> IO ()
unsetEnv name = changing name "unsetEnv" "Invalid argument" (\packed -> primUnsetEnv packed (packText ""))

changing :: String -> String -> String -> (Integer -> IO ()) -> IO ()
changing given location complaint change
  | null name || '=' `elem` name = ioError (IOError Nothing (IOErrorType "invalid argument") location complaint Nothing)
  | otherwise = checkedIO (change (packText name))
  where
    name = beforeNul given
