package kinds

import (
	"slices"
	"strings"

	"github.com/unwind-lang/unwind/internal/lang/haskell/entity"
	"github.com/unwind-lang/unwind/internal/source"
)

// A Table indexes the instances of an Env by the constructor of their last argument, so
// that a module with thousands of instances is checked in linear time.
type Table struct {
	env     Env
	classes map[*entity.Class]*index
}

// An index has the first count instances of a class. Those for a variable are under nil.
type index struct {
	count int
	byCon map[*entity.TypeCon][]*entity.Instance
}

// NewTable returns a Table of env.Instances, which may go on growing.
func NewTable(env Env) *Table { return &Table{env: env, classes: map[*entity.Class]*index{}} }

// Candidates returns the instances of class that might match args.
func (t *Table) Candidates(class *entity.Class, args []entity.Type) []*entity.Instance {
	if t.env.Trusted {
		// The library is checked a definition at a time, which would not repay an index.
		return scan(t.env.Instances[class], lastCon(args))
	}
	ix := t.classes[class]
	if ix == nil {
		ix = &index{byCon: map[*entity.TypeCon][]*entity.Instance{}}
		t.classes[class] = ix
	}
	for _, instance := range t.env.Instances[class][ix.count:] {
		con := lastCon(instance.Args)
		ix.byCon[con] = append(ix.byCon[con], instance)
		ix.count++
	}
	con := lastCon(args)
	if con == nil || len(ix.byCon[nil]) == 0 {
		return ix.byCon[con]
	}
	return slices.Concat(ix.byCon[con], ix.byCon[nil])
}

// scan is Candidates without an index.
func scan(instances []*entity.Instance, con *entity.TypeCon) []*entity.Instance {
	var found []*entity.Instance
	for _, instance := range instances {
		if last := lastCon(instance.Args); last == con || last == nil {
			found = append(found, instance)
		}
	}
	return found
}

func lastCon(args []entity.Type) *entity.TypeCon {
	if len(args) == 0 {
		return nil
	}
	t := entity.Head(args[len(args)-1])
	for app, ok := t.(*entity.App); ok; app, ok = t.(*entity.App) {
		t = entity.Head(app.Fun)
	}
	con, _ := t.(*entity.TypeCon)
	return con
}

// Add adds an instance, unless it clashes with another, which it then reports.
func (t *Table) Add(instance *entity.Instance) *source.Diagnostic {
	if !t.env.Trusted {
		fault := t.clash(instance)
		if fault != nil {
			return fault
		}
	}
	t.env.Instances.Add(instance)
	return nil
}

func (t *Table) clash(instance *entity.Instance) *source.Diagnostic {
	class := instance.Class
	head := entity.Apply(class.Con, instance.Args...)
	for _, other := range t.Candidates(class, instance.Args) {
		t.env.Meter.Poll()
		if !Covers(instance, other) || !Covers(other, instance) {
			continue
		}
		if !t.env.Interactive || other.File == instance.File {
			return source.Errorf(instance.Span, "there is already an instance %s", entity.Show(head)).
				WithHint("the other is %s; a type has one instance of a class, so remove one, or wrap the type in a newtype", whereIs(other))
		}
		t.remove(other)
	}
	for _, dependency := range class.Dependencies {
		for _, other := range t.env.Instances[class] {
			t.env.Meter.Poll()
			if !areConsistent(instance, other, dependency) {
				return source.Errorf(instance.Span, "%s and %s together break the functional dependency %s",
					entity.Show(head), entity.Show(entity.Apply(class.Con, other.Args...)), showDependency(class, dependency)).
					WithHint("the other is %s", whereIs(other))
			}
		}
	}
	return nil
}

// remove leaves the old slice as it is, since a clone of the Instances may share it.
func (t *Table) remove(instance *entity.Instance) {
	all := slices.Clone(t.env.Instances[instance.Class])
	t.env.Instances[instance.Class] = slices.DeleteFunc(all, func(other *entity.Instance) bool { return other == instance })
	delete(t.classes, instance.Class)
}

// Covers reports whether general matches all that specific does.
func Covers(general, specific *entity.Instance) bool {
	_, ok := entity.Match(general.Args, specific.Args)
	return ok
}

func areConsistent(a, b *entity.Instance, dependency entity.Dependency) bool {
	s, ok := entity.Unifier(pick(a.Args, dependency.From), pick(b.Args, dependency.From))
	if !ok {
		return true
	}
	_, ok = entity.Unifier(s.All(pick(a.Args, dependency.To)), s.All(pick(b.Args, dependency.To)))
	return ok
}

func whereIs(instance *entity.Instance) string {
	if instance.InLibrary() {
		return "in the library"
	}
	return "at " + instance.Location()
}

func showDependency(class *entity.Class, dependency entity.Dependency) string {
	var words []string
	for _, place := range dependency.From {
		words = append(words, class.Con.Params[place].Name)
	}
	words = append(words, "->")
	for _, place := range dependency.To {
		words = append(words, class.Con.Params[place].Name)
	}
	return strings.Join(words, " ")
}
