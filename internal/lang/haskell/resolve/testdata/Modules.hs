module Modules where

import Data.Lsit -- error: did you mean Data.List?
import Control.Lens.Fold -- error: of the package lens, is not supported
import Char -- error: it is now called Data.Char
import My.Helpers -- error: Helpers.hs was looked for in testdata
import Unwind.Kernel -- error: there is no module Unwind.Kernel
import Modules -- error: imports itself
import Names -- error: holds the module Main, and not Names
