-- status: 1
-- What comes before a failure in the middle of a string is output.
main = putStr ("before " ++ show (length [1, 2]) ++ error "stop" ++ "after")
