-- Evaluation of a whole value, and not just of its outermost constructor. The types of other packages,
-- but for Array, have their instances beside them.
module Control.DeepSeq
  ( NFData (..), deepseq, force, ($!!), (<$!!>), rwhnf, NFData1 (..), rnf1, NFData2 (..), rnf2,
  ) where

import Control.Applicative (Const (..), ZipList (..))
import Data.Complex (Complex (..))
import Data.Fixed (Fixed)
import Data.Functor.Compose
import Data.Functor.Identity
import qualified Data.Functor.Product as Functor
import qualified Data.Functor.Sum as Functor
import Data.IORef (IORef)
import Data.Int
import qualified Data.Monoid as Monoid
import Data.Ord (Down (..))
import Data.STRef (STRef)
import Data.Semigroup
import Data.Unique (Unique)
import Data.Version (Version (..))
import Data.Void (Void)
import Data.Word
import Numeric.Natural (Natural)
import Unwind.Array (Array, bounds, elems)
import Unwind.Kernel (ExitCode (..), NonEmpty (..), Proxy (..), Ratio (..), TyCon, TypeRep)
import Unwind.NFData

infixr 0 $!!
infixl 4 <$!!>

class NFData1 f where
  liftRnf :: (a -> ()) -> f a -> ()

class NFData2 p where
  liftRnf2 :: (a -> ()) -> (b -> ()) -> p a b -> ()

deepseq :: NFData a => a -> b -> b
deepseq x y = rnf x `seq` y

force :: NFData a => a -> a
force x = x `deepseq` x

($!!) :: NFData a => (a -> b) -> a -> b
f $!! x = x `deepseq` f x

(<$!!>) :: (Monad m, NFData b) => (a -> b) -> m a -> m b
f <$!!> m = m >>= \x -> return $!! f x

rwhnf :: a -> ()
rwhnf x = x `seq` ()

rnf1 :: (NFData1 f, NFData a) => f a -> ()
rnf1 = liftRnf rnf

rnf2 :: (NFData2 p, NFData a, NFData b) => p a b -> ()
rnf2 = liftRnf2 rnf rnf

-- Types with no parts to evaluate.
instance NFData () where rnf = rwhnf
instance NFData Bool where rnf = rwhnf
instance NFData Ordering where rnf = rwhnf
instance NFData Char where rnf = rwhnf
instance NFData Int where rnf = rwhnf
instance NFData Int8 where rnf = rwhnf
instance NFData Int16 where rnf = rwhnf
instance NFData Int32 where rnf = rwhnf
instance NFData Int64 where rnf = rwhnf
instance NFData Integer where rnf = rwhnf
instance NFData Natural where rnf = rwhnf
instance NFData Word where rnf = rwhnf
instance NFData Word8 where rnf = rwhnf
instance NFData Word16 where rnf = rwhnf
instance NFData Word32 where rnf = rwhnf
instance NFData Word64 where rnf = rwhnf
instance NFData Float where rnf = rwhnf
instance NFData Double where rnf = rwhnf
instance NFData (Fixed a) where rnf = rwhnf
instance NFData All where rnf = rwhnf
instance NFData Any where rnf = rwhnf
instance NFData Void where rnf = rwhnf
instance NFData Unique where rnf = rwhnf
instance NFData TyCon where rnf = rwhnf
instance NFData TypeRep where rnf = rwhnf
instance NFData (Proxy a) where rnf = rwhnf
instance NFData (IORef a) where rnf = rwhnf
instance NFData (STRef s a) where rnf = rwhnf
instance NFData (a -> b) where rnf = rwhnf
instance NFData1 Fixed where liftRnf _ = rwhnf
instance NFData1 Proxy where liftRnf _ = rwhnf
instance NFData1 IORef where liftRnf _ = rwhnf
instance NFData1 (STRef s) where liftRnf _ = rwhnf
instance NFData2 STRef where liftRnf2 _ _ = rwhnf

instance NFData ExitCode where
  rnf ExitSuccess = ()
  rnf (ExitFailure n) = rnf n

instance NFData Version where
  rnf (Version branch tags) = rnf branch `seq` rnf tags

instance NFData a => NFData (Complex a) where
  rnf (x :+ y) = rnf x `seq` rnf y

instance NFData1 [] where
  liftRnf _ [] = ()
  liftRnf f (x : xs) = f x `seq` liftRnf f xs

instance NFData2 Either where
  liftRnf2 = either

instance NFData2 Const where
  liftRnf2 f _ (Const x) = f x

instance NFData2 Arg where
  liftRnf2 f g (Arg x y) = f x `seq` g y

instance (NFData1 f, NFData1 g) => NFData1 (Compose f g) where
  liftRnf f (Compose x) = liftRnf (liftRnf f) x

instance (NFData1 f, NFData1 g) => NFData1 (Functor.Sum f g) where
  liftRnf f (Functor.InL x) = liftRnf f x
  liftRnf f (Functor.InR y) = liftRnf f y

instance (NFData1 f, NFData1 g) => NFData1 (Functor.Product f g) where
  liftRnf f (Functor.Pair x y) = liftRnf f x `seq` liftRnf f y

instance NFData1 Maybe where liftRnf = maybe ()
instance NFData1 NonEmpty where liftRnf f (x :| xs) = f x `seq` liftRnf f xs
instance NFData1 Ratio where liftRnf f (n :% d) = f n `seq` f d
instance NFData1 WrappedMonoid where liftRnf f (WrapMonoid x) = f x
instance NFData1 Identity where liftRnf f (Identity x) = f x
instance NFData1 Down where liftRnf f (Down x) = f x
instance NFData1 Dual where liftRnf f (Dual x) = f x
instance NFData1 Sum where liftRnf f (Sum x) = f x
instance NFData1 Product where liftRnf f (Product x) = f x
instance NFData1 Min where liftRnf f (Min x) = f x
instance NFData1 Max where liftRnf f (Max x) = f x
instance NFData1 First where liftRnf f (First x) = f x
instance NFData1 Last where liftRnf f (Last x) = f x
instance NFData1 ZipList where liftRnf f (ZipList x) = liftRnf f x
instance NFData1 Option where liftRnf f (Option x) = liftRnf f x
instance NFData1 Monoid.First where liftRnf f (Monoid.First x) = liftRnf f x
instance NFData1 Monoid.Last where liftRnf f (Monoid.Last x) = liftRnf f x
instance NFData a => NFData1 (Either a) where liftRnf = liftRnf2 rnf
instance NFData a => NFData1 (Const a) where liftRnf = liftRnf2 rnf
instance NFData a => NFData1 (Arg a) where liftRnf = liftRnf2 rnf

instance NFData a => NFData [a] where rnf = rnf1
instance NFData a => NFData (Maybe a) where rnf = rnf1
instance NFData a => NFData (NonEmpty a) where rnf = rnf1
instance NFData a => NFData (Ratio a) where rnf = rnf1
instance NFData a => NFData (WrappedMonoid a) where rnf = rnf1
instance NFData a => NFData (Identity a) where rnf = rnf1
instance NFData a => NFData (Down a) where rnf = rnf1
instance NFData a => NFData (Dual a) where rnf = rnf1
instance NFData a => NFData (Sum a) where rnf = rnf1
instance NFData a => NFData (Product a) where rnf = rnf1
instance NFData a => NFData (Min a) where rnf = rnf1
instance NFData a => NFData (Max a) where rnf = rnf1
instance NFData a => NFData (First a) where rnf = rnf1
instance NFData a => NFData (Last a) where rnf = rnf1
instance NFData a => NFData (ZipList a) where rnf = rnf1
instance NFData a => NFData (Option a) where rnf = rnf1
instance NFData a => NFData (Monoid.First a) where rnf = rnf1
instance NFData a => NFData (Monoid.Last a) where rnf = rnf1
instance NFData a => NFData (Const a b) where rnf (Const x) = rnf x
instance (NFData a, NFData b) => NFData (Either a b) where rnf = rnf2
instance (NFData a, NFData b) => NFData (Arg a b) where rnf = rnf2
instance (NFData1 f, NFData1 g, NFData a) => NFData (Compose f g a) where rnf = rnf1
instance (NFData1 f, NFData1 g, NFData a) => NFData (Functor.Sum f g a) where rnf = rnf1
instance (NFData1 f, NFData1 g, NFData a) => NFData (Functor.Product f g a) where rnf = rnf1

instance NFData2 (,) where
  liftRnf2 one other (a, b) = one a `seq` other b
instance NFData a => NFData1 ((,) a) where liftRnf = liftRnf2 rnf
instance (NFData a, NFData b) => NFData (a, b) where rnf = rnf2

instance NFData a => NFData2 ((,,) a) where
  liftRnf2 one other (a, b, c) = rnf a `seq` one b `seq` other c
instance (NFData a, NFData b) => NFData1 ((,,) a b) where liftRnf = liftRnf2 rnf
instance (NFData a, NFData b, NFData c) => NFData (a, b, c) where rnf = rnf2

instance (NFData a, NFData b) => NFData2 ((,,,) a b) where
  liftRnf2 one other (a, b, c, d) = rnf a `seq` rnf b `seq` one c `seq` other d
instance (NFData a, NFData b, NFData c) => NFData1 ((,,,) a b c) where liftRnf = liftRnf2 rnf
instance (NFData a, NFData b, NFData c, NFData d) => NFData (a, b, c, d) where rnf = rnf2

instance (NFData a, NFData b, NFData c) => NFData2 ((,,,,) a b c) where
  liftRnf2 one other (a, b, c, d, e) = rnf a `seq` rnf b `seq` rnf c `seq` one d `seq` other e
instance (NFData a, NFData b, NFData c, NFData d) => NFData1 ((,,,,) a b c d) where liftRnf = liftRnf2 rnf
instance (NFData a, NFData b, NFData c, NFData d, NFData e) => NFData (a, b, c, d, e) where rnf = rnf2

instance (NFData a, NFData b, NFData c, NFData d) => NFData2 ((,,,,,) a b c d) where
  liftRnf2 one other (a, b, c, d, e, f) =
    rnf a `seq` rnf b `seq` rnf c `seq` rnf d `seq` one e `seq` other f
instance (NFData a, NFData b, NFData c, NFData d, NFData e) =>
  NFData1 ((,,,,,) a b c d e) where liftRnf = liftRnf2 rnf
instance (NFData a, NFData b, NFData c, NFData d, NFData e, NFData f) => NFData (a, b, c, d, e, f) where rnf = rnf2

instance (NFData a, NFData b, NFData c, NFData d, NFData e) => NFData2 ((,,,,,,) a b c d e) where
  liftRnf2 one other (a, b, c, d, e, f, g) =
    rnf a `seq` rnf b `seq` rnf c `seq` rnf d `seq` rnf e `seq` one f `seq` other g
instance (NFData a, NFData b, NFData c, NFData d, NFData e, NFData f) =>
  NFData1 ((,,,,,,) a b c d e f) where liftRnf = liftRnf2 rnf
instance (NFData a, NFData b, NFData c, NFData d, NFData e, NFData f, NFData g) =>
  NFData (a, b, c, d, e, f, g) where rnf = rnf2

instance (NFData a, NFData b, NFData c, NFData d, NFData e, NFData f) => NFData2 ((,,,,,,,) a b c d e f) where
  liftRnf2 one other (a, b, c, d, e, f, g, h) =
    rnf a `seq` rnf b `seq` rnf c `seq` rnf d `seq` rnf e `seq` rnf f `seq` one g `seq` other h
instance (NFData a, NFData b, NFData c, NFData d, NFData e, NFData f, NFData g) =>
  NFData1 ((,,,,,,,) a b c d e f g) where liftRnf = liftRnf2 rnf
instance (NFData a, NFData b, NFData c, NFData d, NFData e, NFData f, NFData g, NFData h) =>
  NFData (a, b, c, d, e, f, g, h) where rnf = rnf2

instance (NFData a, NFData b, NFData c, NFData d, NFData e, NFData f, NFData g) =>
  NFData2 ((,,,,,,,,) a b c d e f g) where
  liftRnf2 one other (a, b, c, d, e, f, g, h, i) =
    rnf a `seq` rnf b `seq` rnf c `seq` rnf d `seq` rnf e `seq` rnf f `seq` rnf g `seq` one h `seq` other i
instance (NFData a, NFData b, NFData c, NFData d, NFData e, NFData f, NFData g, NFData h) =>
  NFData1 ((,,,,,,,,) a b c d e f g h) where liftRnf = liftRnf2 rnf
instance (NFData a, NFData b, NFData c, NFData d, NFData e, NFData f, NFData g, NFData h, NFData i) =>
  NFData (a, b, c, d, e, f, g, h, i) where rnf = rnf2

instance (NFData i, NFData e) => NFData (Array i e) where
  rnf = liftRnf2 rnf rnf

instance NFData i => NFData1 (Array i) where
  liftRnf = liftRnf2 rnf

instance NFData2 Array where
  liftRnf2 index element a = liftRnf2 index index (bounds a) `seq` liftRnf element (elems a)
