package exact

import (
	"slices"
	"strings"

	"lrgrade/grader/internal/answer"
	"lrgrade/lr"
)

// sets joins the rows of one symbol.
func (r *reading) sets(rows []row) answer.Value {
	sets := &answer.Sets{}
	for _, set := range each(r, rows, KeySet, 2, func(cells [][]string) (set answer.Set, ok bool) {
		set = r.members(cells[1])
		set.Of, ok = r.known(cells[0])
		return set, ok
	}) {
		at := slices.IndexFunc(sets.Sets, func(other answer.Set) bool { return other.Of == set.Of })
		if at < 0 {
			sets.Sets = append(sets.Sets, set)
			continue
		}
		first := &sets.Sets[at]
		first.Members, first.Epsilon, first.Foreign = first.Members.Union(set.Members), first.Epsilon || set.Epsilon, append(first.Foreign, set.Foreign...)
	}
	return sets
}

func (r *reading) nullable(rows []row) answer.Value {
	all := &answer.Nullable{}
	each(r, rows, KeyNullable, 1, func(cells [][]string) (answer.Set, bool) {
		set := r.members(cells[0])
		all.Symbols.AddAll(set.Members)
		return set, len(set.Foreign) == 0
	})
	return all
}

func (r *reading) augmented(rows []row) answer.Value {
	return &answer.Rules{Rules: each(r, rows, KeyRule, 1, func(cells [][]string) (answer.Rule, bool) { return r.rule(cells[0]) })}
}

func (r *reading) grammar(rows []row) answer.Value {
	rules := each(r, rows, KeyRule, 1, func(cells [][]string) (lr.Rule, bool) {
		head, body, ok := r.sides(cells[0])
		if !ok {
			return lr.Rule{}, false
		}
		return lr.Rule{Head: r.name(head), Body: r.names(body)}, true
	})
	r.doubtUnspaced(rows, rules)
	augmented := isAugmented(rules)
	g, err := lr.NewGrammar(rules)
	if augmented {
		if g, err = lr.NewGrammar(rules[1:]); err == nil {
			g, err = g.WithStart(rules[0].Body[0])
		}
	}
	if err != nil {
		r.doubts = append(r.doubts, answer.Doubt{Reason: answer.Unread, Pos: rows[0].pos, Text: err.Error()})
		return nil
	}
	return &answer.Grammar{Grammar: g}
}

// doubtUnspaced holds a grammar to the rule of other cells: a bare word is a terminal of the exercise, or has a production.
func (r *reading) doubtUnspaced(rows []row, rules []lr.Rule) {
	heads := map[string]bool{}
	for _, rule := range rules {
		heads[rule.Head] = true
	}
	for _, r.at = range rows {
		for _, word := range r.at.cells[0] {
			if !isSign(word) && !heads[word] {
				r.symbol(word)
			}
		}
	}
}

// isAugmented reports whether the first rule is S' → S, and S' is nowhere else.
func isAugmented(rules []lr.Rule) bool {
	if len(rules) < 2 {
		return false
	}
	head := rules[0].Head
	start, primed := strings.CutSuffix(head, "'")
	leadsToStart := slices.Equal(rules[0].Body, []string{start}) || slices.Equal(rules[0].Body, []string{start, "$"})
	uses := func(rule lr.Rule) bool { return rule.Head == head || slices.Contains(rule.Body, head) }
	return primed && leadsToStart && !slices.ContainsFunc(rules[1:], uses)
}

func (r *reading) form(cells [][]string) (answer.Form, bool) {
	return answer.Form{Pos: r.at.pos, Symbols: withoutEnd(r.symbols(cells[0]))}, len(cells[0]) > 0
}

func (r *reading) derivation(rows []row) answer.Value {
	return &answer.Derivation{Forms: each(r, rows, KeyForm, 1, r.form)}
}

func (r *reading) handle(rows []row) answer.Value {
	if r.none {
		return &answer.Handle{None: true, Start: -1}
	}
	if r.at = rows[len(rows)-1]; len(rows) > 1 || !r.is(KeyHandle, 3) {
		r.depart()
		return nil
	}
	h := &answer.Handle{Symbols: r.symbols(r.at.cells[0]), Start: -1}
	if rule, ok := r.rule(r.at.cells[1]); ok {
		if h.Rule = &rule; h.Symbols == nil {
			h.Symbols = rule.Body
		}
	} else if h.Symbols == nil {
		r.unread()
	}
	if position, ok := r.whole(r.at.cells[2]); ok {
		h.Start = max(position, 1) - 1
	}
	return h
}

func (r *reading) ambiguity(rows []row) answer.Value {
	shown := &answer.Ambiguity{}
	continues := false
	for _, r.at = range rows {
		switch {
		case r.at.key == KeyWitness:
			continues = !r.is(KeyWitness, 0)
		case r.at.key == KeyTree:
			if r.is(KeyTree, 1) && len(r.at.cells[0]) > 0 {
				shown.Trees = append(shown.Trees, r.wholeTree(r.at.cells[0]))
			}
		case r.is(KeyForm, 1):
			if !continues {
				shown.Derivations, continues = append(shown.Derivations, answer.Derivation{}), true
			}
			if form, ok := r.form(r.at.cells); ok {
				last := &shown.Derivations[len(shown.Derivations)-1]
				last.Forms = append(last.Forms, form)
			}
		}
	}
	return shown
}

func (r *reading) wholeTree(words []string) answer.Tree {
	tree, rest := r.tree(words, 0)
	if len(rest) > 0 {
		r.depart()
	}
	return tree
}

// tree reads a leaf, or "[ A … ]", from the start of some words.
func (r *reading) tree(words []string, depth int) (tree answer.Tree, rest []string) {
	if words[0] != openNode {
		return answer.Tree{Pos: r.at.pos, Symbol: r.symbol(words[0])}, words[1:]
	}
	if len(words) < 3 || depth > mostDepth {
		r.depart()
		return tree, nil
	}
	tree = answer.Tree{Pos: r.at.pos, Symbol: r.symbol(words[1]), Expanded: true}
	for rest = words[2:]; len(rest) > 0 && rest[0] != closeNode; {
		if rest[0] == epsilon {
			rest = rest[1:]
			continue
		}
		var child answer.Tree
		child, rest = r.tree(rest, depth+1)
		tree.Children = append(tree.Children, child)
	}
	if len(rest) == 0 {
		r.depart()
		return tree, nil
	}
	return tree, rest[1:]
}
