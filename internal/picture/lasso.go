package picture

import "fmt"

// A LassoStep is a state, and the letter by which a run leaves it.
type LassoStep struct{ State, Letter string }

// Lasso returns a run in DOT. After the last step it goes on at the step loop.
func Lasso(steps []LassoStep, loop int) []byte {
	const mostSteps, longestText, longRun = 40, 80, 6
	c := newGraph("")
	if len(steps) > longRun { // letters stay readable beside a column, but not along a row
		c.printf("  rankdir=TB; ranksep=0.25\n")
	}
	c.printf("  start [shape=none, style=\"\", label=\"\", width=0, height=0]\n  start -> 0\n")
	drawn := shown(len(steps), loop, mostSteps)
	for k, i := range drawn {
		if i == gap {
			continue
		}
		node, edge := "", ""
		if i >= loop {
			node, edge = fmt.Sprintf(", color=%q, fillcolor=%q", accent, tint), fmt.Sprintf(", color=%q", accent)
		}
		c.printf("  %d [label=%s%s]\n", i, quote(clip(steps[i].State, longestText)), node)
		next, label := i+1, " "+clip(steps[i].Letter, longestText)+" "
		switch {
		case next == len(steps):
			next, edge = loop, edge+", constraint=false"
		case drawn[k+1] == gap:
			next, edge = drawn[k+2], edge+", style=dotted"
			label = fmt.Sprintf(" %d steps ", next-i)
		}
		c.printf("  %d -> %d [label=%s%s]\n", i, next, quote(label), edge)
	}
	c.printf("}\n")
	return c.Bytes()
}
