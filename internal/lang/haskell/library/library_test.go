package library

import (
	"slices"
	"testing"

	"github.com/unwind-lang/unwind/internal/lang/haskell/entity"
)

func TestEachModuleIsInOnePackage(t *testing.T) {
	modules := Modules()
	if !slices.Contains(modules, "Data.Map.Strict") {
		t.Fatalf("the modules are %v", modules)
	}
	for _, module := range modules {
		found := Files(module)
		if len(found) == 0 || len(found) > 1 && module != entity.Kernel {
			t.Fatalf("%s has %d files", module, len(found))
		}
		if !found[0].Library {
			t.Errorf("%s is not marked as the library's", module)
		}
	}
}

func TestAnAbsentModuleHasNoFiles(t *testing.T) {
	for _, module := range []string{"Data.Absent", "Data", ""} {
		if found := Files(module); found != nil {
			t.Errorf("%q is in %s", module, found[0].Name)
		}
	}
}
