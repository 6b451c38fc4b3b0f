package listing

import (
	"slices"

	"lrgrade/grader/internal/notation/vocab"
)

// A Role is one of the up to three parts of a record, numbered by the caller.
type Role int8

// Undecided is the role of a field at which Nest stops.
const Undecided Role = -1

// A Field is a token that is part of some records.
type Field struct {
	*Token
	At   int     // among the tokens
	Gap  []Token // since the field before it
	Role Role
}

// Lead gives the decoration before a field on its own line.
func (f Field) Lead() []Token {
	start := len(f.Gap)
	for start > 0 && f.Gap[start-1].Kind != Break {
		start--
	}
	return f.Gap[start:]
}

// Fields gives the tokens that have a role.
func (t *Text) Fields(roleOf func(at int) (Role, bool)) (fields []Field) {
	from := 0
	for i := range t.Tokens {
		if role, ok := roleOf(i); ok {
			fields, from = append(fields, Field{&t.Tokens[i], i, t.Tokens[from:i], role}), i+1
		}
	}
	return fields
}

// After gives the tokens between a field and the next.
func (t *Text) After(fields []Field, i int) []Token {
	if i+1 < len(fields) {
		return fields[i+1].Gap
	}
	return t.Tokens[fields[i].At+1:]
}

// A Record holds the index of a field for each role, or Absent.
type Record [3]int

// Absent stands for a part that a record lacks.
const Absent = -1

// Last gives the index of the record's last field.
func (r Record) Last() int { return max(r[0], r[1], r[2]) }

// mostRecords is far above the facts of any exam's answer. Lists multiply, so few fields can make many.
const mostRecords = 20_000

// A level is some fields of one role, which hold for all that is written under them.
type level struct {
	role   Role
	fields []int
	used   bool
}

// A nester reads fields as headings and lists, in whatever order they come: a field
// ends the last one of its role and all that came since, and a record is made whenever every role has one.
type nester struct {
	*Text
	fields  []Field
	roles   int
	levels  []level
	records []Record
	accepts func(Record) bool
	failed  bool
}

// Nest gives the records of some fields, which have so many roles. Accepts says whether a record that lacks a part may stand.
// It stops at the first undecided field, and fails only for what comes before it.
func (t *Text) Nest(fields []Field, roles int, accepts func(Record) bool) ([]Record, bool) {
	n := nester{Text: t, fields: fields, roles: roles, accepts: accepts}
	for i := 0; i < len(fields) && !n.failed; i++ {
		if !n.add(i) {
			return nil, !n.failed
		}
	}
	n.closeFrom(0)
	return n.records, !n.failed
}

// add reports false if it needs the role of a field that is undecided.
func (n *nester) add(i int) bool {
	field, top := &n.fields[i], len(n.levels)-1
	if field.Role == Undecided {
		return false
	}
	isWhole := len(n.levels) == n.roles
	if isOpen := top >= 0 && !isWhole; isOpen && n.levels[top].role == field.Role && joins(field.Gap) {
		n.levels[top].fields = append(n.levels[top].fields, i)
		return true
	}
	if isWhole && Parts(field.Gap) && !n.openClause(i) {
		return false
	}
	n.close(field.Role)
	if n.levels = append(n.levels, level{role: field.Role, fields: []int{i}}); len(n.levels) == n.roles {
		n.emit(Record{Absent, Absent, Absent}, n.levels)
	}
	return true
}

// openClause ends each role that a new line or clause gives anew, for it may give them in another order.
// A heading also ends whatever stood on the line of the last record.
func (n *nester) openClause(first int) bool {
	last := first
	for last+1 < len(n.fields) && !Parts(n.fields[last+1].Gap) {
		last++
	}
	for _, field := range n.fields[first : last+1] {
		if field.Role == Undecided {
			return false
		}
		n.close(field.Role)
	}
	if above := n.fields[first-1].Line; len(n.levels) == n.roles-1 && n.isHeading(first, last) {
		if at := slices.IndexFunc(n.levels, func(l level) bool { return n.fields[l.fields[0]].Line == above }); at >= 0 {
			n.closeFrom(at)
		}
	}
	return true
}

// isHeading reports whether some fields open a line that ends with a colon, comes after a blank one, or is indented less than the one above.
func (n *nester) isHeading(first, last int) bool {
	line, above := n.fields[first].Line, n.fields[first-1].Line
	if line == above {
		return false
	}
	after := n.After(n.fields, last)
	end := slices.IndexFunc(after, func(t Token) bool { return t.Kind == Break })
	endsWithColon := end > 0 && after[end-1].Is(":")
	return endsWithColon || n.Lines[line-1].Blank() || n.indent(line) < n.indent(above)
}

func (t *Text) indent(line int) int {
	c := t.Read(t.Lines[line].Text)
	return c.Space()
}

func (n *nester) close(role Role) {
	if at := slices.IndexFunc(n.levels, func(l level) bool { return l.role == role }); at >= 0 {
		n.closeFrom(at)
	}
}

// closeFrom ends some levels. If the innermost is part of no record yet, they make one that lacks a part.
func (n *nester) closeFrom(at int) {
	if top := len(n.levels) - 1; top >= 0 && !n.levels[top].used {
		from := len(n.records)
		n.emit(Record{Absent, Absent, Absent}, n.levels)
		n.failed = n.failed || slices.ContainsFunc(n.records[from:], func(r Record) bool { return !n.accepts(r) })
	}
	n.levels = n.levels[:at]
}

func (n *nester) emit(r Record, levels []level) {
	if n.failed = n.failed || len(n.records) > mostRecords; n.failed {
		return
	}
	if len(levels) == 0 {
		n.records = append(n.records, r)
		return
	}
	levels[0].used = true
	for _, field := range levels[0].fields {
		r[levels[0].role] = field
		n.emit(r, levels[1:])
	}
}

// Parts reports whether a gap ends a line or a clause.
func Parts(gap []Token) bool {
	return slices.ContainsFunc(gap, func(t Token) bool { return t.Kind == Break || t.Is(";") })
}

// joins reports whether a gap parts two elements of a list, and does not say that the first has nothing.
func joins(gap []Token) bool {
	hasComma := slices.ContainsFunc(gap, func(t Token) bool { return t.Is(",") })
	if n := len(gap); n > 2 && gap[n-1].Is(".") && gap[n-2].Sense.Has(vocab.Shift|vocab.Reduce) {
		gap = gap[:n-1] // the stop of an abbreviation, as in "sh. 3/red. 1"
	}
	return !SaysNone(gap) && !slices.ContainsFunc(gap, func(t Token) bool {
		isSeparator := t.Is(Quotes+",/|&+∪、•") || t.Kind == Word
		return !isSeparator && (t.Kind != Break || !hasComma)
	})
}

// SaysNone reports whether a gap has a mark for nothing on its first line: a dash, an empty pair, or a word such as "none" or "error".
func SaysNone(gap []Token) bool {
	for i, t := range gap {
		next := i + 1
		for next < len(gap) && gap[next].Kind == Break {
			next++
		}

		isPair := next < len(gap) && t.isClosedBy(&gap[next])
		isWord := len(t.Text) > 2 && t.Sense.Has(vocab.None|vocab.Empty|vocab.Reject|vocab.Epsilon) && !t.Sense.Has(vocab.Not)
		switch {
		case t.Kind == Break:
			return false
		case isPair, isWord, t.Is("∅-"):
			return true
		}
	}
	return false
}

func (t *Token) isClosedBy(next *Token) bool {
	if t.opens {
		return next.Text == t.Text
	}
	return t.Is(openers) && next.Is(closers)
}
