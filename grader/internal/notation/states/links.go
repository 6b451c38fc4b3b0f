package states

import (
	"strings"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/notation/lex"
)

// nameAfterwards takes the name in "goto(I0, a) = { … } = I2". If it is an earlier state's, the set is that state again.
func (s *scanner) nameAfterwards(label lex.Label, linked bool) {
	g := s.open
	if label.Prefix == "r" || g.named() && (!linked || !s.defined[label.Key] || label.Key == g.label.Key) || !linked && (label.Bare() || len(g.calls) == 0) {
		return
	}
	for n := range s.links {
		if s.links[n].line >= g.From && s.links[n].To == g.label.Key {
			s.links[n].To = label.Key
		}
	}
	for _, call := range g.calls {
		s.addLink(call.from.Key, call, label.Key, g.From)
	}
	g.label, g.firm, g.calls = label, !s.defined[label.Key], nil
	s.defined[label.Key] = true
}

// addEdge notes a transition. One without a source leaves the state that the line, or the last heading, is about.
func (s *scanner) addEdge(e edge, h heading, i int) {
	from := e.from.Key
	switch {
	case from != "":
	case len(s.Groups) == 0 && !strings.ContainsAny(s.Lines[i].Text, "→>"):
		return // numbers in some list before the automaton
	case len(s.links) > 0 && s.links[len(s.links)-1].line == i && !h.firm:
		from = s.links[len(s.links)-1].From
	case len(s.links) > 0 && s.links[len(s.links)-1].line == i-1 && !h.named() && s.pending != nil && s.pending.target && strings.HasPrefix(strings.TrimSpace(s.Lines[i].Text), "-"):
		from = s.links[len(s.links)-1].From // the source is said once, over several arrows
	case h.named() && !h.target:
		from = h.label.Key
	case s.pending != nil && s.pending.named() && (s.pending.firm || s.defined[s.pending.label.Key]):
		from = s.pending.label.Key
	case s.open != nil && s.open.named():
		from = s.open.label.Key
	default:
		return
	}
	s.addLink(from, e, e.to.Key, i)
	if e.from.Key == "" && !s.defined[e.to.Key] && s.defined[from] && strings.ContainsAny(lex.LastRune(strings.TrimSpace(s.Lines[i].Text)), ":={") {
		s.pending = &heading{line: i, label: e.to}
	}
}

func (s *scanner) addLink(from answer.Label, e edge, to answer.Label, i int) {
	s.links = append(s.links, link{Transition: answer.Transition{Pos: s.Lines[i].Pos, From: from, Symbol: e.symbol, To: to}, line: i})
}
