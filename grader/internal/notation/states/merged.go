package states

import (
	"maps"
	"slices"
	"strconv"
	"strings"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/notation/lex"
)

// isMergedBy reports whether a merged state is made of states of this collection, and so is of the next.
func (c *Collection) isMergedBy(parts []answer.Label) bool {
	return parts != nil && !c.Merged && c.State(parts[0]) != nil
}

// mergedParts gives the earlier states that a group's name is made of, as "36" and "3-6" are of 3 and 6.
func (a *assembler) mergedParts(g *Group) []answer.Label {
	if len(g.label.Key) < 2 || !HasLookaheads(g.Items) {
		return nil
	}
	number, err := strconv.Atoi(string(g.label.Key))
	for _, c := range slices.Backward(a.collections) {
		// 75 is not made of 7 and 5 in a collection that has come as far as 74.
		if counts := err == nil && (number <= len(c.States)+1 || c.State(answer.Label(strconv.Itoa(number-1))) != nil); counts {
			continue
		}
		if parts := c.spelling(g); len(parts) > 1 && (err != nil || c.lends(parts, g)) {
			return parts
		}
	}
	return nil
}

// spelling gives the states with a group's kernel whose names, one after another, make up its own.
func (c *Collection) spelling(g *Group) (parts []answer.Label) {
	for rest := lex.DigitsOf(g.label.Key); rest != ""; {
		at := slices.IndexFunc(c.States, func(state answer.State) bool {
			isNext := strings.HasPrefix(rest, string(state.Label)) && state.Label != g.label.Key && !slices.Contains(parts, state.Label)
			return isNext && SameCores(kernel(state.Items), kernel(g.Items))
		})
		if at < 0 {
			return nil
		}
		parts, rest = append(parts, c.States[at].Label), rest[len(c.States[at].Label):]
	}
	return parts
}

// lends reports whether a group has the lookaheads of all of some states.
func (c *Collection) lends(parts []answer.Label, g *Group) bool {
	return !slices.ContainsFunc(parts, func(part answer.Label) bool { return !Within(kernel(c.State(part).Items), g.Items) })
}

// Merges gives the groups of earlier states that the names of its merged states are made of.
func (c *Collection) Merges() []answer.Group {
	var groups []answer.Group
	for _, state := range c.States {
		group := answer.Group{Pos: state.Pos}
		for _, part := range slices.Sorted(maps.Keys(c.parts)) {
			if c.parts[part] == state.Label {
				group.Labels = append(group.Labels, part)
			}
		}
		if len(group.Labels) > 1 {
			groups = append(groups, group)
		}
	}
	return groups
}
