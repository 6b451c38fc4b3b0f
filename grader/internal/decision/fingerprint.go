package decision

import (
	"crypto/sha256"
	"encoding/binary"
	"encoding/hex"
	"strings"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/document"
)

// Fingerprints stand for an answer and its question as they were at one time.
type Fingerprints struct{ Answer, Question string }

// Digest gives a short fingerprint of some texts.
func Digest(parts ...string) string {
	hash := sha256.New()
	for _, part := range parts {
		hash.Write(binary.AppendUvarint(nil, uint64(len(part))))
		hash.Write([]byte(part))
	}
	return hex.EncodeToString(hash.Sum(nil)[:8])
}

// AnswerFingerprint stands for what a student handed in for one question. It
// ignores the rest of the submission, unless the answer could be anywhere in it.
func AnswerFingerprint(written *answer.Answer, files []document.File) string {
	parts := []string{trimLines(written.Text)}
	anywhere := parts[0] == ""
	for _, picture := range written.Pictures {
		anywhere = anywhere || picture.Media == nil
		parts = appendMedia(parts, picture.Media)
	}
	for _, doubt := range written.Doubts {
		switch doubt.Reason {
		case answer.Unread, answer.Rival, answer.Ambiguous:
			parts = append(parts, doubt.Text)
		case answer.BadFile, answer.Oversized:
			anywhere = true
		}
	}
	if anywhere {
		for i := range files {
			parts = appendFile(parts, &files[i])
		}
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

// trimLines drops blank lines and trailing spaces, which come and go when a file is saved again.
func trimLines(text string) string {
	var kept strings.Builder
	for line := range strings.Lines(text) {
		if line = strings.TrimRight(line, " \t\r\n"); line != "" {
			kept.WriteString(line)
			kept.WriteByte('\n')
		}
	}
	return kept.String()
}
