-- Plain guards are a chain of ifs.
subject :: Int -> Int
subject n | n < 0 = -1 | n > 0 = 1 | otherwise = 0
-- core: subject ==> fn n => if n < 0 then -1 else if n > 0 then 1 else 0
-----
-- A leading bang is obeyed once, so that one test serves both equations.
subject :: Int -> [Int] -> Int
subject !a [] = a
subject !a (x : xs) = subject (a + x) xs
-- core: subject ==> fn a v => case a of _ -> match a v with a~2 [] -> a~2 a~3 (x : xs) -> subject (a~3 + x) xs otherwise -> abort "Non-exhaustive patterns in function subject"
-----
-- The variables of a pattern binding are selectors.
subject :: (Int, Int) -> Int
subject p = a + b where (a, b) = p
-- core: subject ==> fn p => letrec whole = p a = #0 whole b = #1 whole in a + b
-----
-- A comprehension is a loop, and appends nothing.
subject :: [Int] -> [Int]
subject xs = [x | x <- xs, x > 0]
-- core: subject ==> fn xs => letrec each v = case v of [] -> [] (x : rest) -> if x > 0 then x : each rest else each rest in each xs
-- defs: subject
