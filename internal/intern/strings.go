package intern

import "hash/maphash"

// Strings numbers strings. The zero value is ready to use.
type Strings struct {
	strings []string
	table   table
	seed    maphash.Seed
}

// Len returns the number of distinct strings.
func (s *Strings) Len() int { return len(s.strings) }

// At returns the string with the given number.
func (s *Strings) At(id int32) string { return s.strings[id] }

// All returns the strings by their numbers.
func (s *Strings) All() []string { return s.strings }

// ID returns the number of the string.
func (s *Strings) ID(text string) int32 {
	if len(s.strings) == 0 {
		s.seed = maphash.MakeSeed()
	}
	hash := uint32(maphash.String(s.seed, text))
	id, isNew := s.table.id(hash, func(id int32) bool { return s.strings[id] == text })
	if isNew {
		s.strings = Push(s.strings, text)
	}
	return id
}
