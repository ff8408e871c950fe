import Control.Parallel
import Control.Parallel.Strategies

fib :: Int -> Int
fib n
  | n < 2 = n
  | otherwise = a `par` b `pseq` a + b
  where
    a = fib (n - 1)
    b = fib (n - 2)

main = do
  print (fib 10, parMap rdeepseq fib [1 .. 8], map fib [1 .. 7] `using` parListChunk 3 rseq)
  print (take 3 (map fib [1 ..] `using` parBuffer 2 rseq), take 3 ([1 ..] `using` evalBuffer 2 rseq))
  print (runEval (do a <- rpar (fib 5); b <- rseq (fib 6); return (a, b)))
  print (fst ((1, undefined) `using` evalTuple2 rseq r0), length ([1, undefined] `using` evalListN 1 rseq))
  print ((sum $|| rdeepseq) [1, 2, 3 :: Int], (succ .| rseq) fib 4, Just 1 `using` parTraversable (rseq `dot` r0))
  usingIO (1, 'a', "b") (parTuple3 rseq rpar rdeepseq) >>= print
