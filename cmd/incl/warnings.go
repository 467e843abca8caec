package main

import (
	"fmt"
	"slices"
	"strings"

	"incl/automaton"
	"incl/internal/intern"
)

// warnings returns those of the automata, and one if their alphabets look mismatched. b may be nil.
func warnings(a, b *automaton.Automaton, paths []string) []string {
	if b == nil {
		return a.Warnings()
	}
	all := slices.Concat(a.Warnings(), b.Warnings())
	if a.Symbolic() != b.Symbolic() {
		return all
	}
	left, right, leftName, rightName := a.Alphabet(), b.Alphabet(), displayName(paths[0]), displayName(paths[1])
	onlyLeft, onlyRight := difference(left, right)
	if slip := caseSlip(onlyLeft, onlyRight, leftName, rightName); slip != nil {
		return append(all, slip...)
	}
	// One symbol that the other file lacks is an ordinary reason for a counterexample.
	kind, least := "proposition", 1
	if a.Symbolic() {
		kind, least = "symbol", 2
	}
	if min(len(left), len(right)) >= least && len(onlyLeft) == len(left) {
		all = append(all, fmt.Sprintf("%s and %s have no %s in common", leftName, rightName, kind))
	}
	return all
}

// caseSlip returns a warning if a name that only one side has is nearly one that only the other has.
func caseSlip(onlyLeft, onlyRight []string, leftName, rightName string) []string {
	folded := map[string]string{}
	for _, name := range onlyLeft {
		folded[strings.ToLower(name)] = name
	}
	for _, name := range onlyRight {
		if twin, found := folded[strings.ToLower(name)]; found {
			return []string{fmt.Sprintf("%q in %s and %q in %s differ only in letter case, and count as different", twin, leftName, name, rightName)}
		}
	}
	return nil
}

// difference returns the names that only one of two lists of distinct names has.
func difference(left, right []string) (onlyLeft, onlyRight []string) {
	var names intern.Strings
	for _, name := range left {
		names.ID(name)
	}
	shared := make([]bool, len(left))
	for _, name := range right {
		if id := int(names.ID(name)); id < len(left) {
			shared[id] = true
		}
	}
	for i, name := range left {
		if !shared[i] {
			onlyLeft = append(onlyLeft, name)
		}
	}
	return onlyLeft, names.All()[len(left):]
}
