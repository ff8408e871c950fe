-- The time that the process has computed for, in picoseconds.
module System.CPUTime (getCPUTime, cpuTimePrecision) where

import Unwind.Kernel (checkedIO)

foreign import prim "cputime" primNanoseconds :: IO Integer

getCPUTime :: IO Integer
getCPUTime = fmap (* 1000) (checkedIO primNanoseconds)

cpuTimePrecision :: Integer
cpuTimePrecision = 1000000
