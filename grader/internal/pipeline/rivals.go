package pipeline

import (
	"slices"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/ledger"
)

// Rivals gives where the i'th answer was read from, and the student's other
// answers to the question. Each is whole, so that a person can choose it as it is.
func (m *Marked) Rivals(i int) (read, others []document.Range) {
	h := &m.handedIn[i]
	if len(h.answer.Rivals) == 0 {
		return h.answer.Lines, nil
	}
	return h.answer.Lines, wholeRivals(partsOf(h.ledger, h.answer, h.question.ID))
}

// A part is a line of the submission, with what it is to one answer.
type part struct {
	pos                document.Pos
	read, rival, draft bool
}

func partsOf(lines ledger.Ledger, a *answer.Answer, question string) []part {
	var parts []part
	for _, line := range lines {
		holdsLine := func(r document.Range) bool { return r.Has(line.Pos) }
		isDraft := func(run ledger.Run) bool { return run.Role == ledger.Working && run.Question == question }
		if len(line.Runs) > 0 {
			parts = append(parts, part{
				line.Pos, slices.ContainsFunc(a.Lines, holdsLine), slices.ContainsFunc(a.Rivals, holdsLine), slices.ContainsFunc(line.Runs, isDraft),
			})
		}
	}
	return parts
}

func (p part) isOther() bool { return !p.read && (p.rival || p.draft) }

func (p part) touches(next part) bool {
	return p.pos.File == next.pos.File && next.pos.Line-p.pos.Line <= 1
}

// wholeRivals joins each rival to the drafts around it, since the reader may name only the lines that differ.
func wholeRivals(parts []part) []document.Range {
	var rivals []document.Range
	for from := 0; from < len(parts); {
		to := from + 1
		if parts[from].isOther() {
			for to < len(parts) && parts[to].isOther() && parts[to].pos.File == parts[from].pos.File {
				to++
			}
			if r, ok := rivalAt(parts, from, to); ok && !slices.Contains(rivals, r) {
				rivals = append(rivals, r)
			}
		}
		from = to
	}
	return rivals
}

// rivalAt gives the answer that some lines belong to. A few lines that touch the
// answer as read are what the student later corrected in it: the rival is then
// their whole paragraph, unless that holds the correction too.
func rivalAt(parts []part, from, to int) (r document.Range, ok bool) {
	if !slices.ContainsFunc(parts[from:to], func(p part) bool { return p.rival }) {
		return r, false
	}
	read := countRead(parts)
	if to-from < read {
		belongs := func(p part) bool { return p.read || p.isOther() }
		for from > 0 && belongs(parts[from-1]) && parts[from-1].touches(parts[from]) {
			from--
		}
		for to < len(parts) && belongs(parts[to]) && parts[to-1].touches(parts[to]) {
			to++
		}
	}
	r = document.Range{File: parts[from].pos.File, First: parts[from].pos.Line, Last: parts[to-1].pos.Line}
	return r, read == 0 || countRead(parts[from:to]) < read
}

func countRead(parts []part) int {
	n := 0
	for _, p := range parts {
		if p.read {
			n++
		}
	}
	return n
}
