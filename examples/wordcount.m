|| Count lines, words and characters
|| A filter: it reads standard input ($-) as it goes, in constant space.

|| The counts so far, and whether the last character was part of a word. The
|| marks ! keep each count evaluated.
tally ::= Tally num! num! num! bool!

count :: tally -> char -> tally
count (Tally ls ws cs inword) c = Tally (ls + one (c = '\n')) (ws + one (visible & ~inword)) (cs + 1) visible
                                  where visible = c > ' '

one :: bool -> num
one True = 1
one False = 0

main = concat [rjustify 8 (show n) | n <- [ls, ws, cs]] ++ "\n"
       where Tally ls ws cs inword = foldl count (Tally 0 0 0 False) $-
