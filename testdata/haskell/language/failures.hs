-- What the translation itself throws.
import Control.Exception

data T = A {x :: Int, y :: !Int} | B {y :: !Int}
class C a where method :: a -> Int
instance C Bool

partial :: Int -> Int
partial 0 = 1
partial n | n > 5 = 2

attempt :: a -> IO ()
attempt v = (evaluate v >> putStrLn "fine") `catch` \e -> putStrLn (show (e :: SomeException))

main :: IO ()
main = do
  attempt (partial 1)
  attempt (case 'a' of 'b' -> ())
  attempt ((\(Just v) -> v) Nothing)
  attempt (let Just v = Nothing in v)
  attempt (let !(Just _) = Nothing in ())
  attempt (x (B 1))
  attempt (x A {y = 1})
  attempt (B (error "strict"))
  attempt (method True)
  (do { [] <- return "a"; return () }) `catch` \e -> print (e :: IOException)
