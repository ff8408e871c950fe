package entity

// Evidence says how to get the dictionary of a constraint. It is one of the pointer
// types in this file.
type Evidence interface{ evidence() }

type (
	// A DictVar is a dictionary that is a parameter, or that a pattern has found in data.
	DictVar struct{ Constraint Type }

	// An InstanceDict has a dictionary in Args for each constraint of Instance.Context.
	InstanceDict struct {
		Instance *Instance
		Args     []Evidence
	}

	// A SuperDict is that of Class.Supers[Index], taken from one of Class.
	SuperDict struct {
		Class *Class
		Index int
		Of    Evidence
	}

	// A RecursiveDict is Body, in which Var stands for the whole.
	RecursiveDict struct {
		Var  *DictVar
		Body Evidence
	}

	// A TypeableDict is that of Typeable for a type constructor.
	TypeableDict struct{ Con *TypeCon }

	// NoDict is the evidence for ~, Coercible and HasCallStack, which hold nothing.
	NoDict struct{}

	// A Hole stands in the tree for evidence that the solver finds later.
	Hole struct{ Is Evidence }
)

func (*DictVar) evidence()       {}
func (*InstanceDict) evidence()  {}
func (*SuperDict) evidence()     {}
func (*RecursiveDict) evidence() {}
func (*TypeableDict) evidence()  {}
func (*NoDict) evidence()        {}
func (*Hole) evidence()          {}
