#include "go_asm.h"
#include "textflag.h"

// Go's stack is left as it is, so State.HostSP holds the return address instead,
// and the code of lir.Host returns straight to Enter's caller.
TEXT ·Enter(SB), NOSPLIT|NOFRAME, $0-8
	MOVD s+0(FP), R26
	MOVD R30, const_offsetHostSP(R26)
	MOVD const_offsetHeapLimit(R26), R21
	MOVD const_offsetCodeBase(R26), R22
	MOVD const_offsetHP(R26), R23
	MOVD const_offsetSP(R26), R24
	MOVD const_offsetFuel(R26), R25
	MOVD (R24), R16
	JMP  (R16)
