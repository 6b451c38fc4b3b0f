package intake

import (
	"archive/zip"
	"bytes"
	"io"
	"io/fs"
	"os"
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
}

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
func listFolder(dir, prefix string, skip map[string]bool) ([]entry, error) {
	children, err := os.ReadDir(dir)
	if err != nil {
		return nil, err
	}
	entries := make([]entry, 0, len(children))
	for _, child := range children {
		found := entry{name: prefix + cleanName(child.Name()), path: filepath.Join(dir, child.Name())}
		if isLitter(child.Name()) || skip[found.path] {
			continue
		}
		if child.IsDir() {
			inner, err := listFolder(found.path, found.name+"/", skip)
			if err == nil {
				entries = append(append(entries, found.renamed(found.name+"/")), inner...)
				continue
			}
			found.err = err
		} else if !child.Type().IsRegular() {
			found.err = notRegular()
		}
		entries = append(entries, found)
	}
	return entries, nil
}

// listZip lists the entries of a zip, but for litter.
func listZip(files []*zip.File) []entry {
	entries := make([]entry, 0, len(files))
	for _, file := range files {
		found := entry{name: cleanName(archive.Name(file)), zipped: file}
		if found.name == "" || inLitter(found.name) {
			continue
		}
		if file.Mode()&fs.ModeSymlink != 0 {
			found.err = notRegular()
		}
		entries = append(entries, found)
	}
	return entries
}

// unwrap removes the folders that hold everything else, as zipping a folder makes.
func unwrap(entries []entry, isWrapper func(folder string) bool) []entry {
	for len(entries) > 0 {
		top, _, _ := strings.Cut(entries[0].name, "/")
		inner := make([]entry, 0, len(entries))
		for _, e := range entries {
			name, inside := strings.CutPrefix(e.name, top+"/")
			if !inside {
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
