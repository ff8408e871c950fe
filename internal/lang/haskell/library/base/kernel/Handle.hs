-- Handles, and the Prelude's input and output. A handle is only a number: its state is
-- outside the program, so none of this needs mutation.
module Unwind.Kernel where

type FilePath = String

newtype Handle = Handle Int
  deriving (Eq)

instance Show Handle where
  show h = "{handle: " ++ unsafePerformIO (primHandleName h) ++ "}"

data IOMode = ReadMode | WriteMode | AppendMode | ReadWriteMode
  deriving (Eq, Ord, Enum, Show)

stdin :: Handle
stdin = Handle 0

stdout :: Handle
stdout = Handle 1

stderr :: Handle
stderr = Handle 2

foreign import prim "handlename" primHandleName :: Handle -> IO String
foreign import prim "open" primOpen :: Integer -> Int -> Bool -> IO Handle
foreign import prim "close_" primClose :: Handle -> IO ()
foreign import prim "flush_" primFlush :: Handle -> IO ()
foreign import prim "getchar" primGetChar :: Handle -> IO Char
foreign import prim "getline" primGetLine :: Handle -> IO String
foreign import prim "getchunk" primGetChunk :: Handle -> IO String
foreign import prim "hGetContents_" primSemiClose :: Handle -> IO ()
foreign import prim "hPutChar_" primBeginChar :: Handle -> IO ()
foreign import prim "hPutStr_" primBeginString :: Handle -> IO ()
foreign import prim "putchar_" primPutChar :: Handle -> Char -> World -> ((), World)

-- Each character goes out as soon as it is known.
putChars :: Handle -> String -> World -> ((), World)
putChars _ [] w = ((), w)
putChars h (c : cs) w = case primPutChar h c w of (_, w') -> putChars h cs w'

putLine :: Handle -> String -> World -> ((), World)
putLine h s w = case putChars h s w of (_, w') -> primPutChar h '\n' w'

hPutChar :: Handle -> Char -> IO ()
hPutChar h c = checkedIO (primBeginChar h >> IO (primPutChar h c))

-- It checks a handle before anything is written to it. Standard output can do without, since each
-- character is checked as it leaves, and that saves a call out of the program.
beginWriting :: (Handle -> IO ()) -> Handle -> IO ()
beginWriting check h = if h == stdout then return () else checkedIO (check h)

hPutStr :: Handle -> String -> IO ()
hPutStr h s = beginWriting primBeginString h >> checkedIO (IO (putChars h s))

hPutStrLn :: Handle -> String -> IO ()
hPutStrLn h s = beginWriting primBeginString h >> checkedIO (IO (putLine h s))

putChar :: Char -> IO ()
putChar c = if primCatches then hPutChar stdout c else IO (primPutChar stdout c)

putStr :: String -> IO ()
putStr s = if primCatches then checkedIO (IO (putChars stdout s)) else IO (putChars stdout s)

putStrLn :: String -> IO ()
putStrLn s = if primCatches then checkedIO (IO (putLine stdout s)) else IO (putLine stdout s)

print :: Show a => a -> IO ()
print a = putStrLn (show a)

hFlush :: Handle -> IO ()
hFlush h = checkedIO (primFlush h)

hGetChar :: Handle -> IO Char
hGetChar h = checkedIO (primGetChar h)

hGetLine :: Handle -> IO String
hGetLine h = checkedIO (primGetLine h)

hGetContents :: Handle -> IO String
hGetContents h = checkedIO (primSemiClose h) >> lazyContents h

lazyContents :: Handle -> IO String
lazyContents h = unsafeInterleaveIO $ do
  chunk <- checkedIO (primGetChunk h)
  case chunk of
    [] -> return []
    _ -> fmap (chunk ++) (lazyContents h)

getChar :: IO Char
getChar = hGetChar stdin

getLine :: IO String
getLine = hGetLine stdin

getContents :: IO String
getContents = hGetContents stdin

interact :: (String -> String) -> IO ()
interact f = getContents >>= \input -> putStr (f input)

openFile :: FilePath -> IOMode -> IO Handle
openFile path mode = checkedIO (primOpen (packText path) (fromEnum mode) False)

openBinaryFile :: FilePath -> IOMode -> IO Handle
openBinaryFile path mode = checkedIO (primOpen (packText path) (fromEnum mode) True)

hClose :: Handle -> IO ()
hClose h = checkedIO (primClose h)

-- If nothing can be caught, a failure ends the run, and that closes the handle.
closingAfter :: (Handle -> IO r) -> Handle -> IO r
closingAfter use h = do
  result <- if primCatches then use h `onException` hClose h else use h
  hClose h
  return result

withFile :: FilePath -> IOMode -> (Handle -> IO r) -> IO r
withFile path mode use = openFile path mode >>= closingAfter use

withBinaryFile :: FilePath -> IOMode -> (Handle -> IO r) -> IO r
withBinaryFile path mode use = openBinaryFile path mode >>= closingAfter use

readFile :: FilePath -> IO String
readFile path = openFile path ReadMode >>= hGetContents

writeFile :: FilePath -> String -> IO ()
writeFile path text = withFile path WriteMode (\h -> hPutStr h text)

appendFile :: FilePath -> String -> IO ()
appendFile path text = withFile path AppendMode (\h -> hPutStr h text)
