package intake

import (
	"bytes"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"

	"lrgrade/grader/internal/intake/archive"
	"lrgrade/grader/internal/intake/format"
	"lrgrade/grader/internal/intake/limit"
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
			content, err := listFolder(s.path, "", c.skip)
			if err != nil {
				return err
			}
			c.addFolder(s.path, content)
			continue
		case len(sources) > 1 && file.whyNobodys() != "":
			c.omit(s.given, file.whyNobodys())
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
		c.addClass(folder, listing{entries: loose[folder]}, 0)
	}
	// A download that waited may hold more that has to.
	for i := 0; i < len(c.late); i++ {
		c.late[i]()
	}
	return c.failure
}

// whyNobodys gives the reason why a file named among others is no submission, if there is one.
func (e entry) whyNobodys() string {
	if e.standing > backup || e.isBesideOriginal() {
		return max(e.standing, backup).why()
	}
	return e.whyReadme()
}

func (e entry) whyReadme() string {
	if isReadme(original(e.name)) {
		return whyReadme
	}
	return ""
}

// addFolder adds a folder as a class, unless a platform named it after one student.
func (c *collector) addFolder(path string, content listing) {
	name := cleanName(filepath.Base(path)) + "/"
	if !isClaimed(name) {
		before := len(c.Students)
		c.addClass(path, withoutReadme(content), 0)
		if len(c.Students) == before+1 {
			c.doubtLoneStudent(c.Students[before])
		}
		return
	}
	for i, e := range content.entries {
		content.entries[i].name = name + e.name
	}
	content.entries = append(content.entries, entry{name: name})
	c.addClass(path, content, 0)
}

func withoutReadme(content listing) listing {
	content.drop(entry.whyReadme)
	return content
}

// doubtLoneStudent warns if the only student of a folder looks like a class.
func (c *collector) doubtLoneStudent(s *Student) {
	entries := withoutSpares(s.entries)
	if len(entries) == 1 && extension(entries[0].name) == ".zip" && entries[0].err == nil {
		content, _ := c.openZip(entries[0]) // a damaged zip is reported when it is read
		entries = content.entries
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
	content, err := c.openZip(entry{path: s.path})
	if err != nil {
		if alone {
			return false, err
		}
		return false, nil
	}
	// Among others, a zip with a student's name is judged as it would be in their folder.
	mayPose := !alone && c.namesStudent(stem(name)) && holdsClass(content.entries)
	if mayPose || isOneStudent(stem(name), content.entries) {
		c.closeLastZip()
		return false, nil
	}
	c.addClass(s.path, withoutReadme(content), 1)
	return true, nil
}

// openZip lists a zip that may hold a class. One on disk stays open, and has
// no limit on its size.
func (c *collector) openZip(e entry) (listing, error) {
	var content io.ReaderAt
	if e.zipped != nil {
		data, err := e.read(&limit.Budget{Limit: limit.Submission})
		if err != nil {
			return listing{}, err
		}
		content = bytes.NewReader(data)
	} else {
		file, err := os.Open(e.path)
		if err != nil {
			return listing{}, err
		}
		c.zips, content = append(c.zips, file), file
	}
	files, err := archive.List(content, e.size(), limit.ClassFiles)
	if err != nil {
		return listing{}, err
	}
	if format.IsDocument(files) {
		return listing{}, nil
	}
	inside := listZip(files)
	inside.entries = unwrap(inside.entries, func(folder string) bool { return !isClaimed(folder + "/") })
	return inside, nil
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

func holdsClass(entries []entry) bool { return isDownload(entries) || isLoneResponseSheet(entries) }
