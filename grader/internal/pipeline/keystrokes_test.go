package pipeline

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"
	"testing"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/decision"
	"lrgrade/grader/internal/notation/exact"
	"lrgrade/grader/internal/result"
	"lrgrade/grader/internal/rubric"
	"lrgrade/lr"
)

// keysFor counts the keys that type a text without its spaces, and one more to reach its cell.
func keysFor(text string) int {
	return 1 + len([]rune(strings.NewReplacer(" ", "", "→", "->", "ε", "eps").Replace(text)))
}

// keysToRetype takes the cheapest way: in the editor, with no headings, spaces or empty cells.
func keysToRetype(a *answer.Answer) (keys int) {
	for row := range strings.Lines(exact.Write(a.Question, "", a.Value, nil)) {
		key, cells, isRow := strings.Cut(strings.TrimSuffix(row, " ;\n"), " ")
		for _, cell := range strings.Split(cells, "|") {
			if isRow && key != "[[grade" && key != string(exact.KeyColumns) && strings.TrimSpace(cell) != "" {
				keys += keysFor(cell)
			}
		}
	}
	return max(keys, 1)
}

// A place is a cell of an answer in normal form, or a line of a box.
type place struct{ row, column, line string }

// placesOf numbers the productions that are written out: which way a student took is no difference.
func placesOf(g *lr.Grammar, detail *result.Detail) map[place]string {
	numbered := map[string]string{}
	for p := range lr.ProdID(len(g.Productions())) {
		numbered["r "+g.ProductionString(p)] = fmt.Sprint("r", p)
	}
	places := map[place]string{}
	for _, row := range detail.Written.Rows {
		for i, cell := range row.Cells {
			at := place{row: strings.TrimLeft(row.Name.Text, "Iq")}
			if detail.Layout == result.Grid {
				at.column = detail.Written.Header[i+1]
			}
			for _, span := range cell {
				if detail.Layout == result.Boxes {
					at.line = span.Text
				}
				if span.Sign != result.Omitted {
					places[at] += cmp.Or(numbered[span.Text], span.Text)
				}
			}
		}
	}
	return places
}

// fillRow puts an action under every terminal that has none, by a click and a key, if the student did.
func fillRow(q *rubric.Question, row string, from, to map[place]string) (keys int) {
	var empty []place
	var actions []string
	for _, x := range q.Grammar.Terminals() {
		if at := (place{row: row, column: q.Grammar.Name(x)}); from[at] == "" {
			empty = append(empty, at)
		} else {
			actions = append(actions, from[at])
		}
	}
	if len(empty) == 0 || !slices.Contains(actions, to[empty[0]]) || slices.ContainsFunc(empty, func(at place) bool { return to[at] != to[empty[0]] }) {
		return 0
	}
	for _, at := range empty {
		from[at] = to[at]
	}
	return 2
}

// keysToChange counts a click and the whole text for each cell that differs, and a click for each line or row to strike.
func keysToChange(q *rubric.Question, shown, written *result.Detail) (keys int) {
	from, to := placesOf(q.Grammar, shown), placesOf(q.Grammar, written)
	rows, columns := map[string]bool{}, map[string]bool{}
	for at := range to {
		rows[at.row], columns[at.column] = true, true
	}
	for row := range rows {
		keys += fillRow(q, row, from, to)
	}
	for at, text := range to {
		if from[at] != text {
			keys += keysFor(text)
		}
	}
	struck := map[string]bool{}
	for at := range from {
		_, kept := to[at]
		// What a student need not write, such as a second stack or the transitions, need not be taken out.
		isOptional := q.Kind == rubric.Trace && !columns[at.column] || strings.HasPrefix(at.line, "goto(") && !q.Transitions
		switch {
		case kept || isOptional:
		case !rows[at.row]:
			struck[at.row] = true
		case at.line != "":
			keys++
		default:
			keys += 2
		}
	}
	return keys + len(struck)
}

// keysToPoint counts the keys that enter the last answer of an exercise, after the earlier ones.
func keysToPoint(c *Class, exercise answer.Exercise, i int) int {
	a := exercise.Answers[i]
	exercise.Answers, exercise.Collections, exercise.Tables = slices.Clone(exercise.Answers[:i+1]), nil, nil
	unnamed, _ := c.marker.Expect(&exercise, i)
	keys, numbering := 1, 1
	switch value := a.Value.(type) {
	case nil:
		return keys
	case *answer.Collection:
		exercise.Collections = append(exercise.Collections, value)
		for _, state := range value.States {
			numbering += keysFor(string(state.Label))
		}
	case *answer.Table:
		exercise.Tables = append(exercise.Tables, value)
		for _, row := range value.Rows {
			numbering += keysFor(string(row.Label))
		}
	}
	shown, numbers := c.marker.Expect(&exercise, i)
	if bare := strings.NewReplacer("I", "", "q", ""); bare.Replace(exact.Write(a.Question, "", shown, nil)) != exact.Write(a.Question, "", unnamed, nil) {
		keys += numbering
	}
	isUsual := !slices.ContainsFunc(slices.Collect(maps.Keys(numbers)), func(n int) bool { return int(numbers[n]) != n })
	if a.Question.Kind == rubric.Table && !isUsual {
		keys += 1 + 2*len(numbers)
	}
	detail := func(value answer.Value) *result.Detail {
		exercise.Answers[i].Value = value
		return c.marker.Mark(&answer.Script{Exercises: []answer.Exercise{exercise}}, nil)[i].Detail
	}
	least := keysToChange(a.Question, detail(shown), detail(a.Value))
	// A trace can be mended up to some step, from which a key works out the rest.
	if written, isTrace := a.Value.(*answer.Trace); isTrace {
		steps := shown.(*answer.Trace).Steps
		for n := 1; n <= min(len(steps), len(written.Steps)); n++ {
			mending := keysToChange(a.Question, detail(&answer.Trace{Steps: steps[:n]}), detail(&answer.Trace{Steps: written.Steps[:n]}))
			least = min(least, mending+1+keysToChange(a.Question, detail(c.marker.Sequel(&exercise, i)), detail(written)))
		}
	}
	return keys + least
}

// The manual gives this test's figures.
func TestPointingTakesFarFewerKeysThanRetyping(t *testing.T) {
	exam, err := rubric.Load("../../../rubrics/esame.toml")
	if err != nil {
		t.Fatal(err)
	}
	class, err := Open(exam, Options{Submissions: []string{"../../../submissions"}})
	if err != nil {
		t.Fatal(err)
	}
	none := &decision.Set{}
	var answers, pointing, retyping int
	for _, member := range class.Members(none) {
		const toFind = len("001\n")
		pointing, retyping = pointing+toFind, retyping+toFind
		for _, exercise := range class.Mark(member, none.Get).script.Exercises {
			for i, a := range exercise.Answers {
				if a.Value != nil || len(a.Pictures) == 0 {
					answers, pointing, retyping = answers+1, pointing+keysToPoint(class, exercise, i), retyping+keysToRetype(&a)
				}
			}
		}
	}
	t.Logf("%d answers: %d keys by pointing, %d by retyping", answers, pointing, retyping)
	if 7*pointing > retyping {
		t.Error("pointing takes more than a seventh of the keys")
	}
}
