// Package interrupt lets a caller stop waiting for work that cannot be stopped,
// such as the reading of one file.
package interrupt

import "context"

// Await gives the result of work, or the error of ctx as soon as that ends. The
// work then goes on unobserved, and what it makes is passed to release.
func Await[T any](ctx context.Context, work func() (T, error), release func(T)) (T, error) {
	type outcome struct {
		value T
		err   error
	}
	var none T
	if err := ctx.Err(); err != nil {
		return none, err
	}
	done := make(chan outcome)
	go func() {
		value, err := work()
		select {
		case done <- outcome{value, err}:
		case <-ctx.Done():
			if err == nil {
				release(value)
			}
		}
	}()
	select {
	case o := <-done:
		return o.value, o.err
	case <-ctx.Done():
		return none, ctx.Err()
	}
}

// Wait is [Await] for work that makes nothing.
func Wait(ctx context.Context, work func() error) error {
	_, err := Await(ctx, func() (struct{}, error) { return struct{}{}, work() }, func(struct{}) {})
	return err
}
