// Package slab lets many short lists share one allocation.
package slab

// size is the least number of items in an allocation.
const size = 32

// A Slab hands out room for lists that are all dropped together. The zero value is ready to use.
type Slab[T any] struct{ free []T }

// Append is the built-in append, but a list that is full moves into the slab.
func (s *Slab[T]) Append(list []T, item T) []T {
	if len(list) == cap(list) {
		room := max(2*len(list), 1)
		if len(s.free) < room {
			s.free = make([]T, max(room, size))
		}
		list, s.free = append(s.free[:0:room], list...), s.free[room:]
	}
	return append(list, item)
}
