package engine

import (
	"cmp"
	"errors"

	"github.com/unwind-lang/unwind/internal/core"
	"github.com/unwind-lang/unwind/internal/machine"
	"github.com/unwind-lang/unwind/internal/source"
	"github.com/unwind-lang/unwind/internal/world"
	"github.com/unwind-lang/unwind/internal/world/limits"
)

// Optimised code evaluates early what it is sure to need. In a program that is
// going to fail, that may be something that never ends, or that fails in another
// way, and the user would never see their own message. No analysis can rule this
// out and still run an accumulator in constant space, since any cell of the list
// that it walks might be the failure.
//
// So a run that is long, or that ends badly, is followed by a shadow: the same
// program, unoptimised, which is given the same demands and the same input and a
// small share of the effort. Its output is thrown away. If it fails at the point
// that the run's output has reached, that is how the run ends. See also takeover.go.

// Efforts are in steps, as evaluator.effort is, so the outcome depends on no clock.
const (
	// shadowShare is how much the run does for each step of the shadow. Those are
	// slower, so this is about one part in fifty of the time.
	shadowShare = 128
	shadowBatch = 20_000
	// lastChance is the effort for a shadow once the run has ended badly: about a
	// tenth of a second. A longer run earns one part in lastChanceShare more.
	lastChance, lastChanceShare = 10_000_000, 16
	// Compiling and starting the shadow costs so much, and so much for each node.
	effortOfStart, effortOfNode = 200_000, 500

	// A shadow that needs more memory than this share of the run's limit, or than
	// mostShadowBytes, is given up.
	shadowHeapShare, mostShadowBytes = 8, 64 << 20
	// So is one whose trail takes this share of that again.
	trailShare = 8
	// So is one that needs more than this for one operation on integers. Effort is
	// paid for afterwards, so it would otherwise repeat seconds of the run's work.
	shadowScratch = 1 << 20
)

// A shadowedCode is optimised code that can also make its plain twin.
type shadowedCode struct {
	*code
	settings machine.Settings // for the twin
	price    int64            // the effort of making it

	turn limits.Turn // at twin
	twin *code
}

// shadowed gives c a shadow, if it is optimised.
func shadowed(c *code, settings machine.Settings) machine.Code {
	if !settings.On(OptionOptimise) {
		return c
	}
	price := int64(effortOfStart)
	c.source.Walk(func(core.Expr) { price += effortOfNode })
	return &shadowedCode{code: c, settings: machine.Settings{Strategy: settings.Strategy}, price: price, turn: limits.NewTurn()}
}

// startTwin starts the plain code, which the first run to want it has to make.
func (c *shadowedCode) startTwin(env machine.Env) (*evaluator, error) {
	ctx := env.World.Context()
	err := c.turn.Take(ctx, func() error {
		if c.twin != nil {
			return nil
		}
		meter := new(limits.Meter)
		return meter.Run(ctx, "", func() error {
			c.twin = compile(c.source.With(meter), c.settings, c.cpu)
			return nil
		})
	})
	if err != nil {
		return nil, err
	}
	return c.twin.start(env)
}

// Close returns the memory of both.
func (c *shadowedCode) Close() error {
	if c.twin == nil {
		return c.code.Close()
	}
	return errors.Join(c.code.Close(), c.twin.Close())
}

// Start implements machine.Code.
func (c *shadowedCode) Start(env machine.Env) (machine.Evaluator, error) {
	env.World = cmp.Or(env.World, &world.World{})
	e, err := c.start(env)
	if err != nil {
		return nil, err
	}
	env.MaxHeap = min(env.MaxHeap/shadowHeapShare, mostShadowBytes)
	if env.MaxHeap <= 0 {
		env.MaxHeap = mostShadowBytes
	}
	r := &shadowedRun{evaluator: e, program: c, shadowEnv: env, shadowEffort: c.price}
	r.trail.mostBytes = int(env.MaxHeap / trailShare)
	e.effect = r.runEffect
	return r, nil
}

// A shadowedRun is a run of optimised code, and its shadow.
type shadowedRun struct {
	*evaluator
	program *shadowedCode
	trail   trail

	shadow    *evaluator // nil until it is worth starting, and once it is given up
	shadowEnv machine.Env
	// The effort that each has spent. The shadow's begins with the price of its code.
	runEffort, shadowEffort int64
	// runErr waits for the text before it to be taken, and shadowErr for the run to
	// give as much text as the shadow did.
	runErr, shadowErr error

	// These are for takeover.go. shadowText is what the shadow spelt last, and unsaid the
	// part of that which the run never reached.
	shadowText, unsaid []world.Letter
	fallen             *fall
}

// Run implements machine.Evaluator.
func (r *shadowedRun) Run(n int) (taken int, done bool, err error) {
	if r.runErr != nil {
		return 0, false, r.conclude()
	}
	if failure := r.follow(r.share()); failure != nil {
		return 0, false, failure
	}
	taken, done, r.runErr = r.evaluator.Run(n)
	r.runEffort += r.effort
	textComesFirst := r.textLength() > 0 && n > 0
	switch {
	case r.runErr != nil && !textComesFirst:
		return taken, false, r.conclude()
	case n == 0 && !done:
		return 0, false, r.concludeAtStepLimit()
	}
	return taken, done, nil
}

// conclude returns the error of a run that has ended badly, or nil if it may yet go on.
func (r *shadowedRun) conclude() error {
	_, exits := errors.AsType[core.ExitStatus](r.runErr)
	switch {
	case r.trail.lost || exits:
		return r.ending()
	case isOutOfMemory(r.runErr):
		return r.catchUp()
	}
	return cmp.Or(r.follow(r.lastAllowance()), r.runErr)
}

// concludeAtStepLimit returns the failure that the shadow meets in about as many
// steps as the run was allowed, if any.
func (r *shadowedRun) concludeAtStepLimit() error {
	if r.runEffort < shadowBatch { // so small a limit is a wish for a short run
		return nil
	}
	return r.follow(min(r.program.price+r.runEffort, r.lastAllowance()))
}

// share is the effort that the run has earned for its shadow. A growing stack is
// slow, and is also how most endless work looks.
func (r *shadowedRun) share() int64 {
	const effortOfStackWord = 16
	return (r.runEffort + effortOfStackWord*r.memory.StackWords()) / shadowShare
}

func (r *shadowedRun) lastAllowance() int64 {
	return r.share() + lastChance + r.runEffort/lastChanceShare
}

// follow runs the shadow until it has spent the allowance, or would get ahead of
// the run. It returns the shadow's failure, if that is level with the run.
func (r *shadowedRun) follow(allowance int64) error {
	for r.shadowEffort < allowance && r.shadowCanMove() {
		if err := r.moveShadow(); err != nil {
			r.shadowErr = err
		}
	}
	if r.shadowErr == nil {
		return nil
	}
	_, isFailure := errors.AsType[*core.Failure](r.shadowErr)
	switch {
	case !isFailure || r.trail.shadowIsBehind():
		r.giveUp()
	case r.trail.isLevel():
		return r.shadowErr
	}
	return nil
}

func (r *shadowedRun) shadowCanMove() bool {
	if r.trail.lost || r.shadowErr != nil || r.world.Context().Err() != nil {
		return false
	}
	waitsForDemand := r.shadow != nil && r.shadow.reached && len(r.trail.moves) == 0
	return !waitsForDemand && r.trail.lead >= 0
}

// moveShadow starts the shadow, or repeats a move on it, or runs it for a while.
func (r *shadowedRun) moveShadow() (err error) {
	switch {
	case r.shadow == nil:
		r.shadow, err = r.program.startTwin(r.shadowEnv)
		if err == nil {
			r.shadow.effect = r.shadowEffect
			r.shadow.withheld = r.world.Memory.Limit - shadowScratch
		}
	case r.shadow.reached:
		r.shadowEffort += effortOfRequest
		err = r.trail.repeatMove(r.shadow)
	default:
		_, _, err = r.shadow.Run(shadowBatch)
		r.shadowEffort += r.shadow.effort + effortOfRequest
		r.shadowText = r.shadow.Text()
		r.trail.lead -= int64(len(r.shadowText))
		if errors.Is(r.shadow.failure, errAstray) {
			return errAstray // and not the program's failure, which Run has made of it
		}
	}
	return err
}

// giveUp lets the run go on alone.
func (r *shadowedRun) giveUp() {
	if r.shadow != nil {
		r.shadow.Close()
	}
	r.shadow = nil
	r.shadowErr = nil
	r.trail.lose()
}

// runEffect performs an effect for the run, unless the shadow already has.
func (r *shadowedRun) runEffect(op *core.Primitive, args []core.Value) (core.Value, error) {
	if done, ok := r.trail.takeEffect(&r.trail.forRun, op, args); ok {
		return done.result, done.err
	}
	result, err := op.Apply(r.world, args)
	r.trail.leaveEffect(&r.trail.forShadow, effect{op, args, result, err})
	r.checkTrail()
	return result, err
}

// shadowEffect gives the shadow what an effect gave the run. It fetches an input
// that the run has not reached only once it has caught up in all else, which is
// just when the unoptimised program would.
func (r *shadowedRun) shadowEffect(op *core.Primitive, args []core.Value) (core.Value, error) {
	if done, ok := r.trail.takeEffect(&r.trail.forShadow, op, args); ok {
		return done.result, done.err
	}
	caughtUp := r.trail.isLevel() && r.textLength() == 0 && len(r.trail.forShadow) == 0
	if !op.Input || !caughtUp {
		return core.Value{}, errAstray
	}
	result, err := op.Apply(r.world, args)
	r.trail.leaveEffect(&r.trail.forRun, effect{op, args, result, err})
	return result, err
}

func (r *shadowedRun) note(m move) {
	r.noteProgress()
	r.trail.leaveMove(m)
	r.checkTrail()
}

func (r *shadowedRun) checkTrail() {
	if r.trail.isTooLong() {
		r.giveUp()
	}
}

// Result implements machine.Evaluator.
func (r *shadowedRun) Result() (core.Value, []machine.Ref) {
	value, fields := r.evaluator.Result()
	r.note(move{takeResult, int32(len(fields))})
	return value, fields
}

// Demand implements machine.Evaluator.
func (r *shadowedRun) Demand(field machine.Ref) {
	r.evaluator.Demand(field)
	r.note(move{demand, int32(field.(ref))})
}

// DemandText implements machine.Speller.
func (r *shadowedRun) DemandText(field machine.Ref) {
	r.evaluator.DemandText(field)
	r.note(move{demandText, int32(field.(ref))})
}

// Release implements machine.Evaluator.
func (r *shadowedRun) Release(field machine.Ref) {
	r.evaluator.Release(field)
	r.note(move{release, int32(field.(ref))})
}

// Text implements machine.Speller.
func (r *shadowedRun) Text() []world.Letter {
	text := r.unsaid
	r.unsaid = nil
	if len(text) == 0 {
		text = r.evaluator.Text()
	}
	if len(text) > 0 {
		r.noteProgress()
	}
	r.trail.lead += int64(len(text))
	return text
}

// Waiting implements machine.Waiter, for whichever of the two has ended the run.
func (r *shadowedRun) Waiting(yield func(source.Span) bool) {
	if r.shadowErr != nil && r.trail.isLevel() {
		r.shadow.Waiting(yield)
	} else {
		r.evaluator.Waiting(yield)
	}
}

// Close implements machine.Evaluator.
func (r *shadowedRun) Close() {
	r.giveUp()
	r.evaluator.Close()
	if r.fallen != nil {
		r.fallen.Close()
	}
}
