package latex

import "lrgrade/grader/internal/markup/page"

// forest reads the tree of a forest environment, after its settings.
func (t *tex) forest(body tokens, line int) {
	at := body.find(character("["))
	if at < 0 {
		t.Picture("forest", line)
		return
	}
	body = body[at:]
	t.AddTree(t.forestNode(&body), line)
}

// forestNode reads [label, options [child] …].
func (t *tex) forestNode(source *tokens) (tree page.Tree) {
	source.next()
	if !t.Enter() {
		return tree
	}
	defer t.Leave()
	tree.Label = t.text(source.until(func(t token) bool { return t.isBracket() || t.is(",") }))
	for source.until(token.isBracket); len(*source) > 0 && !source.accept("]") && !t.Exhausted(); source.until(token.isBracket) {
		tree.Children = append(tree.Children, t.forestNode(source))
	}
	return tree
}

// until takes the tokens before the first match outside groups and formulas.
func (ts *tokens) until(match func(token) bool) tokens {
	inMaths := false
	end := ts.find(func(t token) bool {
		inMaths = inMaths != t.is("$")
		return !inMaths && match(t)
	})
	if end < 0 {
		end = len(*ts)
	}
	taken := (*ts)[:end]
	*ts = (*ts)[end:]
	return taken
}

// qtree reads the [.label child … ] that follows \Tree.
func (t *tex) qtree(use token, rest *tokens) {
	if *rest = rest.trimmed(); len(*rest) == 0 || !(*rest)[0].is("[") {
		t.Picture("Tree", use.line)
		return
	}
	t.AddTree(t.qtreeNode(rest), use.line)
}

func (t *tex) qtreeNode(source *tokens) (tree page.Tree) {
	word := func() string {
		return t.text(source.until(func(t token) bool { return t.isWhite() || t.kind == blankToken || t.isBracket() }))
	}
	if !source.accept("[") {
		return page.Tree{Label: word()}
	}
	if !t.Enter() {
		return tree
	}
	defer t.Leave()
	if source.accept(".") {
		tree.Label = word()
	}
	for len(*source) > 0 && !source.accept("]") && t.Spend(1) {
		switch first := (*source)[0]; {
		case first.isWhite() || first.kind == blankToken:
			source.next()
		case first.isCommand("edge"):
			source.statement()
		default:
			tree.Children = append(tree.Children, t.qtreeNode(source))
		}
	}
	if tree.Label == "" && source.accept(".") { // the label may also follow the bracket
		tree.Label = word()
	}
	return tree
}

// childTree reads TikZ's node {label} child {…} ….
func (p *picture) childTree(source tokens) (tree page.Tree) {
	if !p.Enter() {
		return tree
	}
	defer p.Leave()
	for hasLabel := false; len(source) > 0; {
		switch first := source[0]; {
		case (first.is("node") || first.isCommand("node")) && !hasLabel:
			source.next()
			p.nodeHead(&source)
			tree.Label, hasLabel = p.text(source.argument()), true
		case first.is("child"):
			source.next()
			if source.option(); source.trimmed().startsGroup() {
				tree.Children = append(tree.Children, p.childTree(source.argument()))
			}
		default:
			source = source[source.extent(0):]
		}
	}
	return tree
}
