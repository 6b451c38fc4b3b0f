package lr_test

import (
	"encoding/xml"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"lrgrade/lr"
)

// A bisonState is a state in Bison's XML report, which keeps the actions that lose a conflict.
type bisonState struct {
	Transitions []struct {
		Symbol string `xml:"symbol,attr"`
		State  int    `xml:"state,attr"`
	} `xml:"actions>transitions>transition"`
	Reductions []struct {
		Symbol string `xml:"symbol,attr"`
		Rule   string `xml:"rule,attr"`
	} `xml:"actions>reductions>reduction"`
}

func TestTablesAgreeWithBison(t *testing.T) {
	if _, err := exec.LookPath("bison"); err != nil {
		t.Skip("bison is not installed, so the tables are not compared with its own")
	}
	wanted := 300
	if testing.Short() {
		wanted = 30
	}
	for method, option := range map[lr.Method]string{lr.LALR: "lalr", lr.LR1: "canonical-lr"} {
		t.Run(option, func(t *testing.T) {
			t.Parallel()
			dir := t.TempDir()
			for seed, compared := uint64(0), 0; compared < wanted; seed++ {
				// Bison drops useless rules first.
				if g := randomGrammar(t, seed); !hasUselessSymbols(g) {
					compareWithBison(t, g, table(t, g, method), runBison(t, dir, g, option))
					compared++
				}
			}
		})
	}
}

func runBison(t *testing.T, dir string, g *lr.Grammar, lrType string) []bisonState {
	t.Helper()
	source := "%token a b c d\n%%\n"
	for _, p := range g.Productions()[1:] {
		source += g.Name(p.Head) + ": " + strings.TrimPrefix(g.Spell(p.Body), "ε") + ";\n"
	}
	if err := os.WriteFile(filepath.Join(dir, "g.y"), []byte(source), 0o600); err != nil {
		t.Fatal(err)
	}
	cmd := exec.Command("bison", "-Wnone", "--xml=g.xml", "-Dlr.type="+lrType, "-Dlr.default-reduction=accepting", "g.y")
	cmd.Dir = dir
	if out, err := cmd.CombinedOutput(); err != nil {
		t.Fatalf("%s: %v\n%s", dump(g), err, out)
	}
	var report struct {
		States []bisonState `xml:"automaton>state"`
	}
	data, err := os.ReadFile(filepath.Join(dir, "g.xml"))
	if err == nil {
		err = xml.Unmarshal(data, &report)
	}
	if err != nil {
		t.Fatal(err)
	}
	return report.States
}

// compareWithBison pairs the states by their transitions and compares every cell.
// Where we accept, Bison shifts the end marker into one more state.
func compareWithBison(t *testing.T, g *lr.Grammar, tab *lr.Table, theirs []bisonState) {
	t.Helper()
	ours := tab.Automaton().States
	if len(theirs) != len(ours)+1 {
		t.Fatalf("%s: %d states against Bison's %d", dump(g), len(ours), len(theirs))
	}
	paired := make([]int, len(ours))
	for id, state := range ours {
		var got, want []string
		for _, transition := range theirs[paired[id]].Transitions {
			if transition.Symbol == "$end" {
				want = append(want, "$ acc")
				continue
			}
			to, _ := state.Next(symbols(t, g, transition.Symbol)[0])
			if paired[to] == 0 {
				paired[to] = transition.State
			}
			want = append(want, fmt.Sprint(transition.Symbol, " ", transition.State))
		}
		for _, reduction := range theirs[paired[id]].Reductions {
			want = append(want, strings.TrimSuffix(reduction.Symbol, "end")+" r"+reduction.Rule)
		}
		for symbol := range lr.Symbol(g.NumSymbols()) {
			for _, action := range tab.Actions(lr.StateID(id), symbol) {
				text := action.String()
				if action.Kind == lr.Shift || action.Kind == lr.Goto {
					text = strconv.Itoa(paired[action.State])
				}
				got = append(got, g.Name(symbol)+" "+text)
			}
		}
		slices.Sort(got)
		if slices.Sort(want); !slices.Equal(got, want) {
			t.Fatalf("%s: state %d has %q, and Bison's has %q", dump(g), id, got, want)
		}
	}
}
