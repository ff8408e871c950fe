-- What derived methods say when they fail.
import Control.Exception
import Data.Ix

data Colour = Red | Green | Blue deriving (Eq, Ord, Show, Enum, Ix)
data Cell = Cell Int Colour deriving (Eq, Ord, Show, Ix)

attempt :: Show a => a -> IO ()
attempt x = (evaluate x >>= print) `catch` \(ErrorCall message) -> putStrLn message

main :: IO ()
main = do
  attempt (succ Blue)
  attempt (pred Red)
  attempt (toEnum 3 :: Colour)
  attempt (toEnum (-1) :: Colour)
  attempt (index (Red, Green) Blue)
  attempt (index (Cell 0 Red, Cell 1 Green) (Cell 0 Blue))
