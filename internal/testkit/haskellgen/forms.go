package haskellgen

import "slices"

// Forms that join lists cut the result, and only bounded numbers are multiplied freely, so
// that a loop cannot make a value grow out of hand.
var pureForms = slices.Concat(controlForms, localForms, lazyForms, failingForms, numberForms, dataForms, monadForms)

var controlForms = []form{
	{6, "", "a", "if «Bool» then «a» else «a»"},
	{2, "", "a", "if { | «Bool» -> «a» | «p = b» <- «b» -> «a | p» | otherwise -> «a» }"},
	{6, "", "a", "case «b» of { «p = b» -> «a | p»; «q = b» -> «a | q»; #x -> «a | #x:b» }"},
	{4, "", "a", "case («b», «c») of { («p = b», «q = c») | «Bool | p; q» -> «a | p; q»; (_, «r = c») -> «a | r»; _ -> «a» }"},
	{2, "", "a", "(\\case { «p = b» | let { #y = «c | p» }, «Bool | #y:c» -> «a | p; #y:c»; _ -> «a» }) «b»"},
	{3, "", "a", "«b -> a» «b»"},
	{2, "Show b", "a", "«b» `seq` «a»"},
	{2, "Show b", "a", "«b -> a» $! «b»"},
	{30, "", "a -> b", "\\ #x -> «b | #x:a»"},
	{10, "", "a -> b", "«c -> b» . «a -> c»"},
	{10, "", "a -> b", "flip «a -> c -> b» «c»"},
}

var localForms = []form{
	{5, "", "a", "let { #x = «b» } in «a | #x:b»"},
	{2, "", "a", "let { (#x, #y) = «(b, c)» } in «a | #x:b; #y:c»"},
	{1, "Show b", "a", "let { !#x = «b» } in «a | #x:b»"},
	{3, "", "a", "let { #f «p = b» = «c | p»; #f #x = «c | #x:b» } in «a | #f:b -> c»"},
	{3, "", "a", "let { #go #n #x | #n <= 0 = #x | otherwise = #go (#n - 1) «a | #n:Int; #x:a» } in #go («Int» `mod` 4) «a»"},
	{2, "", "a", "let { #go [] = «a»; #go (#x : #rest) = let { #r = #go #rest } in «a | #x:b; #r:a» } in #go «[b]»"},
	{1, "", "a", "let { #even 0 #x = #x; #even #n #x = #odd (#n - 1) «b | #x:a»; #odd #n #y = #even (#n `div` 2) «a | #y:b» } in #even («Integer» `mod` 5) «a»"},
	{1, "", "a", "let { #twice #f = #f . #f } in #twice «a -> a» (#twice (\\ #y -> #y) «a»)"},
	{2, "Num b, Num c", "a", "let { #f #x = #x * 3 - 1; #y = #f «b»; #z = #f «c» } in «a | #y:b; #z:c»"},
	{2, "Ord b, Ord c", "a", "let { #f :: forall #ord. (Ord #ord, Show #ord) => #ord -> [#ord] -> #ord; #f #x #xs = «#ord | #x:#ord; #xs:[#ord]» } " +
		"in «a | #f:b -> [b] -> b; #f:c -> [c] -> c»"},
	{15, "Num a, Num b", "a", "let { #f :: forall #num. (Num #num, Ord #num, Show #num) => #num -> #num; #f #x = «#num | #x:#num» } " +
		"in if #f «b» > 0 then #f «a» else #f 2"},
	{1, "", "a", "let { #both :: (forall #any. #any -> #any -> #any) -> «:: a»; #both #f = if #f True False then #f «a» «a» else «a» } in #both (\\ #x #y -> if «Bool» then #x else #y)"},
	{3, "Show b", "Int", "let { #deep :: Show #t => Int -> #t -> Int; #deep 0 #x = length (show #x); #deep #n #x = #deep (#n - 1) (Just #x, #n) } in #deep («Int» `mod` 3) «b»"},
	{1, "", "a", "let { #m :: forall #monad. Monad #monad => #monad «:: b»; #m = «#monad b» } in maybe «a» «b -> a» #m"},
}

// These hold a failure that is never needed.
var lazyForms = []form{
	{1, "", "a", "fst («a», undefined)"},
	{1, "", "a", "(\\ ~(#x, #y) -> «a») (error \"lazy\")"},
	{1, "", "a", "let { Just #x = Nothing; #y = 1 `div` 0 :: Int } in if «Bool» && False then #y `seq` #x else «a»"},
	{1, "", "a", "let { #f #x #y #z = if #x then #y else #z } in #f (length «[b]» >= 0) «a» undefined"},
	{1, "", "a", "foldr (\\ #x _ -> #x) undefined («a» : undefined)"},
	{3, "", "Int", "length (undefined : «[b]»)"},
	{4, "", "[a]", "take 2 («a» : «a» : undefined)"},
	{4, "", "[a]", "let { #xs = «a» : map «a -> a» #xs } in take 4 #xs"},
}

var failingForms = []form{
	{1, "Integral a", "a", "«a» `div` «a»"},
	{1, "Num a", "a", "head «[a]»"},
	{2, "", "Bool", "case «b» of { «p = b» -> «Bool | p» }"},
	{2, "", "[a]", "«a» : if «Bool» then error \"failed\" else «[a]»"},
}

var numberForms = []form{
	{25, "Num a", "a", "«a» + «a»"},
	{15, "Num a", "a", "«a» - «a»"},
	{8, "Num a", "a", "«a» * 1000003"},
	{8, "Num a", "a", "negate «a» + abs «a» * signum «a»"},
	{15, "Num a, Integral b", "a", "fromIntegral «b»"},
	{5, "Num a", "a", "sum «[a]»"},
	{12, "Integral a", "a", "case «a» of { #d | #d == 0 || #d == -1 -> #d | otherwise -> «a» `div` #d + «a» `rem` #d }"},
	{12, "Integral a", "a", "case «a» of { #d | #d > 0 -> «a» `mod` #d - «a» `quot` #d; _ -> 0 }"},
	{6, "Integral a", "a", "«a» `div` 4 + «a» `mod` 8 + «a» `quot` 2 + «a» `rem` 7"},
	{3, "Integral a", "a", "gcd «a» 360"},
	{3, "Integral a", "a", "round (max (-1e19) (min 1e19 «Double»)) + floor (max (-100) (min 100 «Double»))"},
	{20, "Wrap a", "a", "«a» * «a»"},
	{3, "Wrap a", "a", "«a» ^ («Int» `mod` 70)"},
	{8, "Wrap a", "a", "(«a» .&. «a») `xor` complement («a» .|. «a»)"},
	{8, "Wrap a", "a", "shiftL «a» («Int» `mod` 70) + shiftR «a» («Int» `mod` 70)"},
	{4, "Wrap b", "Int", "popCount «b» + countLeadingZeros «b»"},
	{25, "", "Integer", "«Integer» * «Integer» `rem` 1000000000000000000000000000057"},
	{20, "", "Double", "«Double» / (abs «Double» + 0.5)"},
	{20, "", "Double", "sqrt (abs «Double») * 0.3"},
	{5, "", "Bool", "let { #nan = «Double» * 0 / 0 } in #nan == #nan || #nan < «Double» || not (#nan >= «Double»)"},
	{10, "Integral b", "Bool", "even «b»"},
}

var dataForms = []form{
	{25, "Ord b", "Bool", "«b» < «b»"},
	{15, "Ord b", "Bool", "«b» >= «b»"},
	{20, "Ord b", "Bool", "«b» == «b»"},
	{5, "Ord b", "Bool", "compare «b» «b» /= GT"},
	{15, "", "Bool", "«Bool» && not «Bool» || «Bool»"},
	{8, "", "Bool", "any «b -> Bool» «[b]»"},
	{5, "Ord b", "Bool", "«b» `elem` «[b]»"},
	{2, "Ord a", "a", "max «a» «a»"},
	{10, "", "Int", "length «[b]»"},
	{5, "", "Int", "fromEnum «Char»"},
	{20, "", "Char", "toEnum («Int» `mod` 300)"},
	{30, "Show b", "[Char]", "take 30 (show «b»)"},
	{40, "", "(a, b)", "(«a», «b»)"},
	{10, "", "([a], [a])", "span «a -> Bool» «[a]»"},
	{20, "", "Maybe a", "Just «a»"},
	{8, "Ord b", "Maybe a", "lookup «b» «[(b, a)]»"},
	{10, "", "[a]", "«a» : «[a]»"},
	{10, "", "[a]", "take 6 («[a]» ++ «[a]»)"},
	{15, "", "[a]", "map «b -> a» «[b]»"},
	{10, "", "[a]", "filter «a -> Bool» «[a]»"},
	{8, "", "[a]", "zipWith «b -> c -> a» «[b]» «[c]»"},
	{5, "", "[a]", "reverse (drop 1 «[a]»)"},
	{4, "", "[a]", "take 5 (iterate «a -> a» «a»)"},
	{4, "Ord a", "[a]", "insert «a» (sort «[a]»)"},
	{15, "Integral a", "[a]", "take 4 [«a» .. «a»]"},
	{8, "Integral a", "[a]", "take 4 [«a», «a» .. «a»]"},
	{12, "", "[a]", "[«a | p» | «p = b» <- «[b]»]"},
	{12, "", "[a]", "take 6 [«a | #x:b; #y:c; q» | #x <- «[b]», «Bool | #x:b», let { #y = «c | #x:b» }, «q = c» <- «[c] | #y:c»]"},
	{3, "", "a", "foldr «b -> a -> a» «a» «[b]»"},
	{2, "Show a", "a", "foldl' «a -> b -> a» «a» «[b]»"},
	{1, "", "a", "foldl «a -> b -> a» «a» «[b]»"},
}

var monadForms = []form{
	{40, "", "m a", "do { #x <- «m b»; «m a | #x:b» }"},
	{15, "", "m a", "«m b» >> «m a»"},
	{10, "", "m a", "pure «a»"},
	{8, "", "m a", "«b -> c -> a» <$> «m b» <*> «m c»"},
	{10, "", "m a", "mapM_ (\\ #x -> «m b | #x:c») «[c]» >> «m a»"},
	{20, "", "m [a]", "traverse (\\ #x -> «m a | #x:b») «[b]»"},
	{10, "", "Maybe a", "do { «p = b» <- «Maybe b»; let { #y = «c | p» }; «Maybe a | p; #y:c» }"},
}

var classForms = []form{
	{15, "Sized b", "Int", "size «b»"},
	{15, "Sized b", "Int", "weigh «b» «Int»"},
	{15, "Shape a", "a", "grow «Int» «a»"},
	{3, "Shape a", "a", "origin"},
	{3, "Shape b, Shape c", "a", "case if «Bool» then Some «b» else Some «c» of { Some (#x :: #shape) -> «a | #x:#shape» }"},
	{8, "Shape b, Shape c", "[a]", "[«a | (show (grow 1 #x)):[Char]; (weigh #x):Int -> Int» | Some #x <- [Some «b», Some «c»]]"},
	{1, "", "a", "case Hidden «b» «b -> b» «b -> a» of { Hidden #x #step #end -> #end (#step (#step #x)) }"},
}

// What is stored can be shown, so it is no function, which could call itself through the store.
var effectForms = []form{
	{40, "Show b", "IO a", "putStrLn (whole (show «b»)) >> «IO a»"},
	{40, "Show b", "IO a", "do { #r <- newIORef «b»; «IO c | (readIORef #r):IO b; (writeIORef #r):b -> IO (); (modifyIORef #r):(b -> b) -> IO ()»; " +
		"#x <- readIORef #r; modifyIORef' #r «b -> b»; «IO a | #x:b; (readIORef #r):IO b» }"},
	{20, "Show b", "IO a", "do { #v <- newArray (0, 3) «b» :: IO (IOArray Int «:: b»); " +
		"«IO c | (readArray #v . (`mod` 4)):Int -> IO b; (writeArray #v . (`mod` 5)):Int -> b -> IO ()»; #xs <- getElems #v; «IO a | #xs:[b]» }"},
	{15, "Wrap b", "IO a", "do { #v <- newListArray (1, 3) (cycle («b» : «[b]»)) :: IO (IOUArray Int «:: b»); " +
		"forM_ [1, 2] (\\ #i -> readArray #v #i >>= \\ #x -> «IO b | #x:b; #i:Int» >>= writeArray #v (#i + 1)); #xs <- getElems #v; «IO a | #xs:[b]» }"},
	{20, "", "IO a", "«IO a | (throwIO . Thrown):Int -> IO a» `catch` \\(Thrown #n) -> «IO a | #n:Int»"},
	{10, "", "IO a", "try (when «Bool» (throwIO (Thrown «Int»)) >> «IO b») >>= either (\\(Thrown #n) -> «IO a | #n:Int») «b -> IO a»"},
	{20, "Show b", "IO a", "let { #x = «b | (throw Overflow):b» } in (evaluate #x >> «IO a») `rescue` ((evaluate #x >> «IO a») `rescue` «IO a»)"},
	{10, "", "IO a", "«IO a» `finally` «IO b»"},
	{10, "", "IO a", "bracket «IO b» «b -> IO c» «b -> IO a»"},
	{10, "", "IO a", "let { #m = «IO b» } in #m >> #m >> «IO a | #m:IO b»"},
	{10, "", "m a", "foldM (\\ #x #y -> «m a | #x:a; #y:b») «a» «[b]»"},
	{4, "Show a", "a", "let { #m :: forall #s. ST #s «:: a»; #m = do { #r <- newSTRef «a»; " +
		"«ST@#s b | (readSTRef #r):ST@#s a; (writeSTRef #r):a -> ST@#s ()»; modifySTRef #r «a -> a»; readSTRef #r } } in runST #m"},
	{15, "", "[Double]", "elems (runSTUArray (do { #v <- newArray (0, 2 :: Int) «Double»; writeArray #v («Int» `mod` 3) «Double»; pure #v }))"},
	{8, "Show a", "[a]", "elems (accumArray «a -> b -> a» «a» (False, True) «[(Bool, b)]» :: Array Bool «:: a»)"},
}
