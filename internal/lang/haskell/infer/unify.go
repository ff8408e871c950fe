package infer

import (
	"cmp"
	"math"

	"github.com/unwind-lang/unwind/internal/lang/haskell/entity"
)

// An outcome is how a unification ended. That of a whole is the greatest of its parts'.
type outcome uint8

const (
	unified outcome = iota
	// stuck says that it needs to solve a Meta which may not be touched here.
	stuck
	clashed
)

// A clash is the parts of two types that cannot be made equal.
type clash struct {
	reason      clashReason
	left, right entity.Type
}

type clashReason uint8

const (
	different     clashReason = iota
	infinite                  // left is a Meta that occurs in right
	escapes                   // left is a Meta, and right a skolem that is deeper
	impredicative             // left is a Meta, and right has a forall
)

// agree makes two types equal, now or in the solver, and reports whether that may be.
func (c *checker) agree(actual, expected entity.Type) bool {
	result := c.match(actual, expected, 0)
	if result == clashed && !c.scope.tentative {
		return false
	}
	if result != unified {
		c.want(entity.Apply(entity.Equality, actual, expected))
	}
	return true
}

// unify is agree, but a failure is the fault of the present place.
func (c *checker) unify(actual, expected entity.Type) {
	if !c.agree(actual, expected) && !c.failed {
		c.report(c.explainMismatch(actual, expected))
	}
}

// match is Robinson's algorithm. It solves what Metas it can.
func (c *checker) match(a, b entity.Type, depth int) outcome {
	c.spend(depth)
	left, right := c.head(a), c.head(b)
	if left == entity.Unknown || right == entity.Unknown {
		c.doubtful = true
		return unified
	}
	if left == right {
		return unified
	}
	leftMeta, _ := left.(*entity.Meta)
	rightMeta, _ := right.(*entity.Meta)
	switch {
	case leftMeta != nil && (rightMeta == nil || leftMeta.Level >= rightMeta.Level):
		return c.bind(leftMeta, b)
	case rightMeta != nil:
		return c.bind(rightMeta, a)
	}
	switch left := left.(type) {
	case *entity.App:
		if right, ok := right.(*entity.App); ok {
			result := c.match(left.Fun, right.Fun, depth+1)
			if result == clashed {
				return clashed
			}
			return max(result, c.match(left.Arg, right.Arg, depth+1))
		}
	case *entity.Forall:
		if right, ok := right.(*entity.Forall); ok && sameShape(left, right) {
			leftBody, rightBody := c.openBoth(left, right)
			return c.match(leftBody, rightBody, depth+1)
		}
	}
	for _, pair := range c.scope.absurd {
		if c.equal(pair[0], left) && c.equal(pair[1], right) || c.equal(pair[1], left) && c.equal(pair[0], right) {
			return unified
		}
	}
	c.clash = clash{different, left, right}
	return clashed
}

func sameShape(a, b *entity.Forall) bool {
	return len(a.Vars) == len(b.Vars) && len(a.Context) == len(b.Context)
}

// openBoth returns what is under two foralls, with the same skolems, which no Meta can
// stand for. Constraints become parameters.
func (c *checker) openBoth(a, b *entity.Forall) (left, right entity.Type) {
	skolems := make([]entity.Type, len(a.Vars))
	for i, v := range a.Vars {
		skolems[i] = &entity.TypeVar{Name: v.Name, Level: math.MaxInt32}
	}
	left = c.substitute(entity.Bind(a.Vars, skolems), entity.Function(a.Context, a.Body))
	right = c.substitute(entity.Bind(b.Vars, skolems), entity.Function(b.Context, b.Body))
	return left, right
}

// bind solves m by t.
func (c *checker) bind(m *entity.Meta, t entity.Type) outcome {
	if m.Level < c.scope.touchable {
		return stuck
	}
	if !c.admits(m, t, 0) {
		// What is in the way may be a skolem with an equality, or a synonym's idle argument.
		t = c.expand(t, 0)
		if !c.admits(m, t, 0) {
			if c.clash.reason == infinite {
				c.clash.right = t
			}
			return clashed
		}
	}
	if other, ok := follow(t).(*entity.Meta); ok {
		other.Name = cmp.Or(other.Name, m.Name)
	}
	m.Is = t
	c.solved++
	return unified
}

// admits reports whether m may stand for t. The Metas of t will then be seen wherever m
// is, so they rise to its level.
func (c *checker) admits(m *entity.Meta, t entity.Type, depth int) bool {
	c.spend(depth)
	switch t := follow(t).(type) {
	case *entity.Meta:
		c.clash = clash{infinite, m, t}
		t.Level = min(t.Level, m.Level)
		t.Blank = false
		return t != m
	case *entity.TypeVar:
		c.clash = clash{escapes, m, t}
		return t.Level <= m.Level
	case *entity.App:
		return c.admits(m, t.Fun, depth+1) && c.admits(m, t.Arg, depth+1)
	case *entity.Alias:
		return c.admits(m, entity.Apply(t.Expansion, t.Args...), depth+1)
	case *entity.Forall:
		c.clash = clash{impredicative, m, t}
		return m.Blank && c.admits(m, entity.Function(t.Context, t.Body), depth+1)
	case *entity.TypeCon:
		c.doubtful = c.doubtful || t == entity.Unknown
	}
	return true
}

// promote raises the Metas of t to a level, so that no deeper binding generalises them.
// It reports whether any rose.
func (c *checker) promote(t entity.Type, level int) bool {
	rose := false
	c.eachMeta(t, func(m *entity.Meta) {
		rose = rose || m.Level > level
		m.Level = min(m.Level, level)
	})
	return rose
}

// splitFunction makes t the type of a function, if it can be, and takes it apart.
func (c *checker) splitFunction(t entity.Type) (from, to entity.Type, ok bool) {
	if from, to, ok := c.arrow(t); ok {
		return from, to, true
	}
	from, to = c.fresh(), c.fresh()
	return from, to, c.agree(entity.Apply(entity.Arrow, from, to), t)
}

// arguments makes t an application of con to so many types, and returns them.
func (c *checker) arguments(t entity.Type, con *entity.TypeCon, count int) []entity.Type {
	head, args := c.spine(t)
	if head == con && len(args) == count {
		return args
	}
	args = c.freshTypes(count)
	c.unify(entity.Apply(con, args...), t)
	return args
}
