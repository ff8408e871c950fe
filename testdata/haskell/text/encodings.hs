{-# LANGUAGE OverloadedStrings, ScopedTypeVariables #-}
-- Encodings, numbers, builders and handles.
import Control.Exception
import Data.Text (Text)
import qualified Data.Text as T
import Data.Text.Encoding
import Data.Text.Encoding.Error
import qualified Data.Text.IO as T
import qualified Data.Text.Lazy as L
import Data.Text.Lazy.Builder
import qualified Data.Text.Lazy.Builder.Int as Builder
import qualified Data.Text.Lazy.Encoding as L
import qualified Data.Text.Lazy.IO as L
import Data.Text.Read
import Text.Printf

attempt :: Show a => a -> IO ()
attempt a = (evaluate a >>= print) `catch` \(e :: UnicodeException) -> print e

main = do
  let sample = "aé€😀" :: Text
  sequence_
    [ print (encode sample, decode (encode sample) == sample)
    | (encode, decode) <- [(encodeUtf8, decodeUtf8), (encodeUtf16LE, decodeUtf16LE), (encodeUtf16BE, decodeUtf16BE), (encodeUtf32LE, decodeUtf32LE), (encodeUtf32BE, decodeUtf32BE)]
    ]
  attempt (decodeUtf8 "\255") >> attempt (decodeUtf16BE "\216\0a") >> attempt (decodeUtf32LE "a")
  print (decodeUtf8' "a\226\130", decodeUtf8With lenientDecode "a\226\130b\237\160\128\192\128", decodeUtf8With ignore "a\255b", decodeLatin1 "\233")
  case streamDecodeUtf8 "a\226\130" of first@(Some _ _ more) -> print (first, more "\172")
  print (T.pack "\xD800", L.take 3 (L.decodeUtf8 (L.encodeUtf8 (L.cycle "λx"))))
  print (map (signed decimal :: Reader Int) ["", "12x", "-1", "+"], map (hexadecimal :: Reader Int) ["0x", "0x1F", "fg"])
  print (map double ["1.", "1.5e", "-1e-2x", ".5", "1e400", "+0.1", "123456.789e3", "-0", "3.14159265358979", "2.000"])
  print (map (rational :: Reader Rational) ["1.25", "1e+2", "-0.050e-1"])
  print (toLazyText ("a" <> singleton 'b' <> fromText sample <> Builder.decimal (-5) <> Builder.hexadecimal 255))
  printf "%s|%5s|\n" sample ("b" :: L.Text)
  T.getLine >>= T.putStrLn . T.reverse
  L.getContents >>= \rest -> L.putStr (L.toUpper rest)
  T.writeFile "encodings.tmp" (T.replicate 9000 sample) >> T.appendFile "encodings.tmp" "!"
  T.readFile "encodings.tmp" >>= \t -> print (T.length t, T.takeEnd 3 t)
