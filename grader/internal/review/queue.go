package review

import (
	"cmp"
	"slices"
	"strconv"

	"lrgrade/grader/internal/decision"
	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/pipeline"
	"lrgrade/grader/internal/result"
)

// likeness is equal for two answers to a question when a decision that is right
// for one is right for the other. That takes the same findings and the same
// decision so far and, where the findings do not tell all, the same content.
func likeness(marked *pipeline.Marked, e *entry, now *decision.Case) string {
	mark := &marked.Questions[e.question]
	var parts []string
	for _, finding := range mark.Findings {
		parts = append(parts, finding.Key+"\x00"+string(finding.Role)+"\x00"+string(finding.Code)+"\x00"+finding.Cost.String())
	}
	slices.Sort(parts)
	said := e.decision
	said.Student, said.By, said.At, said.Seen = "", "", "", decision.Fingerprints{}
	parts = append(parts, e.seen.Question, string(mark.Status), mark.Points.String(), said.Revision(), strconv.FormatBool(marked.Absent))
	// Nothing tells whether two scripts on paper are alike, until they are entered.
	if e.student.member.IsOnPaper() && said.Transcription == "" {
		parts = append(parts, marked.ID)
	}

	doubted := wasDoubted(mark)
	hasPictures := mark.Detail != nil && len(mark.Detail.Pictures) > 0
	if doubted || hasPictures || marked.HasOwnGrammar(e.question) {
		parts = append(parts, now.Content())
	}
	// Nothing tells whether two files that cannot be opened are alike.
	if doubted && slices.ContainsFunc(marked.Files, func(f document.File) bool { return f.Problem != nil }) {
		parts = append(parts, marked.ID)
	}
	return decision.Digest(parts...)
}

// A group is the answers to a question that are alike. It is never empty.
type group []*entry

// state stands for the group's members and all that is seen of them.
func (g group) state() string {
	states := make([]string, len(g))
	for i, e := range g {
		states[i] = e.state()
	}
	return decision.Digest(states...)
}

// A section is a part of a question's queue. They are in order of need.
type section int

const (
	doubts section = iota
	mistakes
	blanks
	correct
	decided
	unentered
	absent
)

func (e *entry) section() section {
	switch {
	case e.isOpen():
		return doubts
	case e.awaitsEntry():
		return unentered
	case e.student.member.Absent:
		return absent
	case e.decision.Settles() || e.decision.ReplacesAnswer() && !e.decision.OnPaper:
		return decided
	case e.mark.Status == result.Missing:
		return blanks
	case e.mark.Status == result.Correct && len(e.decision.Waive) == 0:
		return correct
	}
	return mistakes
}

// queue groups the answers to a question: doubts first, and larger groups before smaller.
func (x *index) queue(question int) []group {
	if groups, known := x.queues[question]; known {
		return groups
	}
	var groups []group
	places := make(map[string]int, len(x.students))
	for _, s := range x.students {
		e := s.entries[question]
		place, ok := places[e.likeness]
		if !ok {
			place, places[e.likeness] = len(groups), len(groups)
			groups = append(groups, nil)
		}
		groups[place] = append(groups[place], e)
	}
	slices.SortStableFunc(groups, func(a, b group) int {
		return cmp.Or(cmp.Compare(a[0].section(), b[0].section()), cmp.Compare(len(b), len(a)))
	})
	x.queues[question] = groups
	return groups
}

// placeOf gives the index of an answer's group in its question's queue.
func placeOf(queue []group, e *entry) int {
	return slices.IndexFunc(queue, func(g group) bool { return g[0].likeness == e.likeness })
}

// walk lists the groups of all the queues, from the one after e round to e's own.
// With no e it starts at the beginning.
func (x *index) walk(e *entry) []group {
	var all []group
	start := 0
	for question := range x.class.Exam.Questions() {
		queue := x.queue(question)
		if e != nil && e.question == question {
			start = len(all) + placeOf(queue, e) + 1
		}
		all = append(all, queue...)
	}
	return slices.Concat(all[start:], all[:start])
}

// nextIn gives the first answer after e that is in one of the sections, or nil.
func (x *index) nextIn(e *entry, sections ...section) *entry {
	for _, g := range x.walk(e) {
		isOwn := e != nil && g[0].question == e.question && g[0].likeness == e.likeness
		if !isOwn && slices.Contains(sections, g[0].section()) {
			return g[0]
		}
	}
	return nil
}

// nextDoubt gives the doubt to take up after e, or nil. It finishes one question before the next.
func (x *index) nextDoubt(e *entry) *entry {
	if e != nil && !e.isOpen() {
		if first := x.queue(e.question)[0][0]; first.isOpen() {
			return first
		}
	}
	return x.nextIn(e, doubts)
}

// studentsNextDoubt gives the same student's next answer in doubt, or e if there is no other.
func (e *entry) studentsNextDoubt() *entry {
	entries := e.student.entries
	for _, other := range slices.Concat(entries[e.question+1:], entries[:e.question]) {
		if other.isOpen() {
			return other
		}
	}
	return e
}
