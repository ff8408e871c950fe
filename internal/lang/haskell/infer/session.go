package infer

import (
	"hash/maphash"

	"github.com/unwind-lang/unwind/internal/lang/haskell/entity"
	"github.com/unwind-lang/unwind/internal/lang/haskell/kinds"
	"github.com/unwind-lang/unwind/internal/source"
)

func newSession(env Env) *session {
	return &session{
		Env:        env,
		seed:       maphash.MakeSeed(),
		instances:  kinds.NewTable(env.Env),
		improvable: map[*entity.Class]bool{},
		roles:      map[*entity.TypeCon][]role{},
	}
}

// define checks one top-level definition by work, and solves what it can of its
// constraints. The rest wait for finish, because a variable under the monomorphism
// restriction may get its type from anywhere in the module.
func (s *session) define(node interface{ Pos() source.Span }, work func(*checker)) *checker {
	top := &place{node: node}
	root := &scope{at: top}
	c := &checker{session: s, root: root, scope: root, at: top, work: workPerDefinition, scoped: entity.Substitution{}}
	c.attempt(func() {
		work(c)
		c.leave(root)
		if !c.failed {
			c.solve(root)
		}
	})
	c.scope, c.at = root, top
	if c.failed || c.doubtful {
		s.unsettled = append(s.unsettled, c.borrowed...)
	}
	if !root.isSolved() || len(c.holes) > 0 {
		s.unfinished = append(s.unfinished, c)
	}
	return c
}

func (s *session) eachUnfinished(work func(*checker)) {
	for _, c := range s.unfinished {
		if !c.failed && !c.root.isSolved() {
			c.attempt(func() { work(c) })
		}
	}
}

// finish solves and defaults what the definitions have left, and returns all the faults.
func (s *session) finish() source.Diagnostics {
	for before := -1; before != s.solved; {
		before = s.solved
		s.eachUnfinished(func(c *checker) { c.solve(c.root) })
		if before == s.solved {
			s.applyDefaults()
		}
	}
	excused := map[entity.Type]bool{}
	entity.Walk(func(t entity.Type) { excused[t] = isMeta(t) }, s.unsettled...)
	s.eachUnfinished(func(c *checker) { c.reportUnsolved(excused) })
	for _, c := range s.unfinished {
		for _, hole := range c.holes {
			s.diagnostics = append(s.diagnostics, explainHole(hole))
		}
	}
	s.diagnostics.Sort()
	return s.diagnostics
}
