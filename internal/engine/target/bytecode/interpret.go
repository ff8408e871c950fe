package bytecode

import (
	"math"
	"unsafe"

	"github.com/unwind-lang/unwind/internal/engine/heap"
)

type word = heap.Word

type registers [scratch + 1]word

// at has no bounds check: the assembler makes only numbers that are in range.
func (r *registers) at(i uint8) *word {
	return (*word)(unsafe.Add(unsafe.Pointer(r), uintptr(i)*heap.WordSize))
}

func (r *registers) int(i uint8) *int64 { return (*int64)(unsafe.Pointer(r.at(i))) }

func (r *registers) float(i uint8) *float64 { return (*float64)(unsafe.Pointer(r.at(i))) }

// address may point into Go's heap, at a static object or a buffer that the run
// keeps alive, which the check that comes with -race would take for a mistake.
//
//go:nocheckptr
func address(base word, offset int32) unsafe.Pointer { return unsafe.Add(nil, base+word(offset)) }

func memory(base word, offset int32) *word { return (*word)(address(base, offset)) }

// plus returns the instruction that is a number of bytes after in.
func (in *instruction) plus(bytes int) *instruction {
	return (*instruction)(unsafe.Add(unsafe.Pointer(in), bytes))
}

// at returns the instruction at an offset.
func (p *Program) at(offset int) *instruction { return unsafe.SliceData(p.code).plus(offset) }

// returnAddress returns the offset of the instruction after a call.
func (p *Program) returnAddress(call *instruction) word {
	return word(uintptr(unsafe.Pointer(call))-uintptr(unsafe.Pointer(p.at(0)))) + word(instructionSize)
}

// callBefore is the inverse of returnAddress.
func (p *Program) callBefore(returnAddress word) *instruction {
	return p.at(int(returnAddress) - int(instructionSize))
}

// Enter resumes the run whose state is s, and returns when it next calls Go.
//
// It is one function that calls no other, or Go would not keep the machine's
// state in registers; its helpers are all small enough to be inlined. A case goes
// on to the next instruction, unless it goes to a label.
//
// Every instruction passes through the head of the loop, so that is kept to four
// of the processor's instructions, which each case reaches in one jump. The whole
// is a quarter slower if they straddle a cache line; dispatch_amd64_test.go sees
// that they cannot, wherever the linker puts the function.
func (p *Program) Enter(s *heap.State) {
	var r registers
	hp, sp, fuel := s.HP, s.SP, s.Fuel
ret:
	in := p.callBefore(*memory(sp, 0))
	sp += word(in.z)
	for {
		in = in.plus(int(instructionSize))
	dispatch:
		switch in.op {
		case opConst:
			*r.at(in.a) = word(in.yz())
		case opMove:
			*r.at(in.a) = *r.at(in.b)
		case opMove2:
			*r.at(in.a) = *r.at(in.b)
			*r.at(in.c) = *r.at(uint8(in.x))
		case opMove3:
			*r.at(in.a) = *r.at(in.b)
			*r.at(in.c) = *r.at(uint8(in.x))
			*r.at(uint8(in.y)) = *r.at(uint8(in.z))
		case opSpill:
			*memory(sp, in.x) = *r.at(in.a)
		case opSpill2:
			*memory(sp, in.x) = *r.at(in.a)
			*memory(sp, in.y) = *r.at(in.b)
		case opSpill3:
			*memory(sp, in.x) = *r.at(in.a)
			*memory(sp, in.y) = *r.at(in.b)
			*memory(sp, in.z) = *r.at(in.c)
		case opReload:
			*r.at(in.a) = *memory(sp, in.x)
		case opReload2:
			*r.at(in.a) = *memory(sp, in.x)
			*r.at(in.b) = *memory(sp, in.y)
		case opReload3:
			*r.at(in.a) = *memory(sp, in.x)
			*r.at(in.b) = *memory(sp, in.y)
			*r.at(in.c) = *memory(sp, in.z)
		case opLoad:
			*r.at(in.b) = *memory(*r.at(in.a), in.x)
		case opLoad2:
			object := *r.at(in.a)
			*r.at(in.b) = *memory(object, in.x)
			*r.at(in.c) = *memory(object, in.y)
		case opLoad8:
			*r.at(in.b) = word(*(*uint8)(address(*r.at(in.a), in.x)))
		case opLoad16:
			*r.at(in.b) = word(*(*uint16)(address(*r.at(in.a), in.x)))
		case opStore8:
			*(*uint8)(address(*r.at(in.a), in.x)) = uint8(*r.at(in.b))
		case opStore16:
			*(*uint16)(address(*r.at(in.a), in.x)) = uint16(*r.at(in.b))
		case opStore32:
			*(*uint32)(address(*r.at(in.a), in.x)) = uint32(*r.at(in.b))
		case opLoad32:
			*r.at(in.b) = word(*(*uint32)(address(*r.at(in.a), in.x)))
		case opStore:
			*memory(*r.at(in.a), in.x) = *r.at(in.b)
		case opStore2:
			object := *r.at(in.a)
			*memory(object, in.x) = *r.at(in.b)
			*memory(object, in.y) = *r.at(in.c)
		case opStoreConst:
			*memory(*r.at(in.a), in.x) = word(in.yz())
		case opLoadState:
			*r.at(in.a) = *(*word)(unsafe.Add(unsafe.Pointer(s), in.x))
		case opStoreState:
			*(*word)(unsafe.Add(unsafe.Pointer(s), in.x)) = *r.at(in.a)

		case opWordAdd:
			*r.at(in.a) = *r.at(in.b) + *r.at(in.c)
		case opWordAddConst:
			*r.at(in.a) = *r.at(in.b) + word(in.yz())
		case opWordAndConst:
			*r.at(in.a) = *r.at(in.b) & word(in.yz())
		case opShiftLeftConst:
			*r.at(in.a) = *r.at(in.b) << (in.y & shiftMask)
		case opShiftRightConst:
			*r.int(in.a) = *r.int(in.b) >> (in.y & shiftMask)
		case opWordSub:
			*r.at(in.a) = *r.at(in.b) - *r.at(in.c)
		case opWordMul:
			*r.at(in.a) = *r.at(in.b) * *r.at(in.c)
		case opWordAnd:
			*r.at(in.a) = *r.at(in.b) & *r.at(in.c)
		case opWordOr:
			*r.at(in.a) = *r.at(in.b) | *r.at(in.c)
		case opWordXor:
			*r.at(in.a) = *r.at(in.b) ^ *r.at(in.c)
		case opShiftLeft:
			*r.at(in.a) = *r.at(in.b) << (*r.at(in.c) & shiftMask)
		case opShiftRight:
			*r.int(in.a) = *r.int(in.b) >> (*r.at(in.c) & shiftMask)
		case opUnsignedShift:
			*r.at(in.a) = *r.at(in.b) >> (*r.at(in.c) & shiftMask)
		case opUpperProduct, opWordQuot, opWordRem, opUnsignedQuot, opUnsignedRem:
			*r.at(in.a) = wideOperation(in.op, *r.at(in.b), *r.at(in.c))
			in = in.plus(int(instructionSize)) // as for opMul
			goto dispatch

		case opTag:
			n := *r.int(in.b)
			if !heap.FitsSmall(n) {
				goto jump
			}
			*r.at(in.a) = heap.Small(n)
		case opUntag:
			w := *r.at(in.b)
			if !w.IsSmall() {
				goto jump
			}
			*r.int(in.a) = w.Int()

		case opAdd:
			x, y := *r.int(in.b), *r.int(in.c)
			sum := x + (y - heap.SmallBit)
			if !bothSmall(x, y) || sumOverflows(x, y, sum) {
				goto jump
			}
			*r.int(in.a) = sum
		case opAddConst:
			x, y := *r.int(in.b), int64(in.yz())
			sum := x + y
			if !word(x).IsSmall() || sumOverflows(x, y, sum) {
				goto jump
			}
			*r.int(in.a) = sum
		case opSub:
			x, y := *r.int(in.b), *r.int(in.c)
			difference := x - y
			if !bothSmall(x, y) || differenceOverflows(x, y, difference) {
				goto jump
			}
			*r.int(in.a) = difference + heap.SmallBit
		case opMul:
			x, y := *r.int(in.b), *r.int(in.c)
			product, ok := multiply(x-heap.SmallBit, y>>heap.SmallShift)
			if !bothSmall(x, y) || !ok {
				goto jump
			}
			*r.int(in.a) = product + heap.SmallBit
			// This and the next case go on by themselves. On amd64 they need fixed
			// registers, and Go would make every other case rearrange its own to match.
			in = in.plus(int(instructionSize))
			goto dispatch
		case opQuot, opRem, opDiv, opMod:
			x, y := *r.int(in.b), *r.int(in.c)
			if !bothSmall(x, y) || y>>heap.SmallShift <= 0 {
				goto jump
			}
			*r.at(in.a) = heap.Small(divide(in.op, x>>heap.SmallShift, y>>heap.SmallShift))
			in = in.plus(int(instructionSize))
			goto dispatch

		case opFloatAdd:
			*r.float(in.a) = *r.float(in.b) + *r.float(in.c)
		case opFloatSub:
			*r.float(in.a) = *r.float(in.b) - *r.float(in.c)
		case opFloatMul:
			*r.float(in.a) = *r.float(in.b) * *r.float(in.c)
		case opFloatDiv:
			*r.float(in.a) = *r.float(in.b) / *r.float(in.c)
		case opFloatSqrt:
			*r.float(in.a) = math.Sqrt(*r.float(in.b))
		case opWordToFloat:
			*r.float(in.a) = float64(*r.int(in.b))
		case opTruncate:
			*r.int(in.a) = int64(*r.float(in.b))
		case opSingleToBits:
			*r.at(in.a) = word(math.Float32bits(float32(*r.float(in.b))))
		case opBitsToSingle:
			*r.float(in.a) = float64(math.Float32frombits(uint32(*r.at(in.b))))
		case opToFloat:
			switch w := *r.at(in.b); {
			case w.IsSmall():
				*r.float(in.a) = float64(w.Int())
			case w.HasKind(heap.Float):
				*r.at(in.a) = *w.At(1)
			default:
				goto jump
			}
		case opFloor:
			x := *r.float(in.b)
			if !(math.Abs(x) < 1<<fractionBits) {
				goto jump
			}
			n := int64(x)
			if float64(n) > x {
				n--
			}
			*r.at(in.a) = heap.Small(n)

		case opFiniteAdd:
			*r.float(in.a) = *r.float(in.b) + *r.float(in.c)
			if infinite(*r.at(in.a)) {
				goto jump
			}
		case opFiniteSub:
			*r.float(in.a) = *r.float(in.b) - *r.float(in.c)
			if infinite(*r.at(in.a)) {
				goto jump
			}
		case opFiniteMul:
			*r.float(in.a) = *r.float(in.b) * *r.float(in.c)
			if infinite(*r.at(in.a)) {
				goto jump
			}

		case opJump:
			in = p.at(int(in.x))
			goto arrive
		case opMoveJump:
			*r.at(in.a) = *r.at(in.b)
			in = p.at(int(in.x))
			goto arrive
		case opReloadJump:
			*r.at(in.a) = r[0]
			*r.at(in.b) = *memory(sp, in.y)
			goto jump
		case opReload2Jump:
			*r.at(in.a) = r[0]
			*r.at(in.b) = *memory(sp, in.y)
			*r.at(in.c) = *memory(sp, in.z)
			goto jump
		case opInfoEq:
			info := *(*uint32)(address(*r.at(in.a), in.y))
			*r.at(in.b) = word(info)
			if info == uint32(in.z) {
				goto jump
			}
		case opInfoNe:
			info := *(*uint32)(address(*r.at(in.a), in.y))
			*r.at(in.b) = word(info)
			if info != uint32(in.z) {
				goto jump
			}
		case opEq:
			if *r.int(in.a) == *r.int(in.b) {
				goto jump
			}
		case opNe:
			if *r.int(in.a) != *r.int(in.b) {
				goto jump
			}
		case opLt:
			if *r.int(in.a) < *r.int(in.b) {
				goto jump
			}
		case opGe:
			if *r.int(in.a) >= *r.int(in.b) {
				goto jump
			}
		case opEqConst:
			if *r.int(in.a) == int64(in.yz()) {
				goto jump
			}
		case opNeConst:
			if *r.int(in.a) != int64(in.yz()) {
				goto jump
			}
		case opLtConst:
			if *r.int(in.a) < int64(in.yz()) {
				goto jump
			}
		case opGeConst:
			if *r.int(in.a) >= int64(in.yz()) {
				goto jump
			}
		case opGtConst:
			if *r.int(in.a) > int64(in.yz()) {
				goto jump
			}
		case opLeConst:
			if *r.int(in.a) <= int64(in.yz()) {
				goto jump
			}
		case opSmallEq:
			x, y := *r.int(in.a), *r.int(in.b)
			if !bothSmall(x, y) {
				goto notSmall
			}
			if x == y {
				goto jump
			}
		case opSmallNe:
			x, y := *r.int(in.a), *r.int(in.b)
			if !bothSmall(x, y) {
				goto notSmall
			}
			if x != y {
				goto jump
			}
		case opSmallLt:
			x, y := *r.int(in.a), *r.int(in.b)
			if !bothSmall(x, y) {
				goto notSmall
			}
			if x < y {
				goto jump
			}
		case opSmallGe:
			x, y := *r.int(in.a), *r.int(in.b)
			if !bothSmall(x, y) {
				goto notSmall
			}
			if x >= y {
				goto jump
			}
		case opSmallEqConst:
			x := *r.int(in.a)
			if !word(x).IsSmall() {
				goto notSmall
			}
			if x == int64(in.y) {
				goto jump
			}
		case opSmallNeConst:
			x := *r.int(in.a)
			if !word(x).IsSmall() {
				goto notSmall
			}
			if x != int64(in.y) {
				goto jump
			}
		case opSmallLtConst:
			x := *r.int(in.a)
			if !word(x).IsSmall() {
				goto notSmall
			}
			if x < int64(in.y) {
				goto jump
			}
		case opSmallGeConst:
			x := *r.int(in.a)
			if !word(x).IsSmall() {
				goto notSmall
			}
			if x >= int64(in.y) {
				goto jump
			}
		case opSmallGtConst:
			x := *r.int(in.a)
			if !word(x).IsSmall() {
				goto notSmall
			}
			if x > int64(in.y) {
				goto jump
			}
		case opSmallLeConst:
			x := *r.int(in.a)
			if !word(x).IsSmall() {
				goto notSmall
			}
			if x <= int64(in.y) {
				goto jump
			}
		case opFloatEq:
			if *r.float(in.a) == *r.float(in.b) {
				goto jump
			}
		case opFloatNe:
			if *r.float(in.a) != *r.float(in.b) {
				goto jump
			}
		case opFloatLt:
			if !(*r.float(in.a) >= *r.float(in.b)) {
				goto jump
			}
		case opFloatGt:
			if *r.float(in.a) > *r.float(in.b) {
				goto jump
			}
		case opFloatLe:
			if !(*r.float(in.a) > *r.float(in.b)) {
				goto jump
			}
		case opFloatGe:
			if *r.float(in.a) >= *r.float(in.b) {
				goto jump
			}
		case opBelow:
			if *r.at(in.a) < *r.at(in.b) {
				goto jump
			}
		case opAboveEq:
			if *r.at(in.a) >= *r.at(in.b) {
				goto jump
			}
		case opTagEq:
			if uint8(*r.at(in.a))&in.b == in.c {
				goto jump
			}
		case opTagNe:
			if uint8(*r.at(in.a))&in.b != in.c {
				goto jump
			}
		case opInfinite:
			if infinite(*r.at(in.a)) {
				goto jump
			}
		case opSwitch:
			if i := *r.at(in.a) - word(in.y); i < word(in.z) {
				in = in.plus(int(i+1) * int(instructionSize))
			}
			goto jump

		case opReserve:
			if hp+word(in.y) >= s.HeapLimit {
				goto jump
			}
		case opAlloc:
			*r.at(in.a) = hp + word(in.b)
			hp += word(in.x)
		case opAllocHeader:
			*memory(hp, 0) = word(in.yz())
			*r.at(in.a) = hp + word(in.b)
			hp += word(in.x)
		case opCons:
			*r.at(in.a) = hp + heap.ConsTag
			head, tail := *r.at(in.b), *r.at(in.c)
			*memory(hp, 0) = head
			*memory(hp, heap.WordSize) = tail
			hp += 2 * heap.WordSize
		case opHoleTick:
			*memory(*r.at(in.a), 0) = word(uint32(in.z))
			fallthrough
		case opTick:
			fuel -= int64(in.y)
			if fuel < 0 {
				goto jump
			}
		case opEval:
			w, pending := r.at(in.b).Follow()
			*r.at(in.a) = w
			if pending {
				goto jump
			}
		case opLoadEval:
			w, pending := memory(*r.at(in.b), in.y).Follow()
			*r.at(in.a) = w
			if pending {
				goto jump
			}
		case opLoad2Eval:
			object := *r.at(in.b)
			*r.at(in.c) = *memory(object, in.z)
			w, pending := memory(object, in.y).Follow()
			*r.at(in.a) = w
			if pending {
				goto jump
			}

		case opSpillCall:
			*memory(sp, in.y) = *r.at(in.a)
			goto call
		case opMoveCall:
			*r.at(in.a) = *r.at(in.b)
			goto call
		case opCall:
			goto call
		case opSpill2Enter:
			*memory(sp, in.y) = *r.at(in.c)
			fallthrough
		case opSpillEnter:
			*memory(sp, in.x) = *r.at(in.b)
			fallthrough
		case opEnter:
			thunk := *r.at(in.a)
			sp -= word(in.z)
			r[0] = thunk
			*memory(sp, 0) = p.returnAddress(in)
			in = p.at(int(memory(thunk, 0).Info()))
			goto dispatch
		case opApply:
			sp -= word(in.z)
			*memory(sp, 0) = p.returnAddress(in)
			fallthrough
		case opTailApply:
			if !r[0].HasKind(heap.Kind(in.a)) {
				s.Caller = word(in.y)
				goto jump
			}
			in = p.at(int(memory(r[0], -heap.BoxTag).Info()))
			goto dispatch
		case opHost:
			sp -= word(in.z)
			*memory(sp, 0) = p.returnAddress(in)
			s.HP, s.SP, s.Fuel = hp, sp, fuel
			s.Request = word(in.y)
			return
		case opTailEval:
			w, pending := r[0].Follow()
			r[0] = w
			if !pending {
				goto ret
			}
			in = p.at(int(memory(w, 0).Info()))
			goto dispatch
		case opReloadUpdate:
			*r.at(in.a) = *memory(sp, in.y)
			fallthrough
		case opUpdate:
			*memory(r[1], 0) = r[0]
			if r[1]-s.YoungStart >= s.YoungSize {
				goto jump
			}
			goto ret
		case opMoveRet:
			*r.at(in.a) = *r.at(in.b)
			goto ret
		case opConstRet:
			*r.at(in.a) = word(in.yz())
			goto ret
		case opRet:
			goto ret
		case opBarrier:
			sp -= heap.WordSize
			*memory(sp, 0) = *memory(s.Displaced, 0)
			s.Displaced -= heap.WordSize
			goto ret
		case opData, math.MaxUint8: // with a case at each end, the switch tests no range
			fallthrough
		default:
			panic("bytecode: ran into data")
		}
		continue
	jump: // a branch is taken, or an instruction misses
		in = p.at(int(in.x))
		goto dispatch
	notSmall: // a comparison misses
		in = p.at(int(in.z))
		goto dispatch
	call:
		sp -= word(in.z)
		*memory(sp, 0) = p.returnAddress(in)
		in = p.at(int(in.x))
	arrive: // most functions and loops begin with a Tick, which then needs no dispatch
		if in.op == opTick && fuel >= int64(in.y) {
			fuel -= int64(in.y)
			continue
		}
		goto dispatch
	}
}
