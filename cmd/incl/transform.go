package main

import (
	"context"
	"errors"
	"io"
	"strings"

	"incl/automaton"
	"incl/automaton/ba"
	"incl/automaton/dot"
	"incl/automaton/hoa"
	"incl/automaton/reduce"
	"incl/checker"
)

type automatonJSON struct {
	Format    string `json:"format"`
	Automaton string `json:"automaton"`
	Stats     *stats `json:"stats"`
}

var errStreamAsBA = errors.New("the input holds several automata, but a BA file holds only one")

var writers = map[string]func(context.Context, io.Writer, *automaton.Automaton) error{"hoa": hoa.Write, "ba": ba.Write, "dot": dot.Write}

func runComplement(s *session) {
	s.transform(func(ctx context.Context, a *automaton.Automaton) (*automaton.Automaton, checker.Stats, error) {
		return checker.Complement(ctx, a, s.options()...)
	})
}

func runConvert(s *session) {
	steps := []struct {
		wanted bool
		apply  func(context.Context, *automaton.Automaton) (*automaton.Automaton, error)
	}{{s.reduce, reduce.Shrink}, {s.deelevate, reduce.Deelevate}, {s.semiDeterministic, reduce.SemiDeterminize}}
	s.transform(func(ctx context.Context, a *automaton.Automaton) (_ *automaton.Automaton, _ checker.Stats, err error) {
		for _, step := range steps {
			if step.wanted && err == nil {
				a, err = step.apply(ctx, a)
			}
		}
		return a, checker.Stats{}, err
	})
}

func (s *session) transform(apply func(context.Context, *automaton.Automaton) (*automaton.Automaton, checker.Stats, error)) {
	s.forEach(false, func(ctx context.Context, a, _ *automaton.Automaton) (report, error) {
		format := s.format
		if format == "" {
			format = map[bool]string{true: "ba", false: "hoa"}[a.Symbolic()]
		}
		if format == "ba" && s.index.Load() > 0 && !s.json {
			return report{}, errStreamAsBA
		}
		result, search, err := apply(ctx, a)
		if err != nil {
			return report{}, err
		}
		var text strings.Builder
		err = writers[format](ctx, &text, result)
		r := report{text: text.String(), stats: s.newStats().withSize("A", a).withSize("result", result).withSearch(search)}
		if s.json {
			r.text = jsonLine(automatonJSON{format, r.text, r.stats})
		}
		return r, err
	})
}
