-- Parse errors: a position, and all that was found and expected there.
module Text.Parsec.Error
  ( Message (..), ParseError, addErrorMessage, errorIsUnknown, errorMessages, errorPos, mergeError,
    messageString, newErrorMessage, newErrorUnknown, setErrorMessage, setErrorPos, showErrorMessages,
  ) where

import Data.List (intercalate, nub, sort)
import Text.Parsec.Pos

data Message = SysUnExpect !String | UnExpect !String | Expect !String | Message !String

-- Messages are compared by their kind alone.
instance Enum Message where
  fromEnum (SysUnExpect _) = 0
  fromEnum (UnExpect _) = 1
  fromEnum (Expect _) = 2
  fromEnum (Message _) = 3
  toEnum _ = errorWithoutStackTrace "toEnum is undefined for Message"

instance Eq Message where
  a == b = fromEnum a == fromEnum b

instance Ord Message where
  compare a b = compare (fromEnum a) (fromEnum b)

messageString :: Message -> String
messageString (SysUnExpect s) = s
messageString (UnExpect s) = s
messageString (Expect s) = s
messageString (Message s) = s

data ParseError = ParseError !SourcePos [Message]

instance Eq ParseError where
  a == b = errorPos a == errorPos b && texts a == texts b
    where
      texts = map messageString . errorMessages

instance Show ParseError where
  show err = show (errorPos err) ++ ":" ++ inEnglish (errorMessages err)
    where
      inEnglish = showErrorMessages "or" "unknown parse error" "expecting" "unexpected" "end of input"

errorPos :: ParseError -> SourcePos
errorPos (ParseError pos _) = pos

errorMessages :: ParseError -> [Message]
errorMessages (ParseError _ messages) = sort messages

errorIsUnknown :: ParseError -> Bool
errorIsUnknown (ParseError _ messages) = null messages

newErrorUnknown :: SourcePos -> ParseError
newErrorUnknown pos = ParseError pos []

newErrorMessage :: Message -> SourcePos -> ParseError
newErrorMessage message pos = ParseError pos [message]

addErrorMessage :: Message -> ParseError -> ParseError
addErrorMessage message (ParseError pos messages) = ParseError pos (message : messages)

setErrorPos :: SourcePos -> ParseError -> ParseError
setErrorPos pos (ParseError _ messages) = ParseError pos messages

setErrorMessage :: Message -> ParseError -> ParseError
setErrorMessage message (ParseError pos messages) = ParseError pos (message : filter (/= message) messages)

-- An error that says something beats one that does not, and then the later beats the earlier.
mergeError :: ParseError -> ParseError -> ParseError
mergeError a@(ParseError here these) b@(ParseError there those) =
  case compare (null those) (null these) <> compare here there of
    GT -> a
    LT -> b
    EQ -> ParseError here (these ++ those)

showErrorMessages :: String -> String -> String -> String -> String -> [Message] -> String
showErrorMessages _ unknown _ _ _ [] = unknown
showErrorMessages orWord _ expecting unexpected endOfInput messages =
  concatMap ('\n' :) (distinct [found, listed unexpected named, listed expecting wanted, listed "" others])
  where
    (automatic, afterAutomatic) = span (== SysUnExpect "") messages
    (named, afterNamed) = span (== UnExpect "") afterAutomatic
    (wanted, others) = span (== Expect "") afterNamed
    found = case map messageString automatic of
      token : _ | null named -> unexpected ++ " " ++ (if null token then endOfInput else token)
      _ -> ""
    distinct = nub . filter (not . null)
    listed heading group = case distinct (map messageString group) of
      [] -> ""
      items -> unwords ([heading | not (null heading)] ++ [alternatives items])
    alternatives [only] = only
    alternatives items = unwords [intercalate ", " (init items), orWord, last items]
