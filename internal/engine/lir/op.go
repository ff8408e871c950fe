package lir

// An Op is what an instruction does.
type Op uint8

// The operations, in the order of their Groups.
const (
	// Nop does nothing. Targets never see it.
	Nop Op = iota
	// Bind names, as Regs, the registers in which arguments or results have just
	// arrived. Targets never see it.
	Bind

	// Moves. Const, Move, Spill, Reload, Load and Store take either sort of
	// register. In Const and Store, a Callee's entry offset is added to the upper
	// half of Imm, which makes the header of a thunk or function.

	Const  // Dst = Imm
	Move   // Dst = A
	Spill  // slot Off = A
	Reload // Dst = slot Off
	Load   // Dst = the word at address A+Off
	Load8  // Dst = the unsigned byte at A+Off
	Load16 // Dst = the unsigned 16 bits at A+Off
	Load32 // Dst = the unsigned 32 bits at A+Off
	Store  // the word at A+Off = B
	Store8 // the byte at A+Off = B, which is never None; likewise the next two
	Store16
	Store32
	LoadState  // Dst = the word at offset Off in heap.State
	StoreState // the word at offset Off in heap.State = B

	// Arithmetic on bare words, which wraps round.

	WordAdd // Dst = A + B
	WordSub // Dst = A - B
	WordMul // Dst = A × B
	WordAnd // Dst = A & B
	WordOr  // Dst = A | B
	WordXor // Dst = A ^ B
	// The distance of a shift is from 0 to 63.
	ShiftLeft     // Dst = A << B
	ShiftRight    // Dst = A >> B, signed
	UnsignedShift // Dst = A >> B
	// In these B is never None. A divisor is not 0, nor a signed one -1.
	UpperProduct // Dst = the upper half of A × B, unsigned
	WordQuot     // Dst = A / B, towards zero
	WordRem
	UnsignedQuot
	UnsignedRem

	// Tag sets Dst to the integer in the bare word A, and misses unless that is small.
	Tag
	// Untag does the reverse, and misses unless A is a small integer.
	Untag

	// Arithmetic on values: Dst = A op B. It misses unless the operands and the
	// result are small integers, and if a divisor is 0. It may also miss whenever
	// a divisor is negative.

	Add
	Sub
	Mul
	Quot // rounds towards zero
	Rem
	Div // rounds down
	Mod

	// Arithmetic on float registers. B is never None.

	FloatAdd
	FloatSub
	FloatMul
	FloatDiv
	FloatSqrt // Dst = √A
	// These go between a float register and a bare word.
	WordToFloat // Dst = the float nearest to A
	Truncate    // Dst = A towards zero, where |A| is below 2^63
	FloatToBits
	BitsToFloat
	SingleToBits // Dst = the 32 bits of A, rounded to single precision
	BitsToSingle
	// ToFloat sets the float register Dst to the value A, and misses unless that
	// is a small integer or a heap.Float.
	ToFloat
	// Floor sets Dst to the greatest small integer not above the float register
	// A. It misses if there is none, and may whenever |A| is 2^52 or more.
	Floor

	// Mark is the place of the label Target, whose parameters are Regs.
	Mark
	// Jump goes to Target, with the arguments Regs.
	Jump
	// Branch goes to Target if A Cond B, as words.
	Branch
	// Compare is Branch for values. It has a Site, and misses unless both are
	// small integers. Its slow path leaves -1, 0 or 1 in Dst, as a value, and it
	// then goes to Target if Dst Cond heap.Small(0).
	Compare
	// Test goes to Target if (A & Off) Cond Imm. Off is 1 or 7, and Cond is Eq or
	// Ne.
	Test
	// FloatBranch goes to Target if A Cond B. If either is NaN, Gt and Ge do not hold,
	// their opposites Le and Lt do, and Eq and Ne may go either way.
	FloatBranch
	// Infinite goes to Target if the float register A is infinite or NaN.
	Infinite
	// Switch goes to Tables[Off][A-Imm], or to Target if there is no such entry.
	Switch

	// Reserve makes sure that Imm words can be allocated. It misses if HP is not
	// below HeapLimit or, where Imm exceeds heap.Slack, if HP plus Imm words is
	// not.
	Reserve
	// Alloc sets Dst to HP+Off, where Off is a tag, and adds Imm words to HP.
	// Stores fill the object before any instruction that has a Site.
	Alloc
	// Tick takes Imm from Fuel, and misses if that leaves it below zero.
	Tick
	// Eval sets Dst to the weak head normal form of A. While the value is a thunk
	// whose first word is not of kind heap.Thunk, it takes that word instead. It
	// misses on reaching a thunk that is yet to run, which it leaves in Dst.
	Eval

	// Calls have a Site. Before allocation their arguments are Regs, where None
	// skips a general register.

	// Call calls Callee.
	Call
	// Enter calls the code of the thunk in register 0. It occurs only in the slow
	// path of Eval.
	Enter
	// Apply calls the code of the value in register 0 if that is a function of
	// arity Imm. Otherwise it sets State.Caller to Off and calls Callee. Both
	// return to the same address.
	Apply
	// Host calls Go. It pushes a return address like any call, sets State.Request
	// to Imm, stores HP, SP and Fuel in the State and leaves the target's entry
	// point. Entering again loads the three and returns.
	Host

	// Instructions that end a function.

	TailCall  // Call as a jump
	TailApply // Apply as a jump
	// Ret returns. Before allocation its results are Regs.
	Ret
	// TailEval is Eval of register 0 and then Ret, but it jumps to a thunk's code.
	TailEval
	// Update stores register 0 in the first word of the thunk in register 1. It
	// returns if the thunk is young (see heap.State), and else jumps to Callee.
	Update
	// Trap follows a call that never returns. It needs no code.
	Trap
	// Barrier is the whole of Program.Barrier; see heap.State.Displaced. It is
	// reached by a return, and must preserve every argument register.
	Barrier
)

// A Group is operations that a target translates in much the same way.
type Group uint8

// The groups.
const (
	Transfers         Group = iota // Nop to StoreState
	WordArithmetic                 // WordAdd to UnsignedRem
	Tagging                        // Tag and Untag
	IntegerArithmetic              // Add to Mod
	FloatArithmetic                // FloatAdd to Floor
	Control                        // Mark to Switch
	Bookkeeping                    // Reserve to Eval
	Calls                          // Call to Host
	Endings                        // TailCall to Barrier
)

// Group returns the group of op.
func (op Op) Group() Group {
	switch {
	case op <= StoreState:
		return Transfers
	case op <= UnsignedRem:
		return WordArithmetic
	case op <= Untag:
		return Tagging
	case op <= Mod:
		return IntegerArithmetic
	case op <= Floor:
		return FloatArithmetic
	case op <= Switch:
		return Control
	case op <= Eval:
		return Bookkeeping
	case op <= Host:
		return Calls
	}
	return Endings
}

// GivesQuotient reports whether op, a division, is not a remainder.
func (op Op) GivesQuotient() bool { return op == Quot || op == Div }

// RoundsDown reports whether op, a division, does not round towards zero.
func (op Op) RoundsDown() bool { return op == Div || op == Mod }

// Ends reports whether control never passes from op to the next instruction.
func (op Op) Ends() bool { return op == Jump || op == Switch || op >= TailCall }
