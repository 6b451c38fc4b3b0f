package pipeline

import (
	"slices"
	"strconv"
	"strings"
	"unicode"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/code"
	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/notation"
	"lrgrade/grader/internal/phrase"
	"lrgrade/grader/internal/result"
	"lrgrade/lr"
)

// mostRereadings bounds the work on one answer.
const mostRereadings = 12

// doubtBold sends to review each answer that loses points by a capital which may
// be a terminal in bold: Moodle exports a bold "b" as "B". It never changes the points.
func (c *Class) doubtBold(submission notation.Submission, script *answer.Script, marks []result.Question, waived map[string][]string) {
	if !slices.ContainsFunc(submission.Files, func(f document.File) bool { return f.BoldIsCapitals }) {
		return
	}
	for i, handed := range c.answersOf(script) {
		mark := &marks[i]
		if mark.Status == result.Review || handed.answer.Question.Grammar == nil {
			continue
		}
		rereadings := rereadingsOf(submission.Files, *mark, handed.answer.Question.Grammar)
		for _, r := range rereadings[:min(len(rereadings), mostRereadings)] {
			other := submission
			other.Files = r.applyTo(submission.Files)
			if isExcusedIn(c.mark(c.read(other), waived)[i], *mark) {
				c.reviewBold(mark, r)
				break
			}
		}
	}
}

func isExcusedIn(reread, mark result.Question) bool {
	return reread.Status != result.Review && reread.Points > mark.Points && len(mistakesOf(reread)) < len(mistakesOf(mark))
}

func mistakesOf(mark result.Question) []result.Finding {
	return slices.DeleteFunc(slices.Clone(mark.Findings), func(f result.Finding) bool { return f.Role != result.Mistake })
}

func (c *Class) reviewBold(mark *result.Question, r rereading) {
	mark.Status = result.Review
	mark.Findings = append(mark.Findings, result.Finding{
		Key:     string(code.Ambiguous) + ":" + strconv.Itoa(len(mark.Findings)+1),
		Role:    result.Unread,
		Code:    code.Ambiguous,
		Message: phrase.IntakeMaybeBold.In(c.Exam.Language, strings.TrimSpace(r.text)),
		Pos:     r.pos,
	})
}

// A rereading is a line with some of its capitals in lower case.
type rereading struct {
	pos  document.Pos
	text string
}

func (r rereading) applyTo(files []document.File) []document.File {
	files = slices.Clone(files)
	for i, file := range files {
		if file.Name == r.pos.File {
			lines := strings.Split(file.Text, "\n")
			lines[r.pos.Line-1] = r.text
			files[i].Text = strings.Join(lines, "\n")
		}
	}
	return files
}

// rereadingsOf lowers the doubtful capitals in the lines of a mark's mistakes: each alone, and all of a line.
func rereadingsOf(files []document.File, mark result.Question, g *lr.Grammar) (all []rereading) {
	seen := map[document.Pos]bool{}
	for _, mistake := range mistakesOf(mark) {
		pos := mistake.Pos
		file := slices.IndexFunc(files, func(f document.File) bool { return f.Name == pos.File && f.BoldIsCapitals })
		if file < 0 || pos.Line == 0 || seen[pos] {
			continue
		}
		seen[pos] = true
		lines := strings.Split(files[file].Text, "\n")
		if pos.Line > len(lines) {
			continue
		}
		line := []rune(lines[pos.Line-1])
		whole, found := slices.Clone(line), 0
		for i, r := range line {
			if found < mostRereadings && isTerminalInCapitals(r, g) {
				one := slices.Clone(line)
				one[i], whole[i], found = unicode.ToLower(r), unicode.ToLower(r), found+1
				all = append(all, rereading{pos, string(one)})
			}
		}
		if found > 1 {
			all = append(all, rereading{pos, string(whole)})
		}
	}
	return all
}

func isTerminalInCapitals(r rune, g *lr.Grammar) bool {
	if !unicode.IsUpper(r) {
		return false
	}
	symbol, known := g.Lookup(string(unicode.ToLower(r)))
	return known && g.IsTerminal(symbol)
}
