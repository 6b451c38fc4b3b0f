package solution

import (
	"encoding/json"
	"io"

	"lrgrade/grader/internal/rubric"
	"lrgrade/lr"
)

type grammarJSON struct {
	Productions []productionJSON    `json:"productions,omitzero"`
	First       map[string][]string `json:"first,omitzero"`
	Follow      map[string][]string `json:"follow,omitzero"`
}

type productionJSON struct {
	Head   string   `json:"head"`
	Body   []string `json:"body"`
	Number *int     `json:"number,omitzero"` // if the teacher's is not its index
}

// A parserJSON has states for an LR method and a table for LL(1).
type parserJSON struct {
	States []stateJSON                       `json:"states,omitzero"`
	Table  map[string]map[string][]lr.ProdID `json:"table,omitzero"`
}

type stateJSON struct {
	Items   []itemJSON          `json:"items"`
	Actions map[string][]string `json:"actions"`
}

type itemJSON struct {
	Production lr.ProdID `json:"production"`
	Dot        int       `json:"dot"`
	Lookaheads []string  `json:"lookaheads,omitzero"`
}

type examJSON struct {
	Format    int            `json:"format"`
	Title     string         `json:"title"`
	Exercises []exerciseJSON `json:"exercises"`
}

type exerciseJSON struct {
	ID      string `json:"id"`
	Variant string `json:"variant,omitzero"`
	grammarJSON
	Questions []questionJSON `json:"questions"`
}

type questionJSON struct {
	ID          string      `json:"id"`
	Kind        rubric.Kind `json:"kind"`
	Points      float64     `json:"points"`
	Text        string      `json:"text"`
	Answer      []string    `json:"answer"` // the lines of the text solution
	grammarJSON             // of the model, which the later questions are about
	parserJSON
}

func writeJSON[T any](w io.Writer, value T) error {
	encoder := json.NewEncoder(w)
	encoder.SetEscapeHTML(false)
	return encoder.Encode(value)
}

func writeGrammarJSON(w io.Writer, g *lr.Grammar, method lr.Method) error {
	parser, err := describeParser(g, method, g.Precedence())
	if err != nil {
		return err
	}
	return writeJSON(w, struct {
		grammarJSON
		parserJSON
	}{describeGrammar(g), parser})
}

func writeExamJSON(w io.Writer, exam *rubric.Exam) error {
	all := examJSON{Format: 1, Title: exam.Title}
	s := solver{page: page{lang: exam.Language}}
	for _, exercise := range exam.Exercises {
		for _, variant := range exercise.Variants {
			e := exerciseJSON{ID: exercise.ID, Variant: variant.Name}
			if variant.Grammar != nil {
				e.grammarJSON = describeGrammar(variant.Grammar)
			}
			for _, q := range variant.Questions {
				e.Questions = append(e.Questions, s.describeQuestion(q))
			}
			all.Exercises = append(all.Exercises, e)
		}
	}
	if s.err != nil {
		return s.err
	}
	return writeJSON(w, all)
}

func (s *solver) describeQuestion(q *rubric.Question) questionJSON {
	described := questionJSON{ID: q.ID, Kind: q.Kind, Points: q.Points.Float(), Text: q.Wording(s.lang), Answer: []string{}}
	s.blocks = nil
	s.answer(q)
	for _, b := range s.blocks {
		if b.kind == grid {
			described.Answer = append(described.Answer, textTable(b.rows)...)
		} else if b.kind != quote {
			described.Answer = append(described.Answer, b.lines...)
		}
	}
	if q.Model != nil {
		described.grammarJSON = describeGrammar(q.Model)
	}
	if (q.Kind == rubric.Collection || q.Kind == rubric.Table) && !q.Unsolved {
		parser, err := describeParser(q.Grammar, q.Method, q.Precedence)
		s.ok(err)
		described.parserJSON = parser
	}
	return described
}

func describeGrammar(g *lr.Grammar) grammarJSON {
	described := grammarJSON{First: map[string][]string{}, Follow: map[string][]string{}}
	for id, p := range g.Productions() {
		production := productionJSON{Head: g.Name(p.Head), Body: g.Names(p.Body)}
		if number := g.Number(lr.ProdID(id)); number != id {
			production.Number = &number
		}
		described.Productions = append(described.Productions, production)
	}
	for _, symbol := range g.Nonterminals() {
		described.First[g.Name(symbol)] = firstNames(g, symbol)
		described.Follow[g.Name(symbol)] = terminalNames(g, g.Follow(symbol))
	}
	return described
}

func describeParser(g *lr.Grammar, method lr.Method, precedence lr.Precedence) (parserJSON, error) {
	if method == lr.LL1 {
		return parserJSON{Table: describePredictions(g)}, nil
	}
	table, err := g.Table(method)
	if err != nil {
		return parserJSON{}, err
	}
	table = table.Resolve(precedence)
	var parser parserJSON
	for id, state := range table.Automaton().States {
		described := stateJSON{Actions: map[string][]string{}}
		for _, item := range state.Items() {
			entry := itemJSON{Production: item.Prod, Dot: item.Dot}
			if method == lr.LALR || method == lr.LR1 {
				entry.Lookaheads = terminalNames(g, item.Lookaheads)
			}
			described.Items = append(described.Items, entry)
		}
		for symbol := range lr.Symbol(g.NumSymbols()) {
			if actions := table.Actions(lr.StateID(id), symbol); len(actions) > 0 {
				described.Actions[g.Name(symbol)] = actionNames(actions)
			}
		}
		parser.States = append(parser.States, described)
	}
	return parser, nil
}

func describePredictions(g *lr.Grammar) map[string]map[string][]lr.ProdID {
	table := map[string]map[string][]lr.ProdID{}
	for _, nonterminal := range g.Nonterminals() {
		row := map[string][]lr.ProdID{}
		for _, terminal := range g.Terminals() {
			if cell := g.PredictTable().Productions(nonterminal, terminal); cell != nil {
				row[g.Name(terminal)] = cell
			}
		}
		table[g.Name(nonterminal)] = row
	}
	return table
}
