-- Messages to standard error from the middle of an evaluation. There is no event log.
module Debug.Trace
  ( trace, traceId, traceShow, traceShowId, traceStack, traceIO, traceM, traceShowM, putTraceMsg
  , traceEvent, traceEventIO, traceMarker, traceMarkerIO
  ) where

import Unwind.Kernel (IO (..), putLine, stderr, theWorld)

-- The message is evaluated first, so that a trace inside it has a line of its own.
traceIO :: String -> IO ()
traceIO message = IO (\w -> foldr seq (putLine stderr message w) message)

trace :: String -> a -> a
trace message a = case traceIO message of IO write -> case write theWorld of (_, _) -> a

traceId :: String -> String
traceId message = trace message message

traceShow :: Show a => a -> b -> b
traceShow a b = trace (show a) b

traceShowId :: Show a => a -> a
traceShowId a = traceShow a a

traceStack :: String -> a -> a
traceStack = trace

traceM :: Applicative f => String -> f ()
traceM message = trace message (pure ())

traceShowM :: (Show a, Applicative f) => a -> f ()
traceShowM a = traceM (show a)

putTraceMsg :: String -> IO ()
putTraceMsg = traceIO

traceEvent :: String -> a -> a
traceEvent _ a = a

traceEventIO :: String -> IO ()
traceEventIO _ = return ()

traceMarker :: String -> a -> a
traceMarker _ a = a

traceMarkerIO :: String -> IO ()
traceMarkerIO _ = return ()
