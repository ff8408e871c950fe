-- Enum, Bounded and Ix.
import Data.Ix

data Day = Mon | Tue | Wed | Thu | Fri deriving (Eq, Ord, Show, Enum, Bounded, Ix)
data One = One deriving (Eq, Ord, Show, Enum, Bounded, Ix)
data Slot = Slot Day Int Bool deriving (Eq, Ord, Show, Bounded, Ix)
data Pair a = Pair a a deriving (Eq, Ord, Show, Bounded, Ix)
newtype Row = Row Int deriving (Eq, Ord, Show, Bounded, Ix, Enum)

main :: IO ()
main = do
  print ([minBound .. maxBound :: Day], [One ..], [Wed ..], [Thu .. Tue])
  print ([Mon, Wed ..], [Fri, Thu ..], [Thu, Tue .. Mon], take 3 [Tue, Tue ..])
  print (succ Mon, pred Fri, map fromEnum [Mon, Fri], toEnum 2 :: Day)
  print (minBound :: Slot, maxBound :: Pair Day, [Row 1 .. Row 3])
  print (range (Tue, Thu), index (Tue, Fri) Thu, map (inRange (Tue, Thu)) [Mon ..], rangeSize (Fri, Mon))
  print (range (One, One), index (One, One) One)
  let box = (Slot Mon 3 False, Slot Tue 5 True)
  print (range box)
  print (map (index box) (range box), rangeSize box, inRange box (Slot Tue 6 False))
  print (range (Pair 'a' 'x', Pair 'b' 'y'), index (Row 2, Row 9) (Row 4))
