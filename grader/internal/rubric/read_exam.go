package rubric

import (
	"slices"
	"strconv"

	"lrgrade/grader/internal/code"
	"lrgrade/grader/internal/phrase"
)

var markingKeys = []string{"deduct", "all_or_nothing", "carry", "void"}

func readExam(top section) *Exam {
	if format, ok := top.text("format"); ok && format != "1" {
		top.fail("format", "format %s is not one that this version reads: write format = 1, or update the program", format)
		return nil
	}
	top.allow("at the top of the file", "format", "exam", "exercise")
	s := top.table("exam")
	s.allow("in [exam]", slices.Concat([]string{"title", "language", "scale", "pass", "rounding", "step", "lode", "question_step"}, markingKeys)...)
	exam := &Exam{Language: phrase.English}
	exam.Title, _ = s.text("title")
	if language, ok := s.oneOf("language", string(phrase.English), string(phrase.Italian)); ok {
		exam.Language = phrase.Language(language)
	}
	defaults := readMarking(s, Marking{Carry: 1})
	exam.QuestionStep, _ = s.points("question_step", 0.01)
	defaults.Step = exam.QuestionStep
	for i, e := range top.tables("exercise", "exercise") {
		exercise := readExercise(e, strconv.Itoa(i+1), defaults)
		if slices.ContainsFunc(exam.Exercises, func(other *Exercise) bool { return other.ID == exercise.ID }) {
			e.fail("id", "two exercises have the id %q: give each its own", exercise.ID)
		}
		exam.Exercises = append(exam.Exercises, exercise)
	}
	switch sound := len(top.errors) == 0; {
	case sound && len(exam.Exercises) == 0:
		top.fail("exercise", "the rubric has no exercise: add [[exercise]] with a grammar, and [[exercise.question]] under it")
	case sound && exam.Max() == 0:
		top.fail("exercise", "the exam is worth no points: give some to a question that is no bonus")
	}
	exam.Scale = readScale(s, exam.Max(), exam.Bonus())
	return exam
}

func readScale(s section, total, bonus Points) Scale {
	// After an error the total may be short, and nothing is checked against it.
	totalKnown := len(s.errors) == 0
	scale := Scale{Step: 1, Rounding: Nearest}
	best := total
	if top, ok := s.points("scale", 1); ok {
		scale.Top, scale.Step, best = top, PointsOf(1), top
	}
	if step, ok := s.points("step", 0.01); ok {
		scale.Step = step
	}
	if rounding, ok := s.oneOf("rounding", string(Nearest), string(Up), string(Down)); ok {
		scale.Rounding = Rounding(rounding)
	}
	scale.Pass, _ = s.points("pass", 0)
	scale.Lode = readLode(s, total)
	switch {
	case scale.Top == 0 && (s.has("scale") || !totalKnown):
	case scale.Pass > best:
		s.fail("pass", "nobody can pass at %v, as the best grade is %v: lower pass, or set scale", scale.Pass, best)
	case best%scale.Step != 0:
		s.fail("step", "the best grade, %v, is no multiple of the step %v: set a step that divides it", best, scale.Step)
	case !totalKnown || scale.Lode == 0:
	case scale.Lode > total+bonus:
		s.fail("lode", "lode counts points, and the exam has only %v: lower it, or write lode = true for full points", total+bonus)
	case !scale.Grade(scale.Lode, total).Lode:
		s.fail("lode", "%v points give the grade %v, below the best: raise lode, or write lode = true for full points", scale.Lode, scale.Grade(scale.Lode, total))
	}
	return scale
}

func readLode(s section, total Points) Points {
	if _, isFlag := s.values["lode"].(bool); !isFlag {
		lode, _ := s.points("lode", 0.01)
		return lode
	}
	if s.flag("lode", false) {
		return total
	}
	return 0
}

// readMarking reads the scoring keys. Each one given replaces its default whole.
func readMarking(s section, m Marking) Marking {
	m.AllOrNothing, m.Void = s.flag("all_or_nothing", m.AllOrNothing), s.flag("void", m.Void)
	if carry, ok := s.number("carry", 0, 1); ok {
		m.Carry = carry
	}
	if _, byCode := s.values["deduct"].(map[string]any); byCode {
		m.Deduct, m.DefaultDeduct = readDeductions(s.table("deduct"))
	} else if cost, ok := s.points("deduct", 0); ok {
		m.Deduct, m.DefaultDeduct = nil, &cost
	}
	return m
}

func readDeductions(s section) (byCode map[code.Code]Points, otherwise *Points) {
	known := []string{"default"}
	for _, mistake := range code.Mistakes() {
		known = append(known, string(mistake))
	}
	s.allow("in deduct", known...)
	byCode = map[code.Code]Points{}
	for _, key := range s.keys() {
		if cost, _ := s.points(key, 0); key == "default" {
			otherwise = &cost
		} else {
			byCode[code.Code(key)] = cost
		}
	}
	return byCode, otherwise
}
