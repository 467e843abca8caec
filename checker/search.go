package checker

import (
	"errors"
	"math"

	"incl/complement"
	"incl/internal/buchi"
	"incl/internal/work"
	"incl/product"
)

// The rank search explores the waiting product, and stops now and then to look for a counterexample
// in the strongly connected parts that it has so far. It first tries one cycle of a part, and then
// runs the nested DFS over the tight product in each of the part's corridors. Inclusion holds once
// the waiting product is complete and no part has an accepting cycle.

// An outcome is the end of a search.
type outcome struct {
	// run is an accepting run of the left automaton on a counterexample, or nil.
	run   *buchi.Lasso
	stats Stats
}

type search struct {
	meter   *work.Meter
	tuning  tuning
	waiting *product.Waiting
	// sharpened says that the last look at the parts found a spurious cycle.
	sharpened bool
	how       string
}

func rankSearch(m *work.Meter, s settings, left, right *buchi.Automaton, config product.Config) outcome {
	m.Phase = "searching"
	lazy := complement.NewLazy(m, right, s.ranks)
	r := &search{meter: m, tuning: s.tuning, how: "rank search"}
	r.waiting = product.NewWaiting(m, left, left.Components(m), lazy, config)
	run := r.run()
	return outcome{run, Stats{
		Macrostates: m.Macrostates, ProductStates: r.waiting.Len(), RankBound: lazy.HighestRank(), DecidedBy: r.how,
	}}
}

func (s *search) run() *buchi.Lasso {
	const growth = 4
	w, exploring := s.waiting, int64(0)
	for nodes := s.tuning.firstLook; ; nodes = max(nodes, growth*w.Len()) {
		before := s.meter.Spent()
		for !w.Complete() && !w.Escaped() && w.Len() < nodes {
			w.Advance()
		}
		exploring += s.meter.Spent() - before
		if w.Escaped() {
			s.how += ", at an empty macrostate"
			return w.Escape()
		}
		// An unfinished product gets about as much effort again as it took to explore.
		complete, budget := w.Complete(), exploring+s.tuning.freeEffort
		if complete {
			budget = math.MaxInt64
		}
		if cycle := s.look(budget); cycle != nil {
			return w.Lasso(cycle)
		}
		if complete && !s.sharpened {
			return nil
		}
	}
}

// look returns a cycle of the waiting product that is a counterexample, if it finds one in time.
func (s *search) look(budget int64) (found []buchi.Edge) {
	var spurious [][]buchi.Edge
	s.meter.Within(budget, func() {
		for part := range s.waiting.Parts() {
			cycle := s.searchPart(part)
			switch {
			case cycle == nil:
				s.waiting.Clear(part)
			case s.waiting.Rejected(cycle):
				found = cycle
				return
			default:
				spurious = append(spurious, cycle)
			}
		}
	})
	if s.sharpened = false; found != nil {
		return found
	}
	for _, cycle := range spurious {
		s.sharpened = s.waiting.Sharpen(cycle) || s.sharpened
	}
	if len(spurious) > 0 && !s.sharpened {
		work.Fail(errors.New("internal error: the complement accepts a word that the automaton accepts too"))
	}
	return nil
}

// searchPart returns a cycle that is a counterexample unless subsumption made it up, or nil.
func (s *search) searchPart(part buchi.Part) []buchi.Edge {
	for corridor := range s.waiting.Corridors(part) {
		tight := product.NewTight(corridor)
		inProduct := func(n buchi.State) buchi.State { return part.Origin[corridor.Origin(n)] }
		if s.tuning.cheapLassos {
			if cycle := buchi.RenameTargets(corridor.ShortCycle(s.meter), inProduct); s.waiting.Rejected(cycle) {
				s.how += ", by testing a lasso"
				return cycle
			}
		}
		dfs := nestedSearch{meter: s.meter, graph: tight}
		for seed := range corridor.Seeds() {
			root, ok := tight.Jump(seed)
			if !ok {
				continue
			}
			if cycle := dfs.acceptingCycle(root); cycle != nil {
				return buchi.RenameTargets(cycle, func(node buchi.State) buchi.State {
					n, _ := tight.Origin(node)
					return part.Origin[n]
				})
			}
		}
	}
	return nil
}
