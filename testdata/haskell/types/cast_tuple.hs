{-# LANGUAGE BangPatterns #-}
-- A variable is a pair where a cast says so, and a number beside that.
import Data.Dynamic
import Data.Typeable

-- Each is a loop, so that it is not inlined.
direct, dynamic :: Typeable a => Int -> a -> Int
direct 0 !x = case cast x of { Just (a, b) -> a + b; Nothing -> 7 }
direct n !x = direct (n - 1) x
dynamic 0 !x = case fromDynamic (toDyn x) of { Just (a, b) -> a + b; Nothing -> 7 }
dynamic n !x = dynamic (n - 1) x

main = do
  let pair = (1, 2) :: (Int, Int)
  print (direct 3 pair, direct 3 (5 :: Int), direct 4 (2.5 :: Double))
  print (dynamic 3 pair, dynamic 3 (5 :: Int), dynamic 4 (2.5 :: Double))
