{-# LANGUAGE PatternSynonyms #-}

pattern A x <- B x -- error: the pattern A is defined in terms of itself
pattern B x <- Just (A x)
pattern C x = (x, _) -- error: _ cannot be used to build a value
pattern D x y <- Just x -- error: does not bind y
pattern E :: Int -- error: the pattern E has a signature, but no definition
pattern F x <- Just x

f = F 1 -- error: the pattern F can match, but cannot build a value
