-- Making, telling apart and changing the failures of input and output.
module System.IO.Error
  ( IOError, userError, mkIOError, annotateIOError
  , isAlreadyExistsError, isDoesNotExistError, isAlreadyInUseError, isFullError, isEOFError
  , isIllegalOperation, isPermissionError, isUserError, isResourceVanishedError
  , ioeGetErrorType, ioeGetLocation, ioeGetErrorString, ioeGetHandle, ioeGetFileName
  , ioeSetErrorType, ioeSetErrorString, ioeSetLocation, ioeSetHandle, ioeSetFileName
  , IOErrorType, alreadyExistsErrorType, doesNotExistErrorType, alreadyInUseErrorType, fullErrorType, eofErrorType
  , illegalOperationErrorType, permissionErrorType, userErrorType, resourceVanishedErrorType
  , isAlreadyExistsErrorType, isDoesNotExistErrorType, isAlreadyInUseErrorType, isFullErrorType, isEOFErrorType
  , isIllegalOperationErrorType, isPermissionErrorType, isUserErrorType, isResourceVanishedErrorType
  , ioError, catchIOError, tryIOError, modifyIOError
  ) where

import Unwind.Kernel (Handle, IOErrorType (..), IOException (..), catch, (<|>))

catchIOError :: IO a -> (IOError -> IO a) -> IO a
catchIOError = catch

tryIOError :: IO a -> IO (Either IOError a)
tryIOError action = catch (fmap Right action) (return . Left)

modifyIOError :: (IOError -> IOError) -> IO a -> IO a
modifyIOError change action = catch action (ioError . change)

mkIOError :: IOErrorType -> String -> Maybe Handle -> Maybe FilePath -> IOError
mkIOError kind location handle path = IOError handle kind location "" path

annotateIOError :: IOError -> String -> Maybe Handle -> Maybe FilePath -> IOError
annotateIOError e location handle path =
  e {ioe_location = location, ioe_handle = handle <|> ioe_handle e, ioe_filename = path <|> ioe_filename e}

ioeGetErrorType :: IOError -> IOErrorType
ioeGetErrorType = ioe_type

ioeGetLocation :: IOError -> String
ioeGetLocation = ioe_location

ioeGetErrorString :: IOError -> String
ioeGetErrorString e = if isUserError e then ioe_description e else show (ioe_type e)

ioeGetHandle :: IOError -> Maybe Handle
ioeGetHandle = ioe_handle

ioeGetFileName :: IOError -> Maybe FilePath
ioeGetFileName = ioe_filename

ioeSetErrorType :: IOError -> IOErrorType -> IOError
ioeSetErrorType e kind = e {ioe_type = kind}

ioeSetErrorString :: IOError -> String -> IOError
ioeSetErrorString e description = e {ioe_description = description}

ioeSetLocation :: IOError -> String -> IOError
ioeSetLocation e location = e {ioe_location = location}

ioeSetHandle :: IOError -> Handle -> IOError
ioeSetHandle e handle = e {ioe_handle = Just handle}

ioeSetFileName :: IOError -> FilePath -> IOError
ioeSetFileName e path = e {ioe_filename = Just path}

alreadyExistsErrorType :: IOErrorType
alreadyExistsErrorType = IOErrorType "already exists"

isAlreadyExistsErrorType :: IOErrorType -> Bool
isAlreadyExistsErrorType kind = kind == alreadyExistsErrorType

isAlreadyExistsError :: IOError -> Bool
isAlreadyExistsError e = isAlreadyExistsErrorType (ioe_type e)

doesNotExistErrorType :: IOErrorType
doesNotExistErrorType = IOErrorType "does not exist"

isDoesNotExistErrorType :: IOErrorType -> Bool
isDoesNotExistErrorType kind = kind == doesNotExistErrorType

isDoesNotExistError :: IOError -> Bool
isDoesNotExistError e = isDoesNotExistErrorType (ioe_type e)

alreadyInUseErrorType :: IOErrorType
alreadyInUseErrorType = IOErrorType "resource busy"

isAlreadyInUseErrorType :: IOErrorType -> Bool
isAlreadyInUseErrorType kind = kind == alreadyInUseErrorType

isAlreadyInUseError :: IOError -> Bool
isAlreadyInUseError e = isAlreadyInUseErrorType (ioe_type e)

fullErrorType :: IOErrorType
fullErrorType = IOErrorType "resource exhausted"

isFullErrorType :: IOErrorType -> Bool
isFullErrorType kind = kind == fullErrorType

isFullError :: IOError -> Bool
isFullError e = isFullErrorType (ioe_type e)

eofErrorType :: IOErrorType
eofErrorType = IOErrorType "end of file"

isEOFErrorType :: IOErrorType -> Bool
isEOFErrorType kind = kind == eofErrorType

isEOFError :: IOError -> Bool
isEOFError e = isEOFErrorType (ioe_type e)

illegalOperationErrorType :: IOErrorType
illegalOperationErrorType = IOErrorType "illegal operation"

isIllegalOperationErrorType :: IOErrorType -> Bool
isIllegalOperationErrorType kind = kind == illegalOperationErrorType

isIllegalOperation :: IOError -> Bool
isIllegalOperation e = isIllegalOperationErrorType (ioe_type e)

permissionErrorType :: IOErrorType
permissionErrorType = IOErrorType "permission denied"

isPermissionErrorType :: IOErrorType -> Bool
isPermissionErrorType kind = kind == permissionErrorType

isPermissionError :: IOError -> Bool
isPermissionError e = isPermissionErrorType (ioe_type e)

userErrorType :: IOErrorType
userErrorType = IOErrorType "user error"

isUserErrorType :: IOErrorType -> Bool
isUserErrorType kind = kind == userErrorType

isUserError :: IOError -> Bool
isUserError e = isUserErrorType (ioe_type e)

resourceVanishedErrorType :: IOErrorType
resourceVanishedErrorType = IOErrorType "resource vanished"

isResourceVanishedErrorType :: IOErrorType -> Bool
isResourceVanishedErrorType kind = kind == resourceVanishedErrorType

isResourceVanishedError :: IOError -> Bool
isResourceVanishedError e = isResourceVanishedErrorType (ioe_type e)
