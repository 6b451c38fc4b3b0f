package derivations

import (
	"slices"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/code"
	"lrgrade/grader/internal/derive"
	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/language"
	"lrgrade/grader/internal/mark/core"
	"lrgrade/grader/internal/phrase"
	"lrgrade/lr"
)

// A witness is a tree that the student gives, as such or by a derivation.
type witness struct {
	pos    document.Pos
	tree   *derive.Tree
	keeps  []derive.Order                   // the orders that it keeps, if it is a derivation
	faults map[*derive.Tree]core.Difference // by node
	unsure string                           // a form that a derivation reaches in several ways
}

func (w *witness) blame(node *derive.Tree, d core.Difference) {
	if w.faults == nil {
		w.faults = map[*derive.Tree]core.Difference{}
	}
	w.faults[node] = d
}

func treeWitness(s *core.Sheet, written answer.Tree) *witness {
	if written.Symbol == s.Grammar.AddedStart() && len(written.Children) == 1 {
		written = written.Children[0]
	}
	w := &witness{pos: written.Pos}
	w.tree = w.check(s, written)
	return w
}

// check copies a tree, and notes the nodes that follow no production.
func (w *witness) check(s *core.Sheet, written answer.Tree) *derive.Tree {
	g, node := s.Grammar, &derive.Tree{Symbol: written.Symbol, Expanded: written.Expanded}
	var body []lr.Symbol
	for _, child := range written.Children {
		node.Children, body = append(node.Children, w.check(s, child)), append(body, child.Symbol)
	}
	isProduction := slices.ContainsFunc(g.Productions(), func(p lr.Production) bool { return p.Head == node.Symbol && slices.Equal(p.Body, body) })
	if written.Expanded && !isProduction {
		rule := core.SymbolName(g, node.Symbol) + " → " + core.SpellForm(g, body)
		w.blame(node, core.Difference{Code: code.NotAProduction, Key: rule, Pos: written.Pos, Message: s.Say(phrase.TreeNoRule, rule)})
	}
	return node
}

// derivationWitness takes a derivation for a leftmost one if it can be, else for a rightmost one.
func derivationWitness(s *core.Sheet, written *answer.Derivation) *witness {
	readings := derivationKind{}.readings(s.Grammar, written, derive.Leftmost)
	var best *witness
	for _, forms := range readings {
		w := &witness{pos: forms[min(1, len(forms)-1)].pos}
		for _, order := range []derive.Order{derive.Leftmost, derive.Rightmost} {
			if follows(s.Grammar, forms, order) {
				w.keeps = append(w.keeps, order)
			}
		}
		if w.grow(s, forms); best == nil || len(w.faults) < len(best.faults) {
			best = w
		}
	}
	return best
}

func follows(g *lr.Grammar, forms []derivedForm, order derive.Order) bool {
	for i := 1; i < len(forms); i++ {
		if from := forms[i-1].symbols; !keepsOrder(g, from, rewritings(g, from, forms[i].symbols), order) {
			return false
		}
	}
	return true
}

// grow builds the tree of a derivation, step by step.
func (w *witness) grow(s *core.Sheet, forms []derivedForm) {
	g := s.Grammar
	w.tree = &derive.Tree{Symbol: g.Start()}
	fringe := []*derive.Tree{w.tree}
	for i, to := range forms[1:] {
		from := forms[i].symbols
		if len(from) == 0 {
			w.unsure = core.SpellForm(g, to.symbols)
			return
		}
		ways := w.ways(g, from, to.symbols)
		if len(ways) != 1 && w.unsure == "" && len(w.faults) == 0 {
			if _, derives := language.NewChart(g, to.symbols).Steps(from); derives {
				w.unsure = core.SpellForm(g, to.symbols)
			}
		}
		if len(ways) > 0 && to.misfit == "" {
			for _, way := range slices.Backward(ways[0]) {
				fringe = expand(fringe, way.at, g.Productions()[way.prod].Body)
			}
			continue
		}
		at, body := difference(from, to.symbols)
		w.blame(fringe[at], core.Difference{
			Code: code.InvalidStep, Key: core.SpellForm(g, to.symbols), Pos: to.pos,
			Message: s.Say(phrase.DeriveInvalid, core.SpellForm(g, from), core.SpellForm(g, to.symbols)),
		})
		if fringe = expand(fringe, at, body); len(fringe) != len(to.symbols) {
			return
		}
	}
}

func expand(fringe []*derive.Tree, at int, body []lr.Symbol) []*derive.Tree {
	node := fringe[at]
	node.Expanded = true
	for _, x := range body {
		node.Children = append(node.Children, &derive.Tree{Symbol: x})
	}
	return slices.Concat(fringe[:at], node.Children, fringe[at+1:])
}

// difference gives the first place at which a form departs from the one before, and what stands for that symbol.
func difference(from, to []lr.Symbol) (at int, body []lr.Symbol) {
	for at < len(from)-1 && at < len(to) && from[at] == to[at] {
		at++
	}
	return at, to[at:max(at, len(to)-(len(from)-at-1))]
}

// ways lists up to two ways to make a step: by one rewriting or, failing that, by several at once.
func (w *witness) ways(g *lr.Grammar, from, to []lr.Symbol) [][]rewriting {
	var ways [][]rewriting
	for _, way := range rewritings(g, from, to) {
		if len(w.keeps) == 0 || way.at == w.keeps[0].Next(g, from) {
			ways = append(ways, []rewriting{way})
		}
	}
	if ways != nil {
		return ways
	}
	return (&parallel{g, from, to, map[[2]int][][]rewriting{}}).rest(0, 0)
}

// A parallel finds the ways in which some symbols of a form are each rewritten once to give another.
type parallel struct {
	grammar  *lr.Grammar
	from, to []lr.Symbol
	known    map[[2]int][][]rewriting
}

// rest lists up to two ways in which one form from i on gives the other from j on.
func (p *parallel) rest(i, j int) [][]rewriting {
	if i == len(p.from) {
		return make([][]rewriting, core.OneIf(j == len(p.to)))
	}
	ways, ok := p.known[[2]int{i, j}]
	if ok || p.from[i] == answer.Foreign {
		return ways
	}
	if j < len(p.to) && p.to[j] == p.from[i] {
		ways = slices.Clone(p.rest(i+1, j+1))
	}
	for _, id := range p.grammar.ProductionsOf(p.from[i]) {
		if body := p.grammar.Productions()[id].Body; slices.Equal(body, p.to[j:min(j+len(body), len(p.to))]) {
			for _, later := range p.rest(i+1, j+len(body)) {
				ways = append(ways, slices.Concat([]rewriting{{id, i}}, later))
			}
		}
	}
	ways = ways[:min(len(ways), 2)]
	p.known[[2]int{i, j}] = ways
	return ways
}
