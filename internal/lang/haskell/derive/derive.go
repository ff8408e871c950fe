// Package derive writes the instances that a program asks for with deriving.
//
// Instances works in three steps. It finds the head of each instance and how it is to be
// made: by the class's own recipe (chapter 11 of the Report, and GHC's for Functor and its
// kin), from the type inside a newtype, or with no methods at all. It adds the instances
// with empty contexts. Then it grows each context until it provides for every field.
//
// Methods writes the equations that a programmer would have, as resolved trees that are
// checked and translated like any others. They are linear in the size of the type, and
// all their nodes have the place of the deriving clause.
package derive

import (
	"slices"

	"github.com/unwind-lang/unwind/internal/lang/haskell/ast"
	"github.com/unwind-lang/unwind/internal/lang/haskell/entity"
	"github.com/unwind-lang/unwind/internal/lang/haskell/kinds"
	"github.com/unwind-lang/unwind/internal/source"
)

// A request is one instance to be derived.
type request struct {
	decl     *ast.InstanceDecl
	instance *entity.Instance
	// data is the type that it is for, applied to args. It is nil if that is no data type,
	// which only anyclass allows.
	data *entity.TypeCon
	args []entity.Type
	// standalone says that the context is written, and not to be inferred.
	standalone bool
	needs      []need
	fault      *source.Diagnostic
}

// A need is a constraint that an instance must be able to solve.
type need struct {
	constraint entity.Type
	// con is the constructor whose field it is for, or nil for a superclass.
	con *entity.Constructor
}

// Instances adds the instances of the deriving clauses among decls to env.Instances. It
// returns those and the standalone ones, but for any with a fault.
func Instances(env kinds.Env, decls []ast.Decl) ([]*ast.InstanceDecl, source.Diagnostics) {
	d := &deriver{env: env, table: kinds.NewTable(env)}
	for _, decl := range decls {
		switch decl := decl.(type) {
		case *ast.DataDecl:
			for _, entry := range decl.Deriving {
				d.addClause(decl.Con, entry)
			}
		case *ast.InstanceDecl:
			if decl.IsDerived && decl.Instance != nil {
				d.add(decl, true)
			}
		}
	}
	d.inferContexts()
	var derived []*ast.InstanceDecl
	for _, r := range d.requests {
		switch {
		case r.fault == nil && !r.isBroken():
			derived = append(derived, r.decl)
			continue
		case r.fault != nil:
			d.faults = append(d.faults, r.fault)
		}
		// The instance stays in the table, so that its uses are not blamed.
		r.decl.Instance = nil
	}
	d.faults.Sort()
	return derived, d.faults
}

type deriver struct {
	env      kinds.Env
	table    *kinds.Table
	requests []*request
	faults   source.Diagnostics
}

func (d *deriver) addClause(data *entity.TypeCon, entry *ast.InstanceDecl) {
	if data == nil {
		return
	}
	constraint, faults := kinds.Clause(d.env, data, entry.Head)
	d.faults = append(d.faults, faults...)
	if constraint == nil {
		return
	}
	class, args := entity.SplitConstraint(constraint)
	if kinds.IsTypeable(class) {
		return
	}
	instance := &entity.Instance{Span: entry.Head.Pos(), Module: d.env.Module, Class: class, Vars: entity.FreeVars(args...), Args: args}
	if kinds.IsBuiltIn(class) {
		d.faults = append(d.faults, source.Errorf(instance.Span, "the instances of %s are built in, and a program cannot add one", class.Con.Text))
		return
	}
	if fault := d.table.Add(instance); fault != nil {
		d.faults = append(d.faults, fault)
		return
	}
	entry.Instance = instance
	d.add(entry, false)
}

func (d *deriver) add(decl *ast.InstanceDecl, standalone bool) {
	r := newRequest(decl)
	r.standalone = standalone
	d.requests = append(d.requests, r)
	if !r.isBroken() {
		r.fault = r.choose(d.env)
	}
}

func newRequest(decl *ast.InstanceDecl) *request {
	r := &request{decl: decl, instance: decl.Instance}
	if len(r.instance.Args) == 0 {
		return r
	}
	head, args := entity.Spine(r.subject())
	if con, ok := head.(*entity.TypeCon); ok && con != entity.Arrow {
		r.data, r.args = con, args
	}
	return r
}

// subject is the last argument of the class.
func (r *request) subject() entity.Type { return r.instance.Args[len(r.instance.Args)-1] }

// on returns the constraint of r's class on t in place of the subject.
func (r *request) on(t entity.Type) entity.Type {
	others := r.instance.Args[:len(r.instance.Args)-1]
	return entity.Apply(entity.Apply(r.instance.Class.Con, others...), t)
}

// isBroken reports whether the type has a fault that has been reported.
func (r *request) isBroken() bool {
	return r.data != nil && slices.ContainsFunc(r.data.Constructors, func(con *entity.Constructor) bool {
		return con.Result == nil || entity.HasUnknown(con.Args...)
	})
}

// fields returns the types of con's fields in terms of the parameters of its type, as far
// as its result allows.
func fields(con *entity.Constructor) []entity.Type {
	_, args := entity.Spine(con.Result)
	s := entity.Substitution{}
	for i, arg := range args {
		if v, ok := entity.Head(arg).(*entity.TypeVar); ok && v != con.Parent.Params[i] {
			s[v] = con.Parent.Params[i]
		}
	}
	if len(s) == 0 {
		return con.Args
	}
	return s.All(con.Args)
}

// Methods fills the Methods of an instance that Instances returned, unless it has them.
func Methods(env kinds.Env, decl *ast.InstanceDecl) {
	if decl.Strategy != stock || decl.Methods != nil {
		return
	}
	r := newRequest(decl)
	w := &writer{Env: env, at: r.instance.Span, class: r.instance.Class, data: r.data}
	recipeOf(w.class).write(w)
	decl.Methods = w.methods
}
