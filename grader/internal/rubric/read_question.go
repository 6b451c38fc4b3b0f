package rubric

import (
	"slices"
	"strings"
	"unicode"

	"lrgrade/grader/internal/derive"
	"lrgrade/lr"
)

// The default and the greatest length of the strings on which two languages are compared.
const (
	defaultBound   = 8
	ambiguityBound = 12 // the dangling else needs 9
	maxBound       = 16
)

// A draft is a question as far as it is the same in every variant.
type draft struct {
	section
	form     form // zero if the kind is missing or unknown
	question Question
}

func readDraft(s section, defaults Marking) draft {
	d := draft{section: s, form: readForm(s)}
	d.checkKeys()
	q := &d.question
	q.ID, q.Kind, q.Marking = readQuestionID(s), d.form.kind, readMarking(s, defaults)
	if q.Points, _ = s.points("points", 0); !s.has("points") && !s.misspelt("points") {
		s.fail("points", "the question has no points: add points = 2")
	}
	if q.Bonus = s.flag("bonus", false); q.Points%max(q.Marking.Step, 1) != 0 {
		s.warn("points", "points = %v is no multiple of question_step = %v: a right answer earns %[1]v all the same", q.Points, q.Marking.Step)
	}
	if d.form.takes("method") {
		q.Method = d.readMethod()
	}
	q.Kernels, q.Transitions = s.flag("kernels", false), s.flag("transitions", false)
	if d.form.takes("bound") {
		q.Bound = d.readBound()
	}
	if order, _ := s.oneOf("order", "rightmost", "leftmost"); order == "leftmost" {
		q.Order = derive.Leftmost
	}
	q.Goals, q.Criteria = d.readGoals(), d.readCriteria()
	return d
}

func (d draft) readBound() int {
	if bound, ok := d.number("bound", 1, maxBound); ok {
		return int(bound)
	}
	if d.form.kind == Ambiguity {
		return ambiguityBound
	}
	return defaultBound
}

func (d draft) readGoals() []lr.Goal {
	texts, _ := d.list("goal")
	var goals []lr.Goal
	for _, text := range texts {
		if goal, err := lr.ParseGoal(text); err != nil {
			d.fail("goal", "%v", err)
		} else if !slices.Contains(goals, goal) {
			goals = append(goals, goal)
		}
	}
	return goals
}

func (d draft) readCriteria() []Criterion {
	var criteria []Criterion
	var total Points
	before := len(d.errors)
	for _, s := range d.tables("criteria", "exercise.question.criteria") {
		s.allow("in a criterion", "text", "points")
		var c Criterion
		c.Text, _ = s.text("text")
		c.Points, _ = s.points("points", 0)
		switch {
		case len(d.errors) > before:
		case c.Text == "" || !s.has("points"):
			s.fail("text", `a criterion needs text and points: write it as { text = "names the conflict", points = 1 }`)
		case slices.ContainsFunc(criteria, func(other Criterion) bool { return other.Text == c.Text }):
			s.fail("text", "two criteria have the text %q: give each its own", c.Text)
		}
		criteria, total = append(criteria, c), total+c.Points
	}
	if len(criteria) > 0 && len(d.errors) == before && total != d.question.Points {
		d.warn("criteria", "the criteria add up to %v, and the question is worth %v: make them agree", total, d.question.Points)
	}
	return criteria
}

func readQuestionID(s section) string {
	id, _ := s.text("id")
	switch earlier := s.questionLines[strings.ToLower(id)]; {
	case id == "":
		s.fail("id", `the question has no id: add id = "1a", the heading that students write above the answer`)
	case strings.ContainsFunc(id, unicode.IsControl):
		s.fail("id", "the id %q is not one line of text: write a short one, such as \"1a\"", id)
	case earlier > 0:
		s.fail("id", "the id %q is already that of the question on line %d: give each question of the exam its own", id, earlier)
	default:
		s.questionLines[strings.ToLower(id)] = s.line("id")
	}
	return id
}

func readForm(s section) form {
	var kinds []string
	for _, f := range forms {
		kinds = append(kinds, string(f.kind))
	}
	if kind, ok := s.oneOf("kind", kinds...); ok {
		return forms[slices.Index(kinds, kind)]
	}
	if !s.has("kind") && !s.misspelt("kind") {
		s.fail("kind", `the question has no kind: add kind = "..." with one of %s`, strings.Join(kinds, ", "))
	}
	return form{}
}

// misspelt reports whether an unknown key, reported as such, was meant for this one.
func (s section) misspelt(key string) bool {
	return slices.ContainsFunc(s.keys(), func(written string) bool {
		_, near := nearest(written, []string{key})
		return near && !slices.Contains(commonKeys, written) && kindsTaking(written) == nil
	})
}

func (d draft) checkKeys() {
	known := slices.Concat(commonKeys, d.form.keys(), markingKeys)
	for _, key := range d.keys() {
		switch kinds := kindsTaking(key); {
		case slices.Contains(known, key):
		case slices.Contains(grammarKeys, key):
			d.fail(key, "%s belongs to the exercise: move it above the exercise's first [[exercise.question]]", key)
		case kinds == nil:
			d.fail(key, "unknown key %q in a question: %s", key, suggest(key, known))
		case d.form.kind != "":
			d.fail(key, "a question of kind %s takes no %s: remove it, or change the kind to %s", d.form.kind, key, strings.Join(kinds, ", "))
		}
	}
}

func (d draft) readMethod() lr.Method {
	name, ok := d.text("method")
	if !ok {
		return 0
	}
	method, err := lr.ParseMethod(name)
	switch {
	case err != nil:
		d.fail("method", "unknown method %q: use one of %s", name, strings.Join(d.form.methods, ", "))
	case method == lr.LL1 && !slices.Contains(d.form.methods, "ll1"):
		d.fail("method", "a question of kind %s needs an LR method: use one of %s", d.form.kind, strings.Join(d.form.methods, ", "))
	case method == lr.SLR && (d.form.kind == Collection || d.form.kind == State):
		return lr.LR0 // SLR has no states of its own
	default:
		return method
	}
	return 0
}
