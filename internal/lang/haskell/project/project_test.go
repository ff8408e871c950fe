package project

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

const cabal = `name: demo
description: a library: of sorts

common shared
  default-extensions: LambdaCase

Library
  import: shared
  hs-source-dirs: code,
                  more -- a remark
  if os(windows)
    build-depends: Win32

executable demo
  hs-source-dirs:     app
  default-extensions:
    OverloadedStrings
    , MultiWayIf
`

const hpack = `name: demo
default-extensions:
- LambdaCase # a remark
library:
  source-dirs: [code, "more"]
executables:
  demo:
    source-dirs: app
    default-extensions:
      - MultiWayIf
`

func TestFolders(t *testing.T) {
	for _, c := range []struct{ name, text, file, want string }{
		{"demo.cabal", cabal, "app/Main.hs",
			"app[OverloadedStrings MultiWayIf] code[LambdaCase] more[LambdaCase] app[OverloadedStrings MultiWayIf] src[] lib[]"},
		{"package.yaml", hpack, "code/A/B.hs",
			"code/A[LambdaCase] code[LambdaCase] more[LambdaCase] app[LambdaCase MultiWayIf] src[LambdaCase] lib[LambdaCase]"},
		{"demo.cabal", "library\n  extensions: CPP", "Main.hs", ".[CPP] .[CPP] src[] app[] lib[]"},
		{"demo.cabal", "common a\n  extensions: NoCPP GADTs CPP\n  cpp-options: -DA\nlibrary\n  import: a\n  ghc-options: -O -XLambdaCase -DB=1", "Main.hs",
			".[NoCPP GADTs CPP LambdaCase A B=1] .[NoCPP GADTs CPP LambdaCase A B=1] src[] app[] lib[]"},
		{"package.yaml", "language: GHC2024\ncpp-options: -DA\nlibrary:\n  source-dirs: src", "src/A.hs",
			"src[GHC2024 A] src[GHC2024 A] app[GHC2024 A] lib[GHC2024 A]"},
		{"notes.txt", cabal, "app/Main.hs", ""},
	} {
		t.Chdir(t.TempDir())
		if err := os.WriteFile(c.name, []byte(c.text), 0o600); err != nil {
			t.Fatal(err)
		}
		var got []string
		for _, f := range Folders(filepath.FromSlash(c.file)) {
			got = append(got, fmt.Sprintf("%s%v", filepath.ToSlash(f.Path), slices.Concat(f.Extensions, f.Macros)))
		}
		if strings.Join(got, " ") != c.want {
			t.Errorf("%s beside %s has\n%s, not\n%s", c.file, c.name, strings.Join(got, " "), c.want)
		}
	}
}
