package rubric

import "slices"

// A form says which keys a kind of question takes, beside those that all take.
type form struct {
	kind               Kind
	required, optional []string
	methods            []string
}

var (
	commonKeys = []string{"id", "kind", "points", "text", "bonus"}
	lrMethods  = []string{"lr0", "slr", "lalr", "lr1"}
	allMethods = []string{"lr0", "slr", "lalr", "lr1", "ll1"}

	forms = []form{
		{kind: First, optional: []string{"symbols"}},
		{kind: Follow, optional: []string{"symbols"}},
		{Collection, []string{"method"}, []string{"kernels", "transitions"}, lrMethods},
		{Table, []string{"method"}, []string{"precedence"}, allMethods},
		{kind: Augment},
		{kind: Nullable},
		{kind: Items},
		{kind: Closure, required: []string{"items"}},
		{kind: Goto, required: []string{"items", "symbol"}},
		{State, []string{"method", "path"}, nil, lrMethods},
		{kind: Merge},
		{Conflicts, []string{"method"}, []string{"path"}, lrMethods},
		{Resolve, []string{"method", "precedence"}, nil, lrMethods},
		{Classify, nil, []string{"method"}, allMethods},
		{Trace, []string{"method", "input"}, []string{"precedence"}, lrMethods},
		{kind: Derivation, required: []string{"input"}},
		{kind: Handle, required: []string{"form"}},
		{OwnGrammar, nil, []string{"method", "bound"}, allMethods},
		{kind: Choice, required: []string{"answer"}, optional: []string{"options"}},
		{kind: Manual},
	}

	// examples shows how to write each required key.
	examples = [][2]string{
		{"method", `"lr0"`}, {"items", `["S -> a . B"]`}, {"symbol", `"a"`}, {"path", `"a A"`}, {"input", `"a b"`},
		{"form", `"a A b"`}, {"answer", `"b"`}, {"precedence", `[["left", "+"], ["left", "*"]]`},
	}
)

func (f form) keys() []string { return slices.Concat(f.required, f.optional) }

func (f form) takes(key string) bool {
	return slices.Contains(f.required, key) || slices.Contains(f.optional, key)
}

// variantKeys lists what a variant may say of a question: its data, but not what is asked or what it is worth.
func (f form) variantKeys() []string {
	return slices.DeleteFunc(append([]string{"id", "text"}, f.keys()...), func(key string) bool {
		return slices.Contains([]string{"method", "kernels", "transitions", "bound"}, key)
	})
}

func (f form) needsGrammar() bool { return f.kind != Choice && f.kind != Manual }

func example(key string) string {
	at := slices.IndexFunc(examples, func(pair [2]string) bool { return pair[0] == key })
	return key + " = " + examples[at][1]
}

// kindsTaking lists the kinds that a key belongs to.
func kindsTaking(key string) []string {
	var kinds []string
	for _, f := range forms {
		if f.takes(key) {
			kinds = append(kinds, string(f.kind))
		}
	}
	return kinds
}
