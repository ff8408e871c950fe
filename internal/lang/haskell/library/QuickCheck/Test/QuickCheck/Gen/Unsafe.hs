-- Ways to use one seed several times, which makes the results depend on each other.
module Test.QuickCheck.Gen.Unsafe (Capture (..), capture, delay, promote) where

import Test.QuickCheck.Gen

newtype Capture = Capture (forall a. Gen a -> a)

capture :: Gen Capture
capture = MkGen (\seed size -> Capture (\gen -> unGen gen seed size))

delay :: Gen (Gen a -> a)
delay = MkGen (\seed size gen -> unGen gen seed size)

promote :: Monad m => m (Gen a) -> Gen (m a)
promote gens = delay >>= \runGen -> pure (fmap runGen gens)
