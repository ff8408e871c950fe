-- Exceptions. One that no handler waits for is never thrown: the run ends on the spot,
-- while the stack still shows whose call it was. So a program that catches nothing needs
-- no exceptions of its machine.
module Unwind.Kernel where

class (Typeable e, Show e) => Exception e where
  toException :: e -> SomeException
  toException e = SomeException e

  fromException :: SomeException -> Maybe e
  fromException (SomeException e) = cast e

  displayException :: e -> String
  displayException e = show e

data SomeException = forall e. Exception e => SomeException e

instance Show SomeException where
  showsPrec p (SomeException e) = showsPrec p e

instance Exception SomeException where
  toException e = e
  fromException e = Just e
  displayException (SomeException e) = displayException e

throw :: forall a e. Exception e => e -> a
throw e = if primCatches then throwSome (toException e) else uncaught (toException e)

throwIO :: Exception e => e -> IO a
throwIO e = if primCatches then throwSomeIO (toException e) else IO (\_ -> uncaught (toException e))

throwSome :: SomeException -> a
throwSome e = if unsafePerformIO primHandlerWaits then primThrow e else uncaught e

throwSomeIO :: SomeException -> IO a
throwSomeIO e = primHandlerWaits >>= \waits -> if waits then primThrowIO e else uncaught e

-- The stack has been unwound by now, so the place of an error is known only to its text.
rethrow :: SomeException -> IO a
rethrow e = primHandlerWaits >>= \waits -> if waits then primThrowIO e else escaped
  where
    escaped = case fromException e of
      Just code -> exitNow code
      Nothing -> dieWith (show e)

uncaught :: SomeException -> a
uncaught e
  | Just code <- fromException e = exitNow code
  | Just (ErrorCallWithLocation message _) <- fromException e = dieWith message
  | otherwise = dieWith (show e)

catch :: Exception e => IO a -> (e -> IO a) -> IO a
catch action handler = primCatch action choose
  where
    choose e = case fromException e of
      Just wanted -> handler wanted
      Nothing -> rethrow e

onException :: IO a -> IO b -> IO a
onException action cleanup = primCatch action (\e -> cleanup >> rethrow e)

data ExitCode = ExitSuccess | ExitFailure Int
  deriving (Eq, Ord, Show)

instance Exception ExitCode

foreign import prim "exit" primExit :: Int -> a

-- A negative code stands for a signal, and gives the status that a shell reports for that.
exitNow :: ExitCode -> a
exitNow ExitSuccess = primExit 0
exitNow (ExitFailure n)
  | 0 <= n && n <= 255 = primExit n
  | -127 <= n && n < 0 = primExit (128 - n)
  | otherwise = primExit 255
