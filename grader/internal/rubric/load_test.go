package rubric

import (
	"encoding/binary"
	"fmt"
	"path/filepath"
	"strings"
	"testing"
	"unicode/utf16"

	"lrgrade/grader/internal/code"
)

// exercise takes lines 1 to 8, so that a question's own keys start on line 9.
const exercise = `[[exercise]]
grammar = """
E -> E + E | T
T -> id | ( E )
"""
[[exercise.question]]
id = "1a"
points = 2
`

func mustParse(t *testing.T, text string) *Exam {
	t.Helper()
	exam, err := Parse("r.toml", []byte(text))
	if err != nil {
		t.Fatal(err)
	}
	return exam
}

func described(t *testing.T, exam *Exam) string {
	t.Helper()
	var out strings.Builder
	if err := Describe(&out, exam); err != nil {
		t.Fatal(err)
	}
	return out.String()
}

// question writes "a; b" as two lines after the exercise.
func question(keys string) string { return exercise + strings.ReplaceAll(keys, "; ", "\n") }

func TestExamplesLoadCleanlyAndShowEveryKind(t *testing.T) {
	paths, _ := filepath.Glob("../../../rubrics/*.toml")
	shown := map[Kind]bool{}
	for _, path := range paths {
		if strings.HasSuffix(path, ".decisions.toml") {
			continue
		}
		exam, err := Load(path)
		if err != nil || exam.Warnings != nil {
			t.Fatalf("%s: %v, %+v", path, err, exam)
		}
		for _, q := range exam.Questions() {
			shown[q.Kind] = true
		}
	}
	for _, f := range forms {
		if !shown[f.kind] {
			t.Errorf("no example has a question of kind %s", f.kind)
		}
	}
}

func TestKeysAreUnderstood(t *testing.T) {
	for keys, want := range map[string]string{
		`kind = "first"; symbols = ["T", "T"]`:                            "FIRST of T.",
		`kind = "Collection"; method = "SLR(1)"; kernels = true`:          "LR(0) item sets. Kernels alone",
		`kind = "closure"; items = ["S'->.E"]`:                            "{ [E' → • E] }",
		`kind = "closure"; items = ["[T->(.E), $/+]", "T->(.E),)"]`:       "{ [T → ( • E ), $/+/)] }",
		`kind = "goto"; items = "E → E · + E"; symbol = "'+'"`:            "{ [E → E • + E] } on +.",
		`kind = "state"; method = "lr1"; path = ""`:                       "prefix ε,",
		`kind = "trace"; method = "slr"; input = "id+(id)$"`:              "input id + ( id ).",
		`kind = "derivation"; input = ["id", "+", "id"]`:                  "of id + id.",
		`kind = "resolve"; method = "slr"; precedence = [["right", "+"]]`: "+ (right-associative)",
		`kind = "choice"; options = ["a", "b"]; answer = "B"`:             "Answer: b.",
		`kind = "grammar"; bound = 5; void = true; carry = 0`:             "up to 5 symbols. [carry 0; void]",
	} {
		if got := described(t, mustParse(t, question(keys))); !strings.Contains(got, want) {
			t.Errorf("%s: want %q in\n%s", keys, want, got)
		}
	}
}

func TestEachFaultGivesOneErrorWithItsLine(t *testing.T) {
	const variant = `; [[exercise.variant]]; name = "A"`
	for text, want := range map[string]string{
		question(`kind = "tabel"; method = "slr"`):                                               `:9: unknown kind "tabel": did you mean "table"?`,
		question(`kind = "table"; metod = "slr"`):                                                `:10: unknown key "metod" in a question: did you mean "method"?`,
		question(`kind = "table"`):                                                               `:6: question 1a: the kind table needs method`,
		question(`kind = "table"; method = "lr2"`):                                               `:10: unknown method`,
		question(`kind = "state"; method = "ll1"; path = "id"`):                                  `:10: a question of kind state needs an LR method`,
		question(`kind = "follow"; input = "id"`):                                                `:10: a question of kind follow takes no input`,
		question(`kind = "follow"; symbols = ["id"]`):                                            `:10: question 1a: in symbols, "id" is not made of the grammar's nonterminals`,
		question(`kind = "follow"; carry = 2`):                                                   `:10: carry = 2: write a number from 0 to 1`,
		question(`kind = "follow"; carry = nan`):                                                 `:10: carry = NaN`,
		question(`kind = "follow"; void = "yes"`):                                                `:10: void must be true or false`,
		question(`kind = "follow"; deduct = { incomplete-closur = 1 }`):                          `:10: unknown key "incomplete-closur" in deduct: did you mean "incomplete-closure"?`,
		question(`kind = "follow"; deduct = 0,5`):                                                `write decimals with a point`,
		"```toml\n" + question(`kind = "follow"`):                                                "delete the lines that start with ```",
		question(`kind = follow`):                                                                `:9: `,
		question(`kind = "trace"; method = "slr"; input = "id + x"`):                             `:11: question 1a: in input, "x" is not made`,
		question(`kind = "trace"; method = "slr"; input = "id+id+id"`):                           `:11: question 1a: after E + E, on +, the SLR(1) parser meets a conflict`,
		question(`kind = "derivation"; input = "id +"`):                                          `:10: question 1a: id + is not in the language`,
		question(`kind = "handle"; form = "id + T"`):                                             `:10: question 1a: id + T is no right-sentential form`,
		question(`kind = "handle"; form = "E"`):                                                  `has no handle`,
		question(`kind = "conflicts"; method = "slr"; path = "+"`):                               `:11: question 1a: + is not a viable prefix`,
		question(`kind = "closure"; items = [; "E -> . T",; "E -> . id"]`):                       `:10: question 1a: "E -> . id" is no item`,
		question(`kind = "closure"; items = ["E -> . T", "T -> . id, $"]`):                       `only some of the items`,
		question(`kind = "table"; method = "slr"; precedence = ["left", "+"]`):                   `:11: question 1a: each level of precedence`,
		question(`kind = "choice"; options = ["a"]; answer = "b"`):                               `:11: question 1a: the answer "b" is not among`,
		question(`kind = "first"; [[exercise.question]]; id = "1A"; kind = "first"; points = 1`): `:11: the id "1A" is already that of the question on line 7`,
		question(`kind = "first"` + variant + variant):                                           `:13: two variants are named "A"`,
		question(`kind = "first"` + variant + `; [[exercise.variant.question]]; id = "9"`):       `:13: id "9": name a question`,
		question(`kind = "derivation"; input = "id"` + variant + `; grammar = "S -> a"`):         `:10: question 1a, variant A: in input`,
		question(`kind = "first"; [exam]; scale = 30; pass = 31`):                                `:12: nobody can pass`,
		question(`kind = "first"; [exam]; scale = 30; lode = 1`):                                 `:12: 1 points give the grade 15`,
		question(`kind = "first"; [exam]; language = "fr"`):                                      `:11: unknown language`,
		strings.Replace(question(`kind = "first"`), "T -> id", "T id", 1):                        `:4: "T id | ( E )" has no arrow`,
		strings.Replace(question(`kind = "first"`), "points = 2\n", "", 1):                       `:6: the question has no points`,
		"[[exercise]]\n[[exercise.question]]\nid = 1\nkind = \"first\"\npoints = 1":              `:1: the questions need a grammar`,
		"[exercise]\nid = 1": `:1: exercise must be a list of tables`,
		"format = 2":         `:1: format 2`,
		"":                   `:1: the rubric has no exercise`,
	} {
		_, err := Parse("r.toml", []byte(text))
		if err == nil || !strings.Contains(err.Error(), want) || strings.Contains(err.Error(), "\n") {
			t.Errorf("got %v\nwant only %s\nfor %s", err, want, strings.TrimPrefix(text, exercise))
		}
	}
}

func TestAllFaultsComeInOneRun(t *testing.T) {
	second := strings.NewReplacer("1a", "2a", "points", "ponts").Replace(question(`kind = "first"`))
	_, err := Parse("r.toml", []byte(question("kind = \"x\"\n")+second+"\n[exam]\ntitel = \"[[exercise]]\""))
	var lines []string
	for line := range strings.Lines(fmt.Sprint(err)) {
		lines = append(lines, strings.Fields(line)[0])
	}
	if got := strings.Join(lines, " "); got != "r.toml:9: r.toml:17: r.toml:20:" {
		t.Errorf("got %v", err)
	}
}

func TestWarnings(t *testing.T) {
	for keys, want := range map[string]string{
		`kind = "derivation"; input = "id+id+id"`:                                                                "r.toml:10: question 1a: id + id + id has more than one",
		`kind = "table"; method = "slr"; precedence = [["left", "id"]]`:                                          "r.toml:11: question 1a: precedence leaves the conflict",
		`kind = "grammar"; method = "slr"`:                                                                       "own grammar is not SLR(1)",
		`kind = "first"; [[exercise.variant]]; name = "A"; [[exercise.variant]]; name = "B"; grammar = "S -> a"`: "r.toml:10: variant A has 9 LR(0) states and variant B only 3",
	} {
		if got := mustParse(t, question(keys)).Warnings; len(got) != 1 || !strings.Contains(got[0], want) {
			t.Errorf("%s: got %q, want %q", keys, got, want)
		}
	}
}

func TestOnlyNeededAutomataMeetTheStateLimit(t *testing.T) {
	rules := "S -> a S | b S | a N0\nN20 -> c\n"
	for i := range 20 {
		rules += fmt.Sprintf("N%d -> a N%d | b N%[2]d\n", i, i+1)
	}
	huge := strings.Replace(exercise, "E -> E + E | T\nT -> id | ( E )\n", rules, 1)
	mustParse(t, huge+`kind = "follow"`)
	if _, err := Parse("r.toml", []byte(huge+`kind = "merge"`)); err == nil || !strings.Contains(err.Error(), "too many states") {
		t.Errorf("got %v", err)
	}
}

func TestMarkingDefaults(t *testing.T) {
	exam := mustParse(t, question(`kind = "first"; [[exercise.question]]; id = "1b"; points = 1; kind = "first"; carry = 1; `+
		`deduct = { lr0-reduces = 2 }; [exam]; deduct = 0.25; carry = 0.5`))
	a, b := exam.Questions()[0].Marking, exam.Questions()[1].Marking
	if *a.DefaultDeduct != 25 || a.Carry != 0.5 || b.DefaultDeduct != nil || b.Deduct[code.LR0Reduces] != 200 || b.Carry != 1 {
		t.Errorf("got %+v and %+v", a, b)
	}
}

func TestAsEditorsSaveIt(t *testing.T) {
	const plain = "[exam]\ntitle = \"L’unità “A” – 2\"\n[[exercise]]\ngrammar = \"\"\"\nE -> T E'\nE' -> - T E' | eps\nT -> a\n\"\"\"\n" +
		"[[exercise.question]]\nid = \"1a\" # it's \"first\nkind = 'follow'\nsymbols = [\"E'\"]\npoints = 2\n"
	utf16le := []byte{0xFF, 0xFE}
	for _, unit := range utf16.Encode([]rune(plain)) {
		utf16le = binary.LittleEndian.AppendUint16(utf16le, unit)
	}
	want := described(t, mustParse(t, plain))
	if !strings.HasPrefix(want, "L’unità “A” – 2\n") {
		t.Errorf("the title was changed:\n%s", want)
	}
	for name, text := range map[string]string{
		"BOM and CRLF": "\uFEFF" + strings.ReplaceAll(plain, "\n", "\r\n"),
		"CR":           strings.ReplaceAll(plain, "\n", "\r"),
		"UTF-16":       string(utf16le),
		"Windows-1252": strings.NewReplacer("’", "\x92", "à", "\xe0", "“", "\x93", "”", "\x94", "–", "\x96", "E'", "E\x92").Replace(plain),
		"autocorrect":  strings.NewReplacer(`"""`, "“””", `"1a"`, "“1a”", "'follow'", "‘follow’", "E'", "E’", "->", "–>", "- T", "− T").Replace(plain),
		"spaces":       strings.NewReplacer(" = ", "\u00a0＝\u00a0", " T", "\u00a0T").Replace(plain),
		"look-alikes":  strings.NewReplacer("T -> a", "Т ⟶ а", "eps", "ϵ").Replace(plain),
	} {
		if got := described(t, mustParse(t, text)); got != want {
			t.Errorf("%s: got\n%s\nwant\n%s", name, got, want)
		}
	}
}

func TestSymbolFromAnUnknownCodePageIsRefused(t *testing.T) {
	const greek = "[[exercise]]\ngrammar = \"S -> a S | \xe5\"\n[[exercise.question]]\nid = \"1\"\nkind = \"first\"\npoints = 1\n"
	if _, err := Parse("r.toml", []byte(greek)); err == nil || !strings.HasPrefix(err.Error(), "r.toml:2:") || !strings.Contains(err.Error(), "UTF-8") {
		t.Errorf("ε in Windows-1253: got %v", err)
	}
	mustParse(t, strings.Replace(greek, "\xe5", "å", 1))
}

func FuzzParse(f *testing.F) {
	f.Add(question(`kind = "goto"; items = ["E -> . T , $"]; symbol = "T"; [[exercise.variant]]; name = “A”`))
	f.Add(question(`kind = "trace"; method = "slr"; input = "id"; precedence = [["left", "+"]]; [exam]; scale = 30; lode = true`))
	f.Fuzz(func(t *testing.T, text string) {
		exam, err := Parse("r.toml", []byte(text))
		if err == nil && !strings.Contains(described(t, exam), "Exercise") || err != nil && !strings.HasPrefix(err.Error(), "r.toml:") {
			t.Errorf("neither an exam nor a located error: %v", err)
		}
	})
}

func TestOnlyLookAlikeWordsBecomeLatin(t *testing.T) {
	if got := foldSymbols("Сумма -> Т+α|Сумма’ ε"); got != "Сумма -> T+α|Сумма' ε" {
		t.Errorf("got %s", got)
	}
}
