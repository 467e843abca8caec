package buchi

import (
	"slices"

	"incl/internal/graph"
	"incl/internal/work"
)

// Useful says for each state whether it lies on an accepting run.
func (a *Automaton) Useful(c *Components) []bool {
	live := slices.Clone(c.Accepting)
	for _, q := range c.Members.Edges { // successors come first
		for _, e := range a.Out(q) {
			live[c.Of[q]] = live[c.Of[q]] || live[c.Of[e.To]]
		}
	}
	reached := make([]bool, c.Len())
	for _, q := range a.Initial {
		reached[c.Of[q]] = true
	}
	useful := make([]bool, a.Len())
	for _, q := range slices.Backward(c.Members.Edges) {
		if useful[q] = reached[c.Of[q]] && live[c.Of[q]]; useful[q] {
			for _, e := range a.Out(q) {
				reached[c.Of[e.To]] = true
			}
		}
	}
	return useful
}

// Trim drops the useless states and keeps the order of the others and of the edges. It also returns
// the number that each state had before.
func (a *Automaton) Trim(m *work.Meter) (trimmed *Automaton, origin []State) {
	return a.Keep(m, a.Useful(a.Components(m)))
}

// Keep is Trim for a given choice of states.
func (a *Automaton) Keep(m *work.Meter, kept []bool) (rest *Automaton, origin []State) {
	renamed := make([]State, a.Len())
	origin = make([]State, 0, a.Len())
	for q := range renamed {
		if renamed[q] = graph.None; kept[q] {
			renamed[q] = State(len(origin))
			origin = append(origin, State(q))
		}
	}
	if len(origin) == a.Len() {
		return a, origin
	}
	rest = New(len(origin), len(a.Edges))
	for _, q := range origin {
		for _, e := range a.Out(q) {
			if e.To = renamed[e.To]; e.To != graph.None {
				rest.Add(e)
			}
		}
		rest.Close()
		m.Spend(1 + len(a.Out(q)))
	}
	for _, q := range a.Initial {
		if kept[q] {
			rest.Initial = append(rest.Initial, renamed[q])
		}
	}
	return rest, origin
}

// Trimmed is Trim for callers that do not need the old numbers.
func (a *Automaton) Trimmed(m *work.Meter) *Automaton {
	trimmed, _ := a.Trim(m)
	return trimmed
}

// NormalizeMarks moves marks where that changes no run's acceptance: edges between components lose
// theirs, and all edges within an inherently weak accepting component get one.
func (a *Automaton) NormalizeMarks(m *work.Meter) *Automaton {
	c := a.Components(m)
	weak := a.InherentlyWeak(m, c)
	return a.Filter(m, func(from State, e Edge) (Edge, bool) {
		e.Accepting = c.Inside(from, e) && (e.Accepting || weak[c.Of[from]])
		return e, true
	})
}
