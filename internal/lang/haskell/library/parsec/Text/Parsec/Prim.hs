-- The parser monad of Leijen and Meijer, "Parsec: Direct Style Monadic Parser Combinators for the Real
-- World" (2001). A parser succeeds or fails, having consumed input or not, and has a continuation for
-- each of the four. An alternative is tried only if nothing was consumed. Even a success carries an
-- error: what could have come next, in case what follows fails at the same place.
{-# LANGUAGE FunctionalDependencies #-}
{-# LANGUAGE UndecidableInstances #-}
module Text.Parsec.Prim
  ( Consumed (..), Parsec, ParsecT, Reply (..), State (..), Stream (..), (<?>), (<|>), getInput,
    getParserState, getPosition, getState, label, labels, lookAhead, many, manyAccum, mergeErrorReply, mkPT,
    modifyState, parse, parseTest, parsecMap, parserBind, parserFail, parserPlus, parserReturn, parserZero,
    putState, runP, runPT, runParsecT, runParser, runParserT, setInput, setParserState, setPosition, setState,
    skipMany, sysUnExpectError, token, tokenPrim, tokenPrimEx, tokens, try, unexpected, unknownError,
    updateParserState, updateState,
  ) where

import qualified Control.Applicative as Applicative
import Control.Monad
import Control.Monad.Cont.Class
import Control.Monad.Error.Class (MonadError (..))
import Control.Monad.IO.Class
import Control.Monad.Reader.Class
import Control.Monad.State.Class (MonadState (get, put))
import Control.Monad.Trans.Class
import qualified Data.ByteString.Char8 as Bytes
import qualified Data.ByteString.Lazy.Char8 as LazyBytes
import Data.Functor.Identity
import qualified Data.List as List
import qualified Data.Text as Text
import qualified Data.Text.Lazy as LazyText
import Text.Parsec.Error
import Text.Parsec.Pos

infix 0 <?>
infixr 1 <|>

data State s u = State {stateInput :: s, statePos :: !SourcePos, stateUser :: !u}

type Success s u a r = a -> State s u -> ParseError -> r

type Failure r = ParseError -> r

-- The continuations are called moved and stuck after input is consumed, and stayed and refused before.
newtype ParsecT s u m a
  = ParsecT (forall r. State s u -> Success s u a (m r) -> Failure (m r) -> Success s u a (m r) -> Failure (m r) -> m r)

type Parsec s u = ParsecT s u Identity

run :: ParsecT s u m a -> State s u
  -> Success s u a (m r) -> Failure (m r) -> Success s u a (m r) -> Failure (m r) -> m r
run (ParsecT p) = p

class Monad m => Stream s m t | s -> t where
  uncons :: s -> m (Maybe (t, s))

instance Monad m => Stream [t] m t where uncons = return . List.uncons
instance Monad m => Stream Bytes.ByteString m Char where uncons = return . Bytes.uncons
instance Monad m => Stream LazyBytes.ByteString m Char where uncons = return . LazyBytes.uncons
instance Monad m => Stream Text.Text m Char where uncons = return . Text.uncons
instance Monad m => Stream LazyText.Text m Char where uncons = return . LazyText.uncons

instance Functor (ParsecT s u m) where
  fmap = parsecMap

instance Applicative (ParsecT s u m) where
  pure = parserReturn
  (<*>) = ap
  p *> q = p >>= const q
  p <* q = p >>= \x -> q >> return x

instance Monad (ParsecT s u m) where
  (>>=) = parserBind

instance MonadFail (ParsecT s u m) where
  fail = parserFail

instance Applicative.Alternative (ParsecT s u m) where
  empty = parserZero
  (<|>) = parserPlus

instance MonadPlus (ParsecT s u m)

instance Semigroup a => Semigroup (ParsecT s u m a) where
  (<>) = liftM2 (<>)

instance Monoid a => Monoid (ParsecT s u m a) where
  mempty = pure mempty

instance MonadTrans (ParsecT s u) where
  lift action = ParsecT $ \st _ _ stayed _ -> action >>= \x -> stayed x st (unknownError st)

instance MonadIO m => MonadIO (ParsecT s u m) where
  liftIO = lift . liftIO

instance MonadState v m => MonadState v (ParsecT s u m) where
  get = lift get
  put = lift . put

instance MonadReader r m => MonadReader r (ParsecT s u m) where
  ask = lift ask
  local f p = mkPT (local f . runParsecT p)

instance MonadError e m => MonadError e (ParsecT s u m) where
  throwError = lift . throwError
  catchError p handler = mkPT $ \st -> runParsecT p st `catchError` \e -> runParsecT (handler e) st

instance MonadCont m => MonadCont (ParsecT s u m) where
  callCC f = mkPT $ \st -> callCC $ \escape ->
    runParsecT (f (\x -> mkPT (\now -> escape (Empty (return (Ok x now (unknownError now))))))) st

-- The four outcomes as data.
data Consumed a = Consumed a | Empty !a
  deriving (Functor)

data Reply s u a = Ok a !(State s u) ParseError | Error ParseError
  deriving (Functor)

runParsecT :: Monad m => ParsecT s u m a -> State s u -> m (Consumed (m (Reply s u a)))
runParsecT p st = run p st (success Consumed) (failure Consumed) (success Empty) (failure Empty)
  where
    success progress x now err = return (progress (return (Ok x now err)))
    failure progress err = return (progress (return (Error err)))

mkPT :: Monad m => (State s u -> m (Consumed (m (Reply s u a)))) -> ParsecT s u m a
mkPT f = ParsecT $ \st moved stuck stayed refused ->
  let resume success _ (Ok x now err) = success x now err
      resume _ failure (Error err) = failure err
   in f st >>= \progress -> case progress of
        Consumed reply -> reply >>= resume moved stuck
        Empty reply -> reply >>= resume stayed refused

unknownError :: State s u -> ParseError
unknownError = newErrorUnknown . statePos

sysUnExpectError :: String -> SourcePos -> Reply s u a
sysUnExpectError found = Error . newErrorMessage (SysUnExpect found)

mergeErrorReply :: ParseError -> Reply s u a -> Reply s u a
mergeErrorReply earlier (Ok x st err) = Ok x st (mergeError earlier err)
mergeErrorReply earlier (Error err) = Error (mergeError earlier err)

-- Continuations that remember an earlier error.
succeedAfter :: ParseError -> Success s u a r -> Success s u a r
succeedAfter earlier success x st err = success x st (mergeError earlier err)

failAfter :: ParseError -> Failure r -> Failure r
failAfter earlier failure err = failure (mergeError earlier err)

parserReturn :: a -> ParsecT s u m a
parserReturn x = ParsecT $ \st _ _ stayed _ -> stayed x st (unknownError st)

parsecMap :: (a -> b) -> ParsecT s u m a -> ParsecT s u m b
parsecMap f p = ParsecT $ \st moved stuck stayed refused -> run p st (moved . f) stuck (stayed . f) refused

parserBind :: ParsecT s u m a -> (a -> ParsecT s u m b) -> ParsecT s u m b
parserBind p k = ParsecT $ \st moved stuck stayed refused ->
  let next success failure x now err = run (k x) now moved stuck (succeedAfter err success) (failAfter err failure)
   in run p st (next moved stuck) stuck (next stayed refused) refused

parserZero :: ParsecT s u m a
parserZero = ParsecT $ \st _ _ _ refused -> refused (unknownError st)

parserPlus :: ParsecT s u m a -> ParsecT s u m a -> ParsecT s u m a
parserPlus p q = ParsecT $ \st moved stuck stayed refused ->
  run p st moved stuck stayed $ \err -> run q st moved stuck (succeedAfter err stayed) (failAfter err refused)

(<|>) :: ParsecT s u m a -> ParsecT s u m a -> ParsecT s u m a
(<|>) = parserPlus

refuse :: Message -> ParsecT s u m a
refuse message = ParsecT $ \st _ _ _ refused -> refused (newErrorMessage message (statePos st))

parserFail :: String -> ParsecT s u m a
parserFail = refuse . Message

unexpected :: Stream s m t => String -> ParsecT s u m a
unexpected = refuse . UnExpect

try :: ParsecT s u m a -> ParsecT s u m a
try p = ParsecT $ \st moved _ stayed refused -> run p st moved refused stayed refused

lookAhead :: Stream s m t => ParsecT s u m a -> ParsecT s u m a
lookAhead p = ParsecT $ \st _ stuck stayed refused ->
  let rewind x _ _ = stayed x st (unknownError st) in run p st rewind stuck rewind refused

(<?>) :: ParsecT s u m a -> String -> ParsecT s u m a
(<?>) = label

label :: ParsecT s u m a -> String -> ParsecT s u m a
label p name = labels p [name]

labels :: ParsecT s u m a -> [String] -> ParsecT s u m a
labels p names = ParsecT $ \st moved stuck stayed refused ->
  let stayedAs x now err = stayed x now (if errorIsUnknown err then err else rename err)
   in run p st moved stuck stayedAs (refused . rename)
  where
    rename err = case map Expect names of
      [] -> setErrorMessage (Expect "") err
      wanted : others -> foldr addErrorMessage (setErrorMessage wanted err) others

token :: Stream s Identity t => (t -> String) -> (t -> SourcePos) -> (t -> Maybe a) -> Parsec s u a
token display position = tokenPrim display after
  where
    after _ current rest = position (maybe current fst (runIdentity (uncons rest)))

tokenPrim :: Stream s m t => (t -> String) -> (SourcePos -> t -> s -> SourcePos) -> (t -> Maybe a) -> ParsecT s u m a
tokenPrim display advance = tokenPrimEx display advance Nothing

tokenPrimEx :: Stream s m t => (t -> String) -> (SourcePos -> t -> s -> SourcePos) -> Maybe (SourcePos -> t -> s -> u
  -> u) -> (t -> Maybe a) -> ParsecT s u m a
tokenPrimEx display advance update accept = ParsecT $ \(State input pos user) moved _ _ refused ->
  uncons input >>= \front -> case front of
    Nothing -> refused (newErrorMessage (SysUnExpect "") pos)
    Just (t, rest) -> case accept t of
      Nothing -> refused (newErrorMessage (SysUnExpect (display t)) pos)
      Just x ->
        let !now = State rest (advance pos t rest) (maybe user (\f -> f pos t rest user) update)
         in moved x now (unknownError now)

-- A mismatch anywhere is reported at the start.
tokens :: (Stream s m t, Eq t) => ([t] -> String) -> (SourcePos -> [t] -> SourcePos) -> [t] -> ParsecT s u m [t]
tokens _ _ [] = return []
tokens display advance wanted = ParsecT $ \(State input pos user) moved stuck _ refused ->
  let mismatch found = addErrorMessage (Expect (display wanted)) (newErrorMessage (SysUnExpect found) pos)
      match _ [] rest = let !now = State rest (advance pos wanted) user in moved wanted now (unknownError now)
      match failure (t : ts) rest = uncons rest >>= \front -> case front of
        Nothing -> failure (mismatch "")
        Just (found, more)
          | t == found -> match stuck ts more
          | otherwise -> failure (mismatch (display [found]))
   in match refused wanted input

many :: ParsecT s u m a -> ParsecT s u m [a]
many p = reverse <$> manyAccum (:) p

skipMany :: ParsecT s u m a -> ParsecT s u m ()
skipMany p = void (manyAccum (\_ _ -> []) p)

manyAccum :: (a -> [a] -> [a]) -> ParsecT s u m a -> ParsecT s u m [a]
manyAccum add p = ParsecT $ \st moved stuck stayed _ ->
  let again earlier x now _ =
        let !items = add x earlier in run p now (again items) stuck endless (moved items now)
   in run p st (again []) stuck endless (stayed [] st)

endless :: Success s u a r
endless _ _ _ =
  errorWithoutStackTrace
    "Text.ParserCombinators.Parsec.Prim.many: combinator 'many' is applied to a parser that accepts an empty string."

runPT :: Stream s m t => ParsecT s u m a -> u -> SourceName -> s -> m (Either ParseError a)
runPT p user name input = run p (State input (initialPos name) user) success failure success failure
  where
    success x _ _ = return (Right x)
    failure = return . Left

runParserT :: Stream s m t => ParsecT s u m a -> u -> SourceName -> s -> m (Either ParseError a)
runParserT = runPT

runP :: Stream s Identity t => Parsec s u a -> u -> SourceName -> s -> Either ParseError a
runP p user name = runIdentity . runPT p user name

runParser :: Stream s Identity t => Parsec s u a -> u -> SourceName -> s -> Either ParseError a
runParser = runP

parse :: Stream s Identity t => Parsec s () a -> SourceName -> s -> Either ParseError a
parse p = runP p ()

parseTest :: (Stream s Identity t, Show a) => Parsec s () a -> s -> IO ()
parseTest p = either (\err -> putStr "parse error at " >> print err) print . parse p ""

updateParserState :: (State s u -> State s u) -> ParsecT s u m (State s u)
updateParserState f = ParsecT $ \st _ _ stayed _ -> let now = f st in stayed now now (unknownError now)

getParserState :: Monad m => ParsecT s u m (State s u)
getParserState = updateParserState id

setParserState :: Monad m => State s u -> ParsecT s u m (State s u)
setParserState = updateParserState . const

getPosition :: Monad m => ParsecT s u m SourcePos
getPosition = statePos <$> getParserState

setPosition :: Monad m => SourcePos -> ParsecT s u m ()
setPosition pos = void (updateParserState (\st -> st {statePos = pos}))

getInput :: Monad m => ParsecT s u m s
getInput = stateInput <$> getParserState

setInput :: Monad m => s -> ParsecT s u m ()
setInput input = void (updateParserState (\st -> st {stateInput = input}))

getState :: Monad m => ParsecT s u m u
getState = stateUser <$> getParserState

putState :: Monad m => u -> ParsecT s u m ()
putState = modifyState . const

modifyState :: Monad m => (u -> u) -> ParsecT s u m ()
modifyState f = void (updateParserState (\st -> st {stateUser = f (stateUser st)}))

setState :: Monad m => u -> ParsecT s u m ()
setState = putState

updateState :: Monad m => (u -> u) -> ParsecT s u m ()
updateState = modifyState
