-- Constants whose parts are defined as themselves, and never demanded.
one, two :: [Int]
one = [head one]
two = [two !! 1, head two, 3]

pair :: (Int, Int)
pair = (snd pair, fst pair)

data Box = Box Int Int

box :: Box
box = Box (case box of Box a _ -> a) 7

main = do
  print (length one, length two, last two)
  print (pair `seq` (), case box of Box _ b -> b)
  print (let xs = [head xs :: Int] in length xs)
