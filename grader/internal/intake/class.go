// Package intake finds out who the students are and what each handed in, from
// folders, zips, platform downloads and response sheets. Its subpackages read
// the file formats. It knows nothing of grammars.
package intake

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/intake/roster"
	"lrgrade/grader/internal/phrase"
)

// Options adjust how a class is collected.
type Options struct {
	Roster   string          // a CSV or xlsx list of the students, if there is one
	Skip     []string        // files and folders that are not submissions
	Language phrase.Language // of File.Problem; English by default

	// OneStudent takes all the paths for one submission, unless they are plainly a class.
	OneStudent bool
}

// A Class is everyone who handed something in or is on the roster.
type Class struct {
	Students []*Student // sorted by id
	Warnings []string   // for the terminal
	LeftOut  []Omission // apart from those within a submission, which [Student.Inventory] gives

	zips []*os.File
}

// Close releases the zips that the submissions are read from.
func (c *Class) Close() error {
	var errs []error
	for _, file := range c.zips {
		errs = append(errs, file.Close())
	}
	c.zips = nil
	return errors.Join(errs...)
}

// Collect finds the students in folders, zips and single files. It reads no
// submission, except to recognise a response sheet or the zip of a class.
func Collect(paths []string, options Options) (*Class, error) {
	c := newCollector(options.Language)
	if err := c.collect(paths, options); err != nil {
		return nil, errors.Join(err, c.Close())
	}
	slices.SortFunc(c.Students, func(a, b *Student) int { return strings.Compare(a.ID, b.ID) })
	return c.Class, nil
}

type collector struct {
	*Class
	language phrase.Language
	skip     map[string]bool // by real path
	known    map[studentKey]*Student
	taken    map[string]bool // ids
	late     []func()        // additions that wait until all sources are in
	listed   []roster.Entry
	failure  error // the first reason to stop the run
}

func newCollector(language phrase.Language) *collector {
	return &collector{Class: &Class{}, language: language, skip: map[string]bool{}, known: map[studentKey]*Student{}, taken: map[string]bool{}}
}

// A studentKey says which files are one person's. A plain name means one
// person only within its origin: the folder, zip or sheet where it was found.
// A platform's id has no origin, as it means the same person anywhere.
type studentKey struct{ origin, id string }

func (c *collector) collect(paths []string, options Options) error {
	for _, path := range append([]string{options.Roster}, options.Skip...) {
		if resolved, err := realPath(path); err == nil && path != "" {
			c.skip[resolved] = true
		}
	}
	sources, err := c.resolve(paths)
	if err != nil {
		return err
	}
	if options.Roster != "" {
		if err := c.readRoster(options.Roster); err != nil {
			return fmt.Errorf("roster %s: %w", options.Roster, err)
		}
	}
	if err := c.addSources(sources); err != nil {
		return err
	}
	if options.OneStudent {
		if err := c.makeOne(sources); err != nil {
			return err
		}
	}
	if onlyListed := len(paths) == 0 && c.listed != nil; len(c.Students) == 0 && !onlyListed {
		causes := append([]string{"expected a file, a folder or a zip for each student"}, c.Warnings...)
		return fmt.Errorf("no submissions in %s: %s", strings.Join(paths, ", "), strings.Join(causes, "\n"))
	}
	c.doubtBackups()
	c.doubtMerges()
	if c.listed != nil {
		c.applyRoster()
	}
	return nil
}

// doubtBackups warns of each student who is graded on a backup, as it may be an older version.
func (c *collector) doubtBackups() {
	for _, s := range c.Students {
		i := slices.IndexFunc(s.entries, func(e entry) bool { return e.standing == backup && !e.isFolder() })
		if i >= 0 && !slices.ContainsFunc(s.entries, func(e entry) bool { return !e.isSpare() && !e.isFolder() }) {
			c.warn("%q has nothing but an editor's backup, which is graded: %q", s.ID, s.entries[i].name)
		}
	}
}

// A source is a path that the user named.
type source struct {
	given, path string
	isFolder    bool
}

// resolve checks the paths, and drops those that are skipped or named twice.
func (c *collector) resolve(paths []string) ([]source, error) {
	var sources []source
	for _, given := range paths {
		info, err := os.Stat(given)
		if errors.Is(err, fs.ErrNotExist) {
			return nil, fmt.Errorf("%s: no such file or folder; give the folder, zip or files of the submissions", given)
		}
		if err != nil {
			return nil, err
		}
		if !info.IsDir() && !info.Mode().IsRegular() {
			return nil, fmt.Errorf("%s is a pipe or a device; save the submissions as files", given)
		}
		path, err := realPath(given)
		if err != nil {
			return nil, err
		}
		// The output folder may be the folder of the class itself.
		if !c.skip[path] || len(paths) == 1 {
			sources = append(sources, source{given, path, info.IsDir()})
		}
		// Nor is it read a second time as a part of another source.
		c.skip[path] = true
	}
	return sources, nil
}

func realPath(path string) (string, error) {
	absolute, err := filepath.Abs(path)
	if err != nil {
		return "", err
	}
	return filepath.EvalSymlinks(absolute)
}

// student finds or makes the student with a key. A newcomer whose id is taken
// gets the name of its origin added, so that the first keeps its own.
func (c *collector) student(key studentKey, who document.Identity) *Student {
	if s := c.known[key]; s != nil {
		return s
	}
	s := c.enrol(who, stem(cleanName(filepath.Base(key.origin))))
	if s.ID != who.ID {
		c.warn("two students are called %q: the second has the id %q", who.ID, s.ID)
	}
	c.known[key] = s
	return s
}

// enrol adds a student, under another id if this one is taken.
func (c *collector) enrol(who document.Identity, qualifier string) *Student {
	wanted := who.ID
	if c.taken[who.ID] && qualifier != "." {
		who.ID = wanted + " (" + qualifier + ")"
	}
	for n := 2; c.taken[who.ID]; n++ {
		who.ID = fmt.Sprintf("%s (%d)", wanted, n)
	}
	c.taken[who.ID] = true
	s := &Student{Identity: who, language: c.language}
	c.Students = append(c.Students, s)
	return s
}

func (c *collector) stop(err error) {
	if c.failure == nil {
		c.failure = err
	}
}

// warnOf warns of some students, if there are any.
func (c *collector) warnOf(ids []string, format string, args ...any) {
	if len(ids) > 0 {
		c.warn("%s: %s", fmt.Sprintf(format, args...), someOf(ids))
	}
}

func (c *collector) warn(format string, args ...any) {
	c.Warnings = append(c.Warnings, fmt.Sprintf(format, args...))
}
