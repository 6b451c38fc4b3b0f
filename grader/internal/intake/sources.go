package intake

import (
	"bytes"
	"cmp"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/intake/archive"
	"lrgrade/grader/internal/intake/format"
	"lrgrade/grader/internal/intake/limit"
	"lrgrade/grader/internal/intake/platform"
)

// addSources adds folders and zips as classes. Single files count as the class
// of the folder that they are in, so that "dir/*" means what "dir" does.
func (c *collector) addSources(sources []source) error {
	var folders []string
	loose := map[string][]entry{}
	for _, s := range sources {
		file := entry{name: cleanName(filepath.Base(s.given)), path: s.path}
		if len(sources) > 1 {
			file.standing = standingOf(file.name)
		}
		switch {
		case s.isFolder:
			entries, err := listFolder(s.path, "", c.skip)
			if err != nil {
				return err
			}
			c.addFolder(s.path, entries)
			continue
		case len(sources) > 1 && (file.standing > backup || file.isBesideOriginal() || isReadme(original(file.name))):
			continue
		case extension(file.name) == ".zip":
			isClass, err := c.addZip(s, file.name, len(sources) == 1)
			if err != nil {
				return fmt.Errorf("%s: %w", s.given, err)
			}
			if isClass {
				continue
			}
		}
		folder := filepath.Dir(s.path)
		if loose[folder] == nil {
			folders = append(folders, folder)
		}
		loose[folder] = append(loose[folder], file)
	}
	for _, folder := range folders {
		c.addClass(folder, loose[folder], 0)
	}
	for _, add := range c.late {
		add()
	}
	return nil
}

// addFolder adds a folder as a class, unless a platform named it after one student.
func (c *collector) addFolder(path string, entries []entry) {
	name := cleanName(filepath.Base(path)) + "/"
	if !isClaimed(name) {
		before := len(c.Students)
		c.addClass(path, withoutReadme(entries), 0)
		if len(c.Students) == before+1 {
			c.doubtLoneStudent(c.Students[before])
		}
		return
	}
	for i := range entries {
		entries[i].name = name + entries[i].name
	}
	c.addClass(path, append(entries, entry{name: name}), 0)
}

func withoutReadme(entries []entry) []entry {
	return slices.DeleteFunc(entries, func(e entry) bool { return isReadme(original(e.name)) })
}

// doubtLoneStudent warns if the only student of a folder looks like a class.
func (c *collector) doubtLoneStudent(s *Student) {
	entries := withoutSpares(s.entries)
	if len(entries) == 1 && extension(entries[0].name) == ".zip" && entries[0].err == nil {
		entries, _ = c.openZip(entries[0]) // a damaged zip is reported when it is read
	}
	const severalFiles = 3
	if len(entries) > severalFiles && !isOneStudent(s.ID, entries) {
		c.warn("%q is graded as one student; if it is the whole class, give that folder or zip itself", s.ID)
	}
}

// addZip adds a zip that the user named, unless it is one student's.
// Among several paths, a zip that cannot be opened is taken for a student's.
func (c *collector) addZip(s source, name string, alone bool) (isClass bool, err error) {
	if isClaimed(name) {
		return false, nil
	}
	entries, err := c.openZip(entry{path: s.path})
	if err != nil {
		if alone {
			return false, err
		}
		return false, nil
	}
	if isOneStudent(stem(name), entries) {
		c.closeLastZip()
		return false, nil
	}
	c.addClass(s.path, withoutReadme(entries), 1)
	return true, nil
}

// openZip lists a zip that may hold a class. One on disk stays open, and has
// no limit on its size.
func (c *collector) openZip(e entry) ([]entry, error) {
	var content io.ReaderAt
	if e.zipped != nil {
		data, err := e.read(&limit.Budget{Limit: limit.Submission})
		if err != nil {
			return nil, err
		}
		content = bytes.NewReader(data)
	} else {
		file, err := os.Open(e.path)
		if err != nil {
			return nil, err
		}
		c.zips, content = append(c.zips, file), file
	}
	files, err := archive.List(content, e.size(), limit.ClassFiles)
	if err != nil {
		return nil, err
	}
	if format.IsDocument(files) {
		return nil, nil
	}
	return unwrap(listZip(files), func(folder string) bool { return !isClaimed(folder + "/") }), nil
}

func (c *collector) closeLastZip() {
	last := len(c.zips) - 1
	_ = c.zips[last].Close() // it was only read
	c.zips = c.zips[:last]
}

// isOneStudent reports whether most of a zip's files are named after the zip
// or after what they hold, rather than after people.
func isOneStudent(zipStem string, entries []entry) bool {
	if isDownload(entries) {
		return false
	}
	names := map[string]bool{}
	for _, e := range withoutSpares(entries) {
		if !isReadme(e.name) && e.standing != hidden {
			names[e.owner()] = true
		}
	}
	own := 0
	for name := range names {
		if name == zipStem || isPartName(name) || isPartName(strings.TrimPrefix(name, zipStem)) {
			own++
		}
	}
	return 2*own >= len(names) && !isLoneResponseSheet(entries)
}

// addClass sorts the entries of a class, found inside depth zips, by student.
func (c *collector) addClass(origin string, entries []entry, depth int) {
	// What is hidden at the top of a class is nobody's.
	entries = slices.DeleteFunc(entries, func(e entry) bool {
		top, _, _ := strings.Cut(e.name, "/")
		return e.isSpare() && standingOf(top) == hidden
	})
	claims := claimsOf(entries)
	suspects := suspects(entries, claims)
	for i, e := range entries {
		switch claim := claims[i]; {
		case claim != nil:
			s := c.student(studentKey{id: claim.Who.ID}, claim.Who)
			s.named = true
			if e.link, e.standing = claim.Link, max(e.standing, standingOfPath(claim.Name)); e.standing != litter {
				s.entries = append(s.entries, e.renamed(claim.Name))
			}
		case suspects[i] && c.addNested(filepath.Join(origin, e.name), e, depth):
		case e.isFolder() && strings.Count(e.name, "/") > 1:
		case e.isFolder() && i+1 < len(entries) && strings.HasPrefix(entries[i+1].name, e.name):
			// What is in the folder decides whose it is.
		case e.isSpare() && !strings.Contains(e.name, "/"):
			// A stray backup must not take the id of a student in a later folder.
			c.late = append(c.late, func() { c.addPlain(origin, e) })
		default:
			c.addPlain(origin, e)
		}
	}
}

// addPlain gives an entry to the student whom its top file or folder is named after.
func (c *collector) addPlain(origin string, e entry) {
	id := e.owner()
	s := c.student(studentKey{origin, id}, document.Identity{ID: id})
	s.entries = append(s.entries, e.renamed(strings.TrimPrefix(e.name, id+"/")))
}

func (e entry) owner() string {
	top, _, inFolder := strings.Cut(e.name, "/")
	if e.isSpare() {
		top = original(top)
	}
	if inFolder {
		// A browser saves the pictures of "s001.html" in "s001_files".
		return cmp.Or(strings.TrimSuffix(top, "_files"), top)
	}
	return stem(top)
}

// suspects picks the files that might hold a whole class. Opening every zip
// and sheet would be slow, and one that holds a class is among the largest.
func suspects(entries []entry, claims []*platform.Claim) map[int]bool {
	const most = 40
	var zips, texts, workbooks []int
	for i, e := range entries {
		if claims[i] != nil || e.err != nil || strings.Contains(e.name, "/") {
			continue
		}
		switch extension(e.name) {
		case ".zip":
			zips = append(zips, i)
		case ".csv", ".tsv":
			texts = append(texts, i)
		case ".xlsx", ".ods":
			workbooks = append(workbooks, i)
		}
	}
	picked := map[int]bool{}
	for _, kind := range [][]int{zips, texts, workbooks} {
		sizes := make(map[int]int64, len(kind))
		for _, i := range kind {
			sizes[i] = entries[i].size()
		}
		slices.SortStableFunc(kind, func(i, j int) int { return cmp.Compare(sizes[j], sizes[i]) })
		for _, i := range kind[:min(len(kind), most)] {
			picked[i] = true
		}
	}
	return picked
}

// addNested adds a response sheet or a platform's download that lies where a
// student's file would. It reports false for any other file.
func (c *collector) addNested(origin string, e entry, depth int) bool {
	if isSheet(e.name) {
		return c.addResponses(origin, e)
	}
	const deepest = 2
	if depth >= deepest {
		return false
	}
	open := len(c.zips)
	entries, _ := c.openZip(e) // a student's damaged zip is reported when it is read
	if isDownload(entries) || isLoneResponseSheet(entries) {
		c.addClass(origin, entries, depth+1)
		return true
	}
	if len(c.zips) > open {
		c.closeLastZip()
	}
	return false
}

func isSheet(name string) bool {
	return slices.Contains([]string{".csv", ".tsv", ".xlsx", ".ods"}, extension(name))
}

func claimsOf(entries []entry) []*platform.Claim {
	names := make([]string, len(entries))
	for i, e := range entries {
		if names[i] = e.name; e.isSpare() {
			// The mark of an autosaved file is no part of its student's name.
			names[i] = strings.TrimPrefix(e.name, "#")
		}
	}
	return platform.Claims(names)
}

func isClaimed(name string) bool { return platform.Claims([]string{name})[0] != nil }

// isDownload reports whether a platform named most of the entries.
func isDownload(entries []entry) bool {
	entries = withoutSpares(entries)
	unclaimed := 0
	for _, claim := range claimsOf(entries) {
		if claim == nil {
			unclaimed++
		}
	}
	return 2*unclaimed < len(entries)
}
