package rewritten

import (
	"slices"

	"lrgrade/grader/internal/answer"
	"lrgrade/lr"
)

// define adds alternatives to the latest definition of their nonterminal, or starts a later version of it.
func (r *reader) define(d *definition) {
	for i, earlier := range slices.Backward(r.definitions) {
		if earlier.head != d.head {
			continue
		}
		adjoins := i == len(r.definitions)-1
		isTogether := earlier.block == d.block && (adjoins || earlier.paragraph == d.paragraph)
		// Rules that are written one to a line may begin like the given ones, and go on.
		isWhole := len(earlier.bodies) > 1 || !adjoins
		isRestated := r.isGiven(earlier) && isWhole && !r.isGiven(d)
		if d.goesOn || isTogether && !isRestated {
			earlier.bodies = append(earlier.bodies, d.bodies...)
			return
		}
		break
	}
	r.definitions = append(r.definitions, d)
}

// given gives the alternatives that a nonterminal was given with.
func (r *reader) given(head string) [][]string {
	var bodies [][]string
	for _, rule := range r.page.Grammar.Rules() {
		if rule.Head == head {
			bodies = append(bodies, rule.Body)
		}
	}
	return bodies
}

func (r *reader) isGiven(d *definition) bool {
	given := r.given(d.head)
	return len(given) == len(d.bodies) && includes(given, d.bodies)
}

func includes(bodies, others [][]string) bool {
	return !slices.ContainsFunc(others, func(other []string) bool {
		return !slices.ContainsFunc(bodies, func(body []string) bool { return slices.Equal(body, other) })
	})
}

// assemble makes the grammar of the last version, which begins where the start symbol is last defined
// anew. What that uses and does not define comes from before it.
func (r *reader) assemble(inherits bool) {
	latest, from := map[string]*definition{}, 0
	start := r.page.Grammar.Name(r.page.Grammar.Start())
	for i, d := range r.definitions {
		if latest[d.head] != nil {
			r.found.Guess(r.page.Lines[d.line].Pos, r.page.Lines[d.line].Text)
			if d.head == start {
				from = i
			}
		}
		latest[d.head] = d
	}
	heads := []string{r.start(latest, inherits)}
	for _, d := range r.definitions[from:] {
		if !slices.Contains(heads, d.head) && !r.isAdded(d) {
			heads = append(heads, d.head)
		}
	}
	var rules []lr.Rule
	r.found.IsCopy = true
	for i := 0; i < len(heads); i++ {
		for _, body := range r.alternatives(heads[i], latest, inherits) {
			rules, r.found.IsCopy = append(rules, lr.Rule{Head: heads[i], Body: body}), r.found.IsCopy && includes(r.given(heads[i]), [][]string{body})
			for _, name := range body {
				if !slices.Contains(heads, name) {
					heads = append(heads, name)
				}
			}
		}
	}
	var err error
	if r.found.Grammar, err = lr.NewGrammar(rules); err != nil {
		r.found.Doubt(answer.Unread, r.found.Pos, r.page.Lines[r.found.From].Text)
	}
}

func (r *reader) alternatives(head string, latest map[string]*definition, inherits bool) [][]string {
	if d := latest[head]; d != nil {
		return d.bodies
	}
	given := r.given(head)
	if !inherits || given == nil {
		return nil
	}
	r.found.Guess(r.found.Pos, r.page.Lines[r.found.From].Text)
	return given
}

// start gives the start symbol: a new one that leads to the given one and is used nowhere, else the given one, else the first.
func (r *reader) start(latest map[string]*definition, inherits bool) string {
	given := r.page.Grammar.Name(r.page.Grammar.Start())
	for i, d := range slices.Backward(r.definitions) {
		leads := i == 0 || slices.ContainsFunc(d.bodies, func(body []string) bool { return slices.Equal(body, []string{given}) })
		if leads && r.isFresh(d) && !r.isAdded(d) {
			return d.head
		}
	}
	first := r.definitions[0].head
	if latest[given] != nil || inherits && r.given(first) != nil {
		return given
	}
	return first
}

// isFresh reports whether a nonterminal is new, and on no right side.
func (r *reader) isFresh(d *definition) bool {
	uses := func(other *definition) bool {
		return slices.ContainsFunc(other.bodies, func(body []string) bool { return slices.Contains(body, d.head) })
	}
	return r.given(d.head) == nil && !slices.ContainsFunc(r.definitions, uses)
}

// isAdded reports whether a definition only augments the grammar.
func (r *reader) isAdded(d *definition) bool {
	start := r.page.Grammar.Name(r.page.Grammar.Start())
	return r.isFresh(d) && len(d.bodies) == 1 && slices.Equal(d.bodies[0], []string{start})
}
