-- Each line is a digest of what pseudo-random programs do in one stack of transformers.
{-# LANGUAGE FlexibleContexts #-}
import Control.Applicative
import Control.Monad.Cont
import Control.Monad.Except
import Control.Monad.Reader
import qualified Control.Monad.RWS.Lazy as L (runRWST)
import qualified Control.Monad.RWS.Strict as S (runRWST)
import Control.Monad.State
import qualified Control.Monad.State.Strict as S (runStateT)
import Control.Monad.Trans.Identity (runIdentityT)
import Control.Monad.Trans.Maybe (runMaybeT)
import Control.Monad.Writer
import qualified Control.Monad.Writer.Strict as S (runWriterT)
import Data.Char
import Data.List (foldl')

data Program = Leaf Int | One Int Program | Two Int Program Program

random :: State Int Int
random = state (\n -> (n `div` 65536 `mod` 1000, (n * 1103515245 + 12345) `mod` 2147483648))

program :: Int -> State Int Program
program depth = random >>= \n -> case if depth == 0 then 0 else n `mod` 6 of
  0 -> Leaf <$> random
  k | k < 3 -> One <$> random <*> program (depth - 1)
  _ -> Two <$> random <*> program (depth - 1) <*> program (depth - 1)

programs = evalState (replicateM 150 (program 4)) 1

effects :: (MonadState Int m, MonadReader Int m, MonadWriter String m, MonadError String m, MonadPlus m) => Program -> m Int
effects (Leaf n) = [get, asks (+ n), state (\s -> (s, s + n)), writer (n, show n), n <$ put n, n <$ tell "t", gets negate, throwError (show n), mzero] !! (n `mod` 9)
effects (One n p) = let m = effects p in
  [local (+ n) m, (\(a, w) -> a + length w) <$> listen m, pass ((\a -> (a, reverse)) <$> m), censor ('c' :) m, m <* modify' (* 2), mfilter even m] !! (n `mod` 6)
effects (Two n p q) = let { a = effects p; b = effects q } in
  [a >>= \x -> (+ x) <$> b, a *> b, liftA2 (-) a b, a `catchError` \e -> tell e >> b, a <|> b, mplus a b] !! (n `mod` 6)

jumps :: (MonadState Int m, MonadReader Int m, MonadCont m) => (Int -> m Int) -> Program -> m Int
jumps exit (Leaf n) = [get, ask, state (\s -> (s, s + n)), exit n] !! (n `mod` 4)
jumps exit (One n p) = [local (+ n) (jumps exit p), callCC (\k -> jumps k p), callCC (\k -> jumps (\x -> if even x then k x else exit x) p)] !! (n `mod` 3)
jumps exit (Two n p q) = liftA2 (-) (jumps exit p) (jumps exit q)

check :: Show r => String -> (Program -> r) -> IO ()
check name f = putStrLn (name ++ " " ++ show (foldl' (\h c -> (h * 31 + ord c) `mod` 1000003) 0 (show (map f programs))))

main = do
  check "state writer reader except" (\p -> runExcept (runReaderT (runWriterT (runStateT (effects p) 1)) 2))
  check "except writer state reader" (\p -> runReader (S.runStateT (S.runWriterT (runExceptT (effects p))) 1) 2)
  check "maybe identity rws except" (\p -> runExcept (L.runRWST (runIdentityT (runMaybeT (effects p))) 2 1))
  check "rws except" (\p -> runExcept (S.runRWST (effects p) 2 1))
  check "reader state writer maybe either" (\p -> runMaybeT (S.runWriterT (S.runStateT (runReaderT (effects p) 2) 1)) :: Either String (Maybe ((Int, Int), String)))
  check "state reader cont" (\p -> runCont (runReaderT (runStateT (jumps return p) 1) 2) id)
  check "cont state reader" (\p -> runReader (S.runStateT (runContT (jumps return p) return) 1) 2)
  check "maybe except writer state cont reader" (\p -> runReader (runContT (S.runStateT (runWriterT (runExceptT (runMaybeT (jumps return p)))) 1) return) 2 :: ((Either () (Maybe Int), String), Int))
  check "rws cont" (\p -> runCont (L.runRWST (jumps return p) 2 1) id :: (Int, Int, String))
