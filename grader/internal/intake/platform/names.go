// Package platform knows how Moodle, Canvas and online forms say whose work is
// whose: in the names of downloaded files, and in the columns of response sheets.
package platform

import (
	"strings"

	"lrgrade/grader/internal/document"
)

// A Claim is a path that a platform has named after its student.
type Claim struct {
	Who  document.Identity
	Name string // the rest of the path: the student's own name for the file

	// Link is set for the page that Canvas writes for a submitted address.
	Link bool

	canvasFile string
}

// Claims finds the owner of each slash-separated path. The claim is nil where
// no platform named the path.
func Claims(paths []string) []*Claim {
	claims := make([]*Claim, len(paths))
	for i, path := range paths {
		if claims[i] = moodle(path); claims[i] == nil {
			claims[i] = canvas(path)
		}
	}
	dropLookalikes(claims)
	return claims
}

// moodle reads "Nome Cognome_123_assignsubmission_file_/a.txt" and its
// variants, at any depth.
func moodle(path string) *Claim {
	owner, rest, found := strings.Cut(path, "_assignsubmission_")
	if !found {
		return nil
	}
	owner = strings.TrimRight(owner[strings.LastIndexByte(owner, '/')+1:], "_")
	if owner == "" {
		return nil
	}
	claim := &Claim{Who: document.Identity{ID: owner, Name: owner}}
	if i := strings.LastIndexByte(owner, '_'); i >= 0 && isNumber(owner[i+1:]) {
		claim.Who.Name, claim.Who.MoodleID = strings.TrimSpace(owner[:i]), owner[i+1:]
	}
	if claim.Who.Name == "Participant" || claim.Who.Name == "Partecipante" {
		claim.Who.Name = ""
	}
	// The name of the submission plug-in comes next: file, onlinetext.
	claim.Name = rest
	if i := strings.IndexAny(rest, "_/"); i >= 0 {
		claim.Name = strings.TrimPrefix(strings.TrimPrefix(rest[i:], "_"), "/")
	}
	return claim
}

// canvas reads "cognomenome[_LATE]_user_file_a.txt", "cognomenome_user_text.html"
// and "[LATE_]anon_code_file_a.txt". Canvas makes no folders, but a zip that a
// student handed in may have been unpacked into one.
func canvas(path string) *Claim {
	top, inner, isFolder := strings.Cut(path, "/")
	name, rest, _ := strings.Cut(strings.TrimPrefix(top, "LATE_"), "_")
	user, rest, _ := strings.Cut(strings.TrimPrefix(rest, "LATE_"), "_")
	if name == "" || user == "" || name != strings.ToLower(name) || strings.Contains(name, " ") || namesTheExam(name) {
		return nil
	}
	claim := &Claim{Who: document.Identity{ID: name + "_" + user}, Name: rest, Link: rest == "link.html"}
	if name != "anon" {
		if !isSerial(user) {
			return nil
		}
		claim.Who.Name, claim.Who.CanvasID = name, user
	}
	if rest != "text.html" && !claim.Link {
		file, own, _ := strings.Cut(rest, "_")
		if !isSerial(file) || own == "" {
			return nil
		}
		claim.canvasFile, claim.Name = file+"_"+own, own
	}
	if isFolder {
		claim.Name += "/" + inner
	}
	return claim
}

// dropLookalikes withdraws Canvas claims on names such as
// "lfc_2025_123456_cognome.txt", which would make one student of a whole class.
// Canvas never gives two files one number, and a year is seldom its only user.
func dropLookalikes(claims []*Claim) {
	type upload struct{ owner, number string }
	uploads, count, fake := map[upload]string{}, map[string]int{}, map[string]bool{}
	for _, claim := range claims {
		if claim == nil || claim.canvasFile == "" {
			continue
		}
		number, _, _ := strings.Cut(claim.canvasFile, "_")
		key := upload{claim.Who.ID, number}
		if file, seen := uploads[key]; !seen {
			uploads[key] = claim.canvasFile
			count[key.owner]++
		} else if file != claim.canvasFile {
			fake[key.owner] = true
		}
	}
	for i, claim := range claims {
		if claim == nil || claim.canvasFile == "" {
			continue
		}
		const fewUsers, manyFiles = 3, 12
		files := count[claim.Who.ID]
		if fake[claim.Who.ID] || len(count) <= fewUsers && files > manyFiles || len(count) == 1 && files > 1 && isDate(claim.Who.CanvasID) {
			claims[i] = nil
		}
	}
}

func namesTheExam(word string) bool {
	switch strings.TrimRight(word, "0123456789") {
	case "esame", "appello", "compito", "prova", "consegna", "esercizio", "es", "fila", "exam", "homework", "hw", "assignment", "exercise", "ex", "lab", "quiz":
		return true
	}
	return false
}

func isDate(number string) bool {
	return strings.HasPrefix(number, "20") && (len(number) == len("2025") || len(number) == len("20250131"))
}

func isSerial(text string) bool { return isNumber(text) && text[0] != '0' }

func isNumber(text string) bool { return text != "" && strings.Trim(text, "0123456789") == "" }
