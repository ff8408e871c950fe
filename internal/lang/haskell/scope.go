package haskell

import (
	"github.com/unwind-lang/unwind/internal/lang"
	"github.com/unwind-lang/unwind/internal/lang/haskell/prompt"
	"github.com/unwind-lang/unwind/internal/source"
)

func newScope(file *source.File, options lang.Options) (lang.Scope, error) {
	m, err := loadModule(file, options)
	if err != nil { // as in GHCi, only the Prelude is then in scope
		m, _ = loadModule(source.NewFile(file.Name, ""), options)
	}
	config := prompt.Config{Program: m.program, Options: options, Dialect: dialect}
	if err == nil && m.file.Name != "" {
		config.Root = m.root
	}
	config.Whole = m.printing
	return prompt.New(config), err
}
