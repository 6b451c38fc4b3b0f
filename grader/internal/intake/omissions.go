package intake

import (
	"os"
	"path/filepath"
)

// An Omission is a file, a row or a column that is not graded.
type Omission struct{ What, Why string }

// Why a file is not graded.
const (
	whySystem    = "left by the operating system"
	whyHidden    = "a hidden or lock file"
	whyBackup    = "an editor's backup"
	whyByProduct = "written by LaTeX"
	whyReadme    = "the README of the class"
	whyOurs      = "another input or an output of this run"
)

// A listing is the content of a folder or a zip.
type listing struct {
	entries []entry
	omitted []Omission
}

// drop moves the entries for which there is a reason to the omissions.
func (l *listing) drop(why func(entry) string) {
	kept := l.entries[:0]
	for _, e := range l.entries {
		if reason := why(e); reason == "" {
			kept = append(kept, e)
		} else if !e.isFolder() {
			l.omitted = append(l.omitted, Omission{e.name, reason})
		}
	}
	l.entries = kept
}

func (s standing) why() string {
	return [...]string{proper: "", backup: whyBackup, hidden: whyHidden, litter: whySystem}[s]
}

func (c *collector) omit(what, why string) { c.LeftOut = append(c.LeftOut, Omission{what, why}) }

// shown is a path as the user would type it.
func shown(path string) string {
	here, err := os.Getwd()
	if err == nil {
		here, err = realPath(here)
	}
	if relative, failure := filepath.Rel(here, path); err == nil && failure == nil && filepath.IsLocal(relative) {
		path = relative
	}
	return filepath.ToSlash(path)
}
