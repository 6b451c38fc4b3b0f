package notation_test

import (
	"fmt"
	"slices"
	"strings"

	"lrgrade/grader/internal/answer"
	"lrgrade/lr"
)

// dump writes an answer compactly, so that two spellings of one answer print alike.
func dump(a answer.Answer) string {
	d := dumper{a.Question.Grammar}
	text := d.value(a.Value)
	reasons := [...]string{"unread", "pictured", "rival", "ambiguous", "bad file", "oversized", "variant", "no grammar"}
	for _, doubt := range a.Doubts {
		if !doubt.IfWrong {
			text += fmt.Sprintf(" !%s@%d", reasons[doubt.Reason], doubt.Pos.Line)
		}
	}
	return strings.TrimSpace(text)
}

type dumper struct{ *lr.Grammar }

func each[T any](list []T, separator string, write func(T) string) string {
	texts := make([]string, len(list))
	for i, element := range list {
		texts[i] = write(element)
	}
	return strings.Join(texts, separator)
}

func labels(list []answer.Label) string {
	return each(list, ",", func(label answer.Label) string { return string(label) })
}

func (d dumper) symbols(symbols []lr.Symbol) string {
	return each(symbols, "", func(symbol lr.Symbol) string {
		if symbol == answer.Foreign {
			return "?"
		}
		return d.Name(symbol)
	})
}

func (d dumper) set(set lr.Set) string {
	var names []string
	for symbol := range set.All() {
		names = append(names, d.Name(symbol))
	}
	slices.Sort(names)
	return strings.Join(names, " ")
}

func (d dumper) rule(rule answer.Rule) string {
	return d.item(answer.Item{Rule: rule, Dot: -1})
}

func (d dumper) item(item answer.Item) string {
	text := d.symbols([]lr.Symbol{item.Head}) + "→"
	if item.Dot < 0 {
		text += d.symbols(item.Body)
	} else {
		text += d.symbols(item.Body[:item.Dot]) + "•" + d.symbols(item.Body[item.Dot:])
	}
	if item.Prod == answer.NoProduction {
		text += "✗"
	}
	if item.HasLookaheads {
		text += "[" + d.set(item.Lookaheads) + "]"
	}
	return text
}

func (d dumper) action(a answer.Action) string {
	text := [...]string{"", "s", "r", "acc", "err"}[a.Kind] + string(a.Target)
	if a.HasNumber {
		text += fmt.Sprint(a.Number)
	}
	if a.Rule != nil {
		text += "(" + d.rule(*a.Rule) + ")"
	}
	return text
}

func (d dumper) cells(cells []answer.Cell) string {
	cells = slices.Clone(cells)
	slices.SortFunc(cells, func(a, b answer.Cell) int { return strings.Compare(d.Name(a.Symbol), d.Name(b.Symbol)) })
	return each(cells, " ", func(cell answer.Cell) string { return d.Name(cell.Symbol) + "=" + each(cell.Actions, "/", d.action) })
}

func (d dumper) step(step answer.Step) string {
	var fields []string
	if len(step.States) > 0 {
		fields = append(fields, labels(step.States))
	}
	if step.HasSymbols {
		fields = append(fields, "<"+d.symbols(step.Symbols)+">")
	}
	if step.HasInput {
		fields = append(fields, d.symbols(step.Input)+"$")
	}
	return strings.TrimSpace(strings.Join(append(fields, d.action(step.Action)), " "))
}

func (d dumper) site(site answer.Site) string {
	text := string(site.State) + ":" + d.symbols(site.Symbols)
	if site.Path != nil {
		text += " after " + d.symbols(site.Path)
	}
	return text
}

func (d dumper) value(value answer.Value) string {
	switch v := value.(type) {
	case *answer.Sets:
		return each(v.Sets, "; ", func(set answer.Set) string {
			members := strings.Fields(d.set(set.Members))
			if set.Epsilon {
				members = append(members, "ε")
			}
			return d.Name(set.Of) + "={" + strings.Join(append(members, set.Foreign...), " ") + "}"
		})
	case *answer.Nullable:
		return "{" + d.set(v.Symbols) + "}"
	case *answer.Rules:
		return each(v.Rules, " ", d.rule)
	case *answer.ItemSet:
		return "{" + each(v.Items, " ", d.item) + "}"
	case *answer.Collection:
		return each(v.States, " ", func(s answer.State) string { return string(s.Label) + "{" + each(s.Items, " ", d.item) + "}" }) + " " +
			each(v.Transitions, " ", func(t answer.Transition) string { return fmt.Sprintf("%s-%s-%s", t.From, d.Name(t.Symbol), t.To) })
	case *answer.Table:
		return each(v.Rows, "; ", func(row answer.Row) string { return string(row.Label) + ": " + d.cells(row.Cells) })
	case *answer.Predictions:
		return each(v.Rows, "; ", func(row answer.PredictionRow) string { return d.Name(row.Head) + ": " + d.cells(row.Cells) })
	case *answer.Trace:
		return each(v.Steps, "; ", d.step)
	}
	return d.spoken(value)
}

func (d dumper) spoken(value answer.Value) string {
	switch v := value.(type) {
	case *answer.Merges:
		return "[" + each(v.Groups, " ", func(g answer.Group) string { return labels(g.Labels) }) + "]"
	case *answer.Conflicts:
		return "[" + each(v.List, "; ", func(c answer.Conflict) string { return d.site(c.Site) + [...]string{"", " s/r", " r/r"}[c.Clash] }) + "]"
	case *answer.Resolutions:
		if v.Table != nil {
			return d.value(v.Table)
		}
		return each(v.List, "; ", func(r answer.Resolution) string { return d.site(r.Site) + " " + d.action(r.Kept) })
	case *answer.Verdict:
		return each(v.Claims, " ", func(c answer.Claim) string {
			return map[bool]string{true: "+", false: "-"}[c.Holds] + c.Method.String()
		})
	case *answer.Derivation:
		return each(v.Forms, "⇒", func(f answer.Form) string { return d.symbols(f.Symbols) }) + each(v.Rules, " ", d.rule)
	case *answer.Handle:
		if v.None {
			return "none"
		}
		text := d.symbols(v.Symbols)
		if v.Start >= 0 {
			text += fmt.Sprint("@", v.Start)
		}
		if v.Rule != nil {
			text += " " + d.rule(*v.Rule)
		}
		return text
	case *answer.Grammar:
		own := dumper{v.Grammar}
		return each(v.Grammar.Productions()[1:], " ", func(p lr.Production) string { return own.rule(answer.Rule{Head: p.Head, Body: p.Body}) })
	case *answer.Choice:
		return strings.Join(v.Options, ", ")
	case *answer.Prose:
		return "prose"
	}
	return "blank"
}
