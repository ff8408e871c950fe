package unwind_test

import (
	"math"
	"strings"
	"sync"
	"testing"
	"testing/fstest"

	"github.com/unwind-lang/unwind"
)

const haskellProgram = `
import Data.Word
import Shape

newtype Age = Age Int

older :: Age -> Age
older (Age n) = Age (n + 1)

mean :: [Double] -> Double
mean xs = sum xs / fromIntegral (length xs)

top :: Word64 -> Word64
top = subtract 1

split :: Char -> String -> (String, Bool)
split c s = (takeWhile (/= c) s, c ` + "`elem`" + ` s)
`

func compileHaskell(t *testing.T) *unwind.Program {
	const shape = "module Shape where\ndata Shape = Dot | Square Int\ngrow Dot = Square 1\ngrow (Square n) = Square (2 * n)"
	return compile(t, "Main.hs", haskellProgram, unwind.Options{Includes: fstest.MapFS{"Shape.hs": {Data: []byte(shape)}}})
}

func TestHaskellValuesCross(t *testing.T) {
	p := compileHaskell(t)
	wantCall(t, p, 8, "older", 7)
	wantCall(t, p, 1.5, "mean", []any{1, 2.0})
	wantCall(t, p, math.Inf(1), "mean", []float64{math.Inf(1)})
	wantCall(t, p, uint64(math.MaxUint64-1), "top", uint64(math.MaxUint64))
	wantCall(t, p, unwind.Data{Fields: []any{"a", true}}, "split", ',', "a,b")
	wantCall(t, p, unwind.Data{Name: "Square", Fields: []any{int64(6)}}, "grow", unwind.Data{Name: "Square", Fields: []any{3}})
	wantCall(t, p, []string{"b", "a"}, "reverse", []string{"a", "b"})
	wantCall(t, p, 6, "sum", []int{1, 2, 3})
	wantCall(t, p, []int{1, 2}, "Data.List.sort @Int", []int{2, 1})
}

func TestHaskellsTypesAreKept(t *testing.T) {
	p := compileHaskell(t)
	for _, c := range []struct {
		function string
		arg      any
		want     string
	}{
		{"older", uint64(1 << 63), "does not fit in the type Int"},
		{"older", 1.5, "a Go float64 is not a Int"},
		{"top", -1, "does not fit in the type Word64"},
		{"mean", "text", "a Go string is not a [Double]"},
	} {
		_, err := unwind.Call[any](t.Context(), p, unwind.Config{}, c.function, c.arg)
		if err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%s of %v gives %v, not %q", c.function, c.arg, err, c.want)
		}
	}
}

// Each of these makes the program read more of the library.
func TestHaskellServesManyGoroutines(t *testing.T) {
	p := compileHaskell(t)
	var group sync.WaitGroup
	for expression, want := range map[string]string{
		`Data.List.sort "ba"`: "ab", `map Data.Char.toUpper "a"`: "A", `show (read "1" + 1)`: "2", `show (Just ())`: "Just ()",
	} {
		group.Go(func() { wantCall(t, p, want, expression) })
	}
	group.Wait()
}
