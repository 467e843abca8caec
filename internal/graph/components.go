package graph

import (
	"incl/internal/intern"
	"incl/internal/work"
)

// Components are the maximal strongly connected parts of a graph. They are numbered so that no edge
// leads to a higher number.
type Components struct {
	// Of gives the component of each vertex.
	Of []int32
	// Members lists the vertices of each component, in depth-first order.
	Members Graph[int32]
}

// Len returns the number of components.
func (c *Components) Len() int { return c.Members.Len() }

// FindComponents is Tarjan's algorithm. target gives the vertex that an edge leads to, or None to
// leave the edge out.
func FindComponents[E any](m *work.Meter, g *Graph[E], target func(*E) int32) *Components {
	type frame struct{ vertex, edge, height int32 }
	const unseen, finished = 0, 1<<31 - 1
	n := g.Len()
	c := &Components{Of: make([]int32, n), Members: WithCapacity[int32](min(n, 64), n)}
	low := make([]int32, n) // the least height on the stack of open vertices that a vertex reaches
	open := make([]int32, 0, n)
	var calls []frame
	enter := func(v int32) {
		open = append(open, v)
		low[v] = int32(len(open))
		calls = intern.Push(calls, frame{v, g.Offsets[v], low[v]})
		m.Spend(2 + int(g.Offsets[v+1]-g.Offsets[v]))
	}
	for root := range int32(n) {
		if low[root] == unseen {
			enter(root)
		}
	descend:
		for len(calls) > 0 {
			top := &calls[len(calls)-1]
			v := top.vertex
			for end := g.Offsets[v+1]; top.edge < end; top.edge++ {
				w := target(&g.Edges[top.edge])
				if w == None {
					continue
				}
				if low[w] == unseen {
					enter(w)
					continue descend
				}
				low[v] = min(low[v], low[w])
			}
			if low[v] == top.height {
				members := open[top.height-1:]
				for _, w := range members {
					c.Of[w], low[w] = int32(c.Len()), finished
					c.Members.Add(w)
				}
				c.Members.Close()
				open = open[:top.height-1]
			}
			calls = calls[:len(calls)-1]
		}
	}
	return c
}
