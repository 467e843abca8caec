package letters

import (
	"slices"

	"incl/internal/buchi"
	"incl/internal/intern"
)

// A Sampler finds enough samples to decide the inclusion of two guarded automata. It follows the
// left automaton together with the set of states of the right, and splits only the guards met there.
//
// Once it is complete, every counterexample has a twin over the samples: step by step, swap the
// letter for a sample that takes the same left edge and enables no further right edge. The twin has
// the same left run and no new right run.
type Sampler struct {
	*Samples
	left, right *buchi.Automaton
	subsets     intern.Lists[buchi.State]
	pairs       intern.Pairs[buchi.State, int32]
	expanded    int32
	successors  map[guardedSubset][]int32
}

type guardedSubset struct {
	guard  Guard
	subset int32
}

// NewSampler returns a sampler with no sample yet.
func (s *Space) NewSampler(left, right *buchi.Automaton) *Sampler {
	sampler := &Sampler{Samples: newSamples(s), left: left, right: right, successors: map[guardedSubset][]int32{}}
	initial := sampler.subset(slices.Clone(right.Initial))
	for _, q := range left.Initial {
		sampler.pairs.ID(q, initial)
	}
	return sampler
}

// Advance goes on for about the given effort, and reports whether the samples are complete.
func (s *Sampler) Advance(effort int64) (complete bool) {
	m := s.space.meter
	for until := m.Spent() + effort; int(s.expanded) < s.pairs.Len(); s.expanded++ {
		if m.Spent() > until {
			return false
		}
		q, subset := s.pairs.At(s.expanded)
		for _, e := range s.left.Out(q) {
			for _, next := range s.step(guardedSubset{e.Letter, subset}) {
				s.pairs.ID(e.To, next)
				m.Spend(8)
			}
		}
	}
	return true
}

func (s *Sampler) step(from guardedSubset) []int32 {
	successors, known := s.successors[from]
	if known {
		return successors
	}
	var edges []buchi.Edge
	for _, q := range s.subsets.At(from.subset) {
		edges = append(edges, s.right.Out(q)...)
	}
	for _, sample := range s.cover(from.guard, edges) {
		var targets []buchi.State
		for _, e := range edges {
			if s.satisfies(sample, e.Letter) {
				targets = append(targets, e.To)
			}
		}
		successors = append(successors, s.subset(targets))
	}
	s.successors[from] = successors
	return successors
}

func (s *Sampler) subset(states []buchi.State) int32 {
	slices.Sort(states)
	id, _ := s.subsets.ID(slices.Compact(states))
	return id
}
