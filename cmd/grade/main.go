// Grade marks exam answers on LR parsing. Run "grade --help" for its commands.
package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/signal"
	"runtime/debug"
	"syscall"
)

// The exit statuses besides success.
const (
	statusFailed      = 1
	statusWrongCall   = 2
	statusOpenReviews = 3
)

// version is set by scripts/release.
var version string

// errOpenReviews ends a run with --strict. The summary has already said whose they are.
var errOpenReviews = errors.New("reviews are open")

// A wrongCall is an error in the command line.
type wrongCall struct{ error }

func wrongCallf(format string, args ...any) error { return wrongCall{fmt.Errorf(format, args...)} }

func main() { os.Exit(run()) }

func run() int {
	command, err := newRoot().ExecuteC()
	switch {
	case err == nil:
		return 0
	case errors.Is(err, errOpenReviews):
		return statusOpenReviews
	case errors.Is(err, context.Canceled):
		fmt.Fprintln(os.Stderr, "grade: interrupted; nothing was changed")
		return statusFailed
	}
	fmt.Fprintln(os.Stderr, "grade:", printableLines(err.Error()))
	if errors.As(err, new(wrongCall)) {
		fmt.Fprintf(os.Stderr, "Run '%s --help' for examples.\n", command.CommandPath())
		return statusWrongCall
	}
	return statusFailed
}

// interruptible gives a context that the first interrupt ends, so that the work
// can stop tidily. A second interrupt ends the process.
func interruptible() (context.Context, context.CancelFunc) {
	signals := []os.Signal{os.Interrupt, syscall.SIGTERM}
	if !signal.Ignored(syscall.SIGHUP) { // as it is under nohup
		signals = append(signals, syscall.SIGHUP)
	}
	ctx, stop := signal.NotifyContext(context.Background(), signals...)
	context.AfterFunc(ctx, stop)
	return ctx, stop
}

func buildVersion() string {
	if version != "" {
		return version
	}
	if info, ok := debug.ReadBuildInfo(); ok && info.Main.Version != "" {
		return info.Main.Version
	}
	return "(devel)"
}
