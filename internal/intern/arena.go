package intern

// Reserve makes room for n more elements. It doubles, where append grows a large slice by a
// quarter and so copies it five times over.
func Reserve[T any](s []T, n int) []T {
	if len(s)+n <= cap(s) {
		return s
	}
	return append(make([]T, 0, max(2*cap(s), len(s)+n, 8)), s...)
}

// Push is append with the growth of Reserve.
func Push[T any](s []T, value T) []T {
	if len(s) == cap(s) {
		s = Reserve(s, 1)
	}
	return append(s, value)
}
