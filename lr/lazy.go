package lr

import "sync"

// A lazy value is computed by its first reader. Its zero value is ready for use.
type lazy[T any] struct {
	once  sync.Once
	value T
}

func (l *lazy[T]) get(compute func() T) T {
	l.once.Do(func() { l.value = compute() })
	return l.value
}
