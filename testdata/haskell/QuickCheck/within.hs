import Test.QuickCheck

check :: Testable prop => prop -> IO ()
check = quickCheckWith stdArgs {maxSuccess = 5}

main = do
  check (\xs -> within 60000000 (reverse (reverse xs) == (xs :: [Int])))
  check (\b -> within (-1) (b || not b))
  check (within 60000000 False)
  check (forAll (pure 'x') (\_ -> within 0 True))
