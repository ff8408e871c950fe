package shapes

// The text of a Haskell shape defines answer. It says Z for Int, since I is a counter.
const haskellPrelude = `type Z = Int
main :: IO ()
main = answer >>= print . (+ (0 :: Int))
one :: Int
one = length (words "one")
`

var haskell = []Shape{
	{"hs-functions", 5000, "answer = pure (fN 0)\nf0 x = x\n«fI x = fH (x * one) + 1\n»"},
	{"hs-overloaded-functions", 3000, "answer = pure (fN 0)\nf0 x = x\n«fI x = if x < 0 then fI (x + 1) else fH x + 1\n»"},
	{"hs-mutual-recursion", 3000, "answer = pure (fN 0)\nf0 x = if x < 0 then fN x else x\n«fI x = fH (x + one)\n»"},
	{"hs-types", 1000, "answer = pure (sum [0«, fromEnum (CI one < DI)»])\n«data TI = CI Z | DI deriving (Eq, Ord, Show)\n»"},
	{"hs-instances", 2000, "answer = pure (sum [0«, f (CI one)»])\nclass C a where f :: a -> Z\n«data TI = CI Z\ninstance C TI where f (CI x) = x\n»"},
	{"hs-methods", 2000, "answer = pure (fN one)\ninstance C Z\nclass C a where\n  f0 :: a -> Z\n  f0 _ = 0\n«  fI :: a -> Z\n  fI x = fH x + one\n»"},
	{"hs-equations", 10_000, "answer = pure (f (N * one))\n«f I = one * I\n»"},
	{"hs-equations-of-strings", 3000, "answer = pure (f (show (N * one)))\n«f \"I\" = I\n»"},
	{"hs-guards", 10_000, "answer = pure (f (N * one))\nf x\n«  | x <= I = I\n»"},
	{"hs-pattern-guards", 3000, "answer = pure (f 0)\nf x0 | True«, Just xI <- lookup 1 [(one, xH + 1)]» = xN"},
	{"hs-constructors", 5000, "answer = pure (f (last [C0, CN one]))\ndata T = C0« | CI Z»\nf C0 = 0\n«f (CI x) = x * I\n»"},
	{"hs-enumeration", 3000, "answer = pure (fromEnum (maximum [read (show C0) ..] `max` C0))\ndata T = C0« | CI» deriving (Eq, Ord, Show, Read, Enum)"},
	{"hs-derived-constructors", 2000, "answer = pure (N * fromEnum (show (max C0 (CN one)) > \"\" && C0 /= last [C0, C1 0]))\ndata T = C0« | CI Z» deriving (Eq, Ord, Show)"},
	{"hs-derived-fields", 1000, "answer = pure (length (words (show (max (f 1) (f one)))) - 1)\nf x = C« x»\ndata T = C« Z» deriving (Eq, Ord, Show)"},
	{"hs-record", 1000, "answer = pure (xN (last [C { x0 = 0«, xI = I» }]) { x0 = one })\ndata T = C { x0 :: Z«, xI :: Z» }"},
	{"hs-where-chain", 10_000, "answer = pure xN\n  where\n  x0 = 0\n«  xI = xH + one\n»"},

	{"hs-statements", 10_000, "answer = do\n«  putStr (drop one \" \")\n»  pure N"},
	{"hs-binds", 3000, "answer = do\n  x0 <- pure 0\n«  xI <- pure (xH + one)\n»  pure xN"},
	{"hs-lets-in-do", 3000, "answer = do\n  let x0 = 0\n«  let xI = xH + one\n»  pure xN"},
	{"hs-sum", 5000, "answer = pure (0« + one»)"},
	{"hs-dollars", 3000, "answer = pure $ «(+ one) $ »0"},
	{"hs-appends", 5000, "answer = pure (length ([]« ++ show (one * I `div` I)»))"},
	{"hs-list", 50_000, "answer = pure (length [0«, I»] - 1)"},
	{"hs-list-of-tuples", 5000, "answer = pure (length [(0, \"\", [])«, (I, \"item I\", [one])»] - 1)"},
	{"hs-string", 1_000_000, "answer = pure (length \"«a»\")"},
	{"hs-list-pattern", 2000, "answer = pure (f (replicate N one))\nf [x1«, xI0»] = 0\nf («xI : »[]) = 0« + xI»"},
	{"hs-generators", 1000, "answer = pure (sum [xN | x0 <- [0]«, xI <- [xH + one]»])"},

	{"hs-nested-calls", 3000, "answer = pure («f (»0«)»)\nf x = x + one"},
	{"hs-nested-ifs", 3000, "answer = pure («if one > I then 0 else »N)"},
	{"hs-nested-lets", 3000, "answer = let x0 = 0 in «let xI = xH + one in »pure xN"},
	{"hs-nested-cases", 2000, "answer = let x0 = 0 in «case last [Just (xH + one)] of Just xI -> »pure xN"},
	{"hs-nested-lambdas", 2000, "answer = let x0 = 0 in «pure (xH + one) >>= \\xI -> »pure xN"},
	{"hs-nested-dos", 2000, "answer = «do putStr (drop one \" \"); »pure N"},
	{"hs-nested-wheres", 2000, "answer = pure (f0 0)\n«fH x = fI (x + one) where »fN x = x"},
	{"hs-nested-patterns", 2000, "answer = pure (f (iterate C D !! N))\nf «(C »D«)» = N\ndata T = D | C T"},
	{"hs-nested-comprehensions", 1000, "answer = pure (sum «[x + one | x <- »[0]«]»)"},
}
