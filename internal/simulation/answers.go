package simulation

import (
	"math/bits"

	"github.com/bits-and-blooms/bitset"

	"incl/internal/buchi"
	"incl/internal/work"
)

// answers computes, for some letters at once, the states that can move into a set.
type answers struct {
	meter    *work.Meter
	reversed *buchi.Index
	width    int
	// slot gives a wanted letter's place in sets, plus one. There come the states with any such edge,
	// then those with an accepting one.
	slot   []int
	wanted []buchi.Letter
	sets   []uint64
}

func newAnswers(m *work.Meter, reversed *buchi.Automaton, letters int) *answers {
	return &answers{
		meter: m, reversed: buchi.NewIndex(reversed), width: (reversed.Len() + 63) / 64,
		slot: make([]int, max(letters, reversed.Letters())),
	}
}

// into prepares the answers to the given edges that end in the set.
func (a *answers) into(set *bitset.BitSet, edges []buchi.Edge) {
	for _, letter := range a.wanted {
		a.slot[letter] = 0
	}
	a.wanted = a.wanted[:0]
	for _, e := range edges {
		if a.slot[e.Letter] == 0 {
			a.slot[e.Letter] = 2*len(a.wanted)*a.width + 1
			a.wanted = append(a.wanted, e.Letter)
		}
	}
	a.sets = append(a.sets[:0], make([]uint64, 2*len(a.wanted)*a.width)...)
	effort := (len(edges) + 1) * (1 + a.width/4)
	for i, word := range set.Words() {
		for ; word != 0; word &= word - 1 {
			q := buchi.State(i<<6 + bits.TrailingZeros64(word))
			if all := a.reversed.Out(q); len(all) <= 2*len(a.wanted) {
				effort += a.note(all)
				continue
			}
			for _, letter := range a.wanted {
				effort += a.note(a.reversed.Reading(q, letter))
			}
		}
	}
	a.meter.Spend(effort / 2)
}

func (a *answers) note(edges []buchi.Edge) (effort int) {
	for _, e := range edges {
		if slot := a.slot[e.Letter]; slot != 0 {
			word, bit := slot-1+int(e.To>>6), uint64(1)<<(e.To&63)
			if a.sets[word] |= bit; e.Accepting {
				a.sets[word+a.width] |= bit
			}
		}
	}
	return 1 + len(edges)
}

// to returns the states with an edge into the set that matches the letter and mark of e.
func (a *answers) to(e buchi.Edge) []uint64 {
	start := a.slot[e.Letter] - 1
	if e.Accepting {
		start += a.width
	}
	return a.sets[start : start+a.width]
}
