-- What tells the lazy transformers from the strict.
import Control.Applicative
import Control.Exception
import Control.Monad
import qualified Control.Monad.RWS.Lazy as LazyRWS
import qualified Control.Monad.RWS.Strict as StrictRWS
import qualified Control.Monad.State.Lazy as Lazy
import qualified Control.Monad.State.Strict as Strict
import qualified Control.Monad.Trans.Writer.CPS as CPS
import qualified Control.Monad.Writer.Lazy as LazyWriter
import qualified Control.Monad.Writer.Strict as StrictWriter

bottom :: a
bottom = errorWithoutStackTrace "bottom"

probe :: Show a => a -> IO ()
probe x = (mapM_ (putChar $!) (show x) >> putStrLn "") `catch` \(ErrorCall message) -> putStrLn ("<" ++ message ++ ">")

whnf :: a -> IO ()
whnf x = probe (x `seq` "defined")

main = do
  probe (take 3 (Lazy.evalState (sequence (repeat (Lazy.state (\n -> (n, n + 1))))) 0))
  probe (take 3 (LazyWriter.execWriter (forever (LazyWriter.tell "a"))))
  probe (Lazy.evalState (bottom >> return 1) ()) >> probe (Strict.evalState (bottom >> return 1) ())
  probe (Lazy.evalState (1 <$ bottom) ()) >> probe (Strict.evalState (1 <$ bottom) ())
  probe (Lazy.evalState (return 1 <* bottom) ()) >> probe (Strict.evalState (return 1 <* bottom) ())
  whnf (Lazy.runState (liftA2 (,) (return 1) bottom) ()) >> whnf (Lazy.runState (return id <*> bottom) ())
  probe (Strict.evalState (Strict.put bottom >> Strict.modify id >> return 1) ())
  probe (Strict.evalState (Strict.modify' bottom >> return 1) ()) >> probe (Lazy.evalState (Lazy.modify' bottom >> return 1) ())
  probe (LazyWriter.runWriter (LazyWriter.tell "a" >> bottom >> return 1))
  probe (StrictWriter.runWriter (StrictWriter.tell "a" >> bottom >> return 1))
  probe (StrictWriter.runWriter (StrictWriter.tell "a" >> StrictWriter.tell bottom >> return 1))
  probe (CPS.runWriter (CPS.tell "" >> CPS.tell bottom >> return 1))
  probe (LazyRWS.runRWS (LazyRWS.tell "a" >> bottom >> LazyRWS.put 2 >> return 1) () 0)
  probe (StrictRWS.runRWS (StrictRWS.tell "a" >> bottom >> return 1) () 0)
  whnf (LazyRWS.evalRWS bottom () ()) >> whnf (LazyRWS.runRWS (LazyRWS.state bottom :: LazyRWS.RWS () () () ()) () ())
