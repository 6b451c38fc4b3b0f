package sets

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/notation/ink"
	"lrgrade/grader/internal/notation/listing"
	"lrgrade/grader/internal/notation/vocab"
	"lrgrade/lr"
)

// The roles of the fields of listed sets. The function may go without saying.
const (
	ofOwner listing.Role = iota
	ofMember
	ofFunction
)

// Relisted gives the known sets of a page, with those of one section replaced if its lines list sets
// in a way which only their own regularity shows, and the known ones leave some of them unread.
func Relisted(page *ink.Page, section string, known []*Set) []*Set {
	for _, lines := range stretches(page, section, known) {
		isPart := func(set *Set) bool { return set.From >= lines[0] && set.To <= lines[len(lines)-1] }
		parts := slices.DeleteFunc(slices.Clone(known), func(set *Set) bool { return !isPart(set) })
		if accountFor(page, parts, lines) {
			continue
		}
		found := readUnknown(page, lines)
		if found == nil {
			continue
		}
		isNameless := section == "" && found[0].Function == 0
		if isNameless || found[0].Doubts != nil && stateAll(parts, found) {
			continue
		}
		known = append(slices.DeleteFunc(slices.Clone(known), isPart), found...)
		slices.SortStableFunc(known, func(a, b *Set) int { return a.From - b.From })
	}
	return known
}

// stretches gives the runs of a section's lines between its productions, items and tables of sets.
// Under a heading, what was taken for some other table is looked at again.
func stretches(page *ink.Page, section string, known []*Set) (all [][]int) {
	var run []int
	for i := range page.Lines {
		line := &page.Lines[i]
		holdsLine := func(set *Set) bool { return set.From <= i && i <= set.To }
		mayBeMisread := section != "" && !strings.ContainsAny(line.Text, "0123456789")
		isGrid := line.IsOwned() && (!mayBeMisread || slices.ContainsFunc(known, holdsLine))
		if line.Section == section && !isGrid && !givesRule(page, line.Text) {
			if !line.Blank() && line.Lead.Text == "" && line.Picture == nil {
				run = append(run, i)
			}
		} else if run != nil {
			all, run = append(all, run), nil
		}
	}
	if run != nil {
		all = append(all, run)
	}
	return all
}

func givesRule(page *ink.Page, text string) bool {
	c := page.Read(text)
	c.EatAll(bullets + "0123456789.()[")
	w, ok := c.Rule()
	isProduction := w.Prod != answer.NoProduction && (c.Done() || c.Sees("|"))
	return ok && (w.Dotted || isProduction)
}

func isCertain(set *Set) bool {
	return set.Standing >= Derived && set.Doubts == nil && set.Foreign == nil
}

// accountFor reports whether some sets are certain, and have claimed all of some lines but their prose.
func accountFor(page *ink.Page, sets []*Set, lines []int) bool {
	rest := map[int][]byte{}
	for _, i := range lines {
		rest[i] = []byte(page.Lines[i].Text)
	}
	for _, set := range sets {
		if !isCertain(set) {
			return false
		}
		for _, c := range set.Claims {
			if text := rest[c.Line]; text != nil {
				copy(text[c.From:c.To], strings.Repeat(" ", c.To-c.From))
			}
		}
	}
	return !slices.ContainsFunc(lines, func(i int) bool {
		text := strings.TrimSpace(string(rest[i]))
		look := ink.Glance(ink.Tokens(nil, page.Lexicon, text))
		return look.IsTechnical() || look.Has(ink.Sign) && string(rest[i]) != page.Lines[i].Text
	})
}

// stateAll reports whether some sets give a value to each of some others.
func stateAll(sets, others []*Set) bool {
	return !slices.ContainsFunc(others, func(other *Set) bool {
		return !slices.ContainsFunc(sets, func(set *Set) bool { return set.Of == other.Of && set.Standing >= InPassing })
	})
}

// A list is a listing whose fields are nonterminals, members and functions.
type list struct {
	*listing.Text
	fields  []listing.Field
	records []listing.Record
	unsure  *listing.Token
}

// readUnknown reads the sets in each way that the signs allow. If those differ, the grammar chooses, and proves nothing wrong.
func readUnknown(page *ink.Page, lines []int) (best []*Set) {
	scanned := listing.Scan(page, lines, functions|vocab.Empty|vocab.None|vocab.Epsilon)
	for _, text := range scanned.Readings() {
		sets := (&list{Text: text}).read()
		if best == nil || sets == nil {
			best = append(best, sets...)
			continue
		}
		if agreement(page, sets) > agreement(page, best) {
			best = sets
		}
		for _, set := range best {
			set.Guess(set.Piece.Pos, page.Lines[set.From].Text)
		}
	}
	if best != nil {
		return best
	}
	if text := scanned.WithoutConstants(); text != nil {
		return (&list{Text: text}).read()
	}
	return nil
}

// due gives the members that a set should have. If its function is not said, they are those of either.
func (s *Set) due(g *lr.Grammar) (members lr.Set) {
	if s.Function != vocab.Follow {
		members.AddAll(g.First(s.Of))
	}
	if s.Function != vocab.First {
		members.AddAll(g.Follow(s.Of))
	}
	return members
}

func agreement(page *ink.Page, sets []*Set) (score int) {
	for _, set := range sets {
		score += set.Members.Len() - 2*set.Members.Minus(set.due(page.Grammar)).Len()
	}
	return score
}

// hiddenSymbol gives one that was taken for decoration, though it is a nonterminal without a set,
// or stands free and is lacking: in every set, or in some while not every statement has it.
func (l *list) hiddenSymbol(sets []*Set) *listing.Token {
	free := map[lr.Symbol][]*listing.Token{}
	for i := range l.Tokens {
		token := &l.Tokens[i]
		isOwner := func(set *Set) bool { return set.Of == token.Symbol }
		if token.SpellsSymbol && l.IsNonterminal(token.Symbol) && !slices.ContainsFunc(sets, isOwner) {
			return token
		}
		if token.SpellsSymbol && token.Kind != listing.Symbol && l.StandsFree(i) {
			free[token.Symbol] = append(free[token.Symbol], token)
		}
	}
	for _, symbol := range slices.Sorted(maps.Keys(free)) {
		lacking := 0
		for _, set := range sets {
			if set.due(l.Grammar).Minus(set.Members).Has(symbol) {
				lacking++
			}
		}
		if isInEach := len(free[symbol]) >= len(sets); lacking == len(sets) || lacking > 0 && !isInEach {
			return free[symbol][0]
		}
	}
	return nil
}

func (l *list) read() []*Set {
	l.fields = l.Fields(l.roleOf)
	roles := int(ofFunction)
	if slices.ContainsFunc(l.fields, func(f listing.Field) bool { return f.Role == ofFunction }) {
		roles++
	}
	var ok bool
	if l.records, ok = l.Nest(l.fields, roles, l.mayLackPart); !ok {
		return nil
	}
	l.records = slices.DeleteFunc(l.records, func(r listing.Record) bool { return r[ofOwner] == listing.Absent })
	l.keepEmptySets()
	sets, ok := l.gather()
	if ok = ok && l.repeats(); !ok || !l.isRegular() || !l.listsAlike() {
		return nil
	}
	whole := l.PieceAt(l.fields[0].Line)
	l.Claim(&whole, l.fields)
	if token := cmp.Or(l.unsure, l.Unsure, l.hiddenSymbol(sets)); token != nil {
		whole.Guess(l.Lines[token.Line].Pos, l.Lines[token.Line].Text)
	}
	for _, line := range l.Passed {
		whole.Guess(l.Lines[line].Pos, l.Lines[line].Text)
	}
	for _, set := range sets {
		set.Within(&whole)
	}
	return sets
}

func (l *list) roleOf(at int) (listing.Role, bool) {
	switch token := &l.Tokens[at]; {
	case token.Kind == listing.Symbol && l.IsNonterminal(token.Symbol):
		return ofOwner, true
	case token.Kind == listing.Symbol, isEpsilon(token):
		return ofMember, true
	default:
		return ofFunction, functionOf(token) != 0
	}
}

// isEpsilon leaves out the words that may as well say that a set is empty.
func isEpsilon(token *listing.Token) bool {
	return token.Kind == listing.Epsilon || token.Sense&(vocab.Epsilon|vocab.Empty|vocab.Nullable) == vocab.Epsilon
}

func functionOf(token *listing.Token) vocab.Sense {
	if token.Kind != listing.Word || len(token.Text) < 2 {
		return 0
	}
	return token.Sense & functions
}

// mayLackPart reports whether a record is a title, or a set that is said to be empty.
func (l *list) mayLackPart(r listing.Record) bool {
	if r[ofMember] != listing.Absent || r[ofOwner] == listing.Absent {
		return r[ofMember] == listing.Absent
	}
	return listing.SaysNone(l.After(l.fields, r.Last())) || listing.SaysNone(l.fields[r[ofOwner]].Lead())
}

// keepEmptySets takes from a set the members of an earlier line, where its own line opens as "Nothing follows A" does.
func (l *list) keepEmptySets() {
	for i, r := range l.records {
		owner := l.fields[r[ofOwner]]
		lead := slices.DeleteFunc(slices.Clone(owner.Lead()), func(token listing.Token) bool { return token.Is("-") })
		if r[ofMember] != listing.Absent && l.fields[r[ofMember]].Line < owner.Line && listing.SaysNone(lead) {
			l.records[i][ofMember] = listing.Absent
		}
	}
}

// gather makes sets of the records. A set may be named again only to give one further member each time, for rounds of a calculation are no union.
func (l *list) gather() (sets []*Set, ok bool) {
	byName, statements := map[Reference]*Set{}, map[int]int{}
	functionAt := map[int]vocab.Sense{}
	var owners lr.Set
	isRestated := false
	for _, r := range l.records {
		owner := l.fields[r[ofOwner]]
		name := Reference{Of: owner.Symbol}
		if r[ofFunction] != listing.Absent {
			name.Function = functionOf(l.fields[r[ofFunction]].Token)
		}
		if first, seen := functionAt[r[ofOwner]]; seen && first != name.Function && r[ofFunction] < r[ofOwner] {
			return nil, false // the titles of two columns
		}
		functionAt[r[ofOwner]] = name.Function
		set := byName[name]
		if set == nil {
			set = &Set{Function: name.Function, Standing: Stated, Set: answer.Set{Pos: l.Lines[owner.Line].Pos, Of: name.Of}}
			byName[name], sets = set, append(sets, set)
		} else if statements[r[ofOwner]] == 0 {
			isRestated = true
		}
		owners.Add(name.Of)
		if statements[r[ofOwner]]++; r[ofMember] != listing.Absent && !set.add(l.fields[r[ofMember]].Token) {
			return nil, false
		}
	}
	isSplit := isRestated && len(statements) < len(l.records)
	return sets, owners.Len() > 1 && !isSplit
}

// add reports false for a member that the set has already.
func (s *Set) add(member *listing.Token) bool {
	if isEpsilon(member) && member.Kind != listing.Symbol {
		had := s.Epsilon
		s.Epsilon = true
		return !had
	}
	had := s.Members.Has(member.Symbol)
	s.Members.Add(member.Symbol)
	return !had
}
