package decision

import (
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"os"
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
	data, err := f.read()
	if err != nil {
		return nil, err
	}
	return f.parse(data)
}

func (f File) read() ([]byte, error) {
	data, err := os.ReadFile(f.Path)
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return nil, fmt.Errorf("cannot read the decisions: %w", err)
	}
	return data, nil
}

// A table is a TOML table before its keys and types are checked.
type table = map[string]any

// A parser checks one reading of the file.
type parser struct {
	File
	text             string
	lines            map[place]int // found only when there is something to report
	faults, warnings []string
}

func (f File) parse(data []byte) (*Set, error) {
	text, ok := charset.Decode(data)
	if !ok && len(data) > 0 {
		return nil, fmt.Errorf("%s:1: this is not a text file; restore it from a copy", f.Path)
	}
	var top table
	if _, err := toml.Decode(text, &top); err != nil {
		var syntax toml.ParseError
		if errors.As(err, &syntax) {
			return nil, fmt.Errorf("%s:%d: %s; mend the line (text goes in quotes, and points are written like 4.5)",
				f.Path, syntax.Position.Line, syntax.Message)
		}
		return nil, fmt.Errorf("%s: %w", f.Path, err)
	}
	p := &parser{File: f, text: text}
	var decisions []Decision
	for i, entry := range p.entries(top) {
		decisions = append(decisions, p.decision(i, entry))
	}
	set := p.inForce(decisions)
	if len(p.faults) > 0 {
		return nil, errors.New(strings.Join(p.faults, "\n"))
	}
	return set, nil
}

// entries checks the top of the file and gives its decision tables.
func (p *parser) entries(top table) []table {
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

// inForce keeps the last decision on each answer, and checks it against the exam.
func (p *parser) inForce(decisions []Decision) *Set {
	last := map[Key]int{}
	for i, d := range decisions {
		if before, twice := last[d.Key]; twice && d.At == "" && decisions[before].At == "" && !d.IsEmpty() && !decisions[before].IsEmpty() {
			p.warn(place{i, ""}, "question %s of %s was already decided on line %d; the last decision counts",
				d.Question, d.Student, p.line(place{before, ""}))
		}
		last[d.Key] = i
	}
	set := &Set{decisions: make(map[Key]Decision, len(last))}
	questions := variantsByID(p.Exam)
	for i, d := range decisions {
		if last[d.Key] != i || d.IsEmpty() {
			continue
		}
		variants := questions[d.Question]
		if variants == nil {
			p.warn(place{i, "question"}, "the rubric has no question %q; the decision on %s is kept, but changes no mark", d.Question, d.Student)
			continue
		}
		p.checkPoints(i, d, variants)
		set.decisions[d.Key] = d
	}
	set.Warnings = p.warnings
	return set
}

// checkPoints refuses more points than the question has, unless the question has
// changed since: such a decision was sound when made, and goes to review.
func (p *parser) checkPoints(entry int, d Decision, variants []*rubric.Question) {
	most := variants[0].Points
	if d.Points == nil || *d.Points <= most {
		return
	}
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
	return fmt.Sprintf("%s:%d: %s", p.Path, p.line(at), message)
}
