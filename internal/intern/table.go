// Package intern numbers values densely, in the order in which they are first seen. Its tables hold
// no pointers, so the garbage collector does not scan them.
package intern

import "math/bits"

const (
	minSlots   = 16
	multiplier = 0x9E3779B97F4A7C15
)

func mix(hash, value uint64) uint64 {
	high, low := bits.Mul64(hash^value, multiplier)
	return high ^ low
}

// A table finds numbers by the hashes of values that are stored elsewhere.
type table struct {
	slots []slot
	count int32
}

type slot struct {
	hash      uint32
	idPlusOne int32
}

// id returns the number with this hash that matches, or gives out the next one.
func (t *table) id(hash uint32, matches func(id int32) bool) (id int32, isNew bool) {
	if 2*int(t.count) >= len(t.slots) {
		t.grow()
	}
	mask := uint32(len(t.slots) - 1)
	for i := hash & mask; ; i = (i + 1) & mask {
		s := &t.slots[i]
		if s.idPlusOne == 0 {
			t.count++
			*s = slot{hash, t.count}
			return t.count - 1, true
		}
		if s.hash == hash && matches(s.idPlusOne-1) {
			return s.idPlusOne - 1, false
		}
	}
}

func (t *table) grow() {
	old := t.slots
	t.slots = make([]slot, max(minSlots, 2*len(old)))
	mask := uint32(len(t.slots) - 1)
	for _, s := range old {
		if s.idPlusOne == 0 {
			continue
		}
		i := s.hash & mask
		for t.slots[i].idPlusOne != 0 {
			i = (i + 1) & mask
		}
		t.slots[i] = s
	}
}
