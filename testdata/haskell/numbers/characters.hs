import Data.Char

main = do
  print ['\0' .. '\200']
  print ("\1234\&5", "\SO\&H", "\SOH", '\'', '"', "'\"", '\DEL', ["a"], Just "x")
  let samples = ['\0' .. '\255'] ++ "\453\768\1633\5760\8232\8544\8364\12354\55296\57344\888"
  mapM_ (\p -> print (filter p samples)) [isControl, isSpace, isLower, isUpper, isAlpha, isAlphaNum, isPrint, isDigit, isHexDigit, isMark, isNumber, isPunctuation, isSymbol, isSeparator]
  mapM_ (\f -> print (map f "az AZ\181\223\233\255\304\453\946")) [toUpper, toLower, toTitle]
  print (map generalCategory "aA1 _-(\171$^\n\768\888", [minBound, Space ..] :: [GeneralCategory], read "Format" :: GeneralCategory)
  print (map digitToInt "09afAF", map intToDigit [0, 9, 10, 15], ord maxBound, succ 'a')
  print (lexLitChar "\\nab", lexLitChar "\\SO\\&H", readLitChar "\\1234\\&5", readLitChar "", showLitChar '\200' "1")
