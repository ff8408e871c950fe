-- The newtypes of base: what they compute, and how they are shown and read.
import Control.Applicative
import Control.Arrow
import Data.Bifoldable
import qualified Data.Bifunctor as Bifunctor
import Data.Bitraversable
import Data.Functor.Classes
import Data.Functor.Compose
import Data.Functor.Contravariant
import Data.Functor.Identity
import qualified Data.Functor.Product as Functor
import qualified Data.Functor.Sum as Functor
import Data.List.NonEmpty (NonEmpty (..))
import qualified Data.List.NonEmpty as NonEmpty
import qualified Data.Monoid as Monoid
import Data.Ord
import Data.Proxy
import Data.Semigroup
import Data.Void

roundTrip x = putStrLn (show (Just x) ++ " " ++ show (read (show [x]) == [x]))

main = do
  roundTrip (Down (-1 :: Int), Identity 'a', Const 1 :: Const Int (), ZipList "a", Proxy :: Proxy ())
  roundTrip (Sum (1 :: Int), Dual "a", Any True, Monoid.First (Just ()), Monoid.Alt "a", Monoid.Ap [()])
  roundTrip (Min 'a', Last 'b', Arg 'k' "v", WrapMonoid "a")
  roundTrip (Compose [Just "a", Nothing], Functor.InR (Left 'a') :: Functor.Sum [] (Either Char) Int)
  roundTrip (Functor.Pair (Identity (-1 :: Int)) (Compose (('a', 2) :| [])))
  print (Down 1 < Down 2, max (Down 1) (Down 2), minBound :: Down Bool, Down 1 + 2, liftCompare compare (Down 1) (Down 2))
  print (Identity 7 `div` 2, succ (Identity 'a'), truncate (Const 2.5 :: Const Double ()), sqrt (Identity 4))
  print (foldMap (\x -> (Sum x, Product x, Monoid.Last (Just x), All (x > 1), Dual [x])) [1, 2, 3])
  print (sconcat (fmap (\x -> (Min x, Max x, First x, Last x)) (2 :| [1, 3, 2])), mempty :: Max Bool)
  print (Max (Arg 1 'a') <> Max (Arg 1 'b'), Min (Arg 1 'a') <> Min (Arg 1 'b'), Monoid.Ap (Just "a") <> pure "b")
  print (stimes 3 "ab", stimes 5 (1 :| []), stimes 3 (Sum 2, Product 2), mtimesDefault 0 "a", appEndo (stimes 10 (Endo (* 2))) 1)
  print (take 3 (cycle1 "a"), liftA2 (+) (ZipList [1, 2]) (pure 1), ZipList "a" <|> ZipList "bc", getConst (traverse (Const . show) [1, 2]))
  print (liftA2 (+) (Compose [Just 1, Nothing]) (pure 1), maximum (Compose [[1, 5], [2]]), either absurd id (Right 1))
  print ((first (+ 1) >>> second show) (1, 2), ((+ 1) &&& negate) 1, map ((+ 1) +++ not) [Left 1, Right True], (show ||| id) (Left 1))
  print (runKleisli (Kleisli (\x -> [x, x + 1]) >>> (arr negate <+> returnA)) 1, loop (\(x, xs) -> (take 3 xs, x : xs)) 1)
  print (Bifunctor.bimap (+ 1) not (1, True), biList (1, 2), bisum (Left 1), bitraverse Just Just ('a', 1), bimapAccumL (\s x -> (s + x, s)) (\s x -> (s * x, s)) 1 (2, 3))
  print (getPredicate (length >$< Predicate even) "ab", getComparison (contramap abs defaultComparison) 1 (-2), getOp (Op length + 1) "a")
  print (NonEmpty.group "aab", NonEmpty.groupAllWith even [1 .. 5], NonEmpty.tails "ab", NonEmpty.scanr (+) 0 [1, 2], NonEmpty.xor (True :| [True, True]))
  print (NonEmpty.unfoldr (\n -> (n, if n < 3 then Just (n + 1) else Nothing)) 1, NonEmpty.transpose ((1 :| [2]) :| [3 :| []]), NonEmpty.uncons (1 :| []))
