package exact

import (
	"cmp"
	"maps"
	"slices"
	"strconv"
	"strings"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/rubric"
	"lrgrade/lr"
)

// A writer spells a value as the editor would.
type writer struct {
	*lr.Grammar
	question *rubric.Question
	out      strings.Builder
}

// Write gives the block of an answer, whose value may be nil for a blank. Own holds the
// student's numbers for the productions, where they are not the grammar's.
func Write(q *rubric.Question, variant string, value answer.Value, own map[int]lr.ProdID) string {
	w := &writer{Grammar: q.Grammar, question: q}
	if w.out.WriteString(opener + " " + spell(q.ID)); variant != "" {
		w.out.WriteString(" variant " + spell(variant))
	}
	w.out.WriteString("]]\n")
	w.value(value)
	if value == nil {
		own = nil
	}
	for _, n := range slices.Sorted(maps.Keys(own)) {
		w.row(KeyNumber, strconv.Itoa(n), w.production(own[n]))
	}
	return w.out.String() + closer + "\n"
}

// Production spells a production as a cell.
func Production(g *lr.Grammar, p lr.ProdID) string { return (&writer{Grammar: g}).production(p) }

func (w *writer) row(key Key, cells ...string) {
	w.out.WriteString(strings.Join(strings.Fields(string(key)+" "+strings.Join(cells, " | ")), " ") + " ;\n")
}

// list writes each of some statements, or that there is none.
func list[T any](w *writer, statements []T, write func(T)) {
	if len(statements) == 0 && CanBeNone(w.question.Kind) {
		w.row(KeyNone)
	}
	for _, statement := range statements {
		write(statement)
	}
}

func (w *writer) value(value answer.Value) {
	switch v := value.(type) {
	case *answer.Sets:
		list(w, v.Sets, func(set answer.Set) { w.row(KeySet, w.symbol(set.Of), w.members(set)) })
	case *answer.Nullable:
		if v.Symbols.Len() == 0 {
			w.row(KeyNone)
		} else {
			w.row(KeyNullable, w.members(answer.Set{Members: v.Symbols}))
		}
	case *answer.Rules:
		list(w, v.Rules, func(rule answer.Rule) { w.row(KeyRule, w.rule(rule)) })
	case *answer.ItemSet:
		list(w, v.Items, w.item)
	case *answer.Collection:
		w.collection(v)
	case *answer.Merges:
		list(w, v.Groups, func(group answer.Group) { w.row(KeyMerge, states(group.Labels...)) })
	case *answer.Table:
		w.table(v)
	case *answer.Predictions:
		w.predictions(v)
	case *answer.Trace:
		list(w, v.Steps, w.step)
	case *answer.PredictTrace:
		list(w, v.Steps, func(step answer.PredictStep) { w.predictStep(step, v.Top) })
	case *answer.Derivation:
		w.forms(*v)
	case *answer.Handle:
		w.handle(v)
	case *answer.Ambiguity:
		w.ambiguity(v)
	case *answer.Grammar:
		w.grammar(v.Grammar)
	default:
		w.verdicts(value)
	}
}

func (w *writer) verdicts(value answer.Value) {
	switch v := value.(type) {
	case *answer.Conflicts:
		list(w, v.List, func(c answer.Conflict) { w.row(KeyConflict, append(w.site(c.Site), clashes[c.Clash])...) })
	case *answer.PredictConflicts:
		list(w, v.List, func(c answer.PredictConflict) {
			w.row(KeyConflict, w.symbol(c.Head), w.symbols(c.Symbols), predictClashes[c.Clash])
		})
	case *answer.Resolutions:
		list(w, v.List, func(r answer.Resolution) { w.row(KeyKeep, append(w.site(r.Site), w.action(r.Kept, lr.End))...) })
	case *answer.Verdict:
		w.verdict(v.Claims)
	case *answer.Choice:
		list(w, v.Options, func(option string) {
			w.row(KeyChoice, join(strings.Fields(option), func(word string) string { return spell(word) }))
		})
	}
}

// verdict writes the claim that answers the question, if one does so directly.
func (w *writer) verdict(claims []answer.Claim) {
	asked := w.question.Method
	for _, claim := range slices.SortedStableFunc(slices.Values(claims), func(a, b answer.Claim) int { return cmp.Compare(a.Method, b.Method) }) {
		switch {
		case claim.Method == asked && claim.Holds:
			w.row(KeyChoice, Yes)
		case claim.Method == asked:
			w.row(KeyChoice, No)
		case asked == 0 && claim.Holds && claim.Method != lr.LL1:
			w.row(KeyChoice, claim.Method.String())
		case asked == 0 && claim.Method == lr.LR1:
			w.row(KeyChoice, NoClass)
		default:
			continue
		}
		return
	}
}

func (w *writer) site(site answer.Site) []string {
	path := ""
	if site.Path != nil {
		path = cmp.Or(w.symbols(site.Path), epsilon)
	}
	return []string{states(site.State), path, w.symbols(site.Symbols)}
}

func (w *writer) item(it answer.Item) {
	text := w.words(it.Text)
	if it.Prod != answer.NoProduction {
		p := w.Productions()[it.Prod]
		text = strings.Join([]string{w.symbol(p.Head), arrow, w.symbols(p.Body[:it.Dot]), dot, w.symbols(p.Body[it.Dot:])}, " ")
	}
	if it.HasLookaheads {
		w.row(KeyItem, text, w.members(answer.Set{Members: it.Lookaheads}))
	} else {
		w.row(KeyItem, text)
	}
}

func (w *writer) collection(c *answer.Collection) {
	names := map[answer.Label]answer.Label{}
	for _, s := range c.States {
		names[s.Label] = answer.Label(titleOf(s.Label, s.Name))
	}
	for _, s := range c.States {
		w.row(KeyState, states(names[s.Label]))
		list(w, s.Items, w.item)
		for _, t := range c.Transitions {
			if t.From == s.Label {
				w.row(KeyGoto, w.symbol(t.Symbol), states(cmp.Or(names[t.To], t.To)))
			}
		}
	}
}

// titleOf gives the name of a state as written, unless it would be read back as another label.
func titleOf(label answer.Label, name string) string {
	if usualLabel(name) == label && !strings.Contains(name, " ") {
		return name
	}
	return string(label)
}

func (w *writer) table(t *answer.Table) {
	w.row(KeyColumns, w.titles(t.Columns)...)
	for _, row := range t.Rows {
		w.entries(states(answer.Label(titleOf(row.Label, row.Name))), row.Cells, t.Columns)
	}
}

func (w *writer) predictions(t *answer.Predictions) {
	w.row(KeyColumns, w.titles(t.Columns)...)
	for _, row := range t.Rows {
		w.entries(w.symbol(row.Head), row.Cells, t.Columns)
	}
}

func (w *writer) titles(columns []lr.Symbol) []string { return strings.Fields(w.symbols(columns)) }

func (w *writer) entries(title string, cells []answer.Cell, columns []lr.Symbol) {
	texts := []string{title}
	for _, x := range columns {
		var actions []string
		for _, cell := range cells {
			for i := 0; cell.Symbol == x && i < len(cell.Actions); i++ {
				actions = append(actions, w.action(cell.Actions[i], x))
			}
		}
		texts = append(texts, strings.Join(actions, " / "))
	}
	w.row(KeyRow, texts...)
}

func (w *writer) step(s answer.Step) {
	symbols := w.symbols(s.Symbols)
	if s.HasSymbols {
		symbols = cmp.Or(symbols, epsilon)
	}
	w.row(KeyStep, states(s.States...), symbols, w.input(s.Input, s.HasInput), w.action(s.Action, lr.End))
}

func (w *writer) predictStep(s answer.PredictStep, top answer.StackEnd) {
	stack := w.input(s.Stack, s.HasStack)
	if s.HasStack && top == answer.RightEnd {
		stack = "$ " + w.symbols(s.Stack)
	} else if s.HasStack && top == answer.UnsaidEnd {
		stack = cmp.Or(w.symbols(s.Stack), epsilon)
	}
	w.row(KeyStep, stack, w.input(s.Input, s.HasInput), w.action(s.Action, lr.End))
}

func (w *writer) forms(d answer.Derivation) {
	for _, form := range d.Forms {
		w.row(KeyForm, cmp.Or(w.symbols(form.Symbols), epsilon))
	}
}

func (w *writer) handle(h *answer.Handle) {
	if h.None {
		w.row(KeyNone)
		return
	}
	var rule, position string
	if h.Rule != nil {
		rule = w.rule(*h.Rule)
	}
	if h.Start >= 0 {
		position = strconv.Itoa(h.Start + 1)
	}
	w.row(KeyHandle, cmp.Or(w.symbols(h.Symbols), epsilon), rule, position)
}

func (w *writer) ambiguity(shown *answer.Ambiguity) {
	for _, tree := range shown.Trees {
		w.row(KeyWitness)
		w.row(KeyTree, w.tree(tree))
	}
	for _, d := range shown.Derivations {
		w.row(KeyWitness)
		w.forms(d)
	}
}

// grammar puts the start symbol's productions first, which is how the notation names it.
func (w *writer) grammar(g *lr.Grammar) {
	first := g.ProductionsOf(g.Start())[0]
	w.row(KeyRule, Production(g, first))
	for p := lr.ProdID(1); int(p) < len(g.Productions()); p++ {
		if p != first {
			w.row(KeyRule, Production(g, p))
		}
	}
}
