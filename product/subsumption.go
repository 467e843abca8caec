package product

import (
	"slices"

	"incl/internal/buchi"
)

// Subsumption lets an edge to (q, S) lead to a known node (q, S') with S' ⊂ S instead.
//
// That forgets some runs of the right automaton and invents none. Each word of the left automaton
// still has a path, and a word that the right one rejects is still rejected by the runs that remain.
// So if no corridor has an accepting lasso, inclusion holds, whether or not (q, S') was finished when
// it was used. A lasso over such an edge may be spurious; then Sharpen takes the edge back.
type Subsumption uint8

const (
	// Never keeps every edge exact.
	Never Subsumption = iota
	// OutsideCycles spares the edges within accepting components of the left automaton, so that no
	// lasso is spurious.
	OutsideCycles
	// Everywhere gives the smallest product.
	Everywhere
)

func (w *Waiting) subsumable(from buchi.State, e buchi.Edge) bool {
	return w.config.Subsumption == Everywhere || w.config.Subsumption == OutsideCycles && !w.components.Inside(from, e)
}

// Sharpen makes the edges exact that the word of a spurious cycle takes, round after round until it
// closes. It reports whether any was not.
func (w *Waiting) Sharpen(cycle []buchi.Edge) (changed bool) {
	started := map[buchi.State]bool{}
	for at := cycle[len(cycle)-1].To; !started[at]; {
		started[at] = true
		for _, step := range cycle {
			edge := w.edgeLike(at, step)
			if edge < 0 { // the target is covered
				return changed
			}
			if at = w.node(w.exact[edge]); at != w.graph.Edges[edge].To {
				w.graph.Edges[edge].To, changed = at, true
				w.changed(edge)
			}
		}
	}
	return changed
}

// edgeLike returns the index of the node's edge that follows the same left edge as the step, or -1.
func (w *Waiting) edgeLike(node buchi.State, step buchi.Edge) int32 {
	for i := w.graph.Offsets[node]; i < w.graph.Offsets[node+1]; i++ {
		if w.graph.Edges[i].Letter == step.Letter && w.exact[i].left == w.pair(step.To).left {
			return i
		}
	}
	return -1
}

// changed takes note that an edge has a new target, so that its source is searched again.
func (w *Waiting) changed(edge int32) {
	if w.clearedParts > 0 && w.cleared[w.graph.Edges[edge].To] != 0 {
		next, _ := slices.BinarySearch(w.graph.Offsets, edge+1)
		w.cleared[next-1] = 0
	}
}
