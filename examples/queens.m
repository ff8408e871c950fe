|| Eight queens
|| Lazy lists do the backtracking: only as many boards are built as are printed.

|| The column of the queen in each row.
board == [num]

size = 8

|| Every way to put a queen in each of n rows so that none attacks another.
queens :: num -> [board]
queens 0 = [[]]
queens (n + 1) = [q : b | b <- queens n; q <- [1..size]; safe q b]

safe :: num -> board -> bool
safe q b = and [q ~= c & abs (q - c) ~= d | (d, c) <- zip2 [1..] b]

picture :: board -> [char]
picture b = lay [concat [square c q | c <- [1..size]] | q <- b]
            where
            square c q = " Q", if c = q
                       = " .", otherwise

main = picture (hd solutions) ++ show (#solutions) ++ " solutions\n"
       where solutions = queens size
