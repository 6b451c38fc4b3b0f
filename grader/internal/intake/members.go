package intake

import (
	"cmp"
	"fmt"
	"path"
	"slices"
	"strings"

	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/intake/limit"
	"lrgrade/grader/internal/intake/platform"
)

// A member is a file or folder at the top of a class, with all that is in it.
type member struct {
	entries []entry
	claims  []*platform.Claim // for each entry
	bundle  *bundle           // if it holds the work of others, or seems to
}

// addClass sorts the content of a class, found inside depth zips, by student.
func (c *collector) addClass(origin string, content listing, depth int) {
	// What is hidden at the top of a class is nobody's.
	content.drop(func(e entry) string {
		if e.isSpare() && standingOf(e.top()) == hidden {
			return whyHidden
		}
		return ""
	})
	claims := c.claimsIn(origin, &content)
	place := shown(origin)
	for _, o := range content.omitted {
		c.omit(path.Join(place, o.What), o.Why)
	}
	members := membersOf(content.entries, claims)
	c.findBundles(origin, members, depth)
	for _, m := range members {
		switch {
		case m.bundle != nil:
			c.addBundle(origin, m)
		case m.isClaimed():
			c.addClaimed(origin, m)
		case m.entries[0].isSpare() && !m.isFolder():
			// A stray backup must not take the id of a student in a later folder.
			c.late = append(c.late, func() { c.addPlain(origin, m.entries...) })
		default:
			c.addPlain(origin, m.entries...)
		}
	}
}

func membersOf(entries []entry, claims []*platform.Claim) []*member {
	var members []*member
	folders := map[string]*member{}
	for i, e := range entries {
		top, _, inFolder := strings.Cut(e.name, "/")
		m := folders[top]
		if m == nil || !inFolder {
			m = &member{}
			members = append(members, m)
		}
		if inFolder {
			folders[top] = m
		}
		m.entries, m.claims = append(m.entries, e), append(m.claims, claims[i])
	}
	return members
}

func (m *member) isFolder() bool { return strings.Contains(m.entries[0].name, "/") }

func (m *member) isClaimed() bool {
	return slices.ContainsFunc(m.claims, func(claim *platform.Claim) bool { return claim != nil })
}

// addClaimed gives each entry to the student whom a platform named it after.
func (c *collector) addClaimed(origin string, m *member) {
	for i, e := range m.entries {
		claim := m.claims[i]
		if claim == nil {
			if !e.isFolder() {
				c.addStray(origin, e)
			}
			continue
		}
		s := c.student(keyOf(origin, claim), claim.Who)
		s.named = true
		s.Aliases = append(s.Aliases, aliasesOf(e, claim)...)
		s.cameFrom(download{origin, claim.Download})
		if e.link, e.standing = claim.Link, max(e.standing, standingOfPath(claim.Name)); e.standing == litter {
			c.omit(path.Join(shown(origin), e.name), whySystem)
		} else {
			s.entries = append(s.entries, e.renamed(claim.Name))
		}
	}
}

func aliasesOf(e entry, claim *platform.Claim) []string {
	aliases := []string{e.owner()}
	if label := claim.Who.Canvas; label != nil {
		for _, reading := range label.Readings {
			aliases = append(aliases, reading.Name+"_"+string(reading.User))
		}
	}
	return aliases
}

// addStray adds a file that lies in an unpacked download and is not named as the others are.
func (c *collector) addStray(origin string, e entry) {
	if e.isSpare() || isReadme(path.Base(e.name)) {
		c.omit(path.Join(shown(origin), e.name), cmp.Or(e.standing.why(), whyReadme))
		return
	}
	c.warn("%q lies in a download and bears no student's name; it is graded under the id %q", e.name, e.owner())
	c.addPlain(origin, e)
}

func keyOf(origin string, claim *platform.Claim) studentKey {
	if claim.Submission != "" {
		return studentKey{origin, claim.Download + claim.Submission}
	}
	return studentKey{id: claim.Who.ID}
}

// addPlain gives entries to the student whom their top file or folder is named after.
func (c *collector) addPlain(origin string, entries ...entry) {
	for _, e := range entries {
		id := e.owner()
		s := c.student(studentKey{origin, id}, document.Identity{ID: id})
		s.entries = append(s.entries, e.renamed(strings.TrimPrefix(e.name, id+"/")))
	}
}

func (e entry) top() string {
	top, _, _ := strings.Cut(e.name, "/")
	return top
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

// claimsIn gives a claim, or nil, for each entry. It takes Gradescope's metadata out of the content.
func (c *collector) claimsIn(origin string, content *listing) []*platform.Claim {
	authors := map[string]platform.Authors{} // by the folder of the export
	content.drop(func(e entry) string {
		if !e.isGradescopeMetadata() {
			return ""
		}
		folder, _ := path.Split(e.name)
		data, err := e.read(&limit.Budget{Limit: limit.Submission})
		if err == nil {
			authors[folder], err = platform.Gradescope(data)
		}
		if err != nil && folder == "" {
			c.stop(fmt.Errorf("%s: %w; export the submissions from Gradescope again", path.Join(shown(origin), e.name), err))
		}
		if len(authors[folder]) == 0 && folder != "" {
			return "" // a student's file of that name
		}
		return "says whose the submissions are"
	})
	claims := claimsOf(content.entries)
	if len(authors) == 0 {
		return claims
	}
	for i, e := range content.entries {
		for _, folder := range []string{"", e.top() + "/"} {
			if claim := authors[folder].Claim(folder, e.name); claim != nil {
				claims[i] = claim
				break
			}
		}
	}
	return claims
}

func (e entry) isGradescopeMetadata() bool {
	folder, name := path.Split(e.name)
	if name != platform.GradescopeMetadata {
		return false
	}
	return folder == "" || folder == e.top()+"/" && !isClaimed(folder)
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

// isDownload reports whether a platform named most of the entries, or lists them.
func isDownload(entries []entry) bool {
	entries = withoutSpares(entries)
	unclaimed := 0
	for _, claim := range claimsOf(entries) {
		if claim == nil {
			unclaimed++
		}
	}
	return 2*unclaimed < len(entries) || slices.ContainsFunc(entries, entry.isGradescopeMetadata)
}

// A download is a place where a platform's names were found.
type download struct{ origin, part string }

func (d download) String() string {
	folder, flat := strings.CutSuffix(d.part, platform.Flat)
	if flat {
		return "the loose files of " + path.Join(shown(d.origin), folder)
	}
	return path.Join(shown(d.origin), folder)
}

func (s *Student) cameFrom(d download) {
	if !slices.Contains(s.downloads, d) {
		s.downloads = append(s.downloads, d)
	}
}

// doubtMerges warns of the students whose files were put together from several places.
func (c *collector) doubtMerges() {
	var pairs [][2]download
	merged := map[[2]download][]string{}
	for _, s := range c.Students {
		for i := 1; i < len(s.downloads); i++ {
			pair := [2]download{s.downloads[0], s.downloads[i]}
			if merged[pair] == nil {
				pairs = append(pairs, pair)
			}
			merged[pair] = append(merged[pair], s.ID)
		}
	}
	for _, pair := range pairs {
		c.warn("files from two sources, %s and %s, are graded together for %s; remove one if that is wrong", pair[0], pair[1], someOf(merged[pair]))
	}
}
