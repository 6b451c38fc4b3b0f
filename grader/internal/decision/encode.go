package decision

import (
	"fmt"
	"slices"
	"strings"
	"unicode"
)

// mostShared is how many lines in a row two sides of a merge may have in common.
// With more, git takes them for shared text, and shuffles the decisions around them.
const mostShared = 3

// encode writes an entry as a [[decision]] table that git keeps whole: its id is
// on the first line, on the last, and often enough between them.
func (e entry) encode() string {
	fields := e.fields()
	const afterKey = 2
	fields = slices.Insert(fields, afterKey, "id = "+quote(e.id))
	if len(e.replaces) > 0 {
		fields = append(fields, "replaces = "+listOf(e.replaces, quote))
	}
	lines := append([]string{"# " + e.id, "[[decision]]"}, fields...)
	const afterID = afterKey + 3
	for i := afterID; i < len(lines); i++ {
		if (i-afterID)%(mostShared+1) == mostShared || i == len(lines)-1 {
			lines[i] += " # " + e.id
		}
	}
	return strings.Join(lines, "\n") + "\n"
}

// fields gives a line for each key of a decision. Ids are digests of these
// lines, so a decision that can be written today must always be written alike.
func (d Decision) fields() []string {
	lines := []string{"student = " + quote(d.Student), "question = " + quote(d.Question)}
	if d.Attendance != "" || d.Question == "" && d.Student != "" {
		lines[1] = "attendance = " + quote(string(d.Attendance))
	}
	put := func(key, value string) { lines = append(lines, key+" = "+value) }
	putText := func(key, value string) {
		if value != "" {
			put(key, quote(value))
		}
	}
	if d.IsEmpty() {
		put("withdrawn", "true")
	}
	if d.Accept {
		put("accept", "true")
	}
	if d.Points != nil {
		put("points", d.Points.String())
	}
	if len(d.Waive) > 0 {
		put("waive", listOf(d.Waive, quote))
	}
	if len(d.Lines) > 0 {
		put("lines", listOf(d.Lines, Passage.encode))
	}
	if d.Criteria != nil {
		put("criteria", listOf(d.Criteria, quote))
	}
	putText("transcription", d.Transcription)
	if d.OnPaper && !d.IsEmpty() {
		put("paper", "true")
	}
	putText("comment", d.Comment)
	putText("by", d.By)
	putText("at", d.At)
	putText("answer_fingerprint", d.Seen.Answer)
	putText("question_fingerprint", d.Seen.Question)
	if d.Accept {
		putText("marking_fingerprint", d.Seen.Marking)
	}
	return lines
}

func (p Passage) encode() string {
	return fmt.Sprintf("{ file = %s, first = %d, last = %d, text = %s }", quote(p.File), p.First, p.Last, quote(p.Text))
}

func listOf[T any](values []T, encode func(T) string) string {
	encoded := make([]string, len(values))
	for i, value := range values {
		encoded[i] = encode(value)
	}
	return "[" + strings.Join(encoded, ", ") + "]"
}

// quote gives a TOML string on one line, as two transcriptions would have many lines in common.
func quote(value string) string {
	var out strings.Builder
	for _, r := range value {
		switch {
		case r == '"' || r == '\\':
			out.WriteString(`\` + string(r))
		case r == '\n':
			out.WriteString(`\n`)
		case r == '\t':
			out.WriteString(`\t`)
		case isInvisible(r):
			fmt.Fprintf(&out, `\u%04X`, r)
		default:
			out.WriteRune(r)
		}
	}
	return `"` + out.String() + `"`
}

// isInvisible uses only classes that do not grow with each version of Unicode.
func isInvisible(r rune) bool {
	return unicode.IsControl(r) || r == '\uFEFF' || unicode.In(r, unicode.Zl, unicode.Zp)
}
