{-# LANGUAGE GADTs, ScopedTypeVariables, TypeApplications, TypeOperators #-}
import Data.Dynamic
import Data.Typeable

data Tree a = Leaf
data a :+: b = Sum
newtype Age = Age Int

describe :: forall a. Typeable a => a -> String
describe x = case eqT @a @Int of
  Just Refl -> show (x + 1)
  Nothing -> maybe "other" id (cast x)

main = do
  mapM_ print [typeOf "a", typeOf ('a', ()), typeOf (Just (Just True)), typeOf (not, [Just not]), typeOf (map :: (Int -> Bool) -> [Int] -> [Bool])]
  mapM_ print [typeRep (Proxy @[]), typeRep (Proxy @((,) Int)), typeRep (Proxy @(Either Int)), typeRep (Proxy @(Int :+: Age)), typeOf1 (Leaf :: Tree ())]
  print (splitTyConApp (typeOf (Leaf :: Tree Int)), tyConModule (typeRepTyCon (typeOf (Age 1))), mkFunTy (typeOf ()) (typeOf 'a'))
  print [describe (1 :: Int), describe "text", describe (Age 1), describe (1 :: Integer)]
  print (gcast (Just 'a') :: Maybe (Maybe Char), gcast (Just 'a') :: Maybe (Maybe Int))
  print (toDyn not, fromDynamic (dynApp (toDyn not) (toDyn True)) :: Maybe Bool, dynApply (toDyn not) (toDyn 'a'), fromDyn (toDyn 'a') "no")
