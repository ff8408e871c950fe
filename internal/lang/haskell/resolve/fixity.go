package resolve

import (
	"fmt"

	"github.com/unwind-lang/unwind/internal/lang/haskell/ast"
	"github.com/unwind-lang/unwind/internal/lang/haskell/entity"
	"github.com/unwind-lang/unwind/internal/source"
)

// An operator is one use of an operator, or of prefix minus.
type operator struct {
	ast.Name
	// Fixity is zero if the name is not in scope.
	entity.Fixity
	isPrefix bool
}

func newOperator(name ast.Name, meaning Entry) operator {
	if !meaning.found() {
		return operator{Name: name}
	}
	return operator{Name: name, Fixity: meaning.Name().Fixity.OrDefault()}
}

func negation(e *ast.Negate) operator {
	fixity := entity.Fixity{Associativity: entity.LeftAssociative, Precedence: 6}
	return operator{ast.Name{Span: e.Span, Text: "-"}, fixity, true}
}

func (o operator) String() string {
	if o.isPrefix {
		return "prefix - (infixl 6)"
	}
	words := [...]string{entity.LeftAssociative: "infixl", entity.RightAssociative: "infixr", entity.NonAssociative: "infix"}
	return fmt.Sprintf("%s (%s %d)", written(o.Name), words[o.Associativity], o.Precedence)
}

// A claim says which of two operators takes the operand between them.
type claim uint8

const (
	leftTakes claim = iota
	rightTakes
	neitherTakes
	unknown // since one of them is not in scope
)

func contest(left, right operator) claim {
	switch {
	case left.Associativity == 0 || right.Associativity == 0:
		return unknown
	case left.Precedence > right.Precedence:
		return leftTakes
	case left.Precedence < right.Precedence:
		return rightTakes
	case left.Associativity != right.Associativity || left.Associativity == entity.NonAssociative:
		return neitherTakes
	case left.Associativity == entity.LeftAssociative:
		return leftTakes
	}
	return rightTakes
}

// A shunter turns a chain into a tree of Ts, by Dijkstra's shunting-yard algorithm.
type shunter[T any] struct {
	*resolver
	operands []subtree[T]
	waiting  []waiting[T]
	failed   bool
}

type subtree[T any] struct {
	tree   T
	height int
}

// waiting is an operator that lacks its right operand. A prefix one is given no left.
type waiting[T any] struct {
	operator
	apply func(left, right T) T
}

func (s *shunter[T]) operand(tree T) { s.operands = append(s.operands, subtree[T]{tree: tree}) }

func (s *shunter[T]) shift(op operator, apply func(left, right T) T) {
	for len(s.waiting) > 0 {
		left := s.waiting[len(s.waiting)-1].operator
		winner := contest(left, op)
		if winner == rightTakes {
			break
		}
		if winner == neitherTakes || op.isPrefix && winner != unknown {
			s.cannotMix(left, op)
		}
		s.failed = s.failed || winner == unknown
		if op.isPrefix {
			break
		}
		s.reduce()
	}
	s.waiting = append(s.waiting, waiting[T]{op, apply})
}

func (s *shunter[T]) reduce() {
	op := s.waiting[len(s.waiting)-1]
	s.waiting = s.waiting[:len(s.waiting)-1]
	var left subtree[T]
	right := s.pop()
	if !op.isPrefix {
		left = s.pop()
	}
	s.operands = append(s.operands, subtree[T]{op.apply(left.tree, right.tree), max(left.height, right.height) + 1})
}

func (s *shunter[T]) pop() subtree[T] {
	top := s.operands[len(s.operands)-1]
	s.operands = s.operands[:len(s.operands)-1]
	return top
}

// finish returns the tree, or false if the chain has no meaning.
func (s *shunter[T]) finish(at source.Span) (T, bool) {
	for len(s.waiting) > 0 {
		s.reduce()
	}
	whole := s.pop()
	s.deepest = max(s.deepest, s.depth) + whole.height
	if s.deepest > source.MaxDepth {
		s.errors = append(s.errors, source.TooDeep(at))
		s.deepest = 0
		s.failed = true
	}
	return whole.tree, !s.failed
}

func (s *shunter[T]) cannotMix(left, right operator) {
	if s.failed {
		return
	}
	s.failed = true
	const comparison = 4
	switch {
	case right.isPrefix:
		s.errorf(right.Span, "a minus sign cannot follow %s", left).WithHint("put it in brackets: (%s)", right.Source())
	case left.Precedence == comparison && left.Associativity == right.Associativity:
		s.errorf(right.Span, "%s cannot follow %s without brackets", right, left).
			WithHint("comparisons do not chain: write a %s b && b %s c", left.Text, right.Text)
	default:
		s.errorf(right.Span, "%s cannot follow %s without brackets", right, left).WithHint("add brackets to say which comes first")
	}
}

// measure starts to find how deep the operands of a chain go, and returns the function
// that ends it.
func (r *resolver) measure() (end func()) {
	outside := r.deepest
	r.deepest = r.depth
	return func() { r.deepest = max(r.deepest, outside) }
}

func (r *resolver) chain(c *ast.Chain) ast.Expr {
	defer r.measure()()
	s := shunter[ast.Expr]{resolver: r}
	for i, operand := range c.Operands {
		if i > 0 {
			op := r.expr(c.Operators[i-1])
			s.shift(operatorOf(op), func(left, right ast.Expr) ast.Expr {
				return &ast.Binary{Span: left.Pos().To(right.Pos()), Left: left, Op: op, Right: right}
			})
		}
		if minus, ok := operand.(*ast.Negate); ok {
			s.shift(negation(minus), func(_, right ast.Expr) ast.Expr {
				return &ast.Negate{Span: minus.To(right.Pos()), Expr: right}
			})
			operand = minus.Expr
		}
		s.operand(r.expr(operand))
	}
	tree, ok := s.finish(c.Span)
	if !ok {
		return &ast.Bad{Span: c.Span}
	}
	return tree
}

func operatorOf(op ast.Expr) operator {
	switch op := op.(type) {
	case *ast.Var:
		return newOperator(op.Name, Entry{Value: op.Value})
	case *ast.Con:
		return newOperator(op.Name, Entry{Con: op.Con})
	}
	return operator{}
}

func (m *matcher) chainPattern(c *ast.ChainPattern) ast.Pattern {
	defer m.measure()()
	s := shunter[ast.Pattern]{resolver: m.resolver}
	for i, operand := range c.Operands {
		if i > 0 {
			name := c.Operators[i-1]
			con := m.constructor(name)
			s.shift(newOperator(name, Entry{Con: con}), func(left, right ast.Pattern) ast.Pattern {
				p := &ast.ConPattern{Span: left.Pos().To(right.Pos()), Name: name, Args: []ast.Pattern{left, right}, Infix: true, Con: con}
				m.checkArity(p)
				return p
			})
		}
		c.Operands[i] = m.pattern(operand)
		s.operand(c.Operands[i])
	}
	tree, ok := s.finish(c.Span)
	if !ok {
		return &ast.ConPattern{Span: c.Span, Name: c.Operators[0], Args: c.Operands} // of no constructor
	}
	return tree
}

func (r *resolver) typeChain(c *ast.TypeChain) ast.Type {
	defer r.measure()()
	s := shunter[ast.Type]{resolver: r}
	for i, operand := range c.Operands {
		if i > 0 {
			op := r.typ(c.Operators[i-1])
			s.shift(typeOperator(op), func(left, right ast.Type) ast.Type {
				return &ast.TypeApp{Span: left.Pos().To(right.Pos()), Fun: op, Args: []ast.Type{left, right}}
			})
		}
		s.operand(r.typ(operand))
	}
	tree, ok := s.finish(c.Span)
	if !ok {
		return &ast.TypeCon{Name: ast.Name{Span: c.Span}} // of no type
	}
	return tree
}

func typeOperator(op ast.Type) operator {
	if con, ok := op.(*ast.TypeCon); ok {
		return newOperator(con.Name, Entry{Type: con.Con})
	}
	return operator{Name: ast.Name{Span: op.Pos(), Text: op.Pos().Source()}, Fixity: entity.Fixity{}.OrDefault()}
}

// checkSection reports (a + b *), whose operator would not have all the rest as its operand.
func (r *resolver) checkSection(s *ast.Section) {
	operand := s.Left
	if operand == nil {
		operand = s.Right
	}
	var inner operator
	switch e := operand.(type) {
	case *ast.Binary:
		inner = operatorOf(e.Op)
	case *ast.Negate:
		inner = negation(e)
	}
	outer := operatorOf(s.Op)
	if !bindsTighter(inner, outer, s.Left != nil) {
		r.errorf(s.Span, "a section of %s cannot have %s in its operand", outer, inner).
			WithHint("put the operand in brackets: (%s)", operand.Pos().Source())
	}
}

// checkInfixEquation reports x:xs +++ ys = ..., if that would not define +++.
func (r *resolver) checkInfixEquation(c *ast.Clause, defined *entity.Value) {
	outer := newOperator(ast.Name{Text: defined.Text}, Entry{Value: defined})
	for side, operand := range c.Patterns[:2] {
		p, ok := operand.(*ast.ConPattern)
		if !ok || !p.Infix {
			continue
		}
		inner := newOperator(p.Name, Entry{Con: p.Con})
		if !bindsTighter(inner, outer, side == 0) {
			r.errorf(p.Span, "an argument of %s cannot have %s without brackets", outer, inner).WithHint("write (%s)", p.Source())
		}
	}
}

// bindsTighter reports whether inner, on the left of outer or else on its right, keeps its operand.
func bindsTighter(inner, outer operator, onLeft bool) bool {
	if onLeft {
		winner := contest(inner, outer)
		return winner == leftTakes || winner == unknown
	}
	winner := contest(outer, inner)
	return winner == rightTakes || winner == unknown
}
