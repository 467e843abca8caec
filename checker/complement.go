package checker

import (
	"incl/internal/buchi"
	"incl/internal/guarded"
	"incl/internal/letters"
	"incl/internal/work"
)

func (s settings) complementOf(m *work.Meter, space *letters.Space, a *guarded.Automaton) (*buchi.Automaton, bool) {
	return nil, false
}
