package derive

import (
	"slices"

	"github.com/unwind-lang/unwind/internal/lang/haskell/ast"
	"github.com/unwind-lang/unwind/internal/lang/haskell/entity"
)

// A visitor writes what one clause of fmap, foldr, foldMap or traverse does with its
// function f. A tuple in a field is treated as one more constructor.
type visitor struct {
	*writer
	f *entity.Value
}

// A rule gives the result for con, whose fields are vars and have the elements at positions.
type rule func(v visitor, con *entity.Constructor, vars []*entity.Value, positions []*position) ast.Expr

// defineByRule writes method f (C a1 a2) = ... for each constructor.
func (w *writer) defineByRule(method string, r rule) {
	w.define(method, w.eachConstructor(func(con *entity.Constructor) *ast.Clause {
		v, vars := visitor{w, w.local("f")}, w.locals("a", con.Arity)
		return w.clause(r(v, con, vars, positions(con)), w.bind(v.f), w.match(con, vars...))
	})...)
}

// inTuple applies a rule to the tuple x.
func (v visitor) inTuple(p *position, x ast.Expr, r rule) ast.Expr {
	con := entity.Tuple(len(p.parts)).Constructors[0]
	vars := v.locals("b", con.Arity)
	return v.caseOf(x, v.clause(r(v, con, vars, p.parts), &ast.TuplePattern{Span: v.at, Items: v.bindAll(vars)}))
}

// function returns visit as a function of what has the elements at p.
func (v visitor) function(p *position, visit func(*position, ast.Expr) ast.Expr) ast.Expr {
	if p.sort == element {
		return v.use(v.f)
	}
	x := v.local("x")
	return v.lambda(visit(p, v.use(x)), x)
}

func (w *writer) functor() {
	if len(w.data.Constructors) == 0 {
		x := w.local("x")
		w.define("fmap", w.clause(w.caseOf(w.use(x)), w.wild(), w.bind(x)))
		return
	}
	w.defineByRule("fmap", visitor.mapFields)
}

func (v visitor) mapFields(con *entity.Constructor, vars []*entity.Value, positions []*position) ast.Expr {
	args := v.useAll(vars)
	for i, p := range positions {
		args[i] = v.mapped(p, args[i])
	}
	return v.build(con, args...)
}

func (v visitor) mapped(p *position, x ast.Expr) ast.Expr {
	switch {
	case p == nil:
		return x
	case p.sort == inTuple:
		return v.inTuple(p, x, visitor.mapFields)
	case p.sort == inFunction:
		y := v.local("y")
		return v.lambda(v.mapped(p.parts[1], v.apply(x, v.mapped(p.parts[0], v.use(y)))), y)
	case p.sort == inFunctor:
		return v.call("fmap", v.function(p.parts[0], v.mapped), x)
	}
	return v.use(v.f, x)
}

func hasElements(con *entity.Constructor) bool { return len(allOf(positions(con))) > 0 }

// foldable does not look at a value that can have no elements.
func (w *writer) foldable() {
	if !slices.ContainsFunc(w.data.Constructors, hasElements) {
		w.define("foldMap", w.clause(w.call("mempty"), w.wild(), w.wild()))
		return
	}
	w.defineByRule("foldMap", visitor.combineFields)
	w.define("null", w.eachConstructor(func(con *entity.Constructor) *ast.Clause {
		vars := w.locals("a", con.Arity)
		return w.clause(visitor{writer: w}.fieldsAreEmpty(con, vars, positions(con)), w.match(con, vars...))
	})...)
	w.define("foldr", w.eachConstructor(func(con *entity.Constructor) *ast.Clause {
		v, z, vars := visitor{w, w.local("f")}, w.local("z"), w.locals("a", con.Arity)
		return w.clause(v.foldFields(vars, positions(con), w.use(z)), w.bind(v.f), w.bind(z), w.match(con, vars...))
	})...)
}

// fieldsAreEmpty looks at no field if one of them is sure to hold an element.
func (v visitor) fieldsAreEmpty(_ *entity.Constructor, vars []*entity.Value, positions []*position) ast.Expr {
	if slices.ContainsFunc(positions, isOccupied) {
		return v.constant("False")
	}
	var tests []ast.Expr
	for i, p := range positions {
		if p != nil {
			tests = append(tests, v.isEmpty(p, v.use(vars[i])))
		}
	}
	if len(tests) == 0 {
		return v.constant("True")
	}
	return v.joined("&&", tests)
}

func (v visitor) isEmpty(p *position, x ast.Expr) ast.Expr {
	switch {
	case p.sort == inTuple:
		return v.inTuple(p, x, visitor.fieldsAreEmpty)
	case isOccupied(p.parts[0]):
		return v.call("null", x)
	}
	return v.call("all", v.function(p.parts[0], v.isEmpty), x)
}

// isOccupied reports whether every value has an element at p.
func isOccupied(p *position) bool {
	return p != nil && (p.sort == element || p.sort == inTuple && slices.ContainsFunc(p.parts, isOccupied))
}

func (v visitor) combineFields(_ *entity.Constructor, vars []*entity.Value, positions []*position) ast.Expr {
	var parts []ast.Expr
	for i, p := range positions {
		if p != nil {
			parts = append(parts, v.combined(p, v.use(vars[i])))
		}
	}
	if len(parts) == 0 {
		return v.call("mempty")
	}
	return v.joined("mappend", parts)
}

func (v visitor) combined(p *position, x ast.Expr) ast.Expr {
	switch p.sort {
	case inTuple:
		return v.inTuple(p, x, visitor.combineFields)
	case inFunctor:
		return v.call("foldMap", v.function(p.parts[0], v.combined), x)
	}
	return v.use(v.f, x)
}

func (v visitor) foldFields(vars []*entity.Value, positions []*position, rest ast.Expr) ast.Expr {
	for i, p := range slices.Backward(positions) {
		if p != nil {
			rest = v.folded(p, v.use(vars[i]), rest)
		}
	}
	return rest
}

func (v visitor) folded(p *position, x, rest ast.Expr) ast.Expr {
	switch {
	case p.sort == element:
		return v.use(v.f, x, rest)
	case p.sort == inTuple:
		return v.inTuple(p, x, func(v visitor, _ *entity.Constructor, vars []*entity.Value, positions []*position) ast.Expr {
			return v.foldFields(vars, positions, rest)
		})
	case p.parts[0].sort == element:
		return v.call("foldr", v.use(v.f), rest, x)
	}
	y, z := v.local("y"), v.local("z")
	return v.call("foldr", v.lambda(v.folded(p.parts[0], v.use(y), v.use(z)), y, z), rest, x)
}

// traversable has no effect for a value that can have no elements, and so puts off looking at it.
func (w *writer) traversable() {
	if !slices.ContainsFunc(w.data.Constructors, hasElements) {
		x := w.local("x")
		copies := w.eachConstructor(func(con *entity.Constructor) *ast.Clause {
			vars := w.locals("a", con.Arity)
			return w.clause(w.build(con, w.useAll(vars)...), w.match(con, vars...))
		})
		w.define("traverse", w.clause(w.call("pure", w.caseOf(w.use(x), copies...)), w.wild(), w.bind(x)))
		return
	}
	w.defineByRule("traverse", visitor.traverseFields)
}

// traverseFields returns liftA2 (\c1 c2 c3 -> C c1 a2 c2 c3) e1 e2 <*> e3, with an effect
// for each field that has elements.
func (v visitor) traverseFields(con *entity.Constructor, vars []*entity.Value, positions []*position) ast.Expr {
	var effects []ast.Expr
	results := v.locals("c", len(vars))
	args := v.useAll(vars)
	for i, p := range positions {
		if p != nil {
			args[i] = v.use(results[len(effects)])
			effects = append(effects, v.traversed(p, v.use(vars[i])))
		}
	}
	rebuilt := v.build(con, args...)
	switch len(effects) {
	case 0:
		return v.call("pure", rebuilt)
	case 1:
		return v.call("fmap", v.lambda(rebuilt, results[0]), effects[0])
	}
	whole := v.call("liftA2", v.lambda(rebuilt, results[:len(effects)]...), effects[0], effects[1])
	for _, effect := range effects[2:] {
		whole = v.call("<*>", whole, effect)
	}
	return whole
}

func (v visitor) traversed(p *position, x ast.Expr) ast.Expr {
	switch p.sort {
	case inTuple:
		return v.inTuple(p, x, visitor.traverseFields)
	case inFunctor:
		return v.call("traverse", v.function(p.parts[0], v.traversed), x)
	}
	return v.use(v.f, x)
}
