package core

import (
	"errors"
	"fmt"

	"github.com/unwind-lang/unwind/internal/world"
)

// The ways in which a program ends its run from any depth.
var (
	// Die fails with a packed message, just as it is.
	Die = &Primitive{Name: "die", Arity: 1, Ends: true, Apply: die}
	// Exit takes a status from 0 to 255, and fails with that ExitStatus.
	Exit = &Primitive{Name: "exit", Arity: 1, Effect: true, Ends: true, Apply: exit}
)

// An ExitStatus is the cause of the Failure that Exit is. Any machine can fail, so none
// needs a rule for it; a Session takes it for a good end.
type ExitStatus int

func (s ExitStatus) Error() string { return fmt.Sprintf("the program exits with status %d", int(s)) }

func die(_ *world.World, args []Value) (Value, error) {
	return Value{}, errors.New(Unpack(args[0]))
}

func exit(_ *world.World, args []Value) (Value, error) {
	return Value{}, ExitStatus(args[0].Int())
}
