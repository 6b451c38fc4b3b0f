package intake

import (
	"cmp"
	"path/filepath"
	"slices"
	"strings"

	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/intake/person"
	"lrgrade/grader/internal/intake/platform"
	"lrgrade/grader/internal/intake/roster"
)

// A bundle is a download or a response sheet that lies where a student's file
// would. It may be a student's all the same, who must not pose as others by it.
type bundle struct {
	kind   string
	owners map[studentKey]bool // of a download
	unpack func()

	// own is set if its name or its content makes it one student's.
	own bool
}

// findBundles looks into the members of a class, and decides which bundles are a student's own.
func (c *collector) findBundles(origin string, members []*member, depth int) {
	for _, m := range members {
		m.bundle = c.unpackedDownload(origin, m)
	}
	for _, m := range suspects(members) {
		file, _ := m.soleFile()
		m.bundle = c.bundleIn(filepath.Join(origin, file.name), file, depth, len(members) == 1)
	}
	bundled := slices.DeleteFunc(slices.Clone(members), func(m *member) bool { return m.bundle == nil })
	amongStudents := len(bundled) < len(members) || len(c.Students) > 0
	names := make([]document.Identity, len(bundled))
	for i, m := range bundled {
		names[i].ID = m.entries[0].owner()
	}
	for i, match := range roster.Find(c.listed, names) {
		listed, b := match.Rows != nil && match.Group == "", bundled[i].bundle
		seemsOwn := b.own || isStudentID(names[i].ID)
		b.own = listed || amongStudents && seemsOwn
	}
}

// isStudentID reports whether a name can only be a student's. A download is often named after its date.
func isStudentID(name string) bool { return person.IsPersonal(name) && !platform.IsDate(name) }

func (c *collector) namesStudent(name string) bool {
	return isStudentID(name) || roster.Find(c.listed, []document.Identity{{ID: name}})[0].Rows != nil
}

func (c *collector) addBundle(origin string, m *member) {
	keep := func(because string) {
		c.warn("%q looks like %s, but %s; it is graded as the work of %q alone. If it is not, give it by itself, under another name",
			m.entries[0].top(), m.bundle.kind, because, m.entries[0].owner())
		c.addPlain(origin, m.entries...)
	}
	decide := func() {
		for key := range m.bundle.owners {
			if s := c.known[key]; s != nil && len(m.bundle.owners) == 1 {
				keep("then " + someOf([]string{s.ID}) + " would have files from two sources")
				return
			}
		}
		if m.bundle.own {
			keep("seems to be one student's")
		} else {
			m.bundle.unpack()
		}
	}
	if len(m.bundle.owners) == 1 {
		c.late = append(c.late, decide) // the student's real submission may come later
	} else {
		decide()
	}
}

// unpackedDownload recognises a folder with a platform's names inside it.
func (c *collector) unpackedDownload(origin string, m *member) *bundle {
	inside := func(claim *platform.Claim) bool { return claim != nil && strings.Contains(claim.Download, "/") }
	if !slices.ContainsFunc(m.claims, inside) {
		return nil
	}
	b := &bundle{kind: "a download", owners: ownersOf(origin, m.claims), unpack: func() { c.addClaimed(origin, m) }}
	for i, e := range m.entries {
		isOwnWork := m.claims[i] == nil && !e.isFolder() && !e.isSpare()
		b.own = b.own || isOwnWork && len(b.owners) == 1
	}
	return b
}

func ownersOf(origin string, claims []*platform.Claim) map[studentKey]bool {
	owners := map[studentKey]bool{}
	for _, claim := range claims {
		if claim != nil {
			owners[keyOf(origin, claim)] = true
		}
	}
	return owners
}

// soleFile gives the file of a member that is one, or a folder with nothing else in it.
func (m *member) soleFile() (entry, bool) {
	files := slices.DeleteFunc(slices.Clone(withoutSpares(m.entries)), entry.isFolder)
	if len(files) != 1 || files[0].err != nil {
		return entry{}, false
	}
	return files[0], true
}

// suspects picks the files that might hold a whole class. Opening every zip
// and sheet would be slow, and one that holds a class is among the largest.
func suspects(members []*member) (picked []*member) {
	const most = 40
	kinds := map[string]int{".zip": 0, ".csv": 1, ".tsv": 1, ".xlsx": 2, ".ods": 2}
	var ofKind [3][]*member
	sizes := map[*member]int64{}
	for _, m := range members {
		file, sole := m.soleFile()
		kind, known := kinds[extension(file.name)]
		mayHoldClass := known || len(members) == 1
		if sole && mayHoldClass && !m.isClaimed() {
			ofKind[kind], sizes[m] = append(ofKind[kind], m), file.size()
		}
	}
	for _, kind := range ofKind {
		slices.SortStableFunc(kind, func(a, b *member) int { return cmp.Compare(sizes[b], sizes[a]) })
		picked = append(picked, kind[:min(len(kind), most)]...)
	}
	return picked
}

// bundleIn recognises a file that is a response sheet or the zip of a download.
// One that is alone in its class may be a sheet under any name.
func (c *collector) bundleIn(origin string, file entry, depth int, alone bool) *bundle {
	const deepest = 2
	switch isZip := extension(file.name) == ".zip"; {
	case isSheet(file.name), alone && !isZip:
		return c.sheetIn(origin, file)
	case !isZip || depth >= deepest:
		return nil
	}
	open := len(c.zips)
	content, _ := c.openZip(file) // a student's damaged zip is reported when it is read
	unpack := func() { c.addClass(origin, withoutReadme(content), depth+1) }
	switch {
	case isDownload(content.entries):
		return &bundle{kind: "a download", owners: ownersOf(origin, claimsOf(content.entries)), unpack: unpack}
	case isLoneResponseSheet(content.entries):
		return &bundle{kind: "a response sheet", unpack: unpack}
	case len(c.zips) > open:
		c.closeLastZip()
	}
	return nil
}

func isSheet(name string) bool {
	return slices.Contains([]string{".csv", ".tsv", ".xlsx", ".ods"}, extension(name))
}
