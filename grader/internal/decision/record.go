package decision

import (
	"bytes"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"time"
	"unicode/utf8"

	"github.com/gofrs/flock"

	"lrgrade/grader/internal/charset"
)

const heading = `# What people decided about this exam's answers. Every run applies it.
# It can be edited by hand: a decision that you add at the end, with no id, replaces the earlier ones.
# The ids in comments keep each decision whole when git merges two copies.
format = 1
`

// ErrConflict says that an answer was decided by someone else in the meantime.
var ErrConflict = errors.New("the decision has changed since it was read")

// errEdited says that an editor, which takes no lock, saved the file during a write.
var errEdited = errors.New("the file keeps changing")

// attempts bounds how often a write is tried against other programs' use of the file.
const attempts = 5

// A Change is a new decision on an answer.
type Change struct {
	Decision
	Replaces string // the Revision of the decision that its author saw
}

// Record appends all of the changes or none. Once it has returned they survive a
// crash. It gives ErrConflict if any of them replaces a decision that is no
// longer the current one, and never writes to a damaged file.
func (f File) Record(changes ...Change) error { return f.Follow().Record(changes...) }

// Record is [File.Record].
func (f *Follower) Record(changes ...Change) error {
	file := f.file
	if target, err := filepath.EvalSymlinks(file.Path); err == nil {
		file.Path = target // renaming would replace the link itself
	}
	// The lock has a file of its own, because each write replaces the other.
	lock := flock.New(file.hidden(".lock"), flock.SetPermissions(0o666))
	if err := lock.Lock(); err != nil {
		return fmt.Errorf("cannot lock the decisions (name a place that can be written with --decisions): %w", err)
	}
	defer lock.Close()
	err := errEdited
	for try := 0; try < attempts && errors.Is(err, errEdited); try++ {
		err = f.appendLocked(file, changes)
	}
	return err
}

func (f *Follower) appendLocked(target File, changes []Change) error {
	current, err := f.Load()
	if err != nil {
		return err
	}
	var entries []entry
	for _, change := range changes {
		if current.Get(change.Key).Revision() != change.Replaces {
			return ErrConflict
		}
		entries = append(entries, current.history(change.Key).next(change.Decision)...)
	}
	before := f.contents[0]
	after, added := extend(before, entries)
	next, err := f.file.parse(current, []byte(added))
	if err != nil {
		return fmt.Errorf("the decision was not saved: %w", err)
	}
	if err := f.replace(target, before, after); err != nil {
		return fmt.Errorf("cannot save the decisions in %s: %w", target.Path, err)
	}
	f.contents[0], f.set = after, next
	return nil
}

// extend gives the file with the entries at its end, in its own line ends, and the text that was added.
// A file in another encoding becomes UTF-8, as TOML requires.
func extend(data []byte, entries []entry) (after []byte, added string) {
	if !utf8.Valid(data) || bytes.IndexByte(data, 0) >= 0 {
		text, _ := charset.Decode(data)
		data = []byte(text)
	}
	switch {
	case len(data) == 0:
		added = heading
	case !bytes.HasSuffix(data, []byte("\n")):
		added = "\n"
	}
	tables := []string{added}
	for _, e := range entries {
		tables = append(tables, e.encode())
	}
	added = strings.Join(tables, "\n")
	if bytes.Contains(data, []byte("\r\n")) {
		added = strings.ReplaceAll(added, "\n", "\r\n")
	}
	return append(data, added...), added
}

// replace swaps the file's content in one step, provided that it is still as it was read.
func (f *Follower) replace(target File, before, after []byte) error {
	// The lock guards this name too, so what a killed writer left is reused.
	draft := target.hidden(".new")
	defer os.Remove(draft)
	if err := writeSynced(draft, after); err != nil {
		return err
	}
	if info, err := os.Stat(target.Path); err == nil {
		_ = os.Chmod(draft, info.Mode().Perm()) // some file systems have no modes
	}
	if now, err := f.read(target.Path); err != nil || !bytes.Equal(now, before) {
		return errors.Join(err, errEdited)
	}
	err := os.Rename(draft, target.Path)
	// Windows refuses while a reader or a virus scanner has the file open.
	for try := 1; try < attempts && errors.Is(err, fs.ErrPermission); try++ {
		time.Sleep(time.Duration(try) * 20 * time.Millisecond)
		err = os.Rename(draft, target.Path)
	}
	if err != nil {
		return err
	}
	if folder, err := os.Open(filepath.Dir(target.Path)); err == nil {
		_ = folder.Sync() // not every system can sync a folder
		folder.Close()
	}
	return nil
}

func writeSynced(path string, data []byte) error {
	file, err := os.Create(path)
	if err != nil {
		return err
	}
	_, err = file.Write(data)
	return errors.Join(err, file.Sync(), file.Close())
}

func (f File) hidden(suffix string) string {
	return filepath.Join(filepath.Dir(f.Path), "."+filepath.Base(f.Path)+suffix)
}
