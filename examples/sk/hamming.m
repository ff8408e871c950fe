|| Hamming numbers: a list defined by itself
|| Try: --machine sk

ham = 1 : my_merge ham2 (my_merge ham3 ham5)
      where
      ham2 = map (* 2) ham
      ham3 = map (* 3) ham
      ham5 = map (* 5) ham

my_merge [] ys = ys
my_merge xs [] = xs
my_merge (a : x) (b : y) = a : my_merge x (b : y), if a < b
                         = b : my_merge (a : x) y, if b < a
                         = a : my_merge x y, otherwise

main = take 20 ham
