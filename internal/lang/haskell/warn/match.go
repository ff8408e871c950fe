package warn

import (
	"slices"
	"strings"

	"github.com/unwind-lang/unwind/internal/lang/haskell/ast"
	"github.com/unwind-lang/unwind/internal/lang/haskell/entity"
	"github.com/unwind-lang/unwind/internal/source"
)

// A match is the equations of a function, or the alternatives of a case.
type match struct {
	at       source.Span
	what     string
	function string // or "" for a case
	clauses  []*ast.Clause
	// types are those of the first columns, or nil where one is not known.
	types []entity.Type
}

func (w *walker) match(m match) {
	if len(m.clauses) == 0 {
		return
	}
	if w.refined {
		m.types = nil
	}
	// Rows that stand for more than their clauses match can only hide a missing case, and
	// only exact ones can make a later clause unreachable.
	var all, unguarded, exact []row
	a := newAnalysis(w.meter, len(m.clauses))
	for _, c := range m.clauses {
		r, isExact := rowOf(c.Patterns)
		if len(exact) > 0 && !a.isUseful(exact, r) {
			w.unreachable(m, c)
		}
		all = append(all, r)
		if a.guardsCover(c.Body.Branches) {
			unguarded = append(unguarded, r)
		}
		if isExact && slices.ContainsFunc(c.Body.Branches, cannotFail) {
			exact = append(exact, r)
		}
	}
	if examples := w.examples(m, all); len(examples) > 0 {
		w.warnf(m.at, "missing case in %s: nothing matches %s", m.what, listed(examples)).WithHint("add %s for it, if it can arise", m.clauseName())
	} else if len(unguarded) < len(all) && len(w.examples(m, unguarded)) > 0 {
		w.guardsMayFail(m.at, m.what)
	}
}

func (m match) clauseName() string {
	if m.function == "" {
		return "an alternative"
	}
	return "an equation"
}

func (w *walker) unreachable(m match, c *ast.Clause) {
	hint := "those above it match all that it does, and are tried first"
	for _, earlier := range m.clauses[:slices.Index(m.clauses, c)] {
		if v, ok := earlier.Patterns[0].(*ast.VarPattern); ok && len(c.Patterns) == 1 {
			hint = "the pattern " + v.Text + " above it is a new variable, which matches anything"
			break
		}
	}
	if m.function == "" {
		w.warnf(c.Span, "this alternative is never reached").WithHint("%s", hint)
	} else {
		w.warnf(c.Span, "this equation for %s is never reached", m.function).WithHint("%s", hint)
	}
}

// examples returns, as text, some arguments that no row matches.
func (w *walker) examples(m match, rows []row) []string {
	var examples []string
	for _, r := range newAnalysis(w.meter, len(m.clauses)).missing(rows, len(m.clauses[0].Patterns)) {
		switch {
		case !isWellTyped(r, m.types):
		case m.function == "":
			examples = append(examples, r[0].show(false))
		default:
			examples = append(examples, strings.Join(append([]string{m.function}, showAll(r, true)...), " "))
		}
	}
	return examples
}

func listed(examples []string) string {
	const most = 3
	if len(examples) > most {
		return strings.Join(examples[:most], ", ") + " and others"
	}
	return source.Series(examples, "or")
}

// guardsAlone checks guards that have no equation after them to fall back on.
func (w *walker) guardsAlone(at source.Span, branches []*ast.Guarded, what string) {
	if !newAnalysis(w.meter, len(branches)).guardsCover(branches) {
		w.guardsMayFail(at, what)
	}
}

func (w *walker) guardsMayFail(at source.Span, what string) {
	w.warnf(at, "missing case in %s: its guards may all fail", what).WithHint("end them with otherwise")
}

// guardsCover reports whether one of branches must be taken: one cannot fail, or several
// match one expression against all its forms.
func (a *analysis) guardsCover(branches []*ast.Guarded) bool {
	if slices.ContainsFunc(branches, cannotFail) {
		return true
	}
	bySubject := map[string][]row{}
	for _, branch := range branches {
		if s, ok := branch.Guards[0].(*ast.BindStmt); ok && len(branch.Guards) == 1 {
			r, _ := rowOf([]ast.Pattern{s.Pattern})
			subject := s.Expr.Pos().Source()
			bySubject[subject] = append(bySubject[subject], r)
		}
	}
	for _, rows := range bySubject {
		if len(a.missing(rows, 1)) == 0 {
			return true
		}
	}
	return false
}

func cannotFail(branch *ast.Guarded) bool {
	return !slices.ContainsFunc(branch.Guards, mayFail)
}

func mayFail(guard ast.Stmt) bool {
	switch guard := guard.(type) {
	case *ast.BindStmt:
		r, isExact := rowOf([]ast.Pattern{guard.Pattern})
		return !isExact || r[0].isRefutable()
	case *ast.ExprStmt:
		switch e := bare(guard.Expr).(type) {
		case *ast.Var:
			return !e.Value.Is(entity.Kernel, "otherwise")
		case *ast.Con:
			return !e.Con.Is(entity.Kernel, "True")
		}
		return true
	}
	return false
}
