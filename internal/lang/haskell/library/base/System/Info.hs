-- The platform, under GHC's names for it, and the version of GHC whose language this is.
module System.Info (os, arch, compilerName, compilerVersion, fullCompilerVersion) where

import Data.Version (Version, makeVersion)
import Unwind.Kernel (unsafePerformIO)

-- Go's names for the system and the processor, with a NUL after each.
foreign import prim "platform" primPlatform :: IO String

platform :: [String]
platform = words (map (\c -> if c == '\0' then ' ' else c) (unsafePerformIO primPlatform))

os :: String
os = case head platform of
  "windows" -> "mingw32"
  name -> name

arch :: String
arch = case last platform of
  "amd64" -> "x86_64"
  "arm64" -> "aarch64"
  "386" -> "i386"
  "wasm" -> "wasm32"
  name -> name

compilerName :: String
compilerName = "unwind"

compilerVersion :: Version
compilerVersion = makeVersion [9, 0]

fullCompilerVersion :: Version
fullCompilerVersion = makeVersion [9, 0, 2]
