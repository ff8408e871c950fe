package infer

import (
	"math"

	"github.com/unwind-lang/unwind/internal/lang/haskell/entity"
	"github.com/unwind-lang/unwind/internal/lang/haskell/extension"
)

// A closure finds which local bindings are closed: those that use only what is top-level
// or closed itself. With MonoLocalBinds, no other is generalised.
type closure struct {
	// open has the level at which each variable that is not closed was bound.
	open map[*entity.Value]int
	// outermost is the least level of those that the present binding has used.
	outermost int
}

func (c *checker) markOpen(v *entity.Value) {
	if !c.Extensions.Has(extension.MonoLocalBinds) {
		return
	}
	if c.closure.open == nil {
		c.closure.open = map[*entity.Value]int{}
	}
	c.closure.open[v] = c.scope.level
}

// markIfOpen is for a variable of a let, which is open if its type is.
func (c *checker) markIfOpen(v *entity.Value) {
	isFree := func(t entity.Type) bool {
		skolem, ok := t.(*entity.TypeVar)
		return isMeta(t) || ok && c.binderOf(skolem) != nil
	}
	if c.Extensions.Has(extension.MonoLocalBinds) && c.some(v.Type, isFree) {
		c.markOpen(v)
	}
}

func (c *checker) noteUse(v *entity.Value) {
	if level, ok := c.closure.open[v]; ok {
		c.closure.outermost = min(c.closure.outermost, level)
	}
}

// isClosed calls work, which checks bindings in scopes of their own, and reports whether
// it used no open variable from outside them.
func (c *checker) isClosed(work func()) bool {
	before := c.closure.outermost
	c.closure.outermost = math.MaxInt
	work()
	used := c.closure.outermost
	c.closure.outermost = min(before, used)
	return used > c.scope.level
}
