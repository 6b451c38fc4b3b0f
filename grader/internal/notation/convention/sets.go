package convention

import (
	"iter"
	"maps"
	"math"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"lrgrade/grader/internal/notation/layout"
	"lrgrade/grader/internal/notation/lex"
	"lrgrade/grader/internal/notation/vocab"
	"lrgrade/grader/internal/rubric"
	"lrgrade/lr"
)

// A statement is a line of the shape Name(A) = members, whatever the name.
type statement struct {
	name    string
	of      lr.Symbol
	members []string
	line    *layout.Line
}

func (s *Script) statements() iter.Seq[statement] {
	return func(yield func(statement) bool) {
		for line, text := range s.texts() {
			if line.OnlyItems {
				continue
			}
			// A statement has a bracket before its last sign.
			end := strings.LastIndexAny(text[:max(strings.LastIndexAny(text, "=:"), 0)], "([")
			for c := s.Lexicon.Read(text); c.At < end; {
				name := c.Skip()
				if st, ok := s.statementAfter(name, c); ok {
					if st.line = line; !yield(st) {
						return
					}
				}
			}
		}
	}
}

func (s *Script) statementAfter(name string, c lex.Cursor) (statement, bool) {
	isState := len(strings.TrimRight(name, "0123456789")) == 1 && len(name) > 1 // as in "I0(S) = I1"
	if name == "" || isState || !c.EatOne("([") {
		return statement{}, false
	}
	of, ok := c.WholeSymbol()
	if hasValue := c.EatOne(")]") && c.EatOne("=:"); !hasValue || !ok || !s.Lexicon.IsNonterminal(of) {
		return statement{}, false
	}
	value := c.Rest()[:min(len(c.Rest()), 200)]
	if c.Eat("{") {
		value, _, _ = strings.Cut(value[1:], "}")
	}
	return statement{name: name, of: of, members: strings.FieldsFunc(value, func(r rune) bool { return r == ',' || r == ' ' })}, true
}

// inferFunctions gives an unknown name the meaning of FIRST or FOLLOW: that of the question
// it stands under, or the one whose sets it mostly gives.
func (s *Script) inferFunctions() {
	byName, named := map[string][]statement{}, vocab.Sense(0)
	for st := range s.statements() {
		sense := vocab.Of(st.name)
		if named |= sense; !sense.Has(vocab.First | vocab.Follow | vocab.Nullable) {
			byName[st.name] = append(byName[st.name], st)
		}
	}
	for _, name := range slices.Sorted(maps.Keys(byName)) {
		first, follow := s.support(byName[name], rubric.First), s.support(byName[name], rubric.Follow)
		meant, sense := "FIRST", vocab.First
		if follow > first {
			meant, sense = "FOLLOW", vocab.Follow
		}
		isBorneOut := first != follow && 2*max(first, follow) > len(byName[name])
		if isBorneOut && (!named.Has(sense) || isTypo(strings.ToUpper(name), meant)) {
			s.adopt(name, meant, func(text string) []span {
				return slices.DeleteFunc(s.wholeTokens(name)(text), func(found span) bool {
					after := lex.Plain(text[found.to:])
					return !after.Sees("([")
				})
			})
		}
	}
}

// isTypo reports whether a word is another with one letter changed, added, left out, or swapped with the next.
func isTypo(word, meant string) bool {
	for word != "" && meant != "" && word[0] == meant[0] {
		word, meant = word[1:], meant[1:]
	}
	for word != "" && meant != "" && word[len(word)-1] == meant[len(meant)-1] {
		word, meant = word[:len(word)-1], meant[:len(meant)-1]
	}
	isSwap := len(word) == 2 && meant == word[1:]+word[:1]
	return isSwap || len(word) <= 1 && len(meant) <= 1
}

// support counts the statements that stand under a question of a kind, and those that give its sets exactly.
func (s *Script) support(statements []statement, kind rubric.Kind) (count int) {
	g := s.Lexicon.Grammar
	for _, st := range statements {
		due := g.First(st.of)
		if kind == rubric.Follow {
			due = g.Follow(st.of)
		}
		var written lr.Set
		for _, member := range st.members {
			if symbol, ok := s.Lexicon.Lone(member); ok && symbol != lr.End {
				written.Add(symbol)
			}
		}
		if written.Equal(due.Minus(lr.SetOf(lr.End))) && (kind == rubric.Follow || written.Len() > 0) {
			count++
		}
		if slices.ContainsFunc(s.questions, func(q *rubric.Question) bool { return q.ID == st.line.Section && q.Kind == kind }) {
			count++
		}
	}
	return count
}

// notation is the signs that have a meaning whatever the grammar.
const notation = `0123456789()[]{}<>|∅∪,;:-.='"/→⇒↦•`

// isForeign reports whether a member or a title is one short token with no meaning.
func (s *Script) isForeign(text string) bool {
	_, isSymbols := s.Lexicon.Split(text)
	isWord := text != "" && !strings.ContainsFunc(strings.Trim(text, "<>"), func(r rune) bool { return !unicode.IsLetter(r) })
	isSign := utf8.RuneCountInString(text) == 1 && !strings.ContainsAny(text, notation)
	hasMeaning := isSymbols || len(text) > 1 && vocab.Of(text) != 0
	isShortToken := (isWord || isSign) && len(text) <= longestMark
	return isShortToken && !hasMeaning
}

// isLetter reports whether a token is one plain letter, which once is more likely a slip than a convention.
func isLetter(token string) bool { return len(token) == 1 && isWordRune(rune(token[0])) }

// inferEpsilon finds the one name left over in the FIRST sets of nullable symbols, and in their empty right sides.
func (s *Script) inferEpsilon() {
	g := s.Lexicon.Grammar
	if !slices.ContainsFunc(g.Nonterminals(), g.Nullable) || s.has("ε", "λ") {
		return
	}
	seen := votes{}
	for st := range s.statements() {
		for _, member := range st.members {
			if vocab.Of(st.name).Has(vocab.First) && g.Nullable(st.of) && s.isForeign(member) {
				seen[member]++
			}
		}
	}
	for _, text := range s.texts() {
		for head, c := range s.heads(text) {
			if !c.Arrow() || !g.Nullable(head) {
				continue
			}
			for side := range strings.SplitSeq(c.Rest()[:min(len(c.Rest()), 200)], "|") {
				if side = strings.TrimSpace(side); s.isForeign(side) {
					seen[side]++
				}
			}
		}
	}
	if name, ok := seen.winner(1); ok && (seen[name] > 1 || !isLetter(name)) {
		s.adopt(name, "ε", s.wholeTokens(name))
	}
}

// inferEndMarker finds the one name left over in FOLLOW of the start symbol, among a table's titles, and after a trace's input.
func (s *Script) inferEndMarker() {
	// The anchor of a link is no end marker.
	if s.has("$", "⊣", "EOF", "eof") || s.count(math.MaxInt, "#") > s.count(math.MaxInt, ".md#", ".html#") {
		return
	}
	seen := votes{}
	for st := range s.statements() {
		for _, member := range st.members {
			if vocab.Of(st.name).Has(vocab.Follow) && s.Lexicon.Grammar.Follow(st.of).Has(lr.End) && s.isForeign(member) {
				seen[member]++
			}
		}
	}
	accepts := s.has("acc", "Acc", "ACC") // a table that does not has no need of the column
	for _, text := range s.texts() {
		names := []string{s.afterInput(text), s.startLookahead(text), ""}
		if accepts {
			names[2] = s.spareTitle(text)
		}
		for _, name := range names {
			if s.isForeign(name) {
				seen[name] += 2
			}
		}
	}
	if name, ok := seen.winner(1); ok && (seen[name] > 1 || !isLetter(name)) {
		s.adopt(name, "$", s.wholeTokens(name))
	}
}

// spareTitle gives the one title that is no symbol, in a row that has every terminal and no end marker. The first may be the corner's.
func (s *Script) spareTitle(text string) string {
	titles := strings.FieldsFunc(text, func(r rune) bool { return strings.ContainsRune(" \t|", r) })
	terminals := len(s.Lexicon.Grammar.Terminals()) - 1
	if terminals == 0 || len(titles) <= terminals {
		return ""
	}
	var spare []string
	var found lr.Set
	for i, title := range titles {
		if symbol, ok := s.Lexicon.Spelled(title); ok {
			found.Add(symbol)
		} else if i > 0 && (found.Len() > 0 || s.isForeign(title)) {
			spare = append(spare, title)
		}
	}
	lacking := lr.SetOf(s.Lexicon.Grammar.Terminals()...).Minus(found)
	if len(spare) != 1 || lacking.Len() != 1 || !lacking.Has(lr.End) {
		return ""
	}
	return spare[0]
}

// afterInput gives what follows the whole input of a trace, within its column.
func (s *Script) afterInput(text string) string {
	for _, q := range s.questions {
		for c := s.Lexicon.Read(text); q.Kind == rubric.Trace && len(q.Input) > 1 && !c.Done(); c.Skip() {
			if after, ok := s.spell(c, q.Input); ok && after.Space() <= 1 {
				end := strings.IndexAny(after.Rest()+" ", " \t|,)")
				if next := s.Lexicon.Read(after.Rest()[end:]); next.Done() || next.Space() > 1 || next.Sees("|,)") {
					return after.Rest()[:end]
				}
			}
		}
	}
	return ""
}

// startLookahead gives the lookahead of the item S' → • S.
func (s *Script) startLookahead(text string) string {
	_, after, ok := strings.Cut(text, "'")
	c := s.Lexicon.Read(after)
	if !ok || !c.Arrow() || !c.EatOne(".•") {
		return ""
	}
	if start, _ := c.Symbol(); start != c.Grammar.Start() || !c.Eat(",") {
		return ""
	}
	c.Eat("{")
	name := c.Rest()[:strings.IndexAny(c.Rest()+" ", " \t,;]})")]
	if after := lex.Plain(c.Rest()[len(name):]); after.Arrow() || utf8.RuneCountInString(name) == 0 {
		return ""
	}
	return name
}
