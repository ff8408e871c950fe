{-# LANGUAGE ViewPatterns, RecordWildCards, PatternSynonyms #-}
-- The fields of a record pattern are matched in the order written.
data R = R {first :: Bool, second :: Maybe Int, third :: Int}

backwards R {second = Just 1, first = True} = "both"
backwards R {third = 0, second = Nothing, first = False} = "all three"
backwards _ = "neither"

viewing R {third = n, second = (fmap (+ n) -> Just m), ..} = (first, m)

nested (R {third = 1, first = True}, 'x') = 1
nested _ = 2

pattern P {left, right} = (left, right)

synonym P {right = 1, left = 2} = True
synonym _ = False

main = do
  mapM_ (putStrLn . backwards) [R undefined Nothing 1, R True (Just 1) undefined, R False Nothing 0, R undefined (Just 2) 0]
  print (viewing (R True (Just 3) 4))
  print (nested (R undefined Nothing 0, undefined), nested (R False Nothing 1, undefined), nested (R True Nothing 1, 'x'))
  print (synonym (undefined, 0), synonym (2, 1))
