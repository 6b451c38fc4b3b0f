package folder

import (
	"errors"
	"fmt"
	"maps"
	"os"
	"path"
	"slices"
	"strconv"
	"strings"
)

// A Kept is a file that stood in the place of a report or an export and was renamed, not overwritten.
type Kept struct {
	Path, NewPath string
	Edited        bool // a run wrote it and someone changed it; otherwise no run wrote it
}

// String gives a line for the terminal.
func (k Kept) String() string {
	if k.Edited {
		return fmt.Sprintf("%s was edited since the last run; the edited file is kept as %s", k.Path, k.NewPath)
	}
	return fmt.Sprintf("%s was not written by grade; it is kept as %s", k.Path, k.NewPath)
}

// A swap is a series of renames that can be undone.
type swap struct {
	*Stage
	done [][2]string
	kept []Kept
}

// Commit puts the staged files in place and removes the earlier reports that
// they do not replace. If it fails, the folder is as it was.
func (s *Stage) Commit() ([]Kept, error) {
	sw := &swap{Stage: s}
	err := s.staged.write(s.path(pendingFile))
	if err == nil {
		err = sw.run()
	}
	if err == nil {
		return sw.kept, nil
	}
	if undoErr := sw.undo(); undoErr != nil {
		return nil, fmt.Errorf("cannot replace the reports: %w; nor put the last ones back: %w; grade again to mend the folder", err, undoErr)
	}
	return nil, fmt.Errorf("cannot replace the reports, so the last ones stand: %w; close any program that has them open and grade again", err)
}

// run does the slow checks first, so that the renames follow each other within an instant.
func (sw *swap) run() error {
	var top, pages []string
	ours := map[string]bool{}
	for _, name := range slices.Sorted(maps.Keys(sw.staged)) {
		if path.Dir(name) == Students {
			pages = append(pages, name)
		} else {
			top = append(top, name)
		}
	}
	shared, err := sw.survey(ours)
	if err != nil {
		return err
	}
	for _, name := range top {
		ours[name] = sw.owns(name)
	}
	// A folder that also holds other people's files stays where it is.
	replaced := []string{Students}
	if shared {
		replaced = pages
		if err := sw.retireGone(ours); err != nil {
			return err
		}
	}
	for _, name := range slices.Concat(replaced, top) {
		if err := sw.install(name, ours[name]); err != nil {
			return err
		}
	}
	return sw.rename(sw.path(pendingFile), sw.path(manifestFile))
}

// survey notes which files of the students' folder are ours, and reports whether it holds others.
func (sw *swap) survey(ours map[string]bool) (shared bool, err error) {
	info, statErr := os.Lstat(sw.path(Students))
	if statErr == nil && info.IsDir() {
		entries, err := os.ReadDir(sw.path(Students))
		if err != nil {
			return false, err
		}
		for _, entry := range entries {
			name := Students + "/" + entry.Name()
			ours[name] = sw.owns(name)
			shared = shared || !ours[name]
		}
		ours[Students] = !shared
	}
	return shared, nil
}

// owns reports whether a file is as some run wrote it, so that nothing is lost with it.
func (s *Stage) owns(name string) bool {
	file := s.path(name)
	info, err := os.Lstat(file)
	if err != nil {
		return false
	}
	// The few files at the top are those that people edit, so they are always read.
	trustTime := path.Dir(name) == Students
	if written, ok := s.earlier[name]; ok && written.matches(file, info, trustTime) {
		return true
	}
	written, ok := s.staged[name]
	return ok && written.matches(file, info, false)
}

// retireGone takes away our reports of students who are no longer in the class.
func (sw *swap) retireGone(ours map[string]bool) error {
	if err := os.Mkdir(sw.path(retiredDir, Students), 0o777); err != nil {
		return err
	}
	for name, owned := range ours {
		if _, stays := sw.staged[name]; owned && !stays {
			if err := sw.move(name, path.Join(retiredDir, name)); err != nil {
				return err
			}
		}
	}
	return nil
}

func (sw *swap) install(name string, ours bool) error {
	var err error
	switch {
	case ours:
		err = sw.move(name, path.Join(retiredDir, name))
	case sw.exists(name):
		err = sw.keep(name)
	}
	if err != nil {
		return err
	}
	return sw.move(path.Join(stagedDir, name), name)
}

// keep gives a file the first free name such as "grades.edited-1.xlsx".
func (sw *swap) keep(name string) error {
	_, edited := sw.earlier[name]
	tag := ".kept-"
	if edited {
		tag = ".edited-"
	}
	ext := path.Ext(name)
	for n := 1; ; n++ {
		free := strings.TrimSuffix(name, ext) + tag + strconv.Itoa(n) + ext
		if _, due := sw.staged[free]; !due && !sw.exists(free) {
			sw.kept = append(sw.kept, Kept{sw.path(name), sw.path(free), edited})
			return sw.move(name, free)
		}
	}
}

func (sw *swap) move(from, to string) error {
	from, to = sw.path(from), sw.path(to)
	if err := sw.rename(from, to); err != nil {
		return err
	}
	sw.done = append(sw.done, [2]string{from, to})
	return nil
}

func (sw *swap) undo() error {
	for _, move := range slices.Backward(sw.done) {
		if err := sw.rename(move[1], move[0]); err != nil {
			return err
		}
	}
	return os.RemoveAll(sw.path(pendingFile))
}

// restore puts back the files of a folder that a killed run retired and did not replace.
func (s *Stage) restore(dir string) error {
	entries, _ := os.ReadDir(s.path(retiredDir, dir))
	var errs []error
	for _, entry := range entries {
		name := path.Join(dir, entry.Name())
		if !s.exists(name) {
			errs = append(errs, s.rename(s.path(retiredDir, name), s.path(name)))
		}
	}
	return errors.Join(errs...)
}

// adoptPending adds to the manifest the files that a killed run had already put in place.
func (s *Stage) adoptPending() error {
	for name, written := range readManifest(s.path(pendingFile)) {
		if info, err := os.Lstat(s.path(name)); err == nil && written.matches(s.path(name), info, false) {
			s.earlier[name] = written
		}
	}
	if err := s.earlier.write(s.path(manifestFile)); err != nil {
		return err
	}
	return os.Remove(s.path(pendingFile))
}
