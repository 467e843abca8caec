package intern

import "slices"

// Lists numbers lists of integers. The zero value is ready to use.
type Lists[T ~int32] struct {
	items []T
	ends  []int
	table table
}

// Len returns the number of distinct lists.
func (l *Lists[T]) Len() int { return len(l.ends) }

// At returns the list with the given number. The caller must not change it.
func (l *Lists[T]) At(id int32) []T {
	start := 0
	if id > 0 {
		start = l.ends[id-1]
	}
	return l.items[start:l.ends[id]:l.ends[id]]
}

// ID returns the number of the list, which it copies if it is new.
func (l *Lists[T]) ID(list []T) (id int32, isNew bool) {
	id, isNew = l.table.id(hashList(list), func(id int32) bool { return slices.Equal(l.At(id), list) })
	if isNew {
		l.items = append(Reserve(l.items, len(list)), list...)
		l.ends = Push(l.ends, len(l.items))
	}
	return id, isNew
}

func hashList[T ~int32](list []T) uint32 {
	hash := uint64(len(list)) + multiplier
	for ; len(list) >= 2; list = list[2:] {
		hash = mix(hash, pack(list[0], list[1]))
	}
	if len(list) == 1 {
		hash = mix(hash, pack(list[0], list[0]))
	}
	return uint32(hash ^ hash>>32)
}
