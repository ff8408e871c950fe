{-# LANGUAGE GADTs, BangPatterns #-}
-- A variable is a pair where a match says so, and a number beside that.
import Control.Exception

data T a where
  Pair :: T (Int, Int)
  Number :: T Int

-- Each is a loop, so that it is not inlined.
total, partial :: Int -> T a -> a -> Int
total 0 t !x = case t of { Pair -> fst x + snd x; _ -> 7 }
total n t x = total (n - 1) t x
partial 0 t !x = case t of { Pair -> fst x + snd x; _ -> error "no pair" }
partial n t x = partial (n - 1) t x

main = do
  print (total 3 Pair (1, 2), total 3 Number 5, partial 3 Pair (1, 2))
  outcome <- try (evaluate (partial 3 Number 5))
  putStrLn (either (\(ErrorCall s) -> s) show outcome)
