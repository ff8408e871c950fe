-- Strategies, after Marlow and others, "Seq no more" (2010). Eval is a strict identity monad, whose
-- order of binds is an order of evaluation.
module Control.Parallel.Strategies
  ( NFData, Done, Eval, SeqStrategy, Strategy, ($|), ($||), (-|), (-||), (.|), (.||), (>|), (>||), demanding,
    dot, evalBuffer, evalList, evalListN, evalListNth, evalListSplitAt, evalSeq, evalTraversable, evalTuple2,
    evalTuple3, evalTuple4, evalTuple5, evalTuple6, evalTuple7, evalTuple8, evalTuple9, parBuffer, parEval,
    parList, parListChunk, parListN, parListNth, parListSplitAt, parMap, parPair, parTraversable, parTraverse,
    parTriple, parTuple2, parTuple3, parTuple4, parTuple5, parTuple6, parTuple7, parTuple8, parTuple9, r0,
    rdeepseq, rpar, rparWith, rseq, runEval, runEvalIO, rwhnf, seqList, seqPair, seqTraverse, seqTriple,
    sparking, unEval, using, usingIO, withStrategy, withStrategyIO,
  ) where

import Control.DeepSeq (NFData (..))
import Control.Monad (ap, liftM)
import Control.Monad.Fix (MonadFix (..))
import Control.Parallel

infixl 0 `using`, `usingIO`
infixr 9 `dot`

data Eval a = Evaluated a

type Strategy a = a -> Eval a

type SeqStrategy a = a -> ()

type Done = ()

instance Functor Eval where
  fmap = liftM

instance Applicative Eval where
  pure = Evaluated
  (<*>) = ap

instance Monad Eval where
  Evaluated x >>= k = k x

instance MonadFix Eval where
  mfix f = let result = f (runEval result) in result

runEval :: Eval a -> a
runEval (Evaluated x) = x

runEvalIO :: Eval a -> IO a
runEvalIO m = return () >>= \_ -> case m of Evaluated x -> return x

using :: a -> Strategy a -> a
using x strategy = runEval (strategy x)

usingIO :: a -> Strategy a -> IO a
usingIO x strategy = runEvalIO (strategy x)

withStrategy :: Strategy a -> a -> a
withStrategy = flip using

withStrategyIO :: Strategy a -> a -> IO a
withStrategyIO = flip usingIO

dot :: Strategy a -> Strategy a -> Strategy a
dot second first = second . withStrategy first

r0 :: Strategy a
r0 = Evaluated

rseq :: Strategy a
rseq x = x `pseq` Evaluated x

rdeepseq :: NFData a => Strategy a
rdeepseq = evalSeq rnf

rpar :: Strategy a
rpar x = x `par` Evaluated x

evalSeq :: SeqStrategy a -> Strategy a
evalSeq force x = force x `pseq` Evaluated x

rparWith :: Strategy a -> Strategy a
rparWith strategy = parEval . strategy

parEval :: Eval a -> Eval a
parEval m = m `par` Evaluated (runEval m)

evalTraversable :: Traversable t => Strategy a -> Strategy (t a)
evalTraversable = traverse

parTraversable :: Traversable t => Strategy a -> Strategy (t a)
parTraversable = traverse . rparWith

evalList :: Strategy a -> Strategy [a]
evalList = traverse

parList :: Strategy a -> Strategy [a]
parList = traverse . rparWith

evalListSplitAt :: Int -> Strategy [a] -> Strategy [a] -> Strategy [a]
evalListSplitAt n front back xs = let (ys, zs) = splitAt n xs in (++) <$> front ys <*> back zs

parListSplitAt :: Int -> Strategy [a] -> Strategy [a] -> Strategy [a]
parListSplitAt n front back = evalListSplitAt n (rparWith front) (rparWith back)

evalListN :: Int -> Strategy a -> Strategy [a]
evalListN n strategy = evalListSplitAt n (evalList strategy) r0

parListN :: Int -> Strategy a -> Strategy [a]
parListN n = evalListN n . rparWith

evalListNth :: Int -> Strategy a -> Strategy [a]
evalListNth n strategy = evalListSplitAt n r0 (evalListN 1 strategy)

parListNth :: Int -> Strategy a -> Strategy [a]
parListNth n = evalListNth n . rparWith

parListChunk :: Int -> Strategy a -> Strategy [a]
parListChunk n strategy
  | n <= 1 = parList strategy
  | otherwise = fmap concat . parList (evalList strategy) . chunks
  where
    chunks [] = []
    chunks xs = take n xs : chunks (drop n xs)

parMap :: Strategy b -> (a -> b) -> [a] -> [b]
parMap strategy f = withStrategy (parList strategy) . map f

evalBuffer :: Int -> Strategy a -> Strategy [a]
evalBuffer = buffer pseq

parBuffer :: Int -> Strategy a -> Strategy [a]
parBuffer = buffer par

-- Starts each element when the one n places before it is asked for.
buffer :: (forall b. a -> b -> b) -> Int -> Strategy a -> Strategy [a]
buffer start n strategy xs = Evaluated (foldr start (go items (drop n items)) (take n items))
  where
    items = map (withStrategy strategy) xs
    go (y : ys) (ahead : rest) = ahead `start` (y : go ys rest)
    go ys _ = ys

($|) :: (a -> b) -> Strategy a -> a -> b
(f $| strategy) x = runEval (rseq (x `using` strategy) >>= Evaluated . f)

($||) :: (a -> b) -> Strategy a -> a -> b
(f $|| strategy) x = runEval (rpar (x `using` strategy) >>= Evaluated . f)

(.|) :: (b -> c) -> Strategy b -> (a -> b) -> a -> c
(f .| strategy) g = (f $| strategy) . g

(.||) :: (b -> c) -> Strategy b -> (a -> b) -> a -> c
(f .|| strategy) g = (f $|| strategy) . g

(-|) :: (a -> b) -> Strategy b -> (b -> c) -> a -> c
(f -| strategy) g = (g $| strategy) . f

(-||) :: (a -> b) -> Strategy b -> (b -> c) -> a -> c
(f -|| strategy) g = (g $|| strategy) . f

(>|) :: Done -> Done -> Done
(>|) = pseq

(>||) :: Done -> Done -> Done
(>||) = par

demanding :: a -> Done -> a
demanding = flip pseq

sparking :: a -> Done -> a
sparking = flip par

rwhnf :: Strategy a
rwhnf = rseq

unEval :: Eval a -> a
unEval = runEval

seqTraverse :: Traversable t => Strategy a -> Strategy (t a)
seqTraverse = evalTraversable

parTraverse :: Traversable t => Strategy a -> Strategy (t a)
parTraverse = parTraversable

seqList :: Strategy a -> Strategy [a]
seqList = evalList

seqPair :: Strategy a -> Strategy b -> Strategy (a, b)
seqPair = evalTuple2

parPair :: Strategy a -> Strategy b -> Strategy (a, b)
parPair = parTuple2

seqTriple :: Strategy a -> Strategy b -> Strategy c -> Strategy (a, b, c)
seqTriple = evalTuple3

parTriple :: Strategy a -> Strategy b -> Strategy c -> Strategy (a, b, c)
parTriple = parTuple3

evalTuple2 :: Strategy a -> Strategy b -> Strategy (a, b)
evalTuple2 sa sb (a, b) =
  (,) <$> sa a <*> sb b

parTuple2 :: Strategy a -> Strategy b -> Strategy (a, b)
parTuple2 sa sb =
  evalTuple2 (rparWith sa) (rparWith sb)

evalTuple3 :: Strategy a -> Strategy b -> Strategy c -> Strategy (a, b, c)
evalTuple3 sa sb sc (a, b, c) =
  (,,) <$> sa a <*> sb b <*> sc c

parTuple3 :: Strategy a -> Strategy b -> Strategy c -> Strategy (a, b, c)
parTuple3 sa sb sc =
  evalTuple3 (rparWith sa) (rparWith sb) (rparWith sc)

evalTuple4 :: Strategy a -> Strategy b -> Strategy c -> Strategy d -> Strategy (a, b, c, d)
evalTuple4 sa sb sc sd (a, b, c, d) =
  (,,,) <$> sa a <*> sb b <*> sc c <*> sd d

parTuple4 :: Strategy a -> Strategy b -> Strategy c -> Strategy d -> Strategy (a, b, c, d)
parTuple4 sa sb sc sd =
  evalTuple4 (rparWith sa) (rparWith sb) (rparWith sc) (rparWith sd)

evalTuple5 :: Strategy a -> Strategy b -> Strategy c -> Strategy d -> Strategy e -> Strategy (a, b, c, d, e)
evalTuple5 sa sb sc sd se (a, b, c, d, e) =
  (,,,,) <$> sa a <*> sb b <*> sc c <*> sd d <*> se e

parTuple5 :: Strategy a -> Strategy b -> Strategy c -> Strategy d -> Strategy e -> Strategy (a, b, c, d, e)
parTuple5 sa sb sc sd se =
  evalTuple5 (rparWith sa) (rparWith sb) (rparWith sc) (rparWith sd) (rparWith se)

evalTuple6 :: Strategy a -> Strategy b -> Strategy c -> Strategy d -> Strategy e -> Strategy f
  -> Strategy (a, b, c, d, e, f)
evalTuple6 sa sb sc sd se sf (a, b, c, d, e, f) =
  (,,,,,) <$> sa a <*> sb b <*> sc c <*> sd d <*> se e <*> sf f

parTuple6 :: Strategy a -> Strategy b -> Strategy c -> Strategy d -> Strategy e -> Strategy f
  -> Strategy (a, b, c, d, e, f)
parTuple6 sa sb sc sd se sf =
  evalTuple6 (rparWith sa) (rparWith sb) (rparWith sc) (rparWith sd) (rparWith se) (rparWith sf)

evalTuple7 :: Strategy a -> Strategy b -> Strategy c -> Strategy d -> Strategy e -> Strategy f -> Strategy g
  -> Strategy (a, b, c, d, e, f, g)
evalTuple7 sa sb sc sd se sf sg (a, b, c, d, e, f, g) =
  (,,,,,,) <$> sa a <*> sb b <*> sc c <*> sd d <*> se e <*> sf f <*> sg g

parTuple7 :: Strategy a -> Strategy b -> Strategy c -> Strategy d -> Strategy e -> Strategy f -> Strategy g
  -> Strategy (a, b, c, d, e, f, g)
parTuple7 sa sb sc sd se sf sg =
  evalTuple7 (rparWith sa) (rparWith sb) (rparWith sc) (rparWith sd) (rparWith se) (rparWith sf) (rparWith sg)

evalTuple8 :: Strategy a -> Strategy b -> Strategy c -> Strategy d -> Strategy e -> Strategy f
  -> Strategy g -> Strategy h
  -> Strategy (a, b, c, d, e, f, g, h)
evalTuple8 sa sb sc sd se sf sg sh (a, b, c, d, e, f, g, h) =
  (,,,,,,,) <$> sa a <*> sb b <*> sc c <*> sd d <*> se e <*> sf f <*> sg g <*> sh h

parTuple8 :: Strategy a -> Strategy b -> Strategy c -> Strategy d -> Strategy e -> Strategy f
  -> Strategy g -> Strategy h
  -> Strategy (a, b, c, d, e, f, g, h)
parTuple8 sa sb sc sd se sf sg sh =
  evalTuple8 (rparWith sa) (rparWith sb) (rparWith sc) (rparWith sd) (rparWith se) (rparWith sf) (rparWith sg)
    (rparWith sh)

evalTuple9 :: Strategy a -> Strategy b -> Strategy c -> Strategy d -> Strategy e -> Strategy f
  -> Strategy g -> Strategy h -> Strategy i
  -> Strategy (a, b, c, d, e, f, g, h, i)
evalTuple9 sa sb sc sd se sf sg sh si (a, b, c, d, e, f, g, h, i) =
  (,,,,,,,,) <$> sa a <*> sb b <*> sc c <*> sd d <*> se e <*> sf f <*> sg g <*> sh h <*> si i

parTuple9 :: Strategy a -> Strategy b -> Strategy c -> Strategy d -> Strategy e -> Strategy f
  -> Strategy g -> Strategy h -> Strategy i
  -> Strategy (a, b, c, d, e, f, g, h, i)
parTuple9 sa sb sc sd se sf sg sh si =
  evalTuple9 (rparWith sa) (rparWith sb) (rparWith sc) (rparWith sd) (rparWith se) (rparWith sf) (rparWith sg)
    (rparWith sh) (rparWith si)
