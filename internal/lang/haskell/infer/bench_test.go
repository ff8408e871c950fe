package infer_test

import "testing"

// BenchmarkModule checks 10,000 lines, from their text onwards.
func BenchmarkModule(b *testing.B) {
	text := "f0 :: Int -> [Int] -> Int\nf0 = const length\n" + lines(1000, `data T%d = A%[1]d Int | B%[1]d String deriving (Eq, Show)
f%[1]d :: Int -> [Int] -> Int
f%[1]d 0 xs = sum (map (* 2) xs) + length (show (A%[1]d 1))
f%[1]d n xs | n > 10 = f%d (n - 1) [x + 1 | x <- xs, even x]
  | otherwise = let go acc [] = acc; go acc (y : ys) = go (acc + y) ys in go 0 xs
g%[1]d x = do
  line <- getLine
  let n = f%[1]d (read line) [1 .. 10]
  mapM_ (\k -> putStrLn (show k ++ " " ++ show x)) [n, n + 1]
  return (fromIntegral n / 2.5)`)
	for b.Loop() {
		if _, err := loadText(text); err != nil {
			b.Fatal(err)
		}
	}
}
