package decision

import (
	"crypto/sha256"
	"slices"

	"lrgrade/grader/internal/document"
)

// A Reading is an answer as the reader gives it. Older decisions hold a
// fingerprint of one. A match shows that the answer is unchanged, but a mismatch
// shows nothing, since it may be the reader that has changed.
type Reading struct {
	Text     string
	Pictures []document.Block
}

func (r Reading) matches(seen string, files []document.File) bool {
	return seen == r.fingerprint(files, false) || seen == r.fingerprint(files, true)
}

func (r Reading) mayBeAnywhere() bool {
	return trimLines(r.Text) == "" || slices.ContainsFunc(r.Pictures, func(b document.Block) bool { return b.Media == nil })
}

func (r Reading) fingerprint(files []document.File, withFiles bool) string {
	parts := []string{trimLines(r.Text)}
	for _, picture := range r.Pictures {
		parts = appendMedia(parts, picture.Media)
	}
	for i := 0; withFiles && i < len(files); i++ {
		parts = appendFile(parts, &files[i])
	}
	return Digest(parts...)
}

func appendFile(parts []string, file *document.File) []string {
	parts = appendMedia(append(parts, trimLines(file.Text)), file.Original)
	for i := range file.Blocks {
		parts = appendMedia(parts, file.Blocks[i].Media)
	}
	if file.Problem != nil {
		parts = append(parts, file.Name, string(file.Problem.Fault))
	}
	return parts
}

func appendMedia(parts []string, media *document.Media) []string {
	if media == nil {
		return parts
	}
	sum := sha256.Sum256(media.Data)
	return append(parts, string(sum[:]))
}
