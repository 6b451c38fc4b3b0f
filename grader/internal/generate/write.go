package generate

import (
	"bytes"
	"encoding/json"
	"fmt"
	"io"
	"strings"

	"lrgrade/grader/internal/phrase"
	"lrgrade/lr"
)

// A Format is a way to print what was found.
type Format string

// The formats. Rubric is an exam with the grammars as its variants; it has
// questions on inputs if they were asked for.
const (
	Text   Format = "text"
	JSON   Format = "json"
	Rubric Format = "rubric"
)

// Write prints the grammars that Find gave. The language is that of a rubric's reports.
func Write(w io.Writer, all []Found, format Format, lang phrase.Language) error {
	var out bytes.Buffer
	switch format {
	case JSON:
		return writeJSON(w, all)
	case Text:
		writeText(&out, all)
	case Rubric:
		writeRubric(&out, all, lang)
	default:
		return fmt.Errorf("unknown format %q: use text, json or rubric", format)
	}
	_, err := out.WriteTo(w)
	return err
}

// text spells the grammar as a rubric does, one head a line.
func (f Found) text() string {
	g := f.Grammar
	var lines []string
	for _, head := range g.Nonterminals() {
		var bodies []string
		for _, id := range g.ProductionsOf(head) {
			bodies = append(bodies, g.Spell(g.Productions()[id].Body))
		}
		lines = append(lines, g.Name(head)+" -> "+strings.Join(bodies, " | "))
	}
	return strings.Join(lines, "\n")
}

func (f Found) spell(input []lr.Symbol) string {
	if input == nil {
		return ""
	}
	return f.Grammar.Spell(input)
}

// writeText puts all but the rules in comments, so that each block is a grammar file.
func writeText(out *bytes.Buffer, all []Found) {
	for i, f := range all {
		if i > 0 {
			out.WriteByte('\n')
		}
		fmt.Fprintf(out, "# %d: %s, %d LR(0) states\n%s\n", i+1, f.Class, f.States, f.text())
		if f.Accepted != nil {
			fmt.Fprintf(out, "# accepted: %s\n# rejected: %s\n", f.spell(f.Accepted), f.spell(f.Rejected))
		}
	}
}

func writeJSON(w io.Writer, all []Found) error {
	type entry struct {
		Grammar  string `json:"grammar"`
		States   int    `json:"states"`
		Accepted string `json:"accepted,omitempty"`
		Rejected string `json:"rejected,omitempty"`
	}
	entries := make([]entry, len(all))
	for i, f := range all {
		entries[i] = entry{f.text(), f.States, f.spell(f.Accepted), f.spell(f.Rejected)}
	}
	encoder := json.NewEncoder(w)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", "  ")
	return encoder.Encode(entries)
}
