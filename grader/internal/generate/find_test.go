package generate

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"strings"
	"testing"

	"lrgrade/grader/internal/derive"
	"lrgrade/grader/internal/phrase"
	"lrgrade/grader/internal/rubric"
	"lrgrade/lr"
)

func written(t *testing.T, r Request, format Format) []byte {
	t.Helper()
	found, err := Find(r)
	var out bytes.Buffer
	if err := errors.Join(err, Write(&out, found, format, phrase.Italian)); err != nil {
		t.Fatal(err)
	}
	return out.Bytes()
}

// profile marks the methods, from LR(0) to LL(1), that work for a grammar.
func profile(g *lr.Grammar) string {
	var marks string
	for method := lr.LR0; method <= lr.LL1; method++ {
		in, _ := g.In(method)
		marks += map[bool]string{true: "y", false: "n"}[in]
	}
	return marks
}

func TestEveryClass(t *testing.T) {
	for class, want := range map[Class]string{LR0: "yyyy", SLRNotLR0: "nyyy", LALRNotSLR: "nnyy", LR1NotLALR: "nnny", NotLR1: "nnnn", LL1: "y"} {
		var entries []struct{ Grammar, Accepted, Rejected string }
		data := written(t, Request{Class: class, MinStates: 8, MaxStates: 15, Count: 20, Seed: 7, Inputs: true}, JSON)
		if err := json.Unmarshal(data, &entries); err != nil || len(entries) != 20 {
			t.Fatalf("%s: %d grammars, %v", class, len(entries), err)
		}
		seen := map[string]bool{}
		for _, e := range entries {
			g, err := lr.ParseGrammar(e.Grammar)
			if err != nil {
				t.Fatal(err)
			}
			automaton, _ := g.Automaton(lr.LR0)
			got := profile(g)[:4]
			if class == LL1 {
				got = profile(g)[4:]
			}
			if n := len(automaton.States); got != want || n < 8 || n > 15 || g.Warnings() != nil || seen[e.Grammar] {
				t.Errorf("%s: profile %s, %d states, warnings %q, repeated %v:\n%s", class, got, n, g.Warnings(), seen[e.Grammar], e.Grammar)
			}
			seen[e.Grammar] = true
			if !derives(g, e.Accepted) || e.Rejected == "" || derives(g, e.Rejected) {
				t.Errorf("%s: wrong inputs in %+v", class, e)
			}
		}
	}
}

func derives(g *lr.Grammar, input string) bool {
	var symbols []lr.Symbol
	for _, name := range strings.Fields(input) {
		symbol, _ := g.Lookup(name)
		symbols = append(symbols, symbol)
	}
	_, err := derive.Rightmost.Derive(g, symbols)
	return err == nil
}

func TestTheSeedDecides(t *testing.T) {
	r := Request{Class: SLRNotLR0, MinStates: 8, MaxStates: 12, Count: 3, Seed: 1, Inputs: true}
	first, again := written(t, r, Text), written(t, r, Text)
	r.Seed++
	if !bytes.Equal(first, again) || bytes.Equal(first, written(t, r, Text)) {
		t.Errorf("the same seed must give the same grammars, and another seed others:\n%s", first)
	}
}

func TestSignatureIgnoresNamesAndOrder(t *testing.T) {
	s := sketch{"SaAb", "SB", "AcA", "A", "Bd"}
	if s.signature() != (sketch{"Aa", "B", "SA", "BbB", "ScBd"}).signature() {
		t.Error("a renamed grammar counts as new")
	}
	if s.signature() == (sketch{"SaAb", "SB", "AcA", "A", "Ba"}).signature() {
		t.Error("a different grammar counts as old")
	}
}

func TestReadyRubricsLoad(t *testing.T) {
	for _, class := range classes() {
		for _, count := range []int{1, 3} {
			data := written(t, Request{Class: Class(class), MinStates: 12, MaxStates: 15, Count: count, Inputs: true}, Rubric)
			exam, err := rubric.Parse("generated.toml", data)
			if err != nil {
				t.Fatalf("%v\n%s", err, data)
			}
			if len(exam.Exercises[0].Variants) != count || exam.Warnings != nil {
				t.Errorf("warnings %q, or not %d variants:\n%s", exam.Warnings, count, data)
			}
		}
	}
}

func TestBadRequests(t *testing.T) {
	for want, r := range map[string]Request{
		"unknown class": {Class: "lr2", MinStates: 8, MaxStates: 9, Count: 1},
		"ask for 1 to":  {Class: LR0, MinStates: 8, MaxStates: 9},
		"give a range":  {Class: LR0, MinStates: 9, MaxStates: 8, Count: 1},
		"found only 0":  {Class: LR1NotLALR, MinStates: 3, MaxStates: 4, Count: 1},
	} {
		if _, err := Find(r); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%+v: got %v, want %q", r, err, want)
		}
	}
}

func TestParseStates(t *testing.T) {
	for text, want := range map[string]string{"8-12": "8 12 false", "10": "10 10 false", "8-": "0 0 true", "many": "0 0 true"} {
		least, most, err := ParseStates(text)
		if got := fmt.Sprint(least, most, err != nil); got != want {
			t.Errorf("%q: got %s, want %s", text, got, want)
		}
	}
}

func BenchmarkFind20(b *testing.B) {
	for _, class := range classes() {
		b.Run(class, func(b *testing.B) {
			r := Request{Class: Class(class), MinStates: 8, MaxStates: 15, Count: 20}
			for b.Loop() {
				r.Seed++
				if _, err := Find(r); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
