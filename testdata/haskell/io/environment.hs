import Control.Exception
import Data.Version
import System.CPUTime
import System.Environment
import System.Info

main = do
  getArgs >>= print
  withArgs ["a b", "", "λ"] (getArgs >>= print >> withProgName "dir/other" getProgName >>= putStrLn)
  _ <- try (withArgs ["x"] (throwIO Overflow)) :: IO (Either ArithException ())
  getArgs >>= print
  let name = "A_VARIABLE_OF_THIS_TEST"
  lookupEnv name >>= print
  setEnv name "a=b"
  getEnv name >>= putStrLn
  getEnvironment >>= print . filter ((== name) . fst)
  unsetEnv name
  mapM_ (\action -> action `catch` \e -> print (e :: IOException)) [getEnv name >>= putStrLn, setEnv "a=b" "c", unsetEnv ""]
  before <- getCPUTime
  after <- getCPUTime
  print (0 < before, before <= after, null os, null arch, showVersion compilerVersion)
