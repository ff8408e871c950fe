package engine_test

import (
	"strings"
	"testing"

	"github.com/unwind-lang/unwind/internal/engine"
	"github.com/unwind-lang/unwind/internal/machine"
	"github.com/unwind-lang/unwind/internal/run/session"
	"github.com/unwind-lang/unwind/internal/testkit/machinetest"
)

const monadImports = `import Control.Exception
import Control.Monad
import Control.Monad.ST
import Control.Monad.State
import Data.Array.ST
import Data.Bits
import Data.IORef
import Data.STRef
import Data.Word
import System.Exit
`

// Each of these takes 100,000 turns, and would allocate megabytes if one turn allocated.
func TestMonadicLoopsAllocateNothing(t *testing.T) {
	const counted = "main = do { r <- newIORef (0 :: Int); run r; readIORef r >>= print }\nrun :: IORef Int -> IO ()\n"
	for name, c := range map[string]struct{ text, want string }{
		"forM_ and when": {counted + "run r = forM_ [1 .. 100000] $ \\i -> when (even i) $ modifyIORef' r (+ 1)", "50000"},
		"replicateM_":    {counted + "run r = replicateM_ 100000 (modifyIORef' r (+ 1))", "100000"},
		"work before the action": {counted + `run r = go 0 where
  go i = let j = gcd i 6 in when (j > 0 && i < 100000) $ do { writeIORef r $! j; go (i + 1) }`, "3"},
		"under catch": {counted + "run r = forM_ [1 .. 100000] (writeIORef r $!) `catch` \\e -> print (e :: ErrorCall)", "100000"},
		"forever, and then exit": {`main = do
  r <- newIORef (0 :: Int)
  forever $ do { n <- readIORef r; when (n == 100000) (print n >> exitSuccess); writeIORef r $! n + 1 }`, "100000"},
		"foldM": {"main = foldM (\\a i -> if i == 0 then a <$ print i else return $! a + i) 0 [1 .. 100000 :: Int] >>= print", "5000050000"},
		"ST and an array": {`main = print $ runST $ do
  a <- newArray (0, 9) 0 :: ST s (STUArray s Int Int)
  forM_ [0, 2 .. 199998] $ \i -> readArray a (mod i 10) >>= writeArray a (mod i 10) . (+ 1)
  readArray a 4`, "20000"},
		"a state over IO": {"main = execStateT (mapM_ (\\i -> modify' (+ i)) [1 .. 100000]) (0 :: Int) >>= print", "5000050000"},
		"all 64 bits": {`main = print (go 100000 1) where
  go :: Int -> Word64 -> Word64
  go 0 x = x ` + "`shiftR`" + ` 60
  go n x = go (n - 1) (x * 6364136223846793005 + 1442695040888963407)`, "6"},
	} {
		t.Run(name, func(t *testing.T) {
			p := machinetest.Read(t, "Main.hs", monadImports+c.text+"\n", "")
			got := machinetest.Try(t, engine.Native, p, machine.Settings{}, session.Limits{})
			if got.Err != nil || strings.TrimSpace(got.Output) != c.want || got.Stats.Bytes > 20_000 {
				t.Errorf("got %q, %v in %d bytes; want %s", got.Output, got.Err, got.Stats.Bytes, c.want)
			}
		})
	}
}

func TestAPartialApplicationKeepsTheWorkThatItsTwinWouldRepeat(t *testing.T) {
	const text = `fib :: Int -> Int
fib n = if n < 2 then n else fib (n - 1) + fib (n - 2)
adder :: Int -> Int -> Int
adder n = if fib n > 1000 then \x -> x + n else adder (n + 1)
main = let add = adder 1 in print (sum [add i | i <- [1 .. 1000]])
`
	p := machinetest.Read(t, "Main.hs", text, "")
	got := machinetest.Try(t, engine.Native, p, machine.Settings{}, session.Limits{Steps: 100_000})
	if got.Err != nil || got.Output != "517500\n" {
		t.Errorf("got %q, %v", got.Output, got.Err)
	}
}
