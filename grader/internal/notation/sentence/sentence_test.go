package sentence_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/ledger"
	"lrgrade/grader/internal/notation/layout"
	"lrgrade/grader/internal/notation/lex"
	"lrgrade/grader/internal/notation/sentence"
	"lrgrade/lr"
)

// A reader is a question: its grammar, and how its answer is read.
type reader struct {
	rules string // "head symbols…", parted by semicolons
	read  func(*sentence.Passage) answer.Value
}

const (
	tiny      = "S a S; S b"
	operators = "E E + E; E E * E; E E / E; E id"
)

var (
	conflicts   = reader{operators, func(p *sentence.Passage) answer.Value { return p.Conflicts(lr.SLR) }}
	resolutions = reader{operators, (*sentence.Passage).Resolutions}
	merges      = reader{tiny, (*sentence.Passage).Merges}
	derivation  = reader{tiny, (*sentence.Passage).Derivation}
	grammar     = reader{tiny, (*sentence.Passage).OwnGrammar}
	handle      = reader{tiny, func(p *sentence.Passage) answer.Value {
		form, _ := p.Split("aaS")
		return p.Handle(form)
	}}
)

func verdict(method lr.Method) reader {
	return reader{tiny, func(p *sentence.Passage) answer.Value { return p.Verdict(method) }}
}

func choice(right string, options ...string) reader {
	return reader{tiny, func(p *sentence.Passage) answer.Value { return p.Choice(options, []string{right}) }}
}

func (r reader) passage(t testing.TB, text string) *sentence.Passage {
	t.Helper()
	var rules []lr.Rule
	for rule := range strings.SplitSeq(r.rules, ";") {
		names := strings.Fields(rule)
		rules = append(rules, lr.Rule{Head: names[0], Body: names[1:]})
	}
	g, err := lr.NewGrammar(rules)
	if err != nil {
		t.Fatal(err)
	}
	p := &sentence.Passage{Lexicon: lex.New(g), Own: true}
	for i, line := range strings.Split(text, "\n") {
		if strings.TrimSpace(line) != "" {
			p.Lines = append(p.Lines, sentence.Line{Line: &layout.Line{Pos: document.Pos{Line: i + 1}, Text: lex.Fold(line)}, Index: len(p.Lines)})
		}
	}
	return p
}

// reading gives what a text reads as, with the doubts that hold even if it is right.
func (r reader) reading(t *testing.T, text string) string {
	t.Helper()
	p := r.passage(t, text)
	got := []string{speller{p.Grammar}.value(r.read(p))}
	for _, doubt := range p.Doubts {
		if !doubt.IfWrong {
			got = append(got, map[answer.Reason]string{answer.Unread: "!unread", answer.Rival: "!rival", answer.Ambiguous: "!ambiguous"}[doubt.Reason])
		}
	}
	return strings.Join(slices.Compact(got), " ")
}

func reads(t *testing.T, r reader, wants map[string]string) {
	t.Helper()
	for text, want := range wants {
		if got := r.reading(t, text); got != want {
			t.Errorf("%q reads as %s, want %s", text, got, want)
		}
	}
}

func alike(t *testing.T, r reader, want string, habits map[string]string) {
	t.Helper()
	for habit, text := range habits {
		t.Run(habit, func(t *testing.T) { reads(t, r, map[string]string{text: want}) })
	}
}

type speller struct{ *lr.Grammar }

func (s speller) word(symbols ...lr.Symbol) (word string) {
	for _, symbol := range symbols {
		word += s.Name(symbol)
	}
	return word
}

func (s speller) rule(head lr.Symbol, body []lr.Symbol) string {
	return s.word(head) + "→" + s.word(body...)
}

func (s speller) cell(site answer.Site, what string) string {
	if site.Path != nil {
		what = "after " + s.word(site.Path...) + " " + what
	}
	return strings.TrimSpace(fmt.Sprintf("%s:%s %s", site.State, s.word(site.Symbols...), what))
}

func (s speller) kept(a answer.Action) string {
	switch {
	case a.Kind == answer.Move:
		return "s" + string(a.Target)
	case a.HasNumber:
		return fmt.Sprint("r", a.Number)
	case a.Rule != nil:
		return "r(" + s.rule(a.Rule.Head, a.Rule.Body) + ")"
	}
	return "r"
}

func (s speller) handle(h *answer.Handle) string {
	if h.None {
		return "none"
	}
	text := strings.TrimSuffix(fmt.Sprint(s.word(h.Symbols...), "@", h.Start), "@-1")
	if h.Rule != nil {
		return text + " " + s.rule(h.Rule.Head, h.Rule.Body)
	}
	return text
}

func list[T any](separator string, all []T, spell func(T) string) (text string) {
	for _, one := range all {
		text += separator + spell(one)
	}
	return strings.TrimPrefix(text, separator)
}

func (s speller) value(value answer.Value) string {
	switch v := value.(type) {
	case *answer.Verdict:
		return list(" ", v.Claims, func(c answer.Claim) string {
			return fmt.Sprint(map[bool]string{true: "+", false: "-"}[c.Holds], c.Method)
		})
	case *answer.Conflicts:
		return "[" + list("; ", v.List, func(c answer.Conflict) string { return s.cell(c.Site, []string{"", "s/r", "r/r"}[c.Clash]) }) + "]"
	case *answer.Resolutions:
		return list("; ", v.List, func(r answer.Resolution) string { return s.cell(r.Site, s.kept(r.Kept)) })
	case *answer.Merges:
		return "[" + list(" ", v.Groups, func(g answer.Group) string {
			return list(",", g.Labels, func(l answer.Label) string { return string(l) })
		}) + "]"
	case *answer.Derivation:
		return list("⇒", v.Forms, func(f answer.Form) string { return s.word(f.Symbols...) }) + list(" ", v.Rules, func(r answer.Rule) string { return s.rule(r.Head, r.Body) })
	case *answer.Handle:
		return s.handle(v)
	case *answer.Grammar:
		return list(" ", v.Grammar.Productions()[1:], func(p lr.Production) string { return speller{v.Grammar}.rule(p.Head, p.Body) })
	case *answer.Choice:
		return strings.Join(v.Options, ", ")
	}
	return "blank"
}

// In the rows, «» enclose the answer and ‹› the working. The rest is unclaimed.
func TestClaimsAreExact(t *testing.T) {
	for _, c := range []struct {
		reader
		want string
	}{
		{verdict(lr.SLR), "‹No cell is double, so ›«it is SLR(1)»‹.› I checked twice."},
		{verdict(lr.SLR), "«The grammar is»\n  «not SLR(1)»‹ because of I2›"},
		{verdict(lr.SLR), "‹Every LR(0) grammar is SLR(1).›\n«Yes»‹.›"},
		{conflicts, "«In I5»‹ (the one that we drew last) ›«shift/reduce on +»‹; I6 is not affected›"},
		{resolutions, "«I5 on +: reduce»‹ since shifting would group to the right›"},
		{derivation, "«S => aS»‹   by the first rule›\n«=> ab»‹.›"},
		{choice("b"), "«b»‹, because a is too weak›"},
	} {
		p := c.passage(t, strings.NewReplacer("«", "", "»", "", "‹", "", "›", "").Replace(c.want))
		c.read(p)
		if got := list("\n", p.Lines, func(l sentence.Line) string { return bracketed(p, l) }); got != c.want {
			t.Errorf("got\n%s\nwant\n%s", got, c.want)
		}
	}
}

func bracketed(p *sentence.Passage, line sentence.Line) string {
	roles := make([]ledger.Role, len(line.Text)+1)
	for _, c := range p.Claims {
		for at := c.From; c.Line == line.Index && at < c.To; at++ {
			roles[at] = max(roles[at], c.Role)
		}
	}
	brackets := map[ledger.Role][2]string{ledger.Answer: {"«", "»"}, ledger.Working: {"‹", "›"}}
	var text strings.Builder
	last := ledger.Unread
	for at, role := range roles {
		if role != last {
			text.WriteString(brackets[last][1] + brackets[role][0])
		}
		last = role
		text.WriteString(line.Text[at:min(at+1, len(line.Text))])
	}
	return text.String()
}

func TestASentenceSurvivesEveryWidth(t *testing.T) {
	for _, c := range []struct {
		reader
		text string
	}{
		{verdict(lr.SLR), "Poiché la cella dello stato 2 contiene due azioni, possiamo concludere che la grammatica non è SLR(1), ma è LALR(1)."},
		{verdict(lr.SLR), "La grammaire donnée dans cet exercice est SLR(1) si sa table ne contient aucun conflit."},
		{verdict(0), "Nach dieser Tabelle ist die Grammatik weder LR(0) noch SLR(1), aber sie ist LALR(1)."},
		{conflicts, "The only conflict is in state 5, where on + we can either shift or reduce, because + is in FOLLOW(E)."},
		{conflicts, "Analizzando tutti gli stati della collezione non si trova alcun conflitto di tipo shift/reduce."},
		{resolutions, "Looking at the table, in state 5 on + we could choose reduce or shift as we please."},
	} {
		want := c.reading(t, c.text)
		for width := 30; width < len(c.text); width++ {
			reads(t, c.reader, map[string]string{wrapped(c.text, width): want})
		}
	}
}

func wrapped(text string, width int) string {
	lines := []string{""}
	for word := range strings.FieldsSeq(text) {
		if len(lines[len(lines)-1])+len(word) > width {
			lines = append(lines, "")
		}
		lines[len(lines)-1] += word + " "
	}
	return strings.Join(lines, "\n")
}

var all = []reader{verdict(lr.SLR), verdict(0), conflicts, resolutions, merges, derivation, grammar, handle, choice("b"), choice("x", "x", "LR(0)")}

func FuzzClaimsStayInTheirLines(f *testing.F) {
	for _, seed := range []string{"No (see I2): it isn't SLR(1),\nor is it?", "[x]\n[5, +] s3/r1 -> r1", "I3 + I6; S => aS (S -> aS)", "la maniglia è \"aS\", dopo a"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		for _, r := range all {
			p := r.passage(t, strings.ToValidUTF8(text, ""))
			r.read(p)
			for _, c := range p.Claims {
				if c.From < 0 || c.From > c.To || c.To > len(p.Lines[c.Line].Text) {
					t.Errorf("%q: %v", text, c)
				}
			}
		}
	})
}

func BenchmarkLongLines(b *testing.B) {
	for _, unit := range []string{"I5 on +, not SLR(1) (so ", "I3+I6,", "(", "a S "} {
		text := strings.Repeat(strings.Repeat(unit, 18_000/len(unit))+"\n", 10)
		b.Run(unit, func(b *testing.B) {
			for b.Loop() {
				for _, r := range all {
					r.read(r.passage(b, text))
				}
			}
		})
	}
}
