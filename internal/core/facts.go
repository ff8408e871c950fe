package core

// Facts is what the optimiser has proved about a variable, for the engine to
// use. Readers leave it zero, which claims nothing.
type Facts struct {
	// Evaluated says that the variable never holds a thunk. On a parameter it
	// is a duty of the callers, so the function is only ever called directly
	// and with all its arguments.
	Evaluated bool
	// Class is what kind of number the variable is once evaluated.
	Class Class
}

// Class tells integers from floats, which Miranda's types do not.
type Class uint8

// The classes.
const (
	AnyClass     Class = iota
	IntegerClass       // of any size, or a character
	FloatClass
)

// Annotation returns the marks that a listing puts after a binder.
func (f Facts) Annotation() string {
	marks := [...]string{IntegerClass: ":int", FloatClass: ":float"}[f.Class]
	if f.Evaluated {
		return "!" + marks
	}
	return marks
}
