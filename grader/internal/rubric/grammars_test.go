package rubric

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

// parseBeside loads a rubric from a folder that also has a grammar file.
func parseBeside(t *testing.T, grammar, rubric string) (*Exam, error) {
	t.Helper()
	dir := t.TempDir()
	if err := os.WriteFile(filepath.Join(dir, "g.y"), []byte(grammar), 0o600); err != nil {
		t.Fatal(err)
	}
	return Parse(filepath.Join(dir, "r.toml"), []byte("[[exercise]]\n"+strings.ReplaceAll(rubric, "; ", "\n")))
}

func TestGrammarFiles(t *testing.T) {
	const (
		yacc = "%left '-'\n%right NEG\n%%\ne : e '-' e | '-' e %prec NEG | 'x' ;"
		file = `grammar_file = "g.y"; `
		ask  = `[[exercise.question]]; id = "1a"; points = 1; `
	)
	for _, c := range []struct{ grammar, rubric, want string }{
		{yacc, file + ask + `kind = "resolve"; method = "slr"`, "- (left-associative); [e → - e] (right-associative)."},
		{yacc, file + ask + `kind = "table"; method = "slr"; precedence = []`, "parsing table.\n"},
		{"e : e 'x' | ;", file + ask + `kind = "first"`, "e → e x"},
		{"\uFEFF2. A -> a\r\n4. B -> A b\r\n", file + `start = "B"; ` + ask + `kind = "first"`, "(0)  B' → B\n  (2)  A → a\n  (4)  B → A b"},
		{"S -> a\nb", file + ask + `kind = "first"`, `g.y:2: "b" has no arrow`},
		{"S -> a S | \xe5", file + ask + `kind = "first"`, "save the file as UTF-8"},
		{"S -> a", file + `start = "a"; ` + ask + `kind = "first"`, "r.toml:3: a has no rule"},
		{"S -> a", file + `grammar = "S -> a"; ` + ask + `kind = "first"`, "keep one of them"},
		{"", `grammar_file = "none.y"; ` + ask + `kind = "first"`, "r.toml:2: there is no file"},
	} {
		exam, err := parseBeside(t, c.grammar, c.rubric)
		got := fmt.Sprint(err)
		if err == nil {
			got = described(t, exam)
		}
		if !strings.Contains(got, c.want) {
			t.Errorf("%q: want %q in\n%s", c.grammar, c.want, got)
		}
	}
}

func TestLaterQuestionsGoOnFromTheModel(t *testing.T) {
	const table = `; [[exercise.question]]; id = "1b"; points = 1; kind = "table"; method = "ll1"`
	for keys, want := range map[string]string{
		`kind = "transform"; goal = "no-left-recursion"`:                                "E E' T",
		`kind = "transform"; method = "slr"; model = "E -> E + P | P\nP -> id | ( E )"`: "E P",
		`kind = "grammar"; method = "slr"; model = "X -> X + P | P\nP -> id | ( X )"`:   "X P",
		`kind = "transform"; method = "slr"`:                                            "unsolved",
		`kind = "grammar"; method = "slr"`:                                              "unsolved",
	} {
		later := mustParse(t, question(keys+table)).Questions()[1]
		got := later.Grammar.Spell(later.Grammar.Nonterminals())
		if later.Unsolved {
			got = "unsolved"
		}
		if got != want {
			t.Errorf("%s: got %s, want %s", keys, got, want)
		}
	}
}

func TestRemarksOnRewritingsRowsAndCriteria(t *testing.T) {
	for keys, want := range map[string]string{
		`kind = "transform"`:                                                                "needs goal, method or both",
		`kind = "transform"; goal = "no-recursion"`:                                         `:10: unknown goal "no-recursion"`,
		`kind = "transform"; goal = "no-epsilon"`:                                           "has these properties already",
		`kind = "transform"; goal = "no-unit"; model = "E -> E + E | id"`:                   ":11: question 1a: the model does not derive ( id )",
		`kind = "transform"; goal = "no-left-recursion"; model = "E -> E + E | id | ( E )"`: "misses the goal no-left-recursion, because of E → E + E",
		`kind = "transform"; method = "slr"; model = "E -> E + E | id | ( E )"`:             "the model is not SLR(1)",
		`kind = "trace"; method = "ll1"; input = "id"`:                                      "with E on top and id next, the LL(1) parser meets a conflict",
		`kind = "conflicts"; method = "ll1"; path = "E"`:                                    "LL(1) has none",
		`kind = "table"; method = "slr"; symbols = ["E"]`:                                   "symbols picks rows of an LL(1) table",
		`kind = "ambiguity"; input = "id + id"`:                                             "does not have two parse trees",
		`kind = "ambiguity"; bound = 3`:                                                     "no string with two trees was found within 3 symbols",
		`kind = "derivation"; input = "id"; order = "left"`:                                 `unknown order "left"`,
		`kind = "manual"; criteria = [{ text = "a", points = 1 }]`:                          "the criteria add up to 1",
		`kind = "manual"; criteria = [{ text = "a" }]`:                                      "a criterion needs text and points",
		`kind = "first"; bonus = true`:                                                      "worth no points",
		`kind = "first"; [exam]; question_step = 0.3`:                                       "no multiple of question_step",
	} {
		exam, err := Parse("r.toml", []byte(question(keys)))
		got := fmt.Sprint(err)
		if err == nil {
			got = strings.Join(exam.Warnings, "\n")
		}
		if !strings.Contains(got, want) || strings.Contains(got, "\n") {
			t.Errorf("%s: got %s\nwant only %s", keys, got, want)
		}
	}
}

func TestABonusIsOutsideTheTotal(t *testing.T) {
	exam := mustParse(t, question(`kind = "first"; [[exercise.question]]; id = "1b"; points = 1; kind = "follow"; bonus = true; [exam]; scale = 30; lode = 3`))
	if grade := exam.Scale.Grade(300, exam.Max()); exam.Max() != 200 || exam.Bonus() != 100 || grade.String() != "30L" {
		t.Errorf("got %v + %v, and the grade %v", exam.Max(), exam.Bonus(), grade)
	}
}

func TestWhatChangesAFingerprint(t *testing.T) {
	fingerprint := func(keys string) string { return mustParse(t, question(keys)).Questions()[0].Fingerprint() }
	for _, c := range []struct {
		before, after string
		changes       bool
	}{
		{`kind = "manual"`, `kind = "manual"; criteria = [{ text = "a", points = 2 }]`, false},
		{`kind = "derivation"; input = "id"`, `kind = "derivation"; input = "id"; order = "rightmost"; bonus = false`, false},
		{`kind = "derivation"; input = "id"`, `kind = "derivation"; input = "id"; order = "leftmost"`, true},
		{`kind = "transform"; goal = "no-unit"`, `kind = "transform"; goal = "no-left-recursion"`, true},
		{`kind = "table"; method = "ll1"`, `kind = "table"; method = "ll1"; symbols = ["T"]`, true},
	} {
		if changes := fingerprint(c.before) != fingerprint(c.after); changes != c.changes {
			t.Errorf("%s: got %v", c.after, changes)
		}
	}
}
