package export

import (
	"html"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"

	"lrgrade/grader/internal/phrase"
	"lrgrade/grader/internal/result"
)

// Our comments are wrapped so that a later export can tell them from the teacher's.
const commentStart, commentEnd = `<div class="lrgrade">`, "</ul></div>"

// comment gives the feedback that replaces an old one, with any words that the
// teacher added to ours. A comment that is all the teacher's stays as it is.
func (c Class) comment(o *Outcome, s *result.Student, old string) (text string, ours bool) {
	added, ours := c.teachersPart(o, s, old)
	if !ours {
		o.note("%s: the comment that was already in the file is still there", who(s))
		return "", false
	}
	text = commentStart + "<p>" + asHTML(c.summary(s)) + "</p><ul>"
	for _, q := range s.Questions {
		line := c.say(phrase.ExportQuestion, q.ID, c.number(q.Points), c.number(q.Max))
		if q.Decision != nil && q.Decision.Comment != "" {
			line += ". " + q.Decision.Comment
		}
		text += "<li>" + asHTML(line) + "</li>"
	}
	return text + commentEnd + added, true
}

// teachersPart gives, as HTML, what an earlier export did not write of a comment.
func (c Class) teachersPart(o *Outcome, s *result.Student, old string) (added string, ours bool) {
	if before, rest, found := strings.Cut(old, commentStart); found {
		if _, after, closed := strings.Cut(rest, commentEnd); closed {
			return before + after, true
		}
	}
	// Moodle gives a comment back without its tags, and its editor may change them.
	patterns := commentPatterns()
	plain := oneLine(html.UnescapeString(patterns.tag.ReplaceAllString(old, " ")))
	summary := patterns.summary.FindStringIndex(plain)
	if summary == nil {
		return "", plain == "" && !strings.Contains(old, "<img")
	}
	pieces := patterns.mark.Split(plain[summary[1]:], -1)
	if len(pieces) == 1 {
		return "", false
	}
	kept := []string{plain[:summary[0]]}
	for i, piece := range pieces {
		if i < len(pieces)-1 {
			piece = withoutNextID(piece, s)
		}
		kept = append(kept, withoutRemark(o, s, piece))
	}
	if text := oneLine(strings.Join(kept, " ")); text != "" {
		added = "<p>" + asHTML(text) + "</p>"
	}
	return added, true
}

// withoutNextID takes the id of the next question off what stands between two marks.
// Stripped of its tags, "2 of 2" and "1b" become "2 of 21b", so some of it may be gone.
func withoutNextID(piece string, s *result.Student) string {
	longest := ""
	for _, q := range s.Questions {
		if strings.HasSuffix(piece, q.ID) && len(q.ID) > len(longest) {
			longest = q.ID
		}
	}
	if !strings.Contains(strings.TrimSpace(piece), " ") {
		return ""
	}
	return strings.TrimSuffix(piece, longest)
}

// withoutRemark takes off the comment from a review, which follows a mark after a full stop.
func withoutRemark(o *Outcome, s *result.Student, piece string) string {
	remark, isRemark := strings.CutPrefix(piece, ". ")
	if !isRemark {
		return strings.TrimPrefix(piece, ".")
	}
	var current []string
	for _, q := range s.Questions {
		if q.Decision != nil && q.Decision.Comment != "" {
			current = append(current, oneLine(q.Decision.Comment))
		}
	}
	slices.SortFunc(current, func(a, b string) int { return len(b) - len(a) })
	for _, comment := range current {
		if rest, found := strings.CutPrefix(remark, comment); found {
			return rest
		}
	}
	o.note("%s: the earlier remark %q is no longer in the comment", who(s), strings.TrimSpace(remark))
	return ""
}

func oneLine(text string) string { return strings.Join(strings.Fields(text), " ") }

type patterns struct{ tag, summary, mark *regexp.Regexp }

// commentPatterns match our phrases in either language, as the rubric's may have changed.
var commentPatterns = sync.OnceValue(func() patterns {
	const number = `\d+(?:[.,]\d+)?`
	either := func(p phrase.Phrase, args ...string) *regexp.Regexp {
		fill := strings.NewReplacer(`\{1\}`, args[0], `\{2\}`, args[1], `\{3\}`, args[2])
		return regexp.MustCompile(fill.Replace(regexp.QuoteMeta(p.En) + "|" + regexp.QuoteMeta(p.It)))
	}
	return patterns{
		tag:     regexp.MustCompile(`(?i)</?(div|p|ul|ol|li|br|span|b|i|u|strong|em)\b[^>]*>`),
		summary: either(phrase.ExportSummary, number+"L?", number, number),
		mark:    either(phrase.ExportQuestion, "", number, number),
	}
})

// asHTML escapes text down to one line of ASCII, which suits a worksheet in any encoding.
func asHTML(text string) string {
	var out strings.Builder
	for _, r := range html.EscapeString(text) {
		switch {
		case r == '\n':
			out.WriteString("<br>")
		case r > '~' || r == '\\':
			out.WriteString("&#" + strconv.Itoa(int(r)) + ";")
		case r >= ' ':
			out.WriteRune(r)
		}
	}
	return out.String()
}
