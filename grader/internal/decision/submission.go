package decision

import (
	"crypto/sha256"
	"encoding/hex"
	"slices"
	"strings"

	"lrgrade/grader/internal/document"
)

// These start the parts of an answer's fingerprint that are not runs of lines.
const (
	submissionTag = "all:"
	wholeTag      = "bytes:"
)

// A Submission is a student's files, with the digests that have been needed so
// far. It is for one goroutine.
type Submission struct {
	files   []document.File
	digests []string // of each file
	media   map[*document.Media]string
	lines   []inkLine
}

// NewSubmission does no work until a decision is checked or made.
func NewSubmission(files []document.File) *Submission {
	return &Submission{files: files, media: map[*document.Media]string{}}
}

// fingerprint stands for the bytes that were handed in. The files' names and
// order are left out, as they depend on how the class was collected.
func (s *Submission) fingerprint() string {
	return submissionTag + Digest(slices.Sorted(slices.Values(s.ofFiles()))...)
}

func (s *Submission) ofFiles() []string {
	for i := len(s.digests); i < len(s.files); i++ {
		data := s.files[i].Bytes
		if data == nil { // a cell of a response sheet, or a file that would not open
			data = []byte(s.files[i].Title + "\x00" + s.files[i].Text)
		}
		s.digests = append(s.digests, ofBytes(data))
	}
	return s.digests
}

func (s *Submission) ofMedia(media *document.Media) string {
	if s.media[media] == "" {
		s.media[media] = ofBytes(media.Data)
	}
	return s.media[media]
}

func ofBytes(data []byte) string {
	sum := sha256.Sum256(data)
	return wholeTag + hex.EncodeToString(sum[:8])
}

// holdsWhole reports whether some file or picture has this digest.
func (s *Submission) holdsWhole(digest string) bool {
	isPicture := func(b document.Block) bool { return b.Media != nil && s.ofMedia(b.Media) == digest }
	holdsPicture := func(f document.File) bool { return slices.ContainsFunc(f.Blocks, isPicture) }
	return slices.Contains(s.ofFiles(), digest) || slices.ContainsFunc(s.files, holdsPicture)
}

// trimLines drops blank lines and trailing spaces, which come and go when a file is saved again.
func trimLines(text string) string {
	var kept strings.Builder
	for line := range strings.Lines(text) {
		if line = trimLine(line); line != "" {
			kept.WriteString(line)
			kept.WriteByte('\n')
		}
	}
	return kept.String()
}

func trimLine(line string) string { return strings.TrimRight(line, " \t\r\n") }
