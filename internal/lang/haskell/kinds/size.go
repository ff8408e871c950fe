package kinds

import (
	"github.com/unwind-lang/unwind/internal/lang/haskell/entity"
	"github.com/unwind-lang/unwind/internal/source"
)

const (
	// maxTypeSize is the most parts that a synonym may expand to. Each declaration can
	// square the size of the last, so without a limit six lines could fill any memory.
	maxTypeSize = 20_000
	// maxAliasSize is the most parts of an Alias with arguments.
	maxAliasSize = 500
)

func (c *checker) tooLarge(at source.Span, what string) {
	c.errorf(at, "%s is too large: written out, it has more than %d parts", what, maxTypeSize).
		WithHint("a data or newtype declaration gives a type a name that is not expanded")
}

func isSmall(t entity.Type) bool {
	b := budget{left: maxTypeSize}
	return b.covers(t)
}

// A budget counts the parts of types, and one that is shared as often as a walk meets it.
type budget struct {
	left int
	// withArgs counts the arguments of an Alias as well as its expansion.
	withArgs bool
}

func (b *budget) covers(types ...entity.Type) bool {
	for _, t := range types {
		b.left--
		ok := b.left >= 0
		switch t := t.(type) {
		case *entity.App:
			ok = ok && b.covers(t.Fun, t.Arg)
		case *entity.Alias:
			ok = ok && (!b.withArgs || b.covers(t.Args...)) && b.covers(t.Expansion)
		case *entity.Forall:
			ok = ok && b.covers(t.Context...) && b.covers(t.Body)
		case *entity.Meta:
			ok = ok && b.covers(t.Is)
		}
		if !ok {
			return false
		}
	}
	return true
}

// compact gives up the names of synonyms in a large type. An Alias has its arguments
// twice, so substituting in S (S (S a)) would take time exponential in the depth.
func compact(alias *entity.Alias) entity.Type {
	b := budget{left: maxAliasSize, withArgs: true}
	if b.covers(alias) {
		return alias
	}
	return withoutAliases(alias)
}

func withoutAliases(t entity.Type) entity.Type {
	switch t := t.(type) {
	case *entity.Alias:
		if len(t.Args) > 0 {
			return withoutAliases(t.Expansion)
		}
	case *entity.App:
		return &entity.App{Fun: withoutAliases(t.Fun), Arg: withoutAliases(t.Arg)}
	case *entity.Forall:
		return &entity.Forall{Vars: t.Vars, Context: t.Context, Body: withoutAliases(t.Body)}
	}
	return t
}
