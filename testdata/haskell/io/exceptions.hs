{-# LANGUAGE ScopedTypeVariables, ExistentialQuantification #-}
import Control.Applicative
import Control.Exception
import Control.Monad
import Data.IORef
import Data.Ratio
import Data.Typeable
import System.IO
import System.IO.Error

attempt :: Show a => IO a -> IO ()
attempt action = (action >>= print) `catch` \(SomeException e) -> putStrLn (show (typeOf e) ++ ": " ++ show e)

pure' :: Show a => a -> IO ()
pure' = attempt . evaluate

data Failure = forall e. Exception e => Failure e
instance Show Failure where show (Failure e) = show e
instance Exception Failure

data Oops = Oops Int deriving Show
instance Exception Oops where
  toException = toException . Failure
  fromException e = fromException e >>= \(Failure inner) -> cast inner
  displayException (Oops n) = "oops " ++ show n

main = do
  pure' (1 `div` 0 :: Int)
  pure' (minBound `div` (-1) :: Int)
  pure' (1 % 0 :: Rational)
  pure' (head [] :: Int)
  pure' (error "boom" :: Int)
  pure' (undefined :: Int)
  pure' (let f (Just x) = x in f Nothing :: Int)
  attempt (fail "no" :: IO ())
  attempt (do Just x <- return Nothing; return (x :: Int))
  attempt (mzero :: IO ())
  attempt (empty <|> return 'b')
  attempt (readIO "x" :: IO Int)
  attempt (throwIO ThreadKilled :: IO ())
  pure' (mapException (\DivideByZero -> Oops 0) (1 `mod` 0 :: Int))
  handle (\(ErrorCall message) -> putStrLn message) (error "only the message")
  handle (\(Failure e) -> putStrLn (displayException e)) (throwIO (Oops 1))
  throwIO (Oops 2) `catches` [Handler (\(e :: IOException) -> print e), Handler (\(Oops n) -> print n)]
  tryJust (guard . isUserError) (fail "selected") >>= \r -> print (r :: Either () ())
  attempt (catchJust (guard . isEOFError) (fail "passed on") return)
  -- A thunk that has failed fails again, and one that was only waiting goes on.
  let broken = sum [1, 2, throw (Oops 3)] :: Int
  pure' broken >> pure' (broken + 1)
  attempt (evaluate (length [broken, broken]))
  steps <- newIORef []
  let note s = modifyIORef steps (s :)
  attempt (bracket (note "open") (\_ -> note "close") (\_ -> note "use" >> throwIO Overflow :: IO ()))
  attempt (bracketOnError (note "open") (\_ -> note "undo") (\_ -> note "use"))
  attempt ((throwIO Underflow `onException` throwIO Denormal) `finally` note "last" :: IO ())
  attempt (mask $ \restore -> restore (note "masked"))
  readIORef steps >>= print . reverse
  attempt (putStr ("half " ++ errorWithoutStackTrace "of a string"))
  print [IndexOutOfBounds "", UndefinedElement "a"]
  print (AssertionFailed "a", NonTermination, Just (toException (userError "a b")), [StackOverflow, UserInterrupt])
  let e = mkIOError eofErrorType "place" (Just stdin) Nothing
  print (e, annotateIOError e "other" Nothing (Just "file"), ioeGetErrorString e, isEOFError e, isUserError e)
  attempt (modifyIOError (`ioeSetLocation` "moved") (ioError (ioeSetErrorString e "why")) :: IO ())
