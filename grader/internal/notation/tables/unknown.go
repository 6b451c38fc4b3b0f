package tables

import (
	"cmp"
	"slices"
	"strings"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/notation/ink"
	"lrgrade/grader/internal/notation/lex"
	"lrgrade/grader/internal/notation/listing"
	"lrgrade/grader/internal/notation/vocab"
)

// The roles of the fields of a listed table.
const (
	ofState listing.Role = iota
	ofSymbol
	ofAction
	roles
)

// verbs are the senses of the words that name an action.
const verbs = vocab.Shift | vocab.Reduce | vocab.Goto | vocab.Accept

// Unknown reads the tables that are listed in a way which only their own regularity shows.
// Each replaces those of the known tables that had read only a part of its lines.
func Unknown(page *ink.Page, known []*Table) (kept, found []*Table) {
	kept = known
	for _, lines := range stretches(page, known) {
		isPart := func(t *Table) bool { return t.Listed && t.From >= lines[0] && t.To <= lines[len(lines)-1] }
		parts := slices.DeleteFunc(slices.Clone(known), func(t *Table) bool { return !isPart(t) })
		if accountFor(page, parts, lines) {
			continue
		}
		table := readUnknown(page, lines)
		if table != nil && isCutShort(page, lines) {
			table.Guess(table.Pos, page.Lines[table.From].Text)
		}
		if table != nil && !slices.ContainsFunc(parts, table.yieldsTo) {
			kept, found = slices.DeleteFunc(slices.Clone(kept), isPart), append(found, table)
		}
	}
	return kept, found
}

// isCutShort reports whether some lines were parted from others under their heading by what was taken for a grid or a trace.
func isCutShort(page *ink.Page, lines []int) bool {
	return slices.ContainsFunc([]int{lines[0] - 1, lines[len(lines)-1] + 1}, func(i int) bool {
		isOnPage := i >= 0 && i < len(page.Lines)
		return isOnPage && page.Lines[i].IsOwned() && page.Lines[i].Section == page.Lines[lines[0]].Section
	})
}

// yieldsTo reports whether a table in a known notation says as much as this one, which is in doubt.
func (t *Table) yieldsTo(known *Table) bool {
	isWhole := known.Accepts() && known.Doubts == nil && len(known.Rows) >= len(t.Rows)
	return t.Doubts != nil && (isWhole || t.Within(known))
}

// accountFor reports whether some tables have read every number of some lines, and for certain.
func accountFor(page *ink.Page, tables []*Table, lines []int) bool {
	unread := 0
	for _, i := range lines {
		unread += digitsIn(page.Lines[i].Text)
	}
	for _, t := range tables {
		for _, c := range t.Claims {
			unread -= digitsIn(page.Lines[c.Line].Text[c.From:c.To])
		}
	}
	return unread <= 0 && !slices.ContainsFunc(tables, func(t *Table) bool { return t.Doubts != nil })
}

func digitsIn(text string) (count int) {
	for _, b := range []byte(text) {
		if b >= '0' && b <= '9' {
			count++
		}
	}
	return count
}

// stretches gives the runs of lines under one heading that hold no item, and nothing that was read as a grid or a trace.
func stretches(page *ink.Page, known []*Table) (all [][]int) {
	var run []int
	flush := func() {
		if mayBeTable(page, run) {
			all = append(all, betweenOthers(page, run)...)
		}
		run = run[:0]
	}
	for i := range page.Lines {
		line := &page.Lines[i]
		if i > 0 && line.Section != page.Lines[i-1].Section {
			flush()
		}
		isListed := func(t *Table) bool { return t.Listed && t.From <= i && i <= t.To }
		isTaken := line.Picture != nil || line.IsOwned() && !slices.ContainsFunc(known, isListed)
		if isTaken {
			flush()
		} else if line.Lead.Text == "" {
			run = append(run, i)
		}
	}
	flush()
	return all
}

// betweenOthers gives the parts of a run between its sets and items that could be a table.
func betweenOthers(page *ink.Page, run []int) (all [][]int) {
	for len(run) > 0 {
		end := 0
		for end < len(run) && !isOtherAnswer(page, page.Lines[run[end]].Text) {
			end++
		}
		if lines := withoutRules(page, run[:end]); mayBeTable(page, lines) {
			all = append(all, slices.Clone(lines))
		}
		run = run[min(end+1, len(run)):]
	}
	return all
}

// isOtherAnswer reports whether a line gives a set, or an item that it does not reduce by.
func isOtherAnswer(page *ink.Page, text string) bool {
	c := page.Read(text)
	if word := c.Letters(); len(word) > 2 && vocab.Of(word).Has(vocab.First|vocab.Follow) {
		return true
	}
	return strings.ContainsAny(text, "•.") && hasDot(page.Lexicon, text) && !lex.Senses(text).Has(vocab.Reduce)
}

// withoutRules takes blank lines and the list of productions off both ends of a run.
func withoutRules(page *ink.Page, run []int) []int {
	isRule := func(line int) bool {
		c := page.Read(page.Lines[line].Text)
		if c.Keyword(vocab.By) {
			c.EatOne(":")
		}
		c.ProductionNumber()
		c.EatAll(".:)]")
		return page.Lines[line].Blank() || c.StartsRule() && !lex.Senses(c.Text).Has(verbs)
	}
	for len(run) > 0 && isRule(run[0]) {
		run = run[1:]
	}
	for len(run) > 0 && isRule(run[len(run)-1]) {
		run = run[:len(run)-1]
	}
	return run
}

// mayBeTable is a quick test that most runs fail: a table has numbers, and an end marker or an accept.
func mayBeTable(page *ink.Page, run []int) bool {
	const fewestDigits = 8
	digits, ends := 0, false
	for _, i := range run {
		text := page.Lines[i].Text
		digits += digitsIn(text)
		ends = ends || hasEndMarker(text) || strings.Contains(text, "cc") // as in "accept"
	}
	return ends && digits >= fewestDigits
}

// A search looks for the roles of a listing's numbers. Those that are written alike have the same one.
type search struct {
	steps    int // that are left
	readings []*reading
}

// stepsPerToken bounds the fields that a search looks at.
const stepsPerToken = 200

func readUnknown(page *ink.Page, lines []int) *Table {
	text := listing.Scan(page, lines, verbs|vocab.State|vocab.On|vocab.Action)
	if table := bestOf(text.Readings()...); table != nil {
		return table
	}
	if strict := text.WithoutConstants(); strict != nil {
		return bestOf(strict)
	}
	return nil
}

// bestOf gives the table that has least against it. It is proved if no other comes near.
func bestOf(texts ...*listing.Text) *Table {
	s := search{steps: stepsPerToken * len(texts[0].Tokens)}
	for _, text := range slices.Backward(texts) {
		for _, fields := range fieldings(text) {
			s.assign(text, fields, classesOf(text, fields))
		}
	}
	if len(s.readings) == 0 || s.steps < 0 {
		return nil
	}
	best := slices.MinFunc(s.readings, func(a, b *reading) int { return cmp.Compare(a.cost, b.cost) })
	if !best.isTable() {
		return nil
	}
	table := best.table()
	if slices.ContainsFunc(s.readings, best.isRivalledBy) {
		table.Guess(table.Pos, best.Lines[table.From].Text)
	}
	return table
}

// classesOf groups the numbers by what stands before them on their line, in the order in which each group is first met.
func classesOf(text *listing.Text, fields []listing.Field) (classes [][]int) {
	index := map[string]int{}
	for i, field := range fields {
		if field.Role != listing.Undecided {
			continue
		}
		var key strings.Builder
		lead := field.Lead()
		if opensLine := i == 0 || len(lead) < len(field.Gap); opensLine {
			line := text.Lines[field.Line].Text
			key.WriteString(line[:len(line)-len(strings.TrimLeft(line, " \t"))] + "\n")
			if next := &text.Tokens[field.At+1]; next.Kind == listing.Sign || next.Kind == listing.Break {
				key.WriteString(next.Text)
			}
		} else if fields[i-1].Role == ofSymbol {
			key.WriteString("\t")
		}
		for _, token := range lead {
			if key.WriteString(" "); token.Kind == listing.Sign || token.Kind == listing.Arrow || token.Kind == listing.Word {
				key.WriteString(token.Text)
			}
		}
		at, ok := index[key.String()]
		if !ok {
			at, index[key.String()], classes = len(classes), len(classes), append(classes, nil)
		}
		classes[at] = append(classes[at], i)
	}
	return classes
}

// assign tries both roles for each class, as far as the fields nest.
func (s *search) assign(text *listing.Text, fields []listing.Field, classes [][]int) {
	if s.steps -= len(fields); s.steps < 0 {
		return
	}
	records, ok := text.Nest(fields, int(roles), func(r listing.Record) bool { return mayLackPart(text, fields, r) })
	switch {
	case !ok:
	case len(classes) == 0:
		s.steps -= len(records)
		s.readings = append(s.readings, newReading(text, slices.Clone(fields), records))
	default:
		for _, role := range [...]listing.Role{ofState, ofAction, listing.Undecided} {
			for _, i := range classes[0] {
				fields[i].Role = role
			}
			if role != listing.Undecided {
				s.assign(text, fields, classes[1:])
			}
		}
	}
}

// mayLackPart reports whether a record is an empty row, column or cell, or an action that needs no symbol.
func mayLackPart(text *listing.Text, fields []listing.Field, r listing.Record) bool {
	if r[ofAction] == listing.Absent {
		isHeading := r[ofState] == listing.Absent || r[ofSymbol] == listing.Absent
		after := text.After(fields, r.Last())
		return isHeading || listing.SaysNone(after) || listing.Parts(after)
	}
	action := fields[r[ofAction]]
	reduces := slices.ContainsFunc(action.Lead(), func(token listing.Token) bool { return kindOf(&token) == answer.Reduce })
	return r[ofState] != listing.Absent && (reduces || action.Kind != listing.Number)
}
