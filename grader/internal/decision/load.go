package decision

import (
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/BurntSushi/toml"

	"lrgrade/grader/internal/charset"
	"lrgrade/grader/internal/rubric"
)

// format is the version of the file that this program reads and writes.
const format = 1

// Load reads the decisions. A file that does not exist holds none. A damaged
// one gives an error that lists every fault with its line.
func (f File) Load() (*Set, error) {
	return f.Follow().Load()
}

// A table is a TOML table before its keys and types are checked.
type table = map[string]any

// A loader puts the files together.
type loader struct {
	questions        map[string][]*rubric.Question // the variants of each
	base             *Set                          // what the files add to
	keys             []Key                         // in order of appearance
	histories        map[Key]history
	faults, warnings []string
}

// A parser checks one reading of one file.
type parser struct {
	*loader
	path, text string
	lines      map[place]int // found only when there is something to report
}

// parse adds to a set the contents of the files, in the order of their paths.
func (f File) parse(base *Set, contents ...[]byte) (*Set, error) {
	l := &loader{questions: variantsByID(f.Exam), base: base, histories: map[Key]history{}}
	for i, data := range contents {
		if err := l.add(f.paths()[i], data); err != nil {
			return nil, err
		}
	}
	set := l.inForce()
	if len(l.faults) > 0 {
		return nil, errors.New(strings.Join(l.faults, "\n"))
	}
	return set, nil
}

func (f File) paths() []string { return append([]string{f.Path}, f.Others...) }

func (l *loader) add(path string, data []byte) error {
	text, ok := charset.Decode(data)
	if !ok && len(data) > 0 {
		return fmt.Errorf("%s:1: this is not a text file; restore it from a copy", path)
	}
	text, top, err := decode(text)
	if err != nil {
		return syntaxError(path, text, err)
	}
	p := &parser{loader: l, path: path, text: text}
	for i, values := range p.tables(top) {
		e := p.entry(i, values)
		before := l.histories[e.Key]
		if before == nil {
			l.keys, before = append(l.keys, e.Key), slices.Clip(l.base.history(e.Key))
		} else if last := before[len(before)-1]; last.file == p && last.isUndated() && e.isUndated() {
			p.warn(place{i, ""}, "%s was already decided on line %d; the last decision counts", e.subject(), p.line(place{last.index, ""}))
		}
		l.histories[e.Key] = before.with(e)
	}
	return nil
}

// decode gives the text as it was read. Only a file that is faulty as it stands is straightened,
// so that what the program wrote reads back to the letter.
func decode(text string) (string, table, error) {
	var top table
	_, err := toml.Decode(text, &top)
	if err != nil {
		text, top = rubric.Straighten(text), nil
		_, err = toml.Decode(text, &top)
	}
	return text, top, err
}

func (k Key) subject() string {
	if k.Question == "" {
		return "the attendance of " + k.Student
	}
	return "question " + k.Question + " of " + k.Student
}

func (e entry) isUndated() bool { return e.At == "" && !e.IsEmpty() }

// tables checks the top of the file and gives its decision tables.
func (p *parser) tables(top table) []table {
	if version, given := top["format"]; given && version != int64(format) {
		if n, ok := version.(int64); ok && n > format {
			p.fault(place{topLevel, "format"}, "format %d is newer than this program, which reads format %d; update grade", n, format)
		} else {
			p.fault(place{topLevel, "format"}, "unknown format; write format = %d", format)
		}
		return nil
	}
	for _, key := range slices.Sorted(maps.Keys(top)) {
		if key != "format" && key != "decision" {
			p.fault(place{topLevel, key}, "unknown key %q; each decision starts with a line [[decision]]", key)
		}
	}
	entries, ok := top["decision"].([]table)
	if _, given := top["decision"]; given && !ok {
		p.fault(place{topLevel, "decision"}, "each decision must start with a line [[decision]], in double brackets")
	}
	return entries
}

// inForce gives the decision that stands on each answer, checked against the exam.
func (l *loader) inForce() *Set {
	set := &Set{students: make(map[string]*Record, len(l.base.students))}
	maps.Copy(set.students, l.base.students)
	for _, key := range l.keys {
		record := set.own(key.Student, l.base)
		record.histories[key.Question] = l.histories[key]
		delete(record.decisions, key.Question)
		standing := l.histories[key].standing()
		if len(standing) == 0 {
			continue
		}
		last, variants := standing[len(standing)-1], l.questions[key.Question]
		if variants == nil && key.Question != "" {
			last.file.warn(place{last.index, "question"}, "the rubric has no question %q; the decision on %s is kept, but changes no mark", key.Question, key.Student)
			continue
		}
		for _, e := range standing {
			e.file.checkPoints(e.index, e.Decision, variants)
		}
		record.decisions[key.Question] = combine(standing)
		if record.decisions[key.Question].Disputed != nil {
			l.warnOfDispute(standing)
		}
	}
	set.Warnings = l.warnings
	return set
}

func (l *loader) warnOfDispute(standing []entry) {
	var places []string
	for _, e := range standing {
		if e.BearsOnMark() {
			places = append(places, fmt.Sprintf("%s:%d", e.file.path, e.file.line(place{e.index, ""})))
		}
	}
	l.warnings = append(l.warnings, fmt.Sprintf("%s: %s is decided differently in %s; it is in review until someone decides again",
		places[0], standing[0].subject(), strings.Join(places[1:], " and ")))
}

// checkPoints refuses more points than the question has, unless the question has
// changed since: such a decision was sound when made, and goes to review.
func (p *parser) checkPoints(entry int, d Decision, variants []*rubric.Question) {
	if d.Points == nil || *d.Points <= variants[0].Points {
		return
	}
	most := variants[0].Points
	unchanged := func(q *rubric.Question) bool { return q.Fingerprint() == d.Seen.Question }
	if d.Seen.Question == "" || slices.ContainsFunc(variants, unchanged) {
		p.fault(place{entry, "points"}, "%s points are more than question %s is worth; give from 0 to %s", *d.Points, d.Question, most)
	}
}

func variantsByID(exam *rubric.Exam) map[string][]*rubric.Question {
	questions := map[string][]*rubric.Question{}
	for _, exercise := range exam.Exercises {
		for _, variant := range exercise.Variants {
			for _, question := range variant.Questions {
				questions[question.ID] = append(questions[question.ID], question)
			}
		}
	}
	return questions
}

func (p *parser) fault(at place, message string, args ...any) {
	p.faults = append(p.faults, p.located(at, fmt.Sprintf(message, args...)))
}

func (p *parser) warn(at place, message string, args ...any) {
	p.warnings = append(p.warnings, p.located(at, fmt.Sprintf(message, args...)))
}

func (p *parser) located(at place, message string) string {
	return fmt.Sprintf("%s:%d: %s", p.path, p.line(at), message)
}
