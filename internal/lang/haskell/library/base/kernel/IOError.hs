-- The failures of input and output. Those of the primitives are found outside, and kept
-- there until the program asks.
module Unwind.Kernel where

-- It is known by the words of its message.
newtype IOErrorType = IOErrorType String
  deriving (Eq)

instance Show IOErrorType where
  show (IOErrorType kind) = kind

data IOException = IOError
  { ioe_handle :: Maybe Handle
  , ioe_type :: IOErrorType
  , ioe_location :: String
  , ioe_description :: String
  , ioe_filename :: Maybe FilePath
  }
  deriving (Eq)

type IOError = IOException

instance Show IOException where
  show (IOError handle kind location description name) = subject ++ place ++ show kind ++ detail
    where
      subject = case (name, handle) of
        (Just path, _) -> path ++ ": "
        (_, Just h) -> show h ++ ": "
        _ -> ""
      place = if nullList location then "" else location ++ ": "
      detail = if nullList description then "" else " (" ++ description ++ ")"

instance Exception IOException

ioError :: IOError -> IO a
ioError e = if primCatches then throwIO e else IO (\_ -> dieWith (show e))

userError :: String -> IOError
userError message = IOError Nothing (IOErrorType "user error") "" message Nothing

foreign import prim "keepfaults_" primKeepFaults :: IO ()
foreign import prim "takefault" primTakeFault :: IO Bool
foreign import prim "faulthandle" primFaultHandle :: IO Int
foreign import prim "faultkind" primFaultKind :: IO String
foreign import prim "faultlocation" primFaultLocation :: IO String
foreign import prim "faultdescription" primFaultDescription :: IO String
foreign import prim "faulthasname" primFaultHasName :: IO Bool
foreign import prim "faultname" primFaultName :: IO String

-- Every primitive that may meet a fault is performed through this.
checkedIO :: IO a -> IO a
checkedIO action =
  if primCatches
    then action >>= \a -> primTakeFault >>= \failed -> if failed then throwTakenFault else return a
    else action

throwTakenFault :: IO a
throwTakenFault = do
  number <- primFaultHandle
  kind <- primFaultKind
  location <- primFaultLocation
  description <- primFaultDescription
  hasName <- primFaultHasName
  name <- primFaultName
  let handle = if number < 0 then Nothing else Just (Handle number)
  ioError (IOError handle (IOErrorType kind) location description (if hasName then Just name else Nothing))
