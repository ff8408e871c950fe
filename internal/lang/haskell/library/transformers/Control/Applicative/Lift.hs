-- An applicative functor with pure values added. Over a constant, it collects every error.
module Control.Applicative.Lift
  ( Lift (..), unLift, mapLift, elimLift, Errors, runErrors, failure, eitherToErrors,
  ) where

import Data.Functor.Classes
import Data.Functor.Constant
import Unwind.Kernel (Alternative (..))

data Lift f a = Pure a | Other (f a)
  deriving (Functor, Foldable, Traversable)

type Errors e = Lift (Constant e)

unLift :: Applicative f => Lift f a -> f a
unLift = elimLift pure id

mapLift :: (f a -> g a) -> Lift f a -> Lift g a
mapLift f = elimLift Pure (Other . f)

elimLift :: (a -> r) -> (f a -> r) -> Lift f a -> r
elimLift f _ (Pure x) = f x
elimLift _ g (Other m) = g m

runErrors :: Errors e a -> Either e a
runErrors = elimLift Right (Left . getConstant)

failure :: e -> Errors e a
failure e = Other (Constant e)

eitherToErrors :: Either e a -> Errors e a
eitherToErrors = either failure Pure

instance Applicative f => Applicative (Lift f) where
  pure = Pure
  Pure f <*> m = fmap f m
  Other mf <*> Pure x = Other (fmap ($ x) mf)
  Other mf <*> Other mx = Other (mf <*> mx)

instance Alternative f => Alternative (Lift f) where
  empty = Other empty
  Pure x <|> _ = Pure x
  Other _ <|> Pure y = Pure y
  Other m <|> Other n = Other (m <|> n)

instance Eq1 f => Eq1 (Lift f) where
  liftEq eq (Pure x) (Pure y) = eq x y
  liftEq eq (Other m) (Other n) = liftEq eq m n
  liftEq _ _ _ = False

instance Ord1 f => Ord1 (Lift f) where
  liftCompare cmp (Pure x) (Pure y) = cmp x y
  liftCompare _ (Pure _) (Other _) = LT
  liftCompare _ (Other _) (Pure _) = GT
  liftCompare cmp (Other m) (Other n) = liftCompare cmp m n

instance Show1 f => Show1 (Lift f) where
  liftShowsPrec one _ d (Pure x) = showsUnaryWith one "Pure" d x
  liftShowsPrec one list d (Other m) = showsUnaryWith (liftShowsPrec one list) "Other" d m

instance Read1 f => Read1 (Lift f) where
  liftReadsPrec one list =
    readsData (readsUnaryWith one "Pure" Pure <> readsUnaryWith (liftReadsPrec one list) "Other" Other)

instance (Eq1 f, Eq a) => Eq (Lift f a) where
  (==) = eq1

instance (Ord1 f, Ord a) => Ord (Lift f a) where
  compare = compare1

instance (Show1 f, Show a) => Show (Lift f a) where
  showsPrec = showsPrec1

instance (Read1 f, Read a) => Read (Lift f a) where
  readsPrec = readsPrec1
