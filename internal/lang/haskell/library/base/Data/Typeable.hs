-- Types as values, and casts that compare them.
module Data.Typeable
  ( Typeable, typeOf, typeRep, (:~:) (..), cast, eqT, gcast, gcast1, gcast2, Proxy (..)
  , TypeRep, rnfTypeRep, showsTypeRep, mkFunTy, funResultTy, splitTyConApp, typeRepArgs, typeRepTyCon
  , TyCon, tyConModule, tyConName, rnfTyCon
  , typeOf1, typeOf2, typeOf3, typeOf4, typeOf5, typeOf6, typeOf7
  ) where

import Data.Type.Equality ((:~:) (..))
import Unwind.Kernel (Proxy (..), TyCon (..), TypeRep (..), Typeable (..), cast, primCast, typeOf)

typeRep :: forall proxy a. Typeable a => proxy a -> TypeRep
typeRep _ = typeRepOf (Proxy :: Proxy a)

ifSame :: TypeRep -> TypeRep -> a -> Maybe b
ifSame s t x = if s == t then Just (primCast x) else Nothing

eqT :: forall a b. (Typeable a, Typeable b) => Maybe (a :~: b)
eqT = ifSame (typeRep (Proxy :: Proxy a)) (typeRep (Proxy :: Proxy b)) (Refl :: a :~: a)

gcast :: forall a b c. (Typeable a, Typeable b) => c a -> Maybe (c b)
gcast = ifSame (typeRep (Proxy :: Proxy a)) (typeRep (Proxy :: Proxy b))

gcast1 :: forall c t t' a. (Typeable t, Typeable t') => c (t a) -> Maybe (c (t' a))
gcast1 = ifSame (typeRep (Proxy :: Proxy t)) (typeRep (Proxy :: Proxy t'))

gcast2 :: forall c t t' a b. (Typeable t, Typeable t') => c (t a b) -> Maybe (c (t' a b))
gcast2 = ifSame (typeRep (Proxy :: Proxy t)) (typeRep (Proxy :: Proxy t'))

rnfTypeRep :: TypeRep -> ()
rnfTypeRep (TypeRep con args) = foldr (seq . rnfTypeRep) (rnfTyCon con) args

rnfTyCon :: TyCon -> ()
rnfTyCon con = con `seq` ()

showsTypeRep :: TypeRep -> ShowS
showsTypeRep = shows

arrow :: TyCon
arrow = typeRepTyCon (typeOf not)

mkFunTy :: TypeRep -> TypeRep -> TypeRep
mkFunTy from to = TypeRep arrow [from, to]

funResultTy :: TypeRep -> TypeRep -> Maybe TypeRep
funResultTy (TypeRep con [from, to]) given | con == arrow && from == given = Just to
funResultTy _ _ = Nothing

splitTyConApp :: TypeRep -> (TyCon, [TypeRep])
splitTyConApp (TypeRep con args) = (con, args)

typeRepArgs :: TypeRep -> [TypeRep]
typeRepArgs (TypeRep _ args) = args

typeRepTyCon :: TypeRep -> TyCon
typeRepTyCon (TypeRep con _) = con

tyConModule :: TyCon -> String
tyConModule (TyCon _ home _) = home

tyConName :: TyCon -> String
tyConName = show

typeOf1 :: forall t a. Typeable t => t a -> TypeRep
typeOf1 _ = typeRep (Proxy :: Proxy t)

typeOf2 :: forall t a b. Typeable t => t a b -> TypeRep
typeOf2 _ = typeRep (Proxy :: Proxy t)

typeOf3 :: forall t a b c. Typeable t => t a b c -> TypeRep
typeOf3 _ = typeRep (Proxy :: Proxy t)

typeOf4 :: forall t a b c d. Typeable t => t a b c d -> TypeRep
typeOf4 _ = typeRep (Proxy :: Proxy t)

typeOf5 :: forall t a b c d e. Typeable t => t a b c d e -> TypeRep
typeOf5 _ = typeRep (Proxy :: Proxy t)

typeOf6 :: forall t a b c d e f. Typeable t => t a b c d e f -> TypeRep
typeOf6 _ = typeRep (Proxy :: Proxy t)

typeOf7 :: forall t a b c d e f g. Typeable t => t a b c d e f g -> TypeRep
typeOf7 _ = typeRep (Proxy :: Proxy t)
