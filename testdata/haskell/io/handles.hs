{-# LANGUAGE ScopedTypeVariables #-}
-- Every operation on a handle in every state.
import Control.Exception
import Control.Monad
import System.IO

attempt :: Show a => IO a -> IO ()
attempt action = (action >>= print) `catch` \(e :: IOException) -> print e

everything h = do
  attempt (hGetChar h) >> attempt (hLookAhead h) >> attempt (hGetLine h) >> attempt (hIsEOF h) >> attempt (hReady h)
  attempt (hPutChar h 'x') >> attempt (hPrint h 1) >> attempt (hFlush h)
  attempt (hFileSize h) >> attempt (hGetPosn h) >> attempt (hSeek h AbsoluteSeek 1) >> attempt (hSeek h RelativeSeek (-9))
  attempt (hSetFileSize h 2)
  attempt (hGetBuffering h) >> attempt (hSetBuffering h LineBuffering) >> attempt (hShow h)
  mapM_ (\query -> attempt (query h)) [hIsOpen, hIsClosed, hIsReadable, hIsWritable, hIsSeekable, hIsTerminalDevice, hGetEcho]
  attempt (hGetEncoding h) >> hSetBinaryMode h True >> attempt (hGetEncoding h)
  attempt (hGetContents' h) >> attempt (hClose h)

main = do
  let fresh mode = writeFile "handles.tmp" "ab\ncd" >> openFile "handles.tmp" mode
  forM_ [ReadMode ..] $ \mode -> print mode >> fresh mode >>= everything >> readFile' "handles.tmp" >>= print
  h <- fresh ReadMode
  rest <- hGetContents h
  everything h
  attempt (evaluate (length rest))
  everything h
  attempt getLine >> attempt (hGetLine stdout) >> attempt (hPutStr stdin "")
  attempt (hSetBuffering stdin (BlockBuffering (Just 0)))
  print (stdin, read "BlockBuffering (Just 1)" :: BufferMode, universalNewlineMode, [AbsoluteSeek ..])
