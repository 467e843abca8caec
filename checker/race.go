package checker

import (
	"incl/internal/buchi"
	"incl/internal/simulation"
	"incl/internal/work"
	"incl/product"
)

// race runs two rank searches against each other. The plain one starts at once, depth-first on the
// automata as they are. The reducing one first pays for simulations, which only a hard input repays.
func (q *question) race(left, right *buchi.Automaton) outcome {
	plain := func(m *work.Meter) outcome {
		return rankSearch(m, q.settings, left, right, product.Config{Subsumption: q.subsume(product.OutsideCycles)})
	}
	reducing := func(m *work.Meter) outcome { return q.reducingSearchOf(m, left, right) }
	switch {
	case !q.reducingSearch:
		return plain(q.meter)
	case !q.plainSearch:
		return reducing(q.meter)
	}
	return work.Race(q.meter, q.jobs > 1, q.headStart, plain, reducing)
}

func (t tuning) subsume(where product.Subsumption) product.Subsumption {
	if t.subsumption {
		return where
	}
	return product.Never
}

func (s settings) reducingSearchOf(m *work.Meter, left, right *buchi.Automaton) outcome {
	m.Phase = "reducing"
	smallLeft, smallRight := left, right
	if s.reduction {
		smallLeft, smallRight = simplified(m, left), simplified(m, right)
	}
	config := product.Config{SmallestFirst: true, Subsumption: s.subsume(product.Everywhere)}
	if s.covering && simulation.Affordable(smallLeft, smallRight) {
		config.Covered = simulation.Direct(m, smallLeft, smallRight).HasAny
	}
	found := rankSearch(m, s, smallLeft, smallRight, config)
	found.stats.DecidedBy += ", after simulation"
	if found.run != nil {
		found.run = buchi.NewIndex(left).RunOn(m, left.Initial, found.run)
	}
	return found
}

func simplified(m *work.Meter, a *buchi.Automaton) *buchi.Automaton {
	a = simulation.Quotient(m, a.NormalizeMarks(m))
	if simulation.Affordable(a, a) {
		a = simulation.ReduceForward(m, a)
	}
	return a
}
