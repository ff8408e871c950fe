|| A fold that becomes a loop
|| After one call, total is the graph of the directly recursive definition.
|| Try: --machine sk --definition total

fold op r = f
            where
            f [] = r
            f (a : x) = op a (f x)

total = fold (+) 0

main = total (1 : 2 : 3 : [])
