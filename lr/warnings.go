package lr

import "slices"

// Warnings describes what is legal but probably not meant: useless symbols,
// cycles, repeated rules and doubtful spellings. No rule is removed for being useless.
func (g *Grammar) Warnings() []string {
	warnings := slices.Clone(g.warnings)
	uses, becomes := g.derivationSteps()
	productive := g.deriving(g.IsTerminal)
	reachable := uses.reach(int(g.AddedStart()))
	for _, s := range g.nonterminals {
		name := g.names[s]
		switch {
		case !productive[s] && s == g.Start():
			warnings = append(warnings, "the grammar generates nothing: "+name+" derives no string of terminals")
		case !productive[s]:
			warnings = append(warnings, name+" is useless: it derives no string of terminals")
		case !reachable[s]:
			warnings = append(warnings, name+" is useless: it cannot be reached from "+g.names[g.Start()])
		}
		if becomes.reach(int(s))[s] {
			warnings = append(warnings, "the grammar is cyclic: "+name+" derives itself")
		}
	}
	return warnings
}

// derivationSteps relates each head to the symbols of its bodies, and to those
// of them that it can turn into because the rest of the body is nullable.
func (g *Grammar) derivationSteps() (uses, becomes *relation) {
	uses, becomes = newRelation(len(g.names)), newRelation(len(g.names))
	for _, p := range g.productions {
		solid := countUnmarked(p.Body, g.nullable)
		for _, s := range p.Body {
			uses.add(int(p.Head), int(s))
			if solid == 0 || solid == 1 && !g.nullable[s] {
				becomes.add(int(p.Head), int(s))
			}
		}
	}
	return uses, becomes
}
