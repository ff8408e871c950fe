package optimise

import "github.com/unwind-lang/unwind/internal/core"

// A hazard is a set of things that code may do, and that show if an evaluation is
// moved to the other side of it.
type hazard uint8

const (
	drops  hazard = 1 << iota // lets go of data, as taking a branch does
	recurs                    // so it may take any time and stack
	fails                     // visibly, as by a missing case or a division
	// forces is for a thunk or function that is not known. That may fail or use up a
	// stream.
	forces
	acts    // input, output or a shell command
	touches // reads or writes a mutable object
	// delegates is for code whose result is that of a function that is not known. If that
	// result is the pair of an action, the code acts.
	delegates
)

// primitiveHazards leaves out an overflow, and an operand of the wrong type.
func (p *program) primitiveHazards(n *node) hazard {
	first, last := n.args[0], n.args[len(n.args)-1]
	switch n.prim {
	case core.Add, core.Sub, core.Mul, core.Neg, core.Entier, core.IsInteger, core.Code, core.And, core.Or,
		core.Sin, core.Cos, core.Arctan, core.Exp, core.ShowNum:
		return 0
	case core.Div, core.Mod, core.Quot, core.Rem, core.Divide:
		if last.is(opLit) && last.def.value.Float() != 0 {
			return 0
		}
	}
	switch {
	case n.prim.Access != 0:
		return p.accessHazards(n.prim)
	case n.prim.Effect:
		return acts
	case isComparison(n.prim), p.typed && n.costOf() != mayFail:
		return 0
	case first.holdsNothing() && last.holdsNothing():
		return fails
	}
	return fails | forces
}

// accessHazards are those of a primitive on mutable objects. Whether a failure came before
// a write or after it can only be seen by a program that outlives the failure.
func (p *program) accessHazards(op *core.Primitive) hazard {
	switch {
	case op.Access == core.Writes && (p.catches || p.partial):
		return acts
	case op == core.NewCell, op == core.Length, op == core.SameObject:
		return 0
	case op.Access == core.Reads, op.Access == core.Writes:
		return touches | fails
	}
	return fails
}
