-- Requests to collect garbage. Without finalisers or weak pointers no program could tell
-- whether they are obeyed, so the collector is left to its own times.
module System.Mem (performGC, performMajorGC, performMinorGC) where

performGC :: IO ()
performGC = return ()

performMajorGC :: IO ()
performMajorGC = return ()

performMinorGC :: IO ()
performMinorGC = return ()
