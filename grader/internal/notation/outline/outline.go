// Package outline decides which exercise and question each line of a paper belongs to.
//
// Headings are evidence, not orders. What each line looks like, which grammar it fits, how its
// label could be read and the order of the exam are scored together, and the assignment that is
// best for the whole paper wins. A numbered list in an essay then moves nothing.
package outline

import (
	"slices"

	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/ledger"
	"lrgrade/grader/internal/notation/layout"
	"lrgrade/grader/internal/rubric"
)

// An Outliner outlines the papers of one exam. It is safe for concurrent use.
type Outliner struct {
	exam     *rubric.Exam
	places   []place
	ids      idWords
	grammars *grammars
	given    given
}

// New makes the outliner of an exam.
func New(exam *rubric.Exam) *Outliner {
	o := &Outliner{exam: exam, places: placesOf(exam), grammars: newGrammars(exam)}
	o.ids, o.given = idWordsOf(o.places), newGiven(exam, o.places)
	return o
}

// A File is the lines of one file, or of one cell of a response sheet.
type File struct {
	*document.File
	Lines []layout.Line
}

// A Line is a line with its place. Its label and the exam's own words are on a line before it, as that line's Lead.
type Line struct {
	layout.Line
	Exercise int              // -1 if it is about none of the exam's
	Suits    ledger.Exercises // those that its content alone does not rule out
	Ties     ledger.Exercises // the others that it could belong to almost as well
	Labelled bool             // a label leads to its exercise, and not its content alone
	shared   bool             // nothing at all tells those from its own
	fit      []int            // for each of the outliner's grammars
}

// IsReadBy reports whether an exercise should look for its answers in the line.
func (l *Line) IsReadBy(exercise int) bool {
	isSharedWith := l.shared && exercise >= 0 && l.Ties.Has(exercise)
	return l.Exercise == exercise || isSharedWith
}

// Fit tells how well a line fits the grammar of a variant, given by its index in an exercise.
func (o *Outliner) Fit(l *Line, exercise, variant int) int {
	if l.fit == nil {
		return 0
	}
	return l.fit[slices.IndexFunc(o.grammars.entries, func(g grammar) bool { return g.exercise == exercise })+variant]
}

// Of gives each line of a paper its place.
func (o *Outliner) Of(files []File) []Line {
	p := o.survey(files)
	return p.placed(p.choose())
}

// WithoutLabel takes off a line a question's id, which a person may type before a transcription.
func (o *Outliner) WithoutLabel(line layout.Line) layout.Line {
	for _, l := range readLabels(line.Text, line.Heading, o.ids) {
		for i := range o.places {
			if at := &o.places[i]; at.question != nil && at.isCalled(l) && l.firmness() >= firm {
				line.Text, line.Words = line.Text[l.end:], nil
				return line
			}
		}
	}
	return line
}

// placed writes out the lines as a route places them.
func (p *paper) placed(r route) []Line {
	lines := make([]Line, 0, len(p.lines)+2*len(p.places))
	for i, joint := range p.joints {
		at := &p.places[r.places[i]]
		template := Line{Exercise: at.exercise, Ties: r.ties[i], Labelled: r.labelled[i]}
		template.shared = r.ties[i] != 0 && p.isTwinOfAll(at.exercise, r.ties[i]) && !r.labelled[i]
		for n := joint.from; n < joint.to; n++ {
			line := template
			line.Line, line.fit, line.Suits = p.lines[n].Line, p.lines[n].fit, r.suits[i]
			line.Section = at.section
			if line.Picture != nil && at.question == nil && !r.labelled[i] {
				// Nothing in a picture says which exercise it is of, but for its name.
				line.Section, line.Ties = p.questionInName(line.Picture.Text), ^ledger.Exercises(0)
			}
			if n == joint.from {
				lines = line.shed(lines, r.cuts[i], ledger.Heading)
			}
			if p.lines[n].quotes {
				lines = line.shed(lines, p.given.prefix(line.Text).end, ledger.Given)
			}
			lines = line.shed(lines, p.replyMark(line.Text), ledger.Heading)
			lines = append(lines, line)
		}
	}
	return lines
}

// shed moves the first bytes of the line to a line of their own.
func (l *Line) shed(lines []Line, bytes int, role ledger.Role) []Line {
	if bytes == 0 {
		return lines
	}
	lead := *l
	lead.Line, lead.fit = layout.Line{Pos: l.Pos, Section: l.Section, Lead: layout.Lead{Text: l.Text[:bytes], Role: role}}, nil
	l.Text, l.Words = l.Text[bytes:], nil
	return append(lines, lead)
}
