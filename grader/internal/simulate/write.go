package simulate

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"lrgrade/grader/internal/rubric"
	"lrgrade/lr"
)

// A writer puts a script into text.
type writer struct {
	*solution
	style
	rng  *rand.Rand // for the order of members and items
	text strings.Builder
}

// Text gives the script as the student would type it.
func (s *Script) Text() string {
	w := &writer{solution: s.solution, style: s.style, rng: rand.New(rand.NewPCG(s.style.seed, 0))}
	for _, kind := range s.Kinds {
		w.line(fmt.Sprintf(w.heading, s.id(kind)))
		switch kind {
		case rubric.First:
			w.sets("FIRST", s.first, func(x lr.Symbol) bool { return s.nullable[x] })
		case rubric.Follow:
			w.sets("FOLLOW", s.follow, s.strayEpsilon.Has)
		case rubric.Collection:
			w.collection()
		default:
			w.table()
		}
		w.line("")
	}
	return w.text.String()
}

func (w *writer) line(text string) { w.text.WriteString(text + "\n") }

func (w *writer) name(x lr.Symbol) string {
	switch x {
	case lr.End:
		return w.end
	case w.Grammar.AddedStart():
		return w.added
	}
	return w.Grammar.Name(x)
}

func (w *writer) names(symbols []lr.Symbol) []string {
	names := make([]string, len(symbols))
	for i, x := range symbols {
		names[i] = w.name(x)
	}
	return names
}

func (w *writer) members(set lr.Set) []string {
	return shuffled(w.rng, w.names(slices.Collect(set.All())))
}

func (w *writer) sets(title string, sets []lr.Set, hasEpsilon func(lr.Symbol) bool) {
	for _, x := range shuffled(w.rng, w.Grammar.Nonterminals()) {
		members := w.members(sets[x])
		if hasEpsilon(x) {
			members = append(members, w.epsilon)
		}
		w.line(title + "(" + w.name(x) + ") = { " + strings.Join(members, ", ") + " }")
	}
}

func (w *writer) rule(head lr.Symbol, body []string) string {
	if len(body) == 0 {
		body = []string{w.epsilon}
	}
	return w.name(head) + " " + w.arrow + " " + strings.Join(body, w.space)
}

func (w *writer) production(p lr.ProdID) string {
	return w.rule(w.rules[p].Head, w.names(w.rules[p].Body))
}

// item gives an item as one piece of text, or as one for each lookahead.
func (w *writer) item(it lr.LookaheadItem) []string {
	r := w.rules[it.Prod]
	core := w.rule(r.Head, slices.Insert(w.names(r.Body), it.Dot, w.dot))
	lookaheads := w.members(it.Lookaheads)
	switch {
	case len(lookaheads) == 0:
		return []string{core}
	case w.lookaheads == slashed:
		lookaheads = []string{strings.Join(lookaheads, "/")}
	case w.lookaheads == braced:
		lookaheads = []string{"{" + strings.Join(lookaheads, ", ") + "}"}
	}
	texts := make([]string, len(lookaheads))
	for i, t := range lookaheads {
		if texts[i] = core + ", " + t; w.bracketed || w.itemsOnOneLine {
			texts[i] = "[" + texts[i] + "]"
		}
	}
	return texts
}

func (w *writer) stateName(st *state) string { return w.statePrefix + w.labels[st] }

// gotoOf spells an edge's source and symbol. A long prefix is left out there.
func (w *writer) gotoOf(from *state, x lr.Symbol) string {
	return "goto(" + w.shortName(from) + ", " + w.name(x) + ")"
}

func (w *writer) shortName(st *state) string {
	if len(w.statePrefix) > 1 {
		return w.labels[st]
	}
	return w.stateName(st)
}

// firstEdge gives the edge by which a state was found, if it is not the start.
func (s *solution) firstEdge(to *state) (*state, lr.Symbol) {
	for _, from := range s.states {
		for _, e := range from.edges {
			if e.to == to && from != to {
				return from, e.symbol
			}
		}
	}
	return nil, 0
}

func (w *writer) collection() {
	for _, st := range w.order {
		heading := w.stateName(st)
		if from, x := w.firstEdge(st); from != nil && w.edges == firstEdges {
			heading += " = " + w.gotoOf(from, x)
		}
		var items []string
		for _, it := range shuffled(w.rng, st.items) {
			items = append(items, w.item(it)...)
		}
		if w.itemsOnOneLine {
			w.line(heading + " = { " + strings.Join(items, ", ") + " }")
		} else {
			w.line(heading + ":\n  " + strings.Join(items, "\n  "))
		}
	}
	for _, st := range w.order {
		for _, e := range st.edges {
			if w.edges == listedEdges {
				w.line(w.gotoOf(st, e.symbol) + " = " + w.shortName(e.to))
			}
		}
	}
}

func (w *writer) cell(x lr.Symbol, actions []action) string {
	texts := make([]string, len(actions))
	for i, a := range actions {
		switch {
		case a.to != nil && w.Grammar.IsTerminal(x):
			texts[i] = w.shift + w.labels[a.to]
		case a.to != nil:
			texts[i] = w.goTo + w.labels[a.to]
		case a.prod == 0:
			texts[i] = w.accept
		case w.byRule:
			texts[i] = strings.TrimSpace(w.reduce) + " " + w.production(a.prod)
		default:
			texts[i] = w.reduce + strconv.Itoa(w.numbers[a.prod])
		}
	}
	return strings.Join(texts, w.conflict)
}

// inOrder gives the rows in the order in which their states are written.
func (y style) inOrder(rows []*row) []*row {
	rows = slices.Clone(rows)
	slices.SortFunc(rows, func(a, b *row) int { return slices.Index(y.order, a.state) - slices.Index(y.order, b.state) })
	return rows
}

func (w *writer) table() {
	if w.listed {
		for n := 1; n < len(w.numbers); n++ {
			w.line("(" + strconv.Itoa(n) + ") " + w.production(lr.ProdID(1+slices.Index(w.numbers[1:], n))))
		}
		w.line("")
	}
	grid := [][]string{append([]string{"State"}, w.names(w.columns)...)}
	for _, r := range w.inOrder(w.rows) {
		cells := []string{w.labels[r.state]}
		for _, x := range w.columns {
			cells = append(cells, w.cell(x, r.cells[x]))
		}
		grid = append(grid, cells)
	}
	switch w.grid {
	case piped:
		for _, cells := range slices.Insert(grid, 1, slices.Repeat([]string{"---"}, len(grid[0]))) {
			w.line("| " + strings.Join(cells, " | ") + " |")
		}
	case tabbed:
		for _, cells := range grid {
			w.line(strings.Join(cells, "\t"))
		}
	case aligned:
		w.aligned(grid)
	case entries:
		w.entries(grid)
	}
}

func (w *writer) aligned(grid [][]string) {
	widths := make([]int, len(grid[0]))
	for _, cells := range grid {
		for i, cell := range cells {
			widths[i] = max(widths[i], utf8.RuneCountInString(cell)+3)
		}
	}
	for _, cells := range grid {
		var line strings.Builder
		for i, cell := range cells {
			line.WriteString(cell + strings.Repeat(" ", widths[i]-utf8.RuneCountInString(cell)))
		}
		w.line(strings.TrimRight(line.String(), " "))
	}
}

func (w *writer) entries(grid [][]string) {
	for _, cells := range grid[1:] {
		for i, x := range w.columns {
			part := "GOTO"
			if w.Grammar.IsTerminal(x) {
				part = "ACTION"
			}
			if cells[i+1] != "" {
				w.line(part + "[" + cells[0] + ", " + w.name(x) + "] = " + cells[i+1])
			}
		}
	}
}
