-- The classes of mtl through stacks of transformers, where the order of the layers decides the result.
import Control.Applicative
import Control.Monad.Cont
import Control.Monad.Except
import Control.Monad.Identity
import Control.Monad.RWS
import Control.Monad.Reader
import Control.Monad.State
import qualified Control.Monad.State.Strict as Strict
import Control.Monad.Trans.Maybe
import Control.Monad.Writer

newtype App a = App (ReaderT Int (StateT Int (ExceptT String IO)) a)
  deriving (Functor, Applicative, Monad, MonadReader Int, MonadState Int, MonadError String, MonadIO)

recover :: (MonadState Int m, MonadError String m) => m Int
recover = (modify (+ 1) >> throwError "no") `catchError` \e -> gets (+ length e)

everything :: (MonadReader Int m, MonadWriter String m, MonadState Int m) => m (Int, String)
everything = do
  n <- local (* 2) (asks (+ 1))
  (old, heard) <- censor reverse (listen (tell "ab" >> state (\s -> (s, s + n))))
  pass (tell "cd" >> return ((), take 1))
  modify' (* 2)
  return (old, heard)

escape :: (MonadCont m, MonadState Int m) => m Int
escape = callCC (\k -> put 1 >> k 5 >> put 2 >> return 6)

main = do
  print (runState (runExceptT recover) 0, runExcept (runStateT recover 0), runExcept (Strict.runStateT recover 0))
  print (runRWS everything 1 10, runWriter (runStateT (runReaderT everything 1) 10))
  print (runReader (runWriterT (Strict.runStateT everything 10)) 1, runState (runReaderT (runWriterT everything) 1) 10)
  print (runRWS (runMaybeT everything) 1 10, runRWS (runExceptT everything :: RWS Int String Int (Either () (Int, String))) 1 10)
  print (runRWS (runIdentityT everything) 1 10, evalRWS everything 1 10, execRWS everything 1 10)
  print (runCont (runStateT escape 0) id, runState (runContT escape return) 0, runCont (runRWST escape () 0) id :: (Int, Int, String))
  print (runReader (runContT (local (+ 1) ask >>= \a -> asks ((,) a)) return) 1)
  print (runStateT (msum [put 1, put 2] >> get) 0 :: [(Int, Int)], runWriterT (tell "a" >> lift "xy"))
  print (runExcept (throwError "a" <|> throwError "b") :: Either String (), runExcept (withExcept length (liftEither (Left "abc"))) :: Either Int ())
  print (runState (runMaybeT (do { Just x <- gets (lookup 1); return x } <|> return 'z')) [(2, 'a')])
  print (evalState (mapM (\x -> state (\n -> ((n, x), n + 1))) "abc") 0, withState (+ 1) get `runState` 1, execWriter (mapM_ (tell . Sum) [1 .. 10]))
  print (take 3 (evalState (mfix (\xs -> gets (: xs))) 1), asks (+ 1) 1, listen (tell "a" :: (String, ())), Left "a" <|> Right 1)
  print (Strict.execState (forM_ [1 .. 100000] (\i -> Strict.modify' (+ i))) 0)
  let App app = ask >>= put >> recover >>= liftIO . print >> throwError "end"
  runExceptT (runStateT (runReaderT app 3) 0) >>= either putStrLn (print . snd)
