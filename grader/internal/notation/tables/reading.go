package tables

import (
	"slices"
	"strconv"
	"strings"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/notation/ink"
	"lrgrade/grader/internal/notation/listing"
	"lrgrade/grader/internal/notation/vocab"
	"lrgrade/lr"
)

// A reading is a listing with a role for each number, and so a table.
type reading struct {
	*listing.Text
	fields  []listing.Field
	records []listing.Record
	deeds   map[int]*deed // by field
	facts   []fact
	flaws   int
	cost    int            // of its flaws, and of all else that speaks against it
	unsure  *listing.Token // what was given only its likeliest meaning
	habits  []answer.Habit
}

// A fact is one action in one cell. Without a kind, it only says that the state has a row.
type fact struct {
	state, argument answer.Label
	symbol          lr.Symbol
	kind            answer.ActionKind
	record          listing.Record
}

// weight is the cost of a flaw, and the least by which a reading must beat another to be proved.
const weight = 3

// usualFlaws is as many as one slip makes.
const usualFlaws = 2

func newReading(text *listing.Text, fields []listing.Field, records []listing.Record) *reading {
	r := &reading{Text: text, fields: fields, records: records}
	r.findDeeds()
	r.inferReductions()
	r.facts = r.factsOf()
	r.flaws = flawsOf(r.Grammar, r.facts)
	r.cost = weight*r.flaws + r.awkwardness()
	if r.flaws > 2*usualFlaws || r.sharesMove() || slices.ContainsFunc(fields, isStateAfterVerb) {
		r.unsure = r.fields[0].Token
	}
	if blank := r.strayBlank(); blank != nil {
		r.cost, r.unsure = r.cost+weight, blank
	}
	return r
}

func labelOf(token *listing.Token) answer.Label {
	parts := strings.FieldsFunc(token.Text, func(r rune) bool { return r == '-' || r == '.' })
	for i, part := range parts {
		if number, err := strconv.Atoi(part); err == nil {
			parts[i] = strconv.Itoa(number)
		}
	}
	return answer.Label(strings.Join(parts, "-"))
}

// factsOf gives a fact for each record. Where an action has no one symbol, it is answer.Foreign.
func (r *reading) factsOf() (facts []fact) {
	for _, record := range r.records {
		if record[ofState] == listing.Absent {
			continue
		}
		f := fact{state: labelOf(r.fields[record[ofState]].Token), symbol: answer.Foreign, record: record}
		if at := record[ofSymbol]; at != listing.Absent && r.fields[at].Kind == listing.Symbol {
			f.symbol = r.fields[at].Symbol
		}
		if at := record[ofAction]; at != listing.Absent {
			if f.kind = r.deeds[at].kindUnder(r.IsNonterminal(f.symbol)); r.fields[at].Kind == listing.Number {
				f.argument = labelOf(r.fields[at].Token)
			}
			// An accept on a line of its own does not share the symbol of the action above.
			followsAction := record[ofSymbol] < at-1 && r.fields[at-1].Role == ofAction && listing.Parts(r.fields[at].Gap)
			if f.kind == answer.Accept && (f.symbol == answer.Foreign || followsAction) {
				f.symbol = lr.End
			}
		}
		facts = append(facts, f)
	}
	return facts
}

func (r *reading) has(test func(fact) bool) bool { return slices.ContainsFunc(r.facts, test) }

// isTable reports whether the facts are enough of a table, and like enough to one, to be no trace, automaton or list of conflicts.
func (r *reading) isTable() bool {
	const fewest = 6
	does := func(kind answer.ActionKind) bool { return r.has(func(f fact) bool { return f.kind == kind }) }
	ends := r.has(func(f fact) bool { return f.symbol == lr.End })
	isSound := len(r.facts) >= fewest && r.flaws <= usualFlaws+len(r.facts)/6
	hasGotos := r.has(func(f fact) bool { return f.kind == answer.Move && r.IsNonterminal(f.symbol) })
	hasActions := ends && does(answer.Move) && does(answer.Reduce)
	if !isSound || !hasActions {
		return false
	}
	return hasGotos || r.goesRowByRow()
}

// goesRowByRow reports whether the facts fill one row after another, as the steps of a trace do not.
func (r *reading) goesRowByRow() bool {
	seen := map[answer.Label]bool{}
	for i, f := range r.facts {
		if f.kind == answer.NoAction || seen[f.state] && r.facts[i-1].state != f.state {
			return false
		}
		seen[f.state] = true
	}
	return 2*len(r.facts) > 3*len(seen)
}

// nameOf gives a state's number with the letter that touches it.
func (r *reading) nameOf(state listing.Field) string {
	if state.Spaced {
		return state.Text
	}
	if prefix := &r.Tokens[state.At-1]; prefix.Kind == listing.Word && len(prefix.Text) == 1 {
		return prefix.Text + state.Text
	}
	return state.Text
}

// isRivalledBy reports whether another reading is nearly as good, and says something else.
func (r *reading) isRivalledBy(other *reading) bool {
	return other.cost < r.cost+weight && !slices.EqualFunc(r.facts, other.facts, func(a, b fact) bool {
		a.record = b.record
		return a == b
	})
}

func (r *reading) table() *Table {
	t := &Table{Piece: r.PieceAt(r.fields[0].Line), Listed: true}
	t.Habits = r.habits
	r.Claim(&t.Piece, r.fields)
	var defaults []fact
	for _, f := range r.facts {
		state := r.fields[f.record[ofState]]
		t.row(f.state, r.nameOf(state), r.Lines[state.Line].Pos)
		switch at := f.record[ofSymbol]; {
		case f.symbol != answer.Foreign:
			r.enter(t, f, f.symbol)
		case at != listing.Absent && isDefault(r.fields[at].Token):
			defaults = append(defaults, f)
		default:
			r.enter(t, f, r.Grammar.Terminals()...)
		}
	}
	for _, f := range defaults {
		cells := t.Rows[t.rows[f.state]].Cells
		r.enter(t, f, slices.DeleteFunc(slices.Clone(r.Grammar.Terminals()), func(terminal lr.Symbol) bool {
			return slices.ContainsFunc(cells, func(cell answer.Cell) bool { return cell.Symbol == terminal })
		})...)
	}
	r.doubt(&t.Piece)
	return t
}

// sharesMove reports whether one move is written for several symbols, which is more likely a misreading than a slip.
func (r *reading) sharesMove() bool {
	under := map[int]lr.Symbol{}
	return r.has(func(f fact) bool {
		other, seen := under[f.record[ofAction]]
		under[f.record[ofAction]] = f.symbol
		return f.kind == answer.Move && seen && other != f.symbol
	})
}

// isStateAfterVerb reports whether the number of "shift 3" was taken for the name of a row.
func isStateAfterVerb(field listing.Field) bool {
	if field.Role != ofState {
		return false
	}
	mark := markOf(field)
	hint, isHinted := hintOf(field)
	return isHinted && hint == ofAction && len(mark) > 1 && vocab.Of(mark).Has(vocab.Shift|vocab.Reduce)
}

// strayBlank gives a cell that is named and left blank, unless that is the way with all empty ones.
func (r *reading) strayBlank() *listing.Token {
	rows := map[answer.Label]bool{}
	for _, f := range r.facts {
		rows[f.state] = true
	}
	at := slices.IndexFunc(r.facts, func(f fact) bool {
		return f.kind == answer.NoAction && f.record[ofSymbol] != listing.Absent && !listing.SaysNone(r.After(r.fields, f.record.Last()))
	})
	if isFull := len(r.facts) >= len(rows)*len(r.Grammar.Terminals()); at < 0 || isFull {
		return nil
	}
	return r.fields[r.facts[at].record[ofSymbol]].Token
}

func (r *reading) enter(t *Table, f fact, symbols ...lr.Symbol) {
	if f.kind == answer.NoAction {
		return
	}
	field := r.fields[f.record[ofAction]]
	action := answer.Action{Kind: f.kind, Text: r.deeds[f.record[ofAction]].written(field)}
	switch f.kind {
	case answer.Move:
		action.Target = f.argument
	case answer.Reduce:
		action.Rule = r.ruleOf(f.record[ofAction])
		action.Number, _ = strconv.Atoi(string(f.argument))
		action.HasNumber = f.argument != ""
	}
	if at := f.record[ofSymbol]; f.symbol == answer.Foreign && (at == listing.Absent || isDefault(r.fields[at].Token)) {
		r.unsure = field.Token // it may only be short for the terminals that call for it
	}
	for _, symbol := range symbols {
		t.Columns = withColumn(t.Columns, symbol)
		enter(&t.Rows[t.rows[f.state]].Cells, r.Lines[field.Line].Pos, symbol, action)
	}
}

func (r *reading) ruleOf(field int) *answer.Rule {
	for _, token := range r.After(r.fields, field) {
		if token.Kind == listing.Rule {
			return token.Rule
		}
	}
	return r.fields[field].Rule
}

// doubt records what the reading has passed over among its fields, and does not come again as decoration would.
func (r *reading) doubt(piece *ink.Piece) {
	quote := func(line int) string { return r.Lines[line].Text }
	for i, field := range r.fields {
		after := r.After(r.fields, i)
		if end := slices.IndexFunc(after, func(token listing.Token) bool { return token.Kind == listing.Break }); end >= 0 {
			after = after[:end]
		}
		lead := field.Lead()
		for at := field.At - len(lead); at <= field.At+len(after); at++ {
			switch token := &r.Tokens[at]; {
			case at == field.At, at < field.At && i == 0:
			case r.Withholds(at) && r.Count(token) < len(r.deeds)/4, token.Is("?"):
				piece.Doubt(answer.Unread, r.Lines[token.Line].Pos, quote(token.Line))
				return
			case r.Count(token) == 1 && !isExpected(token) && !r.explainsItself(field):
				r.unsure = token
			}
		}
	}
	for _, token := range [...]*listing.Token{r.unsure, r.Unsure} {
		if token != nil {
			piece.Guess(r.Lines[token.Line].Pos, quote(token.Line))
		}
	}
}

// isExpected reports whether a token is one that any table may have just once.
func isExpected(token *listing.Token) bool {
	const senses = verbs | vocab.And | vocab.Conflict | vocab.State | vocab.By | vocab.On | vocab.Action | vocab.Reject | vocab.Table
	return token.Kind != listing.Word || token.Sense.Has(senses)
}

// explainsItself reports whether the words beside a field can change nothing: it is the accept or a goto, which may come only once.
func (r *reading) explainsItself(field listing.Field) bool {
	return r.has(func(f fact) bool {
		isSingular := f.kind == answer.Accept || f.kind == answer.Move && r.IsNonterminal(f.symbol)
		return isSingular && slices.ContainsFunc(f.record[:], func(at int) bool { return at != listing.Absent && r.fields[at].At == field.At })
	})
}
