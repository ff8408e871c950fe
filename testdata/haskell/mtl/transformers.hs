-- The rest of transformers, and how its types are shown and read.
import Control.Applicative
import Control.Applicative.Backwards
import Control.Applicative.Lift
import Control.Monad
import Control.Monad.Trans.Accum
import Control.Monad.Trans.Class
import Control.Monad.Trans.Cont
import Control.Monad.Trans.Error
import Control.Monad.Trans.Except
import Control.Monad.Trans.Identity
import Control.Monad.Trans.List
import Control.Monad.Trans.Maybe
import qualified Control.Monad.Trans.RWS.CPS as RWS
import Control.Monad.Trans.Select
import Control.Monad.Trans.Writer (writer, Writer)
import qualified Control.Monad.Trans.Writer.CPS as CPS
import Data.Foldable
import Data.Functor.Constant
import Data.Functor.Reverse

roundTrip x = putStrLn (show (Just x) ++ " " ++ show (read (show x) == x, compare x x))

main = do
  roundTrip (except (Left "a") :: Except String Int, MaybeT [Just 'a'], writer ('a', "b") :: Writer String Char)
  roundTrip (IdentityT "a", ListT (Just "a"), ErrorT [Right 'a' :: Either () Char], Backwards "a", Reverse "a")
  roundTrip (Other "a", Pure 'a' :: Lift [] Char, Constant 'a' :: Constant Char ())
  print (evalCont (reset ((+ 1) <$> shift (\k -> return (k (k 10))))), evalCont (mapCont (* 2) (cont ($ 4))))
  print (runAccum (add "a" >> look >>= \seen -> add "b" >> looks (++ seen)) "0")
  print (runSelect (replicateM 3 (select (\p -> p True))) (== [True, False, True]))
  print (runErrors (failure "a" *> pure 1 <* eitherToErrors (Left "b")), runErrors (pure 1 :: Errors () Int))
  print (toList (Reverse "abc"), traverse (\x -> ([x], x)) (Reverse "abc"), forwards (Backwards ("a", ()) *> Backwards ("b", ())))
  print (CPS.runWriter (CPS.tell "a" >> CPS.censor reverse (CPS.listen (CPS.tell "bc"))))
  print (RWS.runRWS (RWS.ask >>= RWS.tell >> RWS.modify (+ 1) >> RWS.listens length (RWS.tell "bc")) "a" 0)
  print (runListT (ListT ("a", [1, 2]) >>= \x -> lift (show x, x) <|> pure 0), runErrorT (fail "no" :: ErrorT String [] ()))
  print (maybeToExceptT "none" (MaybeT [Nothing, Just 1]), exceptToMaybeT (throwE 1 `catchE` (return . (+ 1)) :: Except () Int), sum (MaybeT [Just 1, Nothing, Just 2]))
