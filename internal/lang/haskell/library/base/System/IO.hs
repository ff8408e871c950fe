-- Files and the standard streams. The primitives do the work, and know each setting by a
-- number.
module System.IO
  ( IO, fixIO, FilePath, Handle, stdin, stdout, stderr
  , withFile, openFile, IOMode (..), hClose, readFile, readFile', writeFile, appendFile
  , hFileSize, hSetFileSize, hIsEOF, isEOF, BufferMode (..), hSetBuffering, hGetBuffering, hFlush
  , hGetPosn, hSetPosn, HandlePosn, hSeek, SeekMode (..), hTell
  , hIsOpen, hIsClosed, hIsReadable, hIsWritable, hIsSeekable, hIsTerminalDevice, hSetEcho, hGetEcho, hShow
  , hWaitForInput, hReady, hGetChar, hGetLine, hLookAhead, hGetContents, hGetContents'
  , hPutChar, hPutStr, hPutStrLn, hPrint
  , interact, putChar, putStr, putStrLn, print, getChar, getLine, getContents, getContents', readIO, readLn
  , withBinaryFile, openBinaryFile, hSetBinaryMode
  , openTempFile, openBinaryTempFile, openTempFileWithDefaultPermissions, openBinaryTempFileWithDefaultPermissions
  , hSetEncoding, hGetEncoding, TextEncoding, latin1, utf8, utf8_bom, utf16, utf16le, utf16be, utf32, utf32le, utf32be
  , localeEncoding, char8, mkTextEncoding
  , hSetNewlineMode, Newline (..), nativeNewline, NewlineMode (..)
  , noNewlineTranslation, universalNewlineMode, nativeNewlineMode
  ) where

import Data.Char (toUpper)
import Data.Ix (Ix (..))
import Unwind.Kernel
  ( Handle, IOErrorType (..), IOException (..), IOMode (..), checkedIO, evaluate, fixIO
  , hClose, hFlush, hGetChar, hGetContents, hGetLine, hPutChar, hPutStr, hPutStrLn, lazyContents
  , openBinaryFile, openFile, packText, primHandleName, stderr, stdin, stdout, withBinaryFile, withFile
  )

deriving instance Read IOMode

deriving instance Ix IOMode

foreign import prim "iseof" primIsEOF :: Handle -> IO Bool
foreign import prim "lookahead" primLookAhead :: Handle -> IO Char
foreign import prim "waitforinput" primWaitForInput :: Handle -> Int -> IO Bool
foreign import prim "hGetContents'_" primSemiCloseBriefly :: Handle -> IO ()

hIsEOF :: Handle -> IO Bool
hIsEOF h = checkedIO (primIsEOF h)

isEOF :: IO Bool
isEOF = hIsEOF stdin

hLookAhead :: Handle -> IO Char
hLookAhead h = checkedIO (primLookAhead h)

hWaitForInput :: Handle -> Int -> IO Bool
hWaitForInput h milliseconds = checkedIO (primWaitForInput h milliseconds)

hReady :: Handle -> IO Bool
hReady h = hWaitForInput h 0

hGetContents' :: Handle -> IO String
hGetContents' h = do
  checkedIO (primSemiCloseBriefly h)
  text <- lazyContents h
  _ <- evaluate (length text)
  return text

getContents' :: IO String
getContents' = hGetContents' stdin

readFile' :: FilePath -> IO String
readFile' path = openFile path ReadMode >>= hGetContents'

hPrint :: Show a => Handle -> a -> IO ()
hPrint h a = hPutStrLn h (show a)

foreign import prim "isopen" hIsOpen :: Handle -> IO Bool
foreign import prim "isclosed" hIsClosed :: Handle -> IO Bool
foreign import prim "describe" hShow :: Handle -> IO String
foreign import prim "isreadable" primIsReadable :: Handle -> IO Bool
foreign import prim "iswritable" primIsWritable :: Handle -> IO Bool
foreign import prim "isseekable" primIsSeekable :: Handle -> IO Bool
foreign import prim "isterminal" primIsTerminal :: Handle -> IO Bool
foreign import prim "echo" primEcho :: Handle -> IO Bool
foreign import prim "setecho_" primSetEcho :: Handle -> Bool -> IO ()

hIsReadable :: Handle -> IO Bool
hIsReadable h = checkedIO (primIsReadable h)

hIsWritable :: Handle -> IO Bool
hIsWritable h = checkedIO (primIsWritable h)

hIsSeekable :: Handle -> IO Bool
hIsSeekable h = checkedIO (primIsSeekable h)

hIsTerminalDevice :: Handle -> IO Bool
hIsTerminalDevice h = checkedIO (primIsTerminal h)

hGetEcho :: Handle -> IO Bool
hGetEcho h = checkedIO (primEcho h)

hSetEcho :: Handle -> Bool -> IO ()
hSetEcho h on = checkedIO (primSetEcho h on)

data BufferMode = NoBuffering | LineBuffering | BlockBuffering (Maybe Int)
  deriving (Eq, Ord, Read, Show)

foreign import prim "buffering" primBuffering :: Handle -> IO Int
foreign import prim "setbuffering_" primSetBuffering :: Handle -> Int -> IO ()

hGetBuffering :: Handle -> IO BufferMode
hGetBuffering h = fmap decode (checkedIO (primBuffering h))
  where
    decode (-2) = NoBuffering
    decode (-1) = LineBuffering
    decode 0 = BlockBuffering Nothing
    decode size = BlockBuffering (Just size)

hSetBuffering :: Handle -> BufferMode -> IO ()
hSetBuffering h mode = case mode of
  NoBuffering -> set (-2)
  LineBuffering -> set (-1)
  BlockBuffering Nothing -> set 0
  BlockBuffering (Just size)
    | size > 0 -> set size
    | otherwise -> do
        _ <- checkedIO (primBuffering h)
        name <- primHandleName h
        let complaint = "illegal buffer size " ++ showsPrec 9 size ""
        ioError (IOError (Just h) (IOErrorType "invalid argument") "hSetBuffering" complaint (Just name))
  where
    set code = checkedIO (primSetBuffering h code)

data SeekMode = AbsoluteSeek | RelativeSeek | SeekFromEnd
  deriving (Eq, Ord, Ix, Enum, Read, Show)

data HandlePosn = HandlePosn Handle Integer
  deriving (Eq)

instance Show HandlePosn where
  show (HandlePosn h position) = show h ++ " at position " ++ show position

foreign import prim "tell" primTell :: Handle -> IO Integer
foreign import prim "seek_" primSeek :: Handle -> Int -> Int -> IO ()
foreign import prim "filesize" primFileSize :: Handle -> IO Integer
foreign import prim "setfilesize_" primSetFileSize :: Handle -> Int -> IO ()

hTell :: Handle -> IO Integer
hTell h = checkedIO (primTell h)

hSeek :: Handle -> SeekMode -> Integer -> IO ()
hSeek h mode offset = checkedIO (primSeek h (fromEnum mode) (fromInteger offset))

hGetPosn :: Handle -> IO HandlePosn
hGetPosn h = fmap (HandlePosn h) (hTell h)

hSetPosn :: HandlePosn -> IO ()
hSetPosn (HandlePosn h position) = hSeek h AbsoluteSeek position

hFileSize :: Handle -> IO Integer
hFileSize h = checkedIO (primFileSize h)

hSetFileSize :: Handle -> Integer -> IO ()
hSetFileSize h size = checkedIO (primSetFileSize h (fromInteger size))

foreign import prim "opentemporary" primOpenTemporary :: Integer -> Integer -> Bool -> Bool -> IO Handle

openTemporary :: Bool -> Bool -> FilePath -> String -> IO (FilePath, Handle)
openTemporary binary private folder template
  | '/' `elem` template = fail ("openTempFile': Template string must not contain path separator characters: " ++ template)
  | otherwise = do
      h <- checkedIO (primOpenTemporary (packText folder) (packText template) binary private)
      path <- primHandleName h
      return (path, h)

openTempFile :: FilePath -> String -> IO (FilePath, Handle)
openTempFile = openTemporary False True

openBinaryTempFile :: FilePath -> String -> IO (FilePath, Handle)
openBinaryTempFile = openTemporary True True

openTempFileWithDefaultPermissions :: FilePath -> String -> IO (FilePath, Handle)
openTempFileWithDefaultPermissions = openTemporary False False

openBinaryTempFileWithDefaultPermissions :: FilePath -> String -> IO (FilePath, Handle)
openBinaryTempFileWithDefaultPermissions = openTemporary True False

newtype TextEncoding = TextEncoding Int

-- By number. Binary mode has no name.
encodingNames :: [String]
encodingNames =
  [ "UTF-8", "ISO-8859-1", "ASCII", "ISO-8859-1", "", "UTF-8BOM"
  , "UTF-16", "UTF-32", "UTF-16BE", "UTF-32BE", "UTF16-LE", "UTF-32LE"
  ]

instance Show TextEncoding where
  show (TextEncoding number) = encodingNames !! number

foreign import prim "encoding" primEncoding :: Handle -> IO Int
foreign import prim "setencoding_" hSetEncoding :: Handle -> TextEncoding -> IO ()
foreign import prim "setbinary_" hSetBinaryMode :: Handle -> Bool -> IO ()

hGetEncoding :: Handle -> IO (Maybe TextEncoding)
hGetEncoding h = fmap (\number -> if encodingNames !! number == "" then Nothing else Just (TextEncoding number)) (primEncoding h)

mkTextEncoding :: String -> IO TextEncoding
mkTextEncoding name = case lookup (plain name) (aliases ++ zip (map plain encodingNames) (map TextEncoding [0 ..])) of
  Just encoding | name /= "" -> return encoding
  _ -> ioError (IOError Nothing (IOErrorType "does not exist") "mkTextEncoding" ("unknown encoding:" ++ name) Nothing)
  where
    plain = map toUpper . filter (`notElem` "-_")
    aliases = [("LATIN1", latin1), ("USASCII", TextEncoding 2)]

localeEncoding :: TextEncoding
localeEncoding = utf8

utf8 :: TextEncoding
utf8 = TextEncoding 0

latin1 :: TextEncoding
latin1 = TextEncoding 1

char8 :: TextEncoding
char8 = TextEncoding 3

utf8_bom :: TextEncoding
utf8_bom = TextEncoding 5

utf16 :: TextEncoding
utf16 = TextEncoding 6

utf32 :: TextEncoding
utf32 = TextEncoding 7

utf16be :: TextEncoding
utf16be = TextEncoding 8

utf32be :: TextEncoding
utf32be = TextEncoding 9

utf16le :: TextEncoding
utf16le = TextEncoding 10

utf32le :: TextEncoding
utf32le = TextEncoding 11

data Newline = LF | CRLF
  deriving (Eq, Ord, Read, Show)

data NewlineMode = NewlineMode {inputNL :: Newline, outputNL :: Newline}
  deriving (Eq, Ord, Read, Show)

foreign import prim "setnewlines_" primSetNewlines :: Handle -> Bool -> Bool -> IO ()

hSetNewlineMode :: Handle -> NewlineMode -> IO ()
hSetNewlineMode h (NewlineMode input output) = primSetNewlines h (input == CRLF) (output == CRLF)

nativeNewline :: Newline
nativeNewline = LF

noNewlineTranslation :: NewlineMode
noNewlineTranslation = NewlineMode LF LF

universalNewlineMode :: NewlineMode
universalNewlineMode = NewlineMode CRLF nativeNewline

nativeNewlineMode :: NewlineMode
nativeNewlineMode = NewlineMode nativeNewline nativeNewline
