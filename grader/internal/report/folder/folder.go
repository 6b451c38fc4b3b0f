// Package folder looks after the output folder. A run's files are staged out
// of sight and swapped in together, and a manifest tells them from the files
// that people put there, which are never deleted or overwritten.
package folder

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"sync"
	"time"

	"github.com/gofrs/flock"
)

// Students is the subfolder of the students' reports, and the only one that a run can write to.
const Students = "students"

// The hidden folder and what it holds.
const (
	hidden       = ".grade"
	lockFile     = hidden + "/lock"
	manifestFile = hidden + "/manifest"
	pendingFile  = hidden + "/pending" // the next manifest; it exists only during a swap
	stagedDir    = hidden + "/new"
	retiredDir   = hidden + "/old"
)

// patience is how long a run waits for another to finish with the folder.
const patience = 2 * time.Minute

// A Stage is an output folder, locked, with the files that are to replace its reports.
type Stage struct {
	dir     string
	lock    *flock.Flock
	earlier manifest // what earlier runs wrote
	rename  func(from, to string) error

	mu     sync.Mutex
	staged manifest
}

// Open creates the folder if need be and waits for its lock. The caller must call Close.
func Open(dir string) (*Stage, error) {
	s := &Stage{dir: dir, staged: manifest{}, rename: os.Rename}
	if err := os.MkdirAll(s.path(hidden), 0o777); err != nil {
		return nil, fmt.Errorf("cannot create the output folder: %w; choose another with --out", err)
	}
	if err := s.acquire(); err != nil {
		return nil, err
	}
	s.earlier = readManifest(s.path(manifestFile))
	if err := s.prepare(); err != nil {
		s.Close()
		return nil, fmt.Errorf("cannot write to the output folder: %w", err)
	}
	return s, nil
}

func (s *Stage) acquire() error {
	ctx, cancel := context.WithTimeout(context.Background(), patience)
	defer cancel()
	s.lock = flock.New(s.path(lockFile), flock.SetPermissions(0o666))
	_, err := s.lock.TryLockContext(ctx, 20*time.Millisecond)
	if errors.Is(err, context.DeadlineExceeded) {
		return fmt.Errorf("another run is still writing to %s; wait for it, or choose another folder with --out", s.dir)
	}
	if err != nil {
		return fmt.Errorf("cannot lock the output folder: %w; choose another with --out", err)
	}
	return nil
}

// prepare clears what a killed run left and makes an empty stage.
func (s *Stage) prepare() error {
	if s.exists(pendingFile) {
		if err := errors.Join(s.restore("."), s.restore(Students)); err != nil {
			return err
		}
		if err := s.adoptPending(); err != nil {
			return err
		}
	}
	if err := s.clear(); err != nil {
		return err
	}
	return errors.Join(os.MkdirAll(s.path(stagedDir, Students), 0o777), os.Mkdir(s.path(retiredDir), 0o777))
}

func (s *Stage) clear() error {
	return errors.Join(os.RemoveAll(s.path(stagedDir)), os.RemoveAll(s.path(retiredDir)))
}

// Write stages the file with this slash-separated name. It is safe for concurrent use.
func (s *Stage) Write(name string, fill func(io.Writer) error) error {
	if !s.lock.Locked() { // the run was interrupted, and the stage may be another's by now
		return fmt.Errorf("cannot write %s: %w", s.path(name), os.ErrClosed)
	}
	written, err := writeStamped(s.path(stagedDir, name), fill)
	if err != nil {
		return fmt.Errorf("cannot write %s: %w", s.path(name), err)
	}
	s.mu.Lock()
	defer s.mu.Unlock()
	s.staged[name] = written
	return nil
}

// Earlier gives the content of a file that an earlier run wrote, unless it has changed since.
func (s *Stage) Earlier(name string) (data []byte, ok bool) {
	written, ok := s.earlier[name]
	if info, err := os.Lstat(s.path(name)); !ok || err != nil || !written.matches(s.path(name), info, true) {
		return nil, false
	}
	data, err := os.ReadFile(s.path(name))
	return data, err == nil
}

// Close drops whatever was not committed and unlocks the folder. A second call does nothing.
func (s *Stage) Close() {
	if !s.lock.Locked() {
		return
	}
	// After a swap that could not be undone, the next run restores the retired files.
	if !s.exists(pendingFile) {
		_ = s.clear() // the next run clears it too
	}
	_ = s.lock.Unlock()
}

func (s *Stage) path(names ...string) string {
	return filepath.Join(append([]string{s.dir}, names...)...)
}

func (s *Stage) exists(name string) bool {
	_, err := os.Lstat(s.path(name))
	return err == nil
}
