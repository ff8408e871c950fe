{-# LANGUAGE ViewPatterns #-}
-- A binding with a bang is matched once, before the body.
import Control.Exception
import Data.IORef
import System.IO.Unsafe

newtype Age = Age Int

attempt :: Int -> IO ()
attempt n = (evaluate n >>= print) `catch` \e -> const (putStrLn "fails") (e :: SomeException)

main :: IO ()
main = do
  calls <- newIORef (0 :: Int)
  let counted x = unsafePerformIO (modifyIORef calls (+ 1) >> return x)
  attempt (let !(counted -> Just x) = Just 1 in x)
  readIORef calls >>= print
  attempt (let !(Just x) = Just undefined in 2)
  attempt (let !(x : y : _) = [1] in 3)
  attempt (let !(x : y : _) = [1, x + 2] in y)
  attempt (let !_ = undefined in 4)
  attempt (let !(Age _) = undefined in 5)
  attempt (let !(x, y) = undefined in 6)
  attempt (let !(~(x, y)) = undefined in 7)
  attempt (let !(!x, y) = (undefined, 1) in 8)
