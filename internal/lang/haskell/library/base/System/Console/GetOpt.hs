-- Options on a command line, in the manner of GNU's getopt. The words are first turned into
-- a list of findings, from which each part of the result is picked.
module System.Console.GetOpt (getOpt, getOpt', usageInfo, ArgOrder (..), OptDescr (..), ArgDescr (..)) where

import Data.List (intercalate, isPrefixOf)

data ArgOrder a = RequireOrder | Permute | ReturnInOrder (String -> a)
  deriving Functor

data OptDescr a = Option [Char] [String] (ArgDescr a) String
  deriving Functor

data ArgDescr a = NoArg a | ReqArg (String -> a) String | OptArg (Maybe String -> a) String
  deriving Functor

data Finding a = Found a | Operand String | Unknown String | Mistake String

getOpt :: ArgOrder a -> [OptDescr a] -> [String] -> ([a], [String], [String])
getOpt order options args = (found, operands, mistakes ++ map unrecognised unknown)
  where
    (found, operands, unknown, mistakes) = getOpt' order options args
    unrecognised name = "unrecognized option `" ++ name ++ "'\n"

getOpt' :: ArgOrder a -> [OptDescr a] -> [String] -> ([a], [String], [String], [String])
getOpt' order options args =
  ([a | Found a <- findings], [s | Operand s <- findings], [s | Unknown s <- findings], [s | Mistake s <- findings])
  where
    findings = scan args
    scan [] = []
    scan ("--" : rest) = map operand rest
    scan (('-' : '-' : word) : rest) = continue (longOption options word rest)
    scan (('-' : letter : more) : rest) = continue (shortOption options letter more rest)
    scan (word : rest) = operand word : case order of
      RequireOrder -> map Operand rest
      _ -> scan rest
    continue (finding, rest) = finding : scan rest
    operand word = case order of
      ReturnInOrder wrap -> Found (wrap word)
      _ -> Operand word

-- A long name may be cut short. This gives the words that are left too.
longOption :: [OptDescr a] -> String -> [String] -> (Finding a, [String])
longOption options word rest = case if null exact then named (name `isPrefixOf`) else exact of
  [] -> (Unknown ("--" ++ word), rest)
  [Option _ _ (NoArg _) _] | Just _ <- value -> (Mistake ("option `--" ++ name ++ "' doesn't allow an argument\n"), rest)
  [Option _ _ argument _] -> withValue ("--" ++ name) argument value rest
  several -> (ambiguous ("--" ++ name) several, rest)
  where
    (name, after) = break (== '=') word
    value = if null after then Nothing else Just (tail after)
    named fits = [option | option@(Option _ names _ _) <- options, any fits names]
    exact = named (== name)

-- What follows the letter in its word is its value, or else more letters.
shortOption :: [OptDescr a] -> Char -> String -> [String] -> (Finding a, [String])
shortOption options letter more rest = case [option | option@(Option letters _ _ _) <- options, l <- letters, l == letter] of
  [] -> (Unknown name, others)
  [Option _ _ (NoArg a) _] -> (Found a, others)
  [Option _ _ argument _] -> withValue name argument (if null more then Nothing else Just more) rest
  several -> (ambiguous name several, rest)
  where
    name = ['-', letter]
    others = ['-' : more | not (null more)] ++ rest

withValue :: String -> ArgDescr a -> Maybe String -> [String] -> (Finding a, [String])
withValue _ (NoArg a) _ rest = (Found a, rest)
withValue _ (OptArg make _) value rest = (Found (make value), rest)
withValue _ (ReqArg make _) (Just value) rest = (Found (make value), rest)
withValue _ (ReqArg make _) Nothing (next : rest) = (Found (make next), rest)
withValue name (ReqArg _ what) Nothing [] = (Mistake ("option `" ++ name ++ "' requires an argument " ++ what ++ "\n"), [])

ambiguous :: String -> [OptDescr a] -> Finding a
ambiguous name options = Mistake (usageInfo ("option `" ++ name ++ "' is ambiguous; could be one of:") options)

usageInfo :: String -> [OptDescr a] -> String
usageInfo header options = unlines (header : [column shorts s ++ column longs l ++ "  " ++ help | (s, l, help) <- rows])
  where
    rows = concatMap rowsOf options
    (shorts, longs, _) = unzip3 rows
    column cells cell = "  " ++ take (maximum (map length cells)) (cell ++ repeat ' ')

rowsOf :: OptDescr a -> [(String, String, String)]
rowsOf (Option letters names argument help) =
  zip3 (cell (map short letters)) (cell (map long names)) (if null help then [""] else lines help)
  where
    cell forms = intercalate ", " forms : repeat ""
    short letter = '-' : letter : value " " ""
    long name = "--" ++ name ++ value "=" "="
    value beforeRequired beforeOptional = case argument of
      NoArg _ -> ""
      ReqArg _ what -> beforeRequired ++ what
      OptArg _ what -> "[" ++ beforeOptional ++ what ++ "]"
