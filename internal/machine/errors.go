package machine

import (
	"fmt"
	"slices"

	"github.com/unwind-lang/unwind/internal/core"
	"github.com/unwind-lang/unwind/internal/source"
)

// Stuck returns the error of a state in which a rule cannot fire.
func Stuck(at source.Span, rule, format string, args ...any) error {
	return core.Failf(at, "stuck at %s: %s", rule, fmt.Sprintf(format, args...))
}

// PrimitiveError returns the error of the rule for a primitive. The machine is
// stuck if an operand is no number; any other error is the program's own.
func PrimitiveError(at source.Span, rule string, err error, operands ...core.Value) error {
	for _, operand := range operands {
		if !operand.IsNumber() {
			return Stuck(at, rule, "%v", err)
		}
	}
	return core.At(at, err)
}

// OperationError is PrimitiveError for a rule that also applies core.Order, which takes
// values of any sort.
func OperationError(at source.Span, rule string, op *core.Primitive, err error, operands ...core.Value) error {
	if op == core.Order {
		return core.At(at, err)
	}
	return PrimitiveError(at, rule, err, operands...)
}

// IsUsers reports whether a place is in the user's own text, where an error is best shown.
func IsUsers(at source.Span) bool { return at.Known() && !at.InLibrary() }

// Unsupported is the error for a construct that a machine cannot express.
type Unsupported struct {
	Span      source.Span
	Construct string // as in "cannot express a list"
}

func (u *Unsupported) Error() string { return "cannot express " + u.Construct }

// CheckInput refuses a program that reads a stream under a strategy that copies
// work. Each copy would read on from where the last one stopped, and the run
// would give a wrong answer with no sign of it.
func CheckInput(p *core.Program, s core.Strategy) error {
	if s != core.ByName && s != core.NormalOrder && s != core.HeadOrder {
		return nil
	}
	return refuse(p, func(e core.Expr) string {
		if prim, ok := e.(*core.Prim); ok && prim.Op == core.ReadChunk {
			return fmt.Sprintf("input under the strategy %s, which would read it again at each use", s)
		}
		if ref, ok := e.(*core.Ref); ok && slices.Contains(p.Dialect.Deferring, ref.Var.Name) && !IsUsers(ref.Var.Span) {
			return fmt.Sprintf("lazy input or output under the strategy %s, which would repeat it at each use", s)
		}
		return ""
	})
}

// CheckFeatures refuses a program that needs any but the given features.
func CheckFeatures(p *core.Program, has []core.Feature) error {
	lacks := func(e core.Expr) string {
		prim, ok := e.(*core.Prim)
		if !ok || slices.Contains(has, prim.Op.Needs) {
			return ""
		}
		return string(prim.Op.Needs)
	}
	return refuse(p, lacks)
}

// refuse looks for code that p reaches, and that objection names as a construct.
func refuse(p *core.Program, objection func(core.Expr) string) error {
	values := map[*core.Var]core.Expr{}
	for _, d := range p.Defs {
		values[d.Var] = d.Value
	}
	// A use is code that the program reaches, and the user's text that leads there.
	type use struct {
		code core.Expr
		from source.Span
	}
	var refusal error
	for uses := []use{{p.Main, p.Main.Pos()}}; len(uses) > 0 && refusal == nil; uses = uses[1:] {
		p.Meter.Poll()
		core.Walk(uses[0].code, func(e core.Expr) {
			from := e.Pos()
			if !IsUsers(from) {
				from = uses[0].from
			}
			if construct := objection(e); construct != "" {
				refusal = &Unsupported{from, construct}
			} else if ref, ok := e.(*core.Ref); ok && values[ref.Var] != nil {
				uses = append(uses, use{values[ref.Var], from})
				delete(values, ref.Var)
			}
		})
	}
	return refusal
}
