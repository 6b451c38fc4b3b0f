package markup_test

import (
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"lrgrade/grader"
	"lrgrade/grader/internal/rubric"
	"lrgrade/grader/internal/simulate"
	"lrgrade/lr"
)

// An automaton is what a synthetic student draws: the items of each state, and the arrows.
type automaton struct {
	states [][]string
	arrows []arrow
}

type arrow struct {
	from, to int
	symbol   string
}

func solve(t *testing.T, g *lr.Grammar) (a automaton) {
	t.Helper()
	solution, err := g.Automaton(lr.LR0)
	if err != nil {
		t.Fatal(err)
	}
	for from, state := range solution.States {
		var items []string
		for _, item := range state.Items() {
			items = append(items, g.ItemString(item.Item))
		}
		a.states = append(a.states, items)
		for _, next := range state.Transitions() {
			a.arrows = append(a.arrows, arrow{from, int(next.To), g.Name(next.Symbol)})
		}
	}
	return a
}

// slipped gives the automaton with an item or an arrow left out, or an arrow turned or sent astray.
func (a automaton) slipped(rng *rand.Rand) automaton {
	a = automaton{slices.Clone(a.states), slices.Clone(a.arrows)}
	at := rng.IntN(len(a.arrows))
	switch chosen := &a.arrows[at]; rng.IntN(4) {
	case 0:
		a.states[0] = a.states[0][:len(a.states[0])-1]
	case 1:
		a.arrows = slices.Delete(a.arrows, at, at+1)
	case 2:
		a.arrows[0].from, a.arrows[0].to = a.arrows[0].to, a.arrows[0].from
	default:
		chosen.to = (chosen.to + 1 + rng.IntN(len(a.states)-1)) % len(a.states)
	}
	return a
}

func (a automaton) text() string {
	var out strings.Builder
	for n, items := range a.states {
		fmt.Fprintf(&out, "I%d:\n%s\n", n, strings.Join(items, "\n"))
	}
	for _, e := range a.arrows {
		fmt.Fprintf(&out, "goto(I%d, %s) = I%d\n", e.from, e.symbol, e.to)
	}
	return out.String()
}

// A pen writes a drawing in one language. In its patterns NAME, ITEMS, FROM, TO and SYMBOL are filled in.
type pen struct {
	extension, frame, between string
	spelling                  *strings.Replacer
	states, arrows            []string
	unplaced                  string // an arrow whose source does not say all that the page shows
}

var pens = []pen{
	{
		".tex", "\\documentclass{article}\\tikzset{back/.style={stealth-}}\\begin{document}\\begin{tikzpicture}[->]\n%s\\end{tikzpicture}\\end{document}", `$\\$`,
		strings.NewReplacer("→", `\to`, "•", `\cdot`),
		[]string{
			`\node[draw, align=left] (nNAME) at (NAME,0) {$I_{NAME}$\\$ITEMS$};`,
			`\node[state, label=above:$I_{NAME}$] (nNAME) {\begin{tabular}{l}$ITEMS$\end{tabular}};`,
			`\node[draw] (nNAME) {\shortstack{$ITEMS$}}; \node[above=0pt of nNAME] {$I_{NAME}$};`,
			`\node (nNAME) [rectangle split] {INAME \nodepart{two} $ITEMS$}; % state NAME`,
		},
		[]string{
			`\path (nFROM) edge[bend left] node[above] {$SYMBOL$} (nTO);`,
			`\draw (nFROM.east) -- ++(0.5,0) |- (nTO.west) node[near end] {SYMBOL};`,
			`\draw[back] (nTO) to["$SYMBOL$"] (nFROM);`,
			`\draw (nFROM) .. controls +(1,1) and ($(nTO)+(0,1)$) .. node {SYMBOL} ([xshift=2mm]nTO.north);`,
			`\foreach \a/\b in {nFROM/nTO} \draw (\a) -- node {SYMBOL} (\b);`,
		},
		`\draw (nFROM) -- (nTO); \node at (1,2) {SYMBOL};`,
	},
	{
		".gv", "// drawn by dot\ndigraph {\nrankdir=LR\n%s}", `\l`,
		strings.NewReplacer("→", `-\>`, "•", "."),
		[]string{
			`nNAME [shape=box, label="INAME\nITEMS\l"];`,
			`nNAME [shape=record label="{<top>INAME|ITEMS}"]`,
			`nNAME [xlabel=INAME] nNAME [label="ITEMS"]`,
		},
		[]string{
			`nFROM -> nTO [label="SYMBOL"];`,
			`nTO:top -> nFROM:e [dir=back, label=" SYMBOL "]`,
			`{edge [taillabel="SYMBOL"]; nFROM -> {nTO}}`,
		},
		`nFROM -> nTO [label="SYMBOL", dir=none]`,
	},
	{
		".mmd", "flowchart LR\n%s", "<br>",
		strings.NewReplacer("→", "->"),
		[]string{`nNAME["INAME<br>ITEMS"]`, `nNAME("I<sub>NAME</sub>:<br/>ITEMS"):::state`},
		[]string{`nFROM -->|"SYMBOL"| nTO`, `nFROM -- "SYMBOL" --> nTO;`},
		`nFROM <-->|"SYMBOL"| nTO`,
	},
}

func (p pen) draw(a automaton, rng *rand.Rand, leavesOneUnplaced bool) string {
	var out strings.Builder
	pattern := p.states[rng.IntN(len(p.states))]
	for n, items := range a.states {
		fmt.Fprintln(&out, strings.NewReplacer("NAME", fmt.Sprint(n), "ITEMS", p.spelling.Replace(strings.Join(items, p.between))).Replace(pattern))
	}
	for i, e := range a.arrows {
		if pattern = p.arrows[rng.IntN(len(p.arrows))]; leavesOneUnplaced && i == 1 {
			pattern = p.unplaced
		}
		fmt.Fprintln(&out, strings.NewReplacer("FROM", fmt.Sprint(e.from), "TO", fmt.Sprint(e.to), "SYMBOL", e.symbol).Replace(pattern))
	}
	return fmt.Sprintf(p.frame, out.String())
}

// mark grades files, each a student's, and gives their answers by file name less its extension.
func mark(t *testing.T, exam simulate.Exam, files map[string]string) map[string]grader.Answer {
	t.Helper()
	class, rubricFile := t.TempDir(), filepath.Join(t.TempDir(), "rubric.toml")
	write := func(path, text string) {
		if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	write(rubricFile, exam.Rubric())
	for name, text := range files {
		write(filepath.Join(class, name), text)
	}
	loaded, err := grader.Load(rubricFile)
	if err != nil {
		t.Fatal(err)
	}
	results, err := loaded.Grade(t.Context(), grader.Class{Submissions: []string{class}})
	if err != nil || len(results.Students) != len(files) {
		t.Fatalf("%v, with %d files", err, len(files))
	}
	answers := map[string]grader.Answer{}
	for _, student := range results.Students {
		answers[student.ID] = student.Answers[0]
	}
	return answers
}

// A drawing gets the mark of the same automaton as plain text. With an arrow that cannot be placed, it goes to review.
func TestDrawnAutomataAreMarkedExactly(t *testing.T) {
	exact, deferred := 0, 0
	for seed := range uint64(40) {
		rng := rand.New(rand.NewPCG(seed, 0))
		exam := simulate.Exam{Grammar: simulate.RandomExam(rng).Grammar, Method: lr.LR0, Kinds: []rubric.Kind{rubric.Collection}, Transitions: true}
		right := solve(t, exam.Grammar)
		drawn, files := map[string]automaton{"right": right, "slipped": right.slipped(rng)}, map[string]string{}
		for _, name := range []string{"right", "slipped"} {
			files[name+".txt"] = drawn[name].text()
			for _, p := range pens {
				files[name+"-"+p.extension[1:]+p.extension] = p.draw(drawn[name], rng, false)
				files[name+"-unplaced-"+p.extension[1:]+p.extension] = p.draw(drawn[name], rng, true)
			}
		}
		answers := mark(t, exam, files)
		if answers["right"].Status != grader.Correct || answers["slipped"].Status == grader.Correct {
			t.Fatalf("seed %d: as text, %+v and %+v", seed, answers["right"], answers["slipped"])
		}
		for file, source := range files {
			name, form, isDrawing := strings.Cut(strings.TrimSuffix(file, filepath.Ext(file)), "-")
			got, want := answers[name+"-"+form], answers[name]
			isUnplaced := strings.HasPrefix(form, "unplaced")
			switch {
			case !isDrawing, isUnplaced && got.Status == grader.Review:
			case !isUnplaced && got.Status == want.Status && got.Points == want.Points:
				exact++
			case got.Status == grader.Review:
				deferred++
			default:
				t.Errorf("seed %d, %s:\n%s\n got %+v\nwant %+v", seed, file, source, got, want)
			}
		}
	}
	if t.Logf("%d marked exactly, %d deferred", exact, deferred); deferred*10 > exact+deferred {
		t.Error("more than one drawing in ten went to review")
	}
}
