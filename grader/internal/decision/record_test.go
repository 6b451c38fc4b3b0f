package decision

import (
	"bufio"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"strconv"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"time"
)

// TestWriterProcess is the other process of the tests below. It records
// decisions, and prints each student once the write is acknowledged.
func TestWriterProcess(t *testing.T) {
	path := os.Getenv("WRITER_FILE")
	if path == "" {
		t.Skip("only run as a child of other tests")
	}
	f := fileAt(t, path)
	count, _ := strconv.Atoi(os.Getenv("WRITER_COUNT"))
	for i := range count {
		d := give(os.Getenv("WRITER_NAME")+strconv.Itoa(i), 1)
		d.Comment = strings.Repeat("long ", 200)
		record(t, f, Change{Decision: d})
		fmt.Println("saved", d.Student)
	}
}

func startWriter(t *testing.T, f File, name string, count int) (*exec.Cmd, *bufio.Scanner) {
	t.Helper()
	writer := exec.Command(os.Args[0], "-test.run=^TestWriterProcess$")
	writer.Env = append(os.Environ(), "WRITER_FILE="+f.Path, "WRITER_NAME="+name, "WRITER_COUNT="+strconv.Itoa(count))
	out, err := writer.StdoutPipe()
	if err == nil {
		err = writer.Start()
	}
	if err != nil {
		t.Fatal(err)
	}
	return writer, bufio.NewScanner(out)
}

func TestConcurrentWritersLoseNothing(t *testing.T) {
	const writers, each = 3, 10
	f := fileWith(t, byHand)
	var group sync.WaitGroup
	for w := range writers {
		process, out := startWriter(t, f, fmt.Sprintf("process%d-", w), each)
		group.Go(func() {
			var said strings.Builder
			for out.Scan() {
				said.WriteString(out.Text() + "\n")
			}
			if err := process.Wait(); err != nil {
				t.Errorf("%v\n%s", err, &said)
			}
		})
		group.Go(func() {
			for i := range each {
				if err := f.Record(Change{Decision: give(fmt.Sprintf("goroutine%d-%d", w, i), 1)}); err != nil {
					t.Error(err)
				}
			}
		})
	}
	group.Wait()
	if got, want := len(load(t, f).All()), 1+2*writers*each; got != want {
		t.Errorf("%d decisions, want %d", got, want)
	}
}

func TestOfRivalWritersExactlyOneWins(t *testing.T) {
	f := fileWith(t, "")
	var winners atomic.Int32
	var group sync.WaitGroup
	for w := range 5 {
		group.Go(func() {
			switch err := f.Record(Change{Decision: give("s001", float64(w))}); {
			case err == nil:
				winners.Add(1)
			case !errors.Is(err, ErrConflict):
				t.Error(err)
			}
		})
	}
	group.Wait()
	if winners.Load() != 1 {
		t.Errorf("%d writers won", winners.Load())
	}
}

func TestAKilledWriterLosesNoAcknowledgedDecision(t *testing.T) {
	f := fileWith(t, byHand)
	acknowledged := []string{"s001"}
	for round := range 15 {
		process, out := startWriter(t, f, fmt.Sprintf("round%d-", round), 1_000_000)
		for first := true; out.Scan(); first = false {
			student, ok := strings.CutPrefix(out.Text(), "saved ")
			if !ok {
				t.Fatalf("the writer said %q", out.Text())
			}
			acknowledged = append(acknowledged, student)
			if first {
				// Each round strikes at another moment of a write.
				time.Sleep(time.Duration(round) * 370 * time.Microsecond)
				if err := process.Process.Kill(); err != nil {
					t.Fatal(err)
				}
			}
		}
		if err := process.Wait(); err == nil {
			t.Fatal("the writer ended before it was killed")
		}
		set := load(t, f)
		for _, student := range acknowledged {
			if set.Get(Key{student, "1b"}).IsEmpty() {
				t.Fatalf("round %d lost %s", round, student)
			}
		}
	}
}

func TestAnEditDuringAWriteIsNotOverwritten(t *testing.T) {
	f := fileWith(t, byHand)
	if err := f.Follow().replace(f, []byte("as it was read"), []byte("new")); !errors.Is(err, errEdited) || content(t, f) != byHand {
		t.Errorf("got %v and %q", err, content(t, f))
	}
}
