import Prelude hiding ((<>))
import Text.PrettyPrint.HughesPJClass
import Control.Monad (replicateM)
import Control.Monad.State (State, evalState, state)
import System.Environment (getArgs)

-- Cases come from a linear congruential generator, so that they are the same everywhere.
type Seeded = State Int

below :: Int -> Seeded Int
below n = state (\s -> let t = (s * 1103515245 + 12345) `mod` 2147483648 in (t `div` 256 `mod` n, t))

among :: [Seeded a] -> Seeded a
among options = below (length options) >>= (options !!)

upTo :: Int -> Seeded a -> Seeded [a]
upTo n item = below (n + 1) >>= (`replicateM` item)

one :: [a] -> Seeded a
one = among . map return

-- An argument asks for that many cases.
cases :: Int -> Seeded String -> IO ()
cases usual make = do
  n <- head . (++ [usual]) . map read <$> getArgs
  mapM_ putStrLn (evalState (replicateM n make) 1)

document :: Int -> Seeded (String, Doc)
document 0 = among [(\n -> (show n, text (take n "abcdefg"))) <$> below 7, one [("empty", empty), ("comma", comma), ("zero", zeroWidthText "!")]]
document depth = among [document 0, binary, binary, listed, listed, nested]
  where
    part = document (depth - 1)
    call name parts = "(" ++ unwords (name : parts) ++ ")"
    nested = (\k (s, d) -> (call "nest" [show (k - 2), s], nest (k - 2) d)) <$> below 9 <*> part
    binary = (\(name, f) (s, a) (t, b) -> (call name [s, t], f a b)) <$> one operators <*> part <*> part
    listed = (\(name, f) ds -> (call name (map fst ds), f (map snd ds))) <$> one joiners <*> upTo 4 part
    operators = [("<>", (<>)), ("<+>", (<+>)), ("$$", ($$)), ("$+$", ($+$)), ("hang", (`hang` 3))]
    joiners = zip (words "hcat hsep vcat sep cat fsep fcat commas") [hcat, hsep, vcat, sep, cat, fsep, fcat, fsep . punctuate comma]

main = do
  putStrLn (prettyShow ([1 .. 40 :: Int], "text", 'c', Just (Left 1.5 :: Either Double ()), [Just (Just (-1 :: Integer))], (True, LT)))
  print (style, prettyNormal, Chr 'a', braces (quotes (rational 0.5)) == text "{'1 % 2'}")
  putStrLn (take 20 (render (vcat (map int [1 ..]))) ++ take 20 (render (fsep (map int [1 ..]))))
  print (length (render (foldl (<+>) empty (map int [1 .. 3000]))))
  cases 40 $ do
    (name, doc) <- below 3 >>= document . (+ 2)
    let styles = [Style PageMode 8 1, Style PageMode 20 1.5, style, Style ZigZagMode 14 2, Style LeftMode 9 1, Style OneLineMode 9 1]
    return (name ++ show (isEmpty doc, map (`renderStyle` doc) styles))
