//go:build linux && !arm64

package arm64

import (
	"os"
	"os/exec"
	"regexp"
	"strings"
	"testing"

	"github.com/unwind-lang/unwind/internal/testkit/testenv"
)

// slowInGo are tests of the engine's Go, which emulation would make half of the suite.
const slowInGo = "TestCompilingIsLinear|TestTheShadowTakesOver|TestMonadicLoops"

// TestEngineUnderQEMU runs the rest of the engine's suite on this emitter.
func TestEngineUnderQEMU(t *testing.T) {
	qemu := testenv.Need(t, "qemu-aarch64", "qemu-aarch64-static")
	cmd := exec.CommandContext(t.Context(), "go", "test", "-exec", qemu, "-count=1", "-vet=off", "-v", "-skip", slowInGo, "./internal/engine")
	cmd.Dir = testenv.Root(t)
	cmd.Env = append(os.Environ(), "GOARCH=arm64", "CGO_ENABLED=0", "UNWIND_NATIVE=")
	output, err := cmd.CombinedOutput()
	if err != nil {
		t.Fatalf("%v\n%s", err, regexp.MustCompile(`(?m)^ *(=== |--- PASS).*\n`).ReplaceAll(output, nil))
	}
	// Without this, a fall back to bytecode would pass.
	if !strings.Contains(string(output), "--- PASS: TestNativeCodeIsUsed") {
		t.Errorf("the suite did not run on native code:\n%s", output)
	}
}
