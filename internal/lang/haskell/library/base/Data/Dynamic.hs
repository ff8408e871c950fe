-- A value of any type, with that type beside it.
module Data.Dynamic (Dynamic, toDyn, fromDyn, fromDynamic, dynApply, dynApp, dynTypeRep, Typeable) where

import Data.Typeable (Proxy (..), TypeRep, Typeable, funResultTy, typeOf, typeRep)
import Unwind.Kernel (Exception, primCast)

data Dynamic = forall a. Dynamic TypeRep a

instance Show Dynamic where
  showsPrec _ d = showString "<<" . shows (dynTypeRep d) . showString ">>"

instance Exception Dynamic

toDyn :: Typeable a => a -> Dynamic
toDyn a = Dynamic (typeOf a) a

fromDyn :: Typeable a => Dynamic -> a -> a
fromDyn d fallback = maybe fallback id (fromDynamic d)

fromDynamic :: forall a. Typeable a => Dynamic -> Maybe a
fromDynamic (Dynamic t a) = if t == typeRep (Proxy :: Proxy a) then Just (primCast a) else Nothing

dynApply :: Dynamic -> Dynamic -> Maybe Dynamic
dynApply (Dynamic s f) (Dynamic t a) = fmap (\result -> Dynamic result (primCast f a `asTypeOf` a)) (funResultTy s t)

dynApp :: Dynamic -> Dynamic -> Dynamic
dynApp f a = maybe (errorWithoutStackTrace mismatch) id (dynApply f a)
  where
    mismatch = "Type error in dynamic application.\nCan't apply function " ++ show f ++ " to argument " ++ show a

dynTypeRep :: Dynamic -> TypeRep
dynTypeRep (Dynamic t _) = t
