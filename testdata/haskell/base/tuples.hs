import Data.Ix

main = do
  print (minBound :: (Bool, (), Ordering, Bool, Bool, Bool, Bool, Char))
  print (read " (1,2,3,4,5,6,7,'a', True)" :: (Int, Int, Int, Int, Int, Int, Int, Char, Bool))
  let low = (0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0)
      high = (1, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 2)
  print (range (low, high) !! 7, map (index (low, high)) (range (low, high)), inRange (low, low) high)
  print (read (show high) == high)
