package graph

import (
	"slices"

	"incl/internal/work"
)

// ShortestPath returns the indices of the edges of a shortest path that starts at one of the
// sources and ends with an edge that satisfies last, and the source that it starts at. It returns
// nil if there is none. target is as for FindComponents.
func ShortestPath[E any](m *work.Meter, g *Graph[E], sources []int32, target func(*E) int32,
	last func(from int32, e *E) bool,
) (source int32, path []int32) {
	type arrival struct{ vertex, edge, previous int32 }
	seen := make([]bool, g.Len())
	queue := make([]arrival, 0, len(sources))
	for _, v := range sources {
		seen[v] = true
		queue = append(queue, arrival{v, None, None})
	}
	for head := 0; head < len(queue); head++ {
		v := queue[head].vertex
		m.Spend(1 + len(g.Out(v)))
		for i := g.Offsets[v]; i < g.Offsets[v+1]; i++ {
			w := target(&g.Edges[i])
			if w == None {
				continue
			}
			if last(v, &g.Edges[i]) {
				at := queue[head]
				for path = []int32{i}; at.edge != None; at = queue[at.previous] {
					path = append(path, at.edge)
				}
				slices.Reverse(path)
				return at.vertex, path
			}
			if !seen[w] {
				seen[w] = true
				queue = append(queue, arrival{w, i, int32(head)})
			}
		}
	}
	return None, nil
}
