package interrupt

import (
	"context"
	"errors"
	"testing"
)

func TestAbandonedWorkIsReleased(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	resume, released := make(chan bool), make(chan int)
	_, err := Await(ctx, func() (int, error) {
		cancel()
		<-resume
		return 7, nil
	}, func(made int) { released <- made })
	if !errors.Is(err, context.Canceled) {
		t.Fatal(err)
	}
	close(resume)
	if got := <-released; got != 7 {
		t.Errorf("released %d", got)
	}
}
