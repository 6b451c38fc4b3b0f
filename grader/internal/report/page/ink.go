package page

import (
	"cmp"
	"slices"
	"strings"

	"lrgrade/grader/internal/ledger"
	"lrgrade/grader/internal/result"
	"lrgrade/grader/internal/slab"
)

// mostStains bounds the pieces that are picked out in one line. With more, all of it is.
const mostStains = 32

// An inking is how one line of a file was read. The ledger's lines have lost
// their markup, and several of them may come from this one.
type inking struct {
	questions []string // those that it is answer or working for
	roles     roleSet
	stains    []stain
	flag      result.Role // of the finding that points here, if any
}

type roleSet uint16

func setOf(roles ...ledger.Role) roleSet {
	var set roleSet
	for _, role := range roles {
		set |= 1 << role
	}
	return set
}

func (s roleSet) has(role ledger.Role) bool { return s&setOf(role) != 0 }

// A stain is some bytes of a source line that earn nothing, and must not pass unnoticed.
type stain struct {
	from, to int
	role     ledger.Role
}

// ink spreads a ledger over the lines that the page lists, and gives the roles that show there.
func (s *script) ink(entries ledger.Ledger) (shown roleSet) {
	var src *source
	var ids slab.Slab[string]
	for i := range s.sources {
		s.sources[i].inkings = make([]inking, len(s.sources[i].lines))
	}
	for i := range entries {
		entry := &entries[i]
		if src == nil || src.Name != entry.Pos.File {
			src = s.source(entry.Pos.File)
		}
		if src != nil && src.hasLine(entry.Pos.Line) {
			in := &src.inkings[entry.Pos.Line-1]
			in.add(entry, src.lines[entry.Pos.Line-1], &ids)
			shown |= in.roles
		}
	}
	for i := range s.sources {
		bridge(s.sources[i].inkings)
	}
	return shown
}

func (in *inking) add(entry *ledger.Line, line string, ids *slab.Slab[string]) {
	for _, run := range entry.Runs {
		in.roles |= setOf(run.Role)
		switch run.Role {
		case ledger.Answer, ledger.Working:
			if run.Question != "" && !slices.Contains(in.questions, run.Question) {
				in.questions = ids.Append(in.questions, run.Question)
			}
		case ledger.Unread, ledger.Unseen, ledger.Spare:
			if len(in.stains) < mostStains {
				in.stains = append(in.stains, stainOf(entry, run, line))
			} else {
				in.stains[0] = wholeLine(line, min(run.Role, in.stains[0].role))
			}
		}
	}
}

// stainOf finds a run in the source line. Where markup or folding has changed it, the whole line stands for it.
func stainOf(entry *ledger.Line, run ledger.Run, line string) stain {
	if at := strings.Index(line, entry.Text); at >= 0 {
		return stain{at + run.From, at + run.To, run.Role}
	}
	text := entry.Text[run.From:run.To]
	if text == "" || entry.Picture || strings.Count(line, text) != strings.Count(entry.Text, text) {
		return wholeLine(line, run.Role)
	}
	end := 0
	for range strings.Count(entry.Text[:run.To], text) {
		end += strings.Index(line[end:], text) + len(text)
	}
	return stain{end - len(text), end, run.Role}
}

func wholeLine(line string, role ledger.Role) stain {
	return stain{len(line) - len(strings.TrimLeft(line, " \t")), len(line), role}
}

// bridge gives a question the blank lines and the bare markup between two of its lines.
func bridge(inkings []inking) {
	last := -1
	for i := range inkings {
		if inkings[i].roles == 0 {
			continue
		}
		if last >= 0 && slices.Equal(inkings[last].questions, inkings[i].questions) {
			for gap := last + 1; gap < i; gap++ {
				inkings[gap].questions, inkings[gap].roles = inkings[i].questions, inkings[i].roles&setOf(ledger.Answer, ledger.Working)
			}
		}
		last = i
	}
}

// flag notes the lines that a question's root mistakes and doubts point at. A doubt prevails.
func (s *script) flag(q *result.Question) {
	for i := range q.Findings {
		f := &q.Findings[i]
		isOpenDoubt := f.Role == result.Unread && q.Status == result.Review
		isFlagged := f.Role == result.Mistake || isOpenDoubt
		if src := s.source(f.Pos.File); isFlagged && src != nil && src.hasLine(f.Pos.Line) {
			if in := &src.inkings[f.Pos.Line-1]; in.flag != result.Unread {
				in.flag = f.Role
			}
		}
	}
}

// stained writes a line with its stains.
func (s *script) stained(line string, stains []stain) {
	slices.SortStableFunc(stains, func(a, b stain) int { return cmp.Or(cmp.Compare(a.from, b.from), cmp.Compare(a.role, b.role)) })
	done := 0
	for _, stain := range stains {
		if from := max(stain.from, done); from < stain.to {
			s.Text(line[done:from])
			s.stain(stain.role, line[from:stain.to])
			done = stain.to
		}
	}
	s.Text(line[done:])
}

func (s *script) stain(role ledger.Role, text string) {
	switch role {
	case ledger.Unseen:
		s.Wrap("<s>", text, "</s>")
	case ledger.Spare:
		s.Wrap("<u>", text, "</u>")
	default:
		s.Wrap("<mark>", text, "</mark>")
	}
}
