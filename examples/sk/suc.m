|| A where clause as an application
|| It compiles to C I 2 (plus 1), and takes three reductions.
|| Try: --machine sk

main = suc 2
       where suc x = 1 + x
