-- Types as values. The compiler makes the instance of each type constructor from
-- typeRepCon.
module Unwind.Kernel where

-- A name, its module and its file, which is "" for the library. The file keeps cast safe
-- when a module of the user's is named as one of the library's.
data TyCon = TyCon String String String
  deriving (Eq, Ord)

data TypeRep = TypeRep TyCon [TypeRep]
  deriving (Eq, Ord)

class Typeable a where
  typeRepOf :: Proxy a -> TypeRep

instance (Typeable f, Typeable a) => Typeable (f a) where
  typeRepOf _ = case typeRepOf (Proxy :: Proxy f) of
    TypeRep con args -> TypeRep con (args ++ [typeRepOf (Proxy :: Proxy a)])

typeRepCon :: String -> String -> String -> TypeRep
typeRepCon name home file = TypeRep (TyCon name home file) []

typeOf :: forall a. Typeable a => a -> TypeRep
typeOf _ = typeRepOf (Proxy :: Proxy a)

cast :: forall a b. (Typeable a, Typeable b) => a -> Maybe b
cast x
  | typeRepOf (Proxy :: Proxy a) == typeRepOf (Proxy :: Proxy b) = Just (primCast x)
  | otherwise = Nothing

instance Show TyCon where
  showsPrec _ (TyCon "->" _ _) = showString "FUN"
  showsPrec _ (TyCon name _ _) = showString name

instance Show TypeRep where
  showsPrec p (TypeRep con@(TyCon name _ _) args) = case (name, args) of
    ("[]", [a]) -> showChar '[' . shows a . showChar ']'
    ("->", [a, b]) -> showParen (p > 8) (showsPrec 9 a . showString " -> " . showsPrec 8 b)
    ('(' : ',' : rest, a : more)
      | lengthList rest == lengthList more -> showChar '(' . showsPrec 10 a . each ',' more . showChar ')'
    (_, []) -> prefix
    _ -> showParen (p > 9) (prefix . each ' ' args)
    where
      prefix = showParen (anyList (`elemList` ":!#$%&*+./<=>?@\\^|~") name && name /= "->") (shows con)
      each separator = foldrList (\a rest -> showChar separator . showsPrec 10 a . rest) id
