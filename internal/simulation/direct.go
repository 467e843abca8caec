package simulation

import (
	"slices"

	"github.com/bits-and-blooms/bitset"

	"incl/internal/buchi"
	"incl/internal/work"
)

// Direct returns the direct simulation of a's states by b's: b answers each edge with one that has
// the same letter, and is accepting if that edge is.
func Direct(m *work.Meter, a, b *buchi.Automaton) Relation {
	r := newRelation(a.Len(), b.Len(), true)
	reversed := a.Reverse(m)
	if a == b {
		refine(m, r, a, reversed, reversed)
	} else {
		refine(m, r, a, reversed, b.Reverse(m))
	}
	return r
}

// Backward returns the direct simulation of an automaton read from right to left, in which an initial
// state needs an initial answer. With stateBased, an accepting state also needs an accepting one.
func Backward(m *work.Meter, a *buchi.Automaton, stateBased bool) Relation {
	r := newRelation(a.Len(), a.Len(), true)
	keepApart := func(states []buchi.State) {
		set := bitset.New(uint(a.Len()))
		for _, q := range states {
			set.Set(uint(q))
		}
		for _, q := range states {
			r[q].InPlaceIntersection(set)
		}
	}
	if keepApart(a.Initial); stateBased {
		keepApart(a.AcceptingStates())
	}
	refine(m, r, a.Reverse(m), a, a)
	return r
}

// refine shrinks r to the largest direct simulation within it. Whenever the row of a state changes,
// its predecessors keep only the states that can move into that row.
func refine(m *work.Meter, r Relation, a, aReversed, bReversed *buchi.Automaton) {
	c := a.Components(m)
	var order []buchi.State // successors first, as far as cycles allow
	for id := range int32(c.Len()) {
		order = append(order, c.Members.Out(id)...)
		slices.Reverse(order[len(order)-len(c.Members.Out(id)):])
	}
	stale := slices.Repeat([]bool{true}, a.Len())
	answers := newAnswers(m, bReversed, a.Letters())
	for again := true; again; {
		again = false
		for _, target := range order {
			if !stale[target] {
				continue
			}
			stale[target] = false
			answers.into(&r[target], aReversed.Out(target))
			for _, e := range aReversed.Out(target) {
				if intersect(&r[e.To], answers.to(e)) {
					stale[e.To], again = true, true
				}
			}
		}
		m.Spend(len(order) / 4)
	}
}

func intersect(row *bitset.BitSet, with []uint64) (changed bool) {
	var lost uint64
	words := row.Words()
	for i, word := range with[:len(words)] {
		lost |= words[i] &^ word
		words[i] &= word
	}
	return lost != 0
}
