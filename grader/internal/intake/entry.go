package intake

import (
	"archive/zip"
	"bytes"
	"io"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"strings"

	"golang.org/x/text/unicode/norm"

	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/intake/archive"
	"lrgrade/grader/internal/intake/fault"
	"lrgrade/grader/internal/intake/limit"
	"lrgrade/grader/internal/phrase"
)

// An entry is a file that has been found but not read. A name that ends in a
// slash, or is empty, stands for a folder: an empty one is still a student.
type entry struct {
	name   string    // slash-separated, relative to what is being listed
	path   string    // on disk, or
	zipped *zip.File // in an open zip, or
	err    error     // why it cannot be opened
	link   bool      // the file only holds the address of the work

	standing standing
}

// isSpare reports whether the entry counts only for a student who has nothing else.
func (e entry) isSpare() bool { return e.standing != proper }

func (e entry) isFolder() bool { return e.name == "" || strings.HasSuffix(e.name, "/") }

func (e entry) renamed(name string) entry {
	e.name = name
	return e
}

// size is 0 when it is unknown.
func (e entry) size() int64 {
	if e.zipped != nil {
		return int64(archive.Size(e.zipped))
	}
	if info, err := os.Stat(e.path); err == nil {
		return info.Size()
	}
	return 0
}

// read counts the file against the budget before it takes any memory.
func (e entry) read(budget *limit.Budget) ([]byte, error) {
	if e.err != nil {
		return nil, e.err
	}
	size := int(min(e.size(), int64(limit.FileSize.Max)+1))
	if err := limit.FileSize.Check(size); err != nil {
		return nil, err
	}
	if err := budget.Spend(size); err != nil {
		return nil, err
	}
	if e.zipped != nil {
		return archive.Read(e.zipped)
	}
	file, err := os.Open(e.path)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	data := bytes.NewBuffer(make([]byte, 0, size+bytes.MinRead))
	if _, err := data.ReadFrom(io.LimitReader(file, int64(limit.FileSize.Max)+1)); err != nil {
		return nil, err
	}
	return data.Bytes(), limit.FileSize.Check(data.Len())
}

// cleanName makes a name valid UTF-8 and composes its accents, which macOS
// stores apart, so that an id is the same on every system.
func cleanName(name string) string { return norm.NFC.String(strings.ToValidUTF8(name, "\uFFFD")) }

// notRegular is the error of a link, pipe or device. Opening one could block,
// or copy a file from elsewhere into a report.
func notRegular() error { return fault.New(document.Unreadable, phrase.IntakeNotRegular) }

// listFolder lists all that is under a folder, but for litter and skipped paths.
func listFolder(dir, prefix string, skip map[string]bool) (listing, error) {
	var l listing
	err := l.walk(dir, prefix, skip)
	l.sift()
	return l, err
}

func (l *listing) walk(dir, prefix string, skip map[string]bool) error {
	children, err := os.ReadDir(dir)
	if err != nil {
		return err
	}
	if prefix != "" {
		l.entries = append(l.entries, entry{name: prefix, path: dir, standing: standingOfPath(prefix)})
	}
	for _, child := range children {
		found := entry{name: prefix + cleanName(child.Name()), path: filepath.Join(dir, child.Name())}
		switch found.standing = standingOfPath(found.name); {
		case skip[found.path]:
			l.omitted = append(l.omitted, Omission{found.name, whyOurs})
			continue
		case found.standing == litter, found.isBesideOriginal():
			l.omitted = append(l.omitted, Omission{found.name, found.standing.why()})
			continue
		case child.IsDir() && found.standing != hidden: // a hidden folder may be huge, and stands for all that it holds
			if found.err = l.walk(found.path, found.name+"/", skip); found.err == nil {
				continue
			}
		case !child.Type().IsRegular():
			found.err = notRegular()
		}
		l.entries = append(l.entries, found)
	}
	return nil
}

// isBesideOriginal recognises on disk the backup of any file, even of one that is not listed, such as the rubric.
func (e entry) isBesideOriginal() bool {
	dir, name := filepath.Split(e.path)
	if standingOf(name) != backup {
		return false
	}
	_, err := os.Lstat(filepath.Join(dir, original(name)))
	return err == nil
}

// listZip lists the entries of a zip, but for litter.
func listZip(files []*zip.File) listing {
	l := listing{entries: make([]entry, 0, len(files))}
	for _, file := range files {
		found := entry{name: cleanName(archive.Name(file)), zipped: file}
		if file.Mode()&fs.ModeSymlink != 0 {
			found.err = notRegular()
		}
		found.standing = standingOfPath(found.name)
		// A zip need not list its folders, and one with only litter in it is still a student's.
		if folder, _ := path.Split(strings.TrimSuffix(found.name, "/")); found.standing == litter && folder != "" {
			l.entries = append(l.entries, entry{name: folder, standing: standingOfPath(folder)})
		}
		if found.name != "" {
			l.entries = append(l.entries, found)
		}
	}
	l.sift()
	return l
}

// unwrap removes the folders that hold everything else, as zipping a folder makes.
func unwrap(entries []entry, isWrapper func(folder string) bool) []entry {
	for len(entries) > 0 {
		top, _, inFolder := strings.Cut(withoutSpares(entries)[0].name, "/")
		if !inFolder || standingOf(top) != proper {
			break
		}
		inner := make([]entry, 0, len(entries))
		for _, e := range entries {
			name, inside := strings.CutPrefix(e.name, top+"/")
			// A stray backup beside the wrapper does not make it a student.
			if first, _, _ := strings.Cut(e.name, "/"); !inside && standingOf(first) == proper {
				return entries
			}
			if name != "" {
				inner = append(inner, e.renamed(name))
			}
		}
		if len(inner) == 0 || !isWrapper(top) {
			break
		}
		entries = inner
	}
	return entries
}
