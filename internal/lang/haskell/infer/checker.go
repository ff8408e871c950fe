package infer

import (
	"cmp"
	"hash/maphash"

	"github.com/unwind-lang/unwind/internal/lang/haskell/entity"
	"github.com/unwind-lang/unwind/internal/lang/haskell/kinds"
	"github.com/unwind-lang/unwind/internal/source"
)

// An Env is what inference knows beside the tree.
type Env struct {
	kinds.Env
	// Main, if it is set, is a value that Module requires to be an IO action.
	Main *entity.Value
	// IsSound says that no earlier pass has found a fault, so that Module may excuse nothing.
	IsSound bool
}

// A session is what the definitions of one module share.
type session struct {
	Env
	// keepsNames names each Meta after the variable that it instantiates, for :type.
	keepsNames  bool
	diagnostics source.Diagnostics
	// unfinished are the definitions with constraints that the rest of the module may solve.
	unfinished []*checker
	// waiting has, for a top-level *entity.Value or *entity.Constructor whose type is not
	// known yet, the work that finds it.
	waiting map[any]func()
	// solved counts the Metas that have been solved, which is how the solver sees progress.
	solved int
	// unsettled has types whose Metas a definition might have solved, but for its fault.
	unsettled []entity.Type
	// firstUnknown is where a type was first taken to be Unknown, or nil.
	firstUnknown *place

	seed       maphash.Seed
	defaults   []entity.Type // nil unless the module declares them
	instances  *kinds.Table
	improvable map[*entity.Class]bool
	roles      map[*entity.TypeCon][]role
}

// A checker checks one top-level definition, or one group that needs each other's types.
// It reports only the first fault, since the others may well follow from it.
type checker struct {
	*session
	root, scope *scope
	at          *place
	work        int // how many more parts of types it may visit

	failed bool
	// doubtful says that it uses something whose fault is reported elsewhere.
	doubtful bool
	clash    clash // why the last unification failed
	holes    []*place
	// borrowed has the types that it has met of top-level variables that may have Metas.
	borrowed []entity.Type

	// scoped has what each lexically scoped type variable stands for.
	scoped entity.Substitution
	// inferring has the functions whose bodies are being inferred.
	inferring map[*entity.Value]*member
	closure   closure
}

// A place is a node of the tree that is being checked, inside the nodes around it.
type place struct {
	node     interface{ Pos() source.Span }
	expected entity.Type // or nil
	outer    *place
	depth    int
}

// The limits on the work for one definition. Its types may be exponentially larger than
// its text, so it may visit only so many of their parts.
const (
	workPerDefinition = 4_000_000
	workPerNode       = 300
	// depthFactor times source.MaxDepth bounds every recursion, over a type or over the
	// tree, where a chain of operators nests without brackets.
	depthFactor = 12
)

// overLimit is the panic that abandons a definition.
type overLimit struct{ *source.Diagnostic }

// attempt calls work, and reports a limit that it meets.
func (c *checker) attempt(work func()) {
	defer func() {
		switch r := recover().(type) {
		case nil:
		case overLimit:
			c.report(r.Diagnostic)
		default:
			panic(r)
		}
	}()
	work()
}

// spend accounts for a visit to one part of a type, at some depth in it.
func (c *checker) spend(depth int) {
	const workPerPoll = 1024
	c.work--
	if c.work < 0 || depth > depthFactor*source.MaxDepth {
		panic(overLimit{source.Errorf(c.at.node.Pos(), "the types here are too large or too many to check: the limit is %d steps for a definition, and %d more for each expression in it", workPerDefinition, workPerNode).
			WithHint("split the definition and give its parts signatures; a type that holds another twice doubles at each use, unless it is a newtype")})
	}
	if c.work%workPerPoll == 0 {
		c.Meter.Poll()
	}
}

// descend moves to a node inside the present one, and ascend moves back.
func (c *checker) descend(node interface{ Pos() source.Span }, expected entity.Type) {
	c.Meter.Poll()
	c.work += workPerNode
	c.at = &place{node: node, expected: expected, outer: c.at, depth: c.at.depth + 1}
	if c.at.depth > depthFactor*source.MaxDepth {
		panic(overLimit{source.TooDeep(node.Pos())})
	}
}

func (c *checker) ascend() { c.at = c.at.outer }

// report tells of a fault, unless the definition has one already.
func (c *checker) report(d *source.Diagnostic) {
	if !c.failed {
		c.diagnostics = append(c.diagnostics, d)
	}
	c.failed = true
}

// unknown returns the type of what has a fault of its own. It unifies with any type.
func (c *checker) unknown() entity.Type {
	c.doubtful = true
	c.firstUnknown = cmp.Or(c.firstUnknown, c.at)
	return entity.Unknown
}

// await finds the type of a top-level value or pattern synonym, if that is still to do.
func (s *session) await(named any) {
	if work := s.waiting[named]; work != nil {
		delete(s.waiting, named)
		work()
	}
}

// kernel returns a type or a constraint made from one of the kernel's names.
func (s *session) kernel(name string, args ...entity.Type) entity.Type {
	return entity.Apply(s.Library.Type(name), args...)
}

// isKernel reports whether t is the kernel's type constructor or class of that name.
func isKernel(t entity.Type, name string) bool {
	con, ok := t.(*entity.TypeCon)
	return ok && con != nil && con.Is(entity.Kernel, name)
}
