package intake

import (
	"path/filepath"
	"slices"

	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/intake/person"
	"lrgrade/grader/internal/intake/roster"
)

// makeOne turns what was collected as a class into one student, unless it is plainly a class.
func (c *collector) makeOne(sources []source) error {
	known := onRoster(c.Students, c.listed)
	if len(known) > 1 || isPlainlyClass(c.Students) || len(sources) == 0 {
		return nil
	}
	entries, err := c.listAll(sources)
	if err != nil || len(entries) == 0 {
		return err
	}
	if len(c.Students) == 1 {
		// Only at the top of a class is a README the teacher's.
		if s := c.Students[0]; !s.named {
			s.entries = append(s.entries, slices.DeleteFunc(entries, func(e entry) bool {
				return !isReadme(e.name) || slices.Contains(s.entries, e)
			})...)
		}
		return nil
	}
	id := submissionName(sources)
	if len(known) == 1 && len(onRoster([]*Student{{Identity: document.Identity{ID: id}}}, c.listed)) == 0 {
		id = known[0].ID // the roster may give the variant
	}
	var doubtful []string
	for _, s := range c.Students {
		if s.ID != id && !isPartName(s.ID) {
			doubtful = append(doubtful, s.ID)
		}
	}
	c.Students, c.Warnings = nil, nil
	clear(c.taken)
	c.enrol(document.Identity{ID: id}, ".").entries = entries
	if len(doubtful) > 1 {
		c.warn("%s are graded together, as the files of one student", someOf(doubtful))
	}
	return nil
}

// onRoster gives a student for each row of the roster that one of them matches.
func onRoster(students []*Student, listed []roster.Entry) []*Student {
	var known []*Student
	seen := map[int]bool{}
	for i, match := range roster.Find(listed, identitiesOf(students)) {
		if match.Rows != nil && !seen[match.Rows[0]] {
			known, seen[match.Rows[0]] = append(known, students[i]), true
		}
	}
	return known
}

// isPlainlyClass reports whether two of the students are surely people, and not files.
func isPlainlyClass(students []*Student) bool {
	people := 0
	for _, s := range students {
		// Scanners and cameras number their pictures too.
		isPerson := person.IsPersonal(s.ID) && !isPartName(s.ID) && !isAllPictures(s.entries)
		if s.named || isPerson {
			people++
		}
	}
	return people > 1
}

func isAllPictures(entries []entry) bool {
	pictures := []string{".jpg", ".jpeg", ".png", ".heic", ".webp", ".tif", ".tiff", ".bmp", ".gif"}
	return !slices.ContainsFunc(entries, func(e entry) bool { return !slices.Contains(pictures, extension(e.name)) })
}

// listAll lists the sources as the content of one student's folder.
func (c *collector) listAll(sources []source) ([]entry, error) {
	var entries []entry
	for _, s := range sources {
		file := entry{name: cleanName(filepath.Base(s.given)), path: s.path}
		if !s.isFolder {
			if file.standing = standingOf(file.name); file.standing != litter {
				entries = append(entries, file)
			}
			continue
		}
		prefix := ""
		if len(sources) > 1 {
			prefix = cleanName(filepath.Base(s.path)) + "/"
		}
		inner, err := listFolder(s.path, prefix, c.skip)
		if err != nil {
			return nil, err
		}
		entries = append(entries, inner.entries...)
	}
	return entries, nil
}

// submissionName is the id that the sources would have as a member of a class.
func submissionName(sources []source) string {
	switch first := sources[0]; {
	case len(sources) > 1:
		return cleanName(filepath.Base(filepath.Dir(first.path)))
	case first.isFolder:
		return cleanName(filepath.Base(first.path))
	default:
		return stem(cleanName(filepath.Base(first.given)))
	}
}
