{-# LANGUAGE ScopedTypeVariables #-}
import Control.Exception
import Control.Monad
import Data.List
import System.IO

attempt :: Show a => IO a -> IO ()
attempt action = (action >>= print) `catch` \(e :: IOException) -> print e

file = "files.tmp"

bytes = withBinaryFile file ReadMode hGetContents' >>= print

main = do
  attempt (readFile "missing") >> attempt (readFile ".") >> attempt (writeFile "." "") >> attempt (appendFile "no/such" "")
  writeFile file (unlines (map show [1 .. 20000])) >> appendFile file "0"
  text <- readFile file
  attempt (writeFile file "too soon")
  print (sum (map read (lines text)))
  attempt (withFile file WriteMode (\_ -> readFile file))
  attempt (withFile file WriteMode (\h -> hPutStr h "kept" >> ioError (userError "left early") :: IO ()))
  bytes
  withFile file ReadWriteMode $ \h -> do
    _ <- hGetChar h
    place <- hGetPosn h
    hPutStr h "λ!"
    hSeek h SeekFromEnd (-1) >> hGetLine h >>= print
    hSetPosn place >> hGetChar h >>= print
    hTell h >>= print
  forM_ [utf8, utf8_bom, utf16, utf16le, utf16be, utf32, utf32le, utf32be, latin1, char8] $ \encoding -> do
    attempt (withFile file WriteMode (\h -> hSetEncoding h encoding >> hPutStr h "aé\n😀"))
    bytes
    attempt (withFile file ReadMode (\h -> hSetEncoding h encoding >> hGetContents' h))
  withFile file WriteMode (\h -> hSetNewlineMode h (NewlineMode LF CRLF) >> hPutStr h "a\nb\r") >> bytes
  withFile file ReadMode (\h -> hSetNewlineMode h universalNewlineMode >> hGetContents' h) >>= print
  withBinaryFile file WriteMode (\h -> hPutStr h "good\nba\255d\n")
  attempt (readFile file)
  attempt (withFile file ReadMode (\h -> hGetLine h >>= print >> hGetLine h))
  attempt (writeFile file "a\xD800") >> attempt (mkTextEncoding "utf8") >> attempt (mkTextEncoding "none")
  (path, h) <- openTempFile "." "files.tmp"
  hPutStr h "temporary" >> hClose h
  print ("./files" `isPrefixOf` path, ".tmp" `isSuffixOf` path)
  readFile path >>= putStrLn
