#include "textflag.h"

// Offsets in heap.State, which a test checks.
#define State_HP 0
#define State_SP 8
#define State_Fuel 16
#define State_HostSP 80

// Having a frame makes the assembler save and restore BP. Go expects no other
// register to survive a call to assembly.
TEXT ·Enter(SB), 0, $8-8
	MOVQ s+0(FP), R15
	CALL resume<>(SB)
	RET

// The code's exit routine returns on behalf of resume.
TEXT resume<>(SB), NOSPLIT|NOFRAME, $0-0
	MOVQ SP, State_HostSP(R15)
	MOVQ State_HP(R15), R13
	MOVQ State_Fuel(R15), R14
	MOVQ State_SP(R15), SP
	RET
