package platform

import (
	"slices"
	"strings"

	"lrgrade/grader/internal/document"
)

// An upload is a path in the style of Canvas, which makes no folders in a
// download; a zip that a student handed in may have been unpacked into one.
type upload struct {
	index  int    // among the paths
	folder string // that the download was unpacked into
	inner  string // the path within an unpacked zip, from its slash
	cuts   []cut  // the likeliest first

	doubtful bool
	quiz     bool
}

// A cut is one way to read a name as "name_user_file_own".
type cut struct {
	name, user, file, own string // typed text and links have no file number
}

func (c cut) owner() string { return c.name + "_" + c.user }

func canvasClaims(paths []string) []*Claim {
	byFolder := map[string][]*upload{}
	for i, path := range paths {
		if u := uploadOf(path); u != nil {
			u.index, byFolder[u.folder] = i, append(byFolder[u.folder], u)
		}
	}
	claims := make([]*Claim, len(paths))
	for folder, uploads := range byFolder {
		rank(uploads)
		if uploads = genuine(uploads); folder != "" && !isClassOf(uploads) {
			continue
		}
		for _, u := range uploads {
			claims[u.index] = u.claim()
		}
	}
	return claims
}

// isClassOf reports whether the uploads in a folder are of several people, and so not one student's own files.
func isClassOf(uploads []*upload) bool {
	return slices.ContainsFunc(uploads, func(u *upload) bool { return u.cuts[0].name != uploads[0].cuts[0].name })
}

func uploadOf(path string) *upload {
	top, inner, inFolder := strings.Cut(path, "/")
	u := uploadNamed(top)
	if u == nil && inFolder && !strings.Contains(top, moodleMark) {
		folder := top + "/"
		top, inner, inFolder = strings.Cut(inner, "/")
		if u = uploadNamed(top); u != nil {
			u.folder = folder
		}
	}
	if u != nil && inFolder {
		u.inner = "/" + inner
	}
	return u
}

// uploadNamed reads "name[_LATE]_user_file_a.txt", "name_user_text.html",
// "[LATE_]anon_code_file_a.txt" and a quiz's "name456_question_12_file_a.txt".
// A group's name may have underscores, and end in a number.
func uploadNamed(name string) *upload {
	const mostWords = 16
	words := strings.SplitN(strings.TrimPrefix(name, "LATE_"), "_", mostWords)
	for i := 1; i < len(words); i++ {
		if word := words[i-1]; word != strings.ToLower(word) || strings.ContainsAny(word, " .") || word == moodleMark {
			return nil
		}
		if c, ok := quizCut(words, i); ok {
			return &upload{cuts: []cut{c}, quiz: true}
		}
		if c, ok := cutAt(words, i); ok {
			u := &upload{cuts: []cut{c}}
			if later, ok := cutAt(words, i+1); ok && words[i] != "LATE" && c.name != "anon" {
				u.cuts = append(u.cuts, later)
			}
			return u
		}
	}
	return nil
}

// cutAt takes the first n words for the name.
func cutAt(words []string, n int) (cut, bool) {
	c, rest := cut{name: strings.Join(words[:n], "_")}, words[n:]
	if len(rest) > 0 && rest[0] == "LATE" {
		rest = rest[1:]
	}
	hasUser := len(rest) >= 2 && (isSerial(rest[0]) || c.name == "anon")
	if c.name == "" || !hasUser {
		return cut{}, false
	}
	c.user, c.own = rest[0], strings.Join(rest[1:], "_")
	if c.own == "text.html" || c.own == "link.html" {
		return c, true
	}
	c.file, c.own = rest[1], strings.Join(rest[2:], "_")
	return c, isSerial(c.file) && c.own != ""
}

func quizCut(words []string, n int) (cut, bool) {
	rest := words[n:]
	if len(rest) < 4 || rest[0] != "question" {
		return cut{}, false
	}
	stem := strings.Join(words[:n], "_")
	user := strings.TrimLeft(stem[len(strings.TrimRight(stem, digits)):], "0")
	c := cut{name: strings.TrimSuffix(stem, user), user: user, file: rest[2], own: strings.Join(rest[3:], "_")}
	return c, user != "" && isSerial(rest[1]) && isSerial(c.file)
}

func (u *upload) claim() *Claim {
	c := u.cuts[0]
	claim := &Claim{Who: document.Identity{ID: c.owner()}, Name: c.own + u.inner, Download: u.folder, Link: c.file == "" && c.own == "link.html"}
	if c.name == "anon" {
		return claim
	}
	label := &document.CanvasLabel{Doubtful: u.doubtful}
	for _, c := range u.cuts {
		label.Readings = append(label.Readings, document.CanvasReading{Name: c.name, User: document.UserID(c.user)})
	}
	if u.quiz {
		// Nothing parts the name from the id, and a name may end in digits.
		claim.Who.ID = c.name + c.user
		for i := 1; i < len(c.user); i++ {
			if isSerial(c.user[i:]) {
				label.Readings = append(label.Readings, document.CanvasReading{Name: c.name + c.user[:i], User: document.UserID(c.user[i:])})
			}
		}
		label.Doubtful = strings.ContainsAny(c.name, digits) && isNumber(c.name[len(c.name)-1:])
	}
	claim.Who.Name, claim.Who.Canvas = c.name, label
	return claim
}

func isSerial(text string) bool { return isNumber(text) && text[0] != '0' && len(text) < 20 }
