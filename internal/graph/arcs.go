package graph

import (
	"slices"

	"incl/internal/work"
)

// An Arc is an edge that knows its source, for algorithms that work on subsets of a graph's edges.
type Arc struct {
	From, To int32
	// Edge is the caller's number for it.
	Edge int32
}

func arcTarget(a *Arc) int32 { return a.To }

func fromArcs(vertices int, arcs []Arc) *Graph[Arc] {
	var c Collector[Arc]
	c.Reserve(len(arcs))
	for _, a := range arcs {
		c.Add(a.From, a)
	}
	g := c.Graph(vertices)
	return &g
}

// A Splitter finds the components of sets of arcs, in time that depends on the set alone.
type Splitter struct {
	meter *work.Meter
	local []int32 // a vertex's number within the current set, plus one
}

// NewSplitter returns a splitter for arcs between the given number of vertices.
func NewSplitter(m *work.Meter, vertices int) *Splitter { return &Splitter{m, make([]int32, vertices)} }

// Split returns the arcs inside each strongly connected component that has any.
func (s *Splitter) Split(arcs []Arc) [][]Arc {
	renamed, vertices := make([]Arc, len(arcs)), int32(0)
	rename := func(v int32) int32 {
		if s.local[v] == 0 {
			vertices++
			s.local[v] = vertices
		}
		return s.local[v] - 1
	}
	for i, a := range arcs {
		renamed[i] = Arc{From: rename(a.From), To: rename(a.To)}
	}
	for _, a := range arcs {
		s.local[a.From], s.local[a.To] = 0, 0
	}
	c := FindComponents(s.meter, fromArcs(int(vertices), renamed), arcTarget)
	var inside Collector[Arc]
	for i, a := range renamed {
		if c.Of[a.From] == c.Of[a.To] {
			inside.Add(c.Of[a.From], arcs[i])
		}
	}
	grouped := inside.Graph(c.Len())
	var components [][]Arc
	for id := int32(c.Len()) - 1; id >= 0; id-- {
		if len(grouped.Out(id)) > 0 {
			components = append(components, grouped.Out(id))
		}
	}
	return components
}

// Lasso returns a path over all arcs from a source into a strongly connected set of arcs, and a
// cycle within that set which takes an arc for each goal. Every goal must hold for some arc of it.
func Lasso(m *work.Meter, vertices int, all, component []Arc, sources []int32, goals []func(Arc) bool) (prefix, cycle []Arc) {
	inside := fromArcs(vertices, component)
	walk := func(g *Graph[Arc], from []int32, last func(Arc) bool) (arcs []Arc) {
		_, path := ShortestPath(m, g, from, arcTarget, func(_ int32, a *Arc) bool { return last(*a) })
		for _, i := range path {
			arcs = append(arcs, g.Edges[i])
		}
		return arcs
	}
	prefix = walk(fromArcs(vertices, all), sources, func(a Arc) bool { return len(inside.Out(a.From)) > 0 })
	entry := prefix[len(prefix)-1].From
	prefix = prefix[:len(prefix)-1]
	at := entry
	for _, goal := range goals {
		if !slices.ContainsFunc(cycle, goal) {
			cycle = append(cycle, walk(inside, []int32{at}, goal)...)
			at = cycle[len(cycle)-1].To
		}
	}
	if at != entry || len(cycle) == 0 {
		cycle = append(cycle, walk(inside, []int32{at}, func(a Arc) bool { return a.To == entry })...)
	}
	return prefix, cycle
}
