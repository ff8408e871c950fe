{-# LANGUAGE OverloadedStrings, ScopedTypeVariables #-}
-- Bytes as numbers, builders, and handles.
import Control.Exception
import Data.Array.IO
import qualified Data.ByteString as B
import Data.ByteString.Builder
import qualified Data.ByteString.Char8 as C
import qualified Data.ByteString.Lazy as L
import System.IO

attempt :: Show a => IO a -> IO ()
attempt action = (action >>= print) `catch` \(e :: IOException) -> print e

file = "streams.tmp"

main = do
  print (B.unpack (B.map (+ 200) "az"), B.foldl' (+) 0 "\200\200", B.split 44 "a,,b", C.pack "\955", C.elem '\353' "a", B.findIndexEnd even "abc")
  mapM_ (print . toLazyByteString)
    [ intDec minBound <> char7 ' ' <> integerDec (10 ^ 20) <> doubleDec 0.1, "λ" <> charUtf8 '😀' <> string8 "é" <> byteString "b"
    , word16BE 258 <> int32LE (-2) <> word64BE maxBound <> int8 (-1), doubleBE 1.5 <> floatLE (-2)
    , word8Hex 10 <> word16HexFixed 10 <> int8HexFixed (-1) <> byteStringHex "\1\255" <> floatHexFixed 1
    ]
  B.getLine >>= print
  getChar >>= print
  B.hGet stdin 3 >>= print
  buffer <- newArray (0, 3) 33
  hGetArray stdin buffer 2 >>= print
  hPutArray stdout buffer 4
  L.interact (L.map succ)
  attempt B.getLine >> attempt (B.hGet stdout 1) >> attempt (B.hGet stdin (-1)) >> attempt (B.readFile "missing")
  let big = L.take 100000 (L.cycle (L.pack [0 .. 255]))
  L.writeFile file big >> B.appendFile file "end"
  whole <- B.readFile file
  print (B.length whole, L.fromStrict whole == big <> "end")
  L.readFile file >>= print . L.drop 99990
  withFile file ReadMode (\h -> B.hGet h 70000 >>= print . B.last >> B.hGetSome h 2 >>= print >> B.hGetNonBlocking h 2 >>= print)
  hPutBuilder stdout (foldMap intDec [1 .. 9]) >> C.putStrLn "\206\187"
