package bytecode

// fuse makes last do the work of next as well, if there is a superinstruction
// for the two. An operand of next that is yet to be given an address stays in
// the same field.
func fuse(last *instruction, next instruction) bool {
	switch pair := [2]opcode{last.op, next.op}; pair {
	case [2]opcode{opMove, opMove}:
		last.op, last.c, last.x = opMove2, next.a, int32(next.b)
	case [2]opcode{opMove2, opMove}:
		last.op, last.y, last.z = opMove3, int32(next.a), int32(next.b)
	case [2]opcode{opSpill, opSpill}:
		last.op, last.b, last.y = opSpill2, next.a, next.x
	case [2]opcode{opSpill2, opSpill}:
		last.op, last.c, last.z = opSpill3, next.a, next.x
	case [2]opcode{opReload, opReload}:
		last.op, last.b, last.y = opReload2, next.a, next.x
	case [2]opcode{opReload2, opReload}:
		last.op, last.c, last.z = opReload3, next.a, next.x
	case [2]opcode{opLoad, opLoad}:
		if next.a != last.a || last.b == last.a {
			return false
		}
		last.op, last.c, last.y = opLoad2, next.b, next.x
	case [2]opcode{opStore, opStore}:
		if next.a != last.a {
			return false
		}
		last.op, last.c, last.y = opStore2, next.b, next.x
	case [2]opcode{opAlloc, opStoreConst}:
		if next.a != last.a || next.x != -int32(last.b) {
			return false
		}
		last.op, last.y, last.z = opAllocHeader, next.y, next.z
	default:
		return false
	}
	return true
}
