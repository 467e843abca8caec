package product

import (
	"iter"
	"slices"

	"incl/complement"
	"incl/internal/buchi"
)

// Parts yields the strongly connected parts of the product so far that have an accepting edge and
// are not cleared. Only there can a counterexample cycle, so only there is the tight part needed.
func (w *Waiting) Parts() iter.Seq[buchi.Part] {
	return func(yield func(buchi.Part) bool) {
		for part := range w.graph.AcceptingParts(w.meter) {
			first := w.cleared[part.Origin[0]]
			differs := func(node buchi.State) bool { return w.cleared[node] != first }
			if (first == 0 || slices.ContainsFunc(part.Origin, differs)) && !yield(part) {
				return
			}
		}
	}
}

// Clear takes note that no cycle of the part is a counterexample. Parts yields its nodes again only
// if they get new edges among them, or join others.
func (w *Waiting) Clear(part buchi.Part) {
	w.clearedParts++
	for _, node := range part.Origin {
		w.cleared[node] = w.clearedParts
	}
}

// Corridors yields the ways to rank a part.
func (w *Waiting) Corridors(part buchi.Part) iter.Seq[*complement.Corridor] {
	subsets := make([]complement.Subset, part.Len())
	for i, node := range part.Origin {
		subsets[i] = w.Subset(node)
	}
	return w.right.Corridors(part.Automaton, subsets)
}

// Rejected reports whether the right automaton rejects the word that leads to a cycle and repeats it.
func (w *Waiting) Rejected(cycle []buchi.Edge) bool {
	return w.right.Rejects(w.Subset(cycle[len(cycle)-1].To), cycle)
}

// Lasso returns the left automaton's run that leads to a cycle and repeats it.
func (w *Waiting) Lasso(cycle []buchi.Edge) *buchi.Lasso {
	start, prefix := w.pathTo(cycle[len(cycle)-1].To)
	return (&buchi.Lasso{Start: start, Prefix: prefix, Cycle: cycle}).Rename(w.leftState)
}

// Escape returns an accepting run of the left automaton once the product has escaped.
func (w *Waiting) Escape() *buchi.Lasso {
	start, prefix := w.pathTo(w.escape)
	rest := w.left.AcceptingLasso(w.meter, w.components, []buchi.State{w.leftState(w.escape)})
	prefix = append(buchi.RenameTargets(prefix, w.leftState), rest.Prefix...)
	return &buchi.Lasso{Start: w.leftState(start), Prefix: prefix, Cycle: rest.Cycle}
}

func (w *Waiting) leftState(node buchi.State) buchi.State { return w.pair(node).left }

// pathTo takes only exact edges, so that the path's word really leads to the node's subset. The edge
// that made a node is exact, so there is such a path.
func (w *Waiting) pathTo(node buchi.State) (start buchi.State, path []buchi.Edge) {
	exact := &buchi.Automaton{Graph: w.graph.Graph}
	exact.Edges = slices.Clone(exact.Edges)
	for i, target := range w.exact {
		if e := &exact.Edges[i]; w.pair(e.To) != target {
			e.To, _ = w.nodes.Find(target.left, target.right)
		}
	}
	return exact.PathTo(w.meter, w.graph.Initial, node)
}
