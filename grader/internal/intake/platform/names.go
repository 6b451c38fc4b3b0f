// Package platform knows how Moodle, Canvas, Gradescope and online forms say whose
// work is whose: in the names of downloaded files, and in the columns of response sheets.
package platform

import (
	"strings"

	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/intake/person"
)

// A Claim is a path that a platform has named after its student.
type Claim struct {
	Who  document.Identity
	Name string // the rest of the path: the student's own name for the file

	// Download tells apart the downloads that lie in one place: by their folder, and their layout.
	Download string
	// Submission is the platform's name for the submission, where one student can have several.
	Submission string
	// Link is set for the page that Canvas writes for a submitted address.
	Link bool
}

// Flat ends the Download of a file that Moodle put in no folder of its own.
const Flat = "*"

// Claims finds the owner of each slash-separated path. The claim is nil where
// no platform named the path. The outermost name counts, as all within it is the student's own.
func Claims(paths []string) []*Claim {
	claims := canvasClaims(paths)
	for i, path := range paths {
		if claims[i] == nil {
			claims[i] = moodle(path)
		}
	}
	return claims
}

const moodleMark = "assignsubmission"

// moodle reads "Nome Cognome_123_assignsubmission_file_/a.txt" and its
// variants, at any depth.
func moodle(path string) *Claim {
	before, rest, found := strings.Cut(path, "_"+moodleMark+"_")
	folder := before[:strings.LastIndexByte(before, '/')+1]
	owner := strings.TrimRight(before[len(folder):], "_")
	if !found || owner == "" {
		return nil
	}
	label := document.MoodleLabel{Name: owner}
	if i := strings.LastIndexByte(owner, '_'); i >= 0 && isNumber(owner[i+1:]) {
		label = document.MoodleLabel{Name: strings.TrimSpace(owner[:i]), Number: document.FolderNumber(owner[i+1:])}
	}
	if person.IsAnonymous(label.Name) {
		label.Name = ""
	}
	claim := &Claim{Who: document.Identity{ID: owner, Name: label.Name, Moodle: label}, Name: rest, Download: folder}
	// The name of the submission plug-in comes next: file, onlinetext.
	if i := strings.IndexAny(rest, "_/"); i >= 0 {
		var inFolder bool
		if claim.Name, inFolder = strings.CutPrefix(strings.TrimPrefix(rest[i:], "_"), "/"); !inFolder {
			claim.Download += Flat
		}
	}
	return claim
}

func isNumber(text string) bool { return text != "" && strings.Trim(text, digits) == "" }

const digits = "0123456789"
