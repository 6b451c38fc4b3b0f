package pipeline

import (
	"html"
	"maps"
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"testing"

	"lrgrade/grader/internal/decision"
	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/notation/exact"
	"lrgrade/grader/internal/result"
	"lrgrade/grader/internal/rubric"
)

// A desk marks one student of an exam with every kind of question.
type desk struct {
	*testing.T
	*Class
	entered map[string]string // by question
}

func newDesk(t *testing.T) desk {
	t.Helper()
	exam, err := rubric.Load("../../testdata/every-kind.toml")
	if err != nil {
		t.Fatal(err)
	}
	class, err := Open(exam, Options{Submissions: []string{"exact_test.go"}})
	if err != nil {
		t.Fatal(err)
	}
	return desk{t, class, map[string]string{}}
}

func (d desk) marks(files ...document.File) *Marked {
	d.Helper()
	member := Member{held: &held{files, decision.NewSubmission(files)}}
	marked := d.Mark(member, func(key decision.Key) decision.Decision {
		return decision.Decision{Key: key, Transcription: d.entered[key.Question]}
	})
	if marked.failure != "" {
		d.Fatal(marked.failure)
	}
	return marked
}

func (d desk) index(question string) int {
	return slices.IndexFunc(d.Exam.Questions(), func(q *rubric.Question) bool { return q.ID == question })
}

func (d desk) expected(question string) string {
	entry := d.Entry(d.marks(), d.index(question))
	return exact.Write(entry.Question, "", entry.Expected, nil)
}

// enterAll enters each answer in turn as it is shown, but for the changes: pairs of old and new text.
func (d desk) enterAll(changes map[string][]string) {
	for _, q := range d.Exam.Questions() {
		shown := d.expected(q.ID)
		d.entered[q.ID] = strings.NewReplacer(changes[q.ID]...).Replace(shown)
		if changes[q.ID] != nil && d.entered[q.ID] == shown {
			d.Fatalf("%q changes nothing in:\n%s", changes[q.ID], shown)
		}
	}
}

func (d desk) script() string {
	var blocks []string
	for _, q := range d.Exam.Questions() {
		blocks = append(blocks, d.entered[q.ID])
	}
	return strings.Join(blocks, "\n")
}

// faulty lists the answers that have a mistake of their own, or wait for a person.
func faulty(marked *Marked) (ids []string) {
	for _, q := range marked.Questions {
		if q.Status == result.Review || len(mistakesOf(q)) > 0 {
			ids = append(ids, q.ID)
		}
	}
	return ids
}

func TestWhatIsShownHasNoMistakeOfItsOwn(t *testing.T) {
	for name, changes := range map[string]map[string][]string{
		"the solution":     nil,
		"a lost member":    {"first": {"set B | d ε", "set B | d"}},
		"a lost item":      {"lr0": {"item B → • ;\ngoto B | 5 ;", "goto B | 5 ;"}},
		"a wrong shift":    {"slr": {"s6", "s4"}},
		"a lost lookahead": {"2.first": {`set L | . , 1 "%3C"`, `set L | . , 1`}},
		"the end marker shifted": {
			"lr0": {"S' → • S ;", `"Z" → • S $ ;`, "item S' → S • ;", `item "Z" → S • $ ; goto $ | 99 ; state 99 ; item "Z" → S $ • ;`},
			"slr": {"acc", "s99", "[[end]]", "row 99 | | | | | | acc | | | ; [[end]]"},
		},
		"another grammar":   {"transform": {"Secret", "R"}, "grammar": {"Hidden", "T"}},
		"other state names": {"lr0": {"state 2", "state x", "| 2 ;", "| x ;", "state 3", `state "|"`, "| 3 ;", `| "|" ;`, "state 4", "state I5", "| 4 ;", "| I5 ;"}},
	} {
		t.Run(name, func(t *testing.T) {
			d := newDesk(t)
			d.enterAll(changes)
			marked := d.marks()
			for _, id := range faulty(marked) {
				if q := marked.Questions[d.index(id)]; changes[id] == nil || q.Status == result.Review || !strings.HasPrefix(name, "a ") {
					t.Errorf("%s is %s: %+v\n%s", id, q.Status, q.Findings, d.entered[id])
				}
			}
			for _, q := range marked.Questions {
				if q.Status == result.Missing && q.ID != "why" {
					t.Errorf("nothing is shown for %s", q.ID)
				}
			}
		})
	}
}

func TestLaterAnswersFollowFromEarlierOnes(t *testing.T) {
	for _, test := range []struct {
		changes        map[string][]string
		question, want string
	}{
		{map[string][]string{"follow": {"set L | e c d", "set L | e c"}}, "slr", "row 4 | | r3 | r3 | | | | | | ;"},
		{map[string][]string{"lr0": {"item L → L • c ;\n", "", "goto c | 6 ;\n", ""}}, "slr", "row 3 | | r5 | | | s7 | | | | 5 ;"},
		{map[string][]string{"lr0": {"state 2", "state 12", "| 2 ;", "| 12 ;"}}, "trace", "step 0 12 4 | a b | c d e $ | r3 ;"},
		{map[string][]string{"slr": {"s6", ""}}, "trace", "step 0 2 3 | a L | c d e $ | err ;\n[[end]]"},
		{map[string][]string{"slr": {"s6", "s6 / r5"}}, "is-slr", "choice no ;"},
		{map[string][]string{"slr": {"r3", "r2", "r2", "r3", "[[end]]", "number 3 | L → L c ; number 2 | L → b ; [[end]]"}}, "trace", "| a b | c d e $ | r2 ;"},
		{map[string][]string{"transform": {"Secret", "R"}}, "4.trace", "step R $ | + n $ | R → + n R ;"},
	} {
		d := newDesk(t)
		if d.enterAll(test.changes); !strings.Contains(d.entered[test.question], test.want) {
			t.Errorf("after %q, %q is not in:\n%s", test.changes, test.want, d.entered[test.question])
		}
	}
}

func TestALaterTableLendsItsNumbersAndNotItsMistakes(t *testing.T) {
	d := newDesk(t)
	d.entered["slr"] = strings.NewReplacer("row 2 ", "row 12 ", "s2", "s12", "s6", "").Replace(d.expected("slr"))
	if shown := d.expected("lr0"); !strings.Contains(shown, "state 12 ;\nitem S → a • L B e") || !strings.Contains(shown, "goto c | 6") {
		t.Error(shown)
	}
}

func TestBlocksSurviveAPlatform(t *testing.T) {
	d := newDesk(t)
	d.enterAll(map[string][]string{"slr": {"s6", "s4"}})
	want, script := d.marks(), d.script()
	clear(d.entered)
	escaped := strings.ReplaceAll(html.EscapeString(script), "→", "&rarr;")
	var paragraphs []document.Block
	for n, line := range strings.Split(script, "\n") {
		paragraphs = append(paragraphs, document.Block{Pos: document.Pos{File: "a", Line: n + 1}, Text: line})
	}
	for name, file := range map[string]document.File{
		"as saved":       {Text: script},
		"as Markdown":    {Format: document.Markdown, Text: "# My answers\n\n" + script},
		"a quiz export":  {Text: regexp.MustCompile(`<[^>]*>?`).ReplaceAllString(strings.ReplaceAll(script, "\n", "   "), "")},
		"a garbled cell": {Title: "Response 1", Text: script, Problem: &document.Problem{Fault: document.Corrupt}},
		"wrapped":        {Text: strings.ReplaceAll(script, " ", "\u00a0\n")},
		"online text":    {Format: document.HTML, Text: `<p dir="ltr">` + strings.ReplaceAll(escaped, "\n", "<br>") + "</p>"},
		"a document":     {Format: document.Office, Text: script, Blocks: paragraphs},
	} {
		file.Name = "a"
		for i, q := range d.marks(file).Questions {
			if w := want.Questions[i]; q.Status != w.Status || q.Points != w.Points {
				t.Errorf("%s: %s is %s %v, want %s %v: %+v", name, q.ID, q.Status, q.Points, w.Status, w.Points, q.Findings)
			}
		}
	}
}

func TestWhatIsNotExactIsNeverChargedWithConfidence(t *testing.T) {
	const (
		right = "[[grade first]]\nset S | a ;\nset L | b ;\nset B | d ε ;\n[[end]]\n"
		wrong = "[[grade first]]\nset S | a ;\nset L | b ;\nset B | d ;\n[[end]]\n"
	)
	for name, test := range map[string]struct {
		text string
		want result.Status
	}{
		"exact and wrong":         {wrong, result.Partial},
		"an unknown symbol":       {strings.Replace(right, "b ;", `b "z" ;`, 1), result.Partial},
		"edited, and still right": {strings.Replace(right, "d ε ;", "d, eps", 1), result.Correct},
		"a line added by hand":    {strings.Replace(wrong, "set B | d ;", "FIRST(B) = {d, ε}", 1), result.Correct},
		"cut short":               {strings.TrimSuffix(right, "set B | d ε ;\n[[end]]\n"), result.Review},
		"a lost character":        {strings.Replace(wrong, "b ;", "? ;", 1), result.Review},
		"an illegible cell":       {strings.Replace(right, "set L", "set ? L M", 1), result.Review},
		"past a limit":            {strings.Replace(right, "b ;", strings.Repeat("b ", 20_000)+";", 1), result.Review},
		"handed in twice":         {wrong + wrong, result.Partial},
		"two versions":            {right + wrong, result.Review},
		"mended below the block":  {"# first\n" + wrong + "FIRST(B) = {d, ε}\n", result.Review},
		"mended with no heading":  {wrong + "FIRST(B) = {d, ε}\n", result.Review},
	} {
		d := newDesk(t)
		if q := d.marks(document.File{Name: "a", Text: test.text}).Questions[d.index("first")]; q.Status != test.want {
			t.Errorf("%s: %s, want %s: %+v", name, q.Status, test.want, q.Findings)
		}
	}
}

// spoil loses and repeats rows, and exchanges cells that hold the same sort of thing.
func spoil(random *rand.Rand, block string) string {
	rows := strings.Split(block, "\n")
	first := 1 + strings.Count(block, "\ncolumns ")
	for range 1 << random.IntN(7) {
		if len(rows)-2-first < 2 {
			break
		}
		i, j := first+random.IntN(len(rows)-2-first), first+random.IntN(len(rows)-2-first)
		one, other := cellsOf(rows[i]), cellsOf(rows[j])
		switch c := random.IntN(len(one)); {
		case one[0] != other[0] || len(one) != len(other):
		case c == 0 && i > first:
			rows = slices.Delete(rows, i, i+1)
		default:
			one[c], other[c] = other[c], one[c]
			rows[i], rows[j] = rowOf(one), rowOf(other)
		}
	}
	return strings.Join(rows, "\n")
}

func cellsOf(row string) []string {
	key, rest, _ := strings.Cut(strings.ReplaceAll(strings.TrimSuffix(row, ";"), `"|"`, `"%7C"`), " ")
	return append([]string{key}, strings.Split(rest, "|")...)
}

func rowOf(cells []string) string { return cells[0] + " " + strings.Join(cells[1:], " | ") + " ;" }

func TestHoweverWrongAnExactAnswerIsItIsMarked(t *testing.T) {
	d := newDesk(t)
	d.enterAll(nil)
	right := maps.Clone(d.entered)
	for seed := range uint64(30) {
		random := rand.New(rand.NewPCG(seed, 0))
		for _, q := range d.Exam.Questions() {
			if !q.GivesGrammar() {
				d.entered[q.ID] = spoil(random, right[q.ID])
			}
		}
		for _, q := range d.marks().Questions {
			if at := slices.IndexFunc(q.Findings, func(f result.Finding) bool { return f.Role == result.Unread }); at >= 0 {
				t.Errorf("seed %d: %s is in review: %s: %s", seed, q.ID, q.Findings[at].Code, q.Findings[at].Message)
			}
		}
	}
}
