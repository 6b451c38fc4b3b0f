package notation

import (
	"slices"
	"strings"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/notation/find"
	"lrgrade/grader/internal/notation/layout"
	"lrgrade/grader/internal/notation/lex"
	"lrgrade/grader/internal/notation/sentence"
	"lrgrade/grader/internal/notation/vocab"
	"lrgrade/grader/internal/rubric"
	"lrgrade/lr"
)

// A sheet is what was found in a student's work on one exercise, to be given to its questions.
type sheet struct {
	*find.Found
	paper     *paper
	questions []*rubric.Question
	pieces    map[*rubric.Question][]*find.Piece // that each answer was read from
	taken     map[*find.Piece]bool               // by some question
}

// readExercise gives the answers that were found, and the sheet that each was looked for in.
func readExercise(lexicon *lex.Lexicon, variant *rubric.Variant, p *paper, lines []layout.Line, typed map[string][]layout.Line) (answer.Exercise, []*sheet) {
	exercise := answer.Exercise{Variant: variant, Answers: make([]answer.Answer, len(variant.Questions))}
	questions := slices.Clone(variant.Questions)
	s := newSheet(lexicon, p, lines, questions)
	sheets := make([]*sheet, len(questions))
	unusable := false // the student's own grammar, which the later questions need
	for i := range questions {
		from := s
		if text := typed[questions[i].ID]; text != nil {
			from = newSheet(s.Lexicon, &paper{headed: map[string]bool{questions[i].ID: true}}, text, questions)
		}
		a := from.answer(questions[i])
		sheets[i] = from
		if unusable && questions[i].Kind != rubric.Choice && questions[i].Kind != rubric.Manual && a.Value != nil {
			a.Doubts = append(a.Doubts, answer.Doubt{Reason: answer.NoGrammar, Pos: a.Pos})
		} else if s.Lexicon != lexicon && linesFit(lexicon, a.Text) > linesFit(s.Lexicon, a.Text) {
			// The answer seems to be about the exercise's grammar, not the student's.
			a.Doubts = append(a.Doubts, answer.Doubt{Reason: answer.NoGrammar, Pos: a.Pos, IfWrong: true})
		}
		exercise.Answers[i] = a
		if from != s && len(from.Rules) > 0 {
			s.Rules = append(s.Rules, from.numberedRules()...)
		}
		if questions[i].Kind == rubric.OwnGrammar {
			own, _ := a.Value.(*answer.Grammar)
			if unusable = own == nil || slices.ContainsFunc(a.Doubts, isFirm) || !rebind(questions[i+1:], own.Grammar); !unusable {
				s = newSheet(lex.New(own.Grammar), p, lines, questions)
			}
		}
	}
	s.working(&exercise)
	p.sheets = append(p.sheets, s)
	return exercise, sheets
}

func isFirm(doubt answer.Doubt) bool { return !doubt.IfWrong }

func newSheet(lexicon *lex.Lexicon, p *paper, lines []layout.Line, questions []*rubric.Question) *sheet {
	return &sheet{Found: find.All(lexicon, lines), paper: p, questions: questions, pieces: map[*rubric.Question][]*find.Piece{}, taken: map[*find.Piece]bool{}}
}

// rebind puts questions to a grammar of the student's own, if it has all that they name.
func rebind(questions []*rubric.Question, g *lr.Grammar) bool {
	bound := make([]*rubric.Question, len(questions))
	for i, q := range questions {
		var ok bool
		if bound[i], ok = q.Rebind(g); !ok {
			return false
		}
	}
	copy(questions, bound)
	return true
}

func (s *sheet) answer(q *rubric.Question) answer.Answer {
	a := answer.Answer{Question: q}
	switch q.Kind {
	case rubric.First, rubric.Follow:
		s.sets(&a)
	case rubric.Nullable:
		s.nullable(&a)
	case rubric.Augment:
		s.augmented(&a)
	case rubric.Items:
		s.allItems(&a)
	case rubric.Closure, rubric.Goto, rubric.State:
		s.itemSet(&a)
	case rubric.Collection:
		s.collection(&a)
	case rubric.Table:
		s.table(&a)
	case rubric.Trace:
		s.trace(&a)
	case rubric.Merge:
		s.merges(&a)
	case rubric.Resolve:
		s.resolutions(&a)
	case rubric.Classify:
		s.spoken(&a, func(p *sentence.Passage) sentence.Reading { return p.Verdict(q.Method) })
	case rubric.Conflicts:
		s.conflicts(&a)
	case rubric.Derivation:
		s.spoken(&a, (*sentence.Passage).Derivation)
	case rubric.Handle:
		s.spoken(&a, func(p *sentence.Passage) sentence.Reading { return p.Handle(q.Form) })
	case rubric.OwnGrammar:
		s.spoken(&a, (*sentence.Passage).OwnGrammar)
	case rubric.Choice:
		s.choice(&a)
	case rubric.Manual:
		s.manual(&a)
	}
	return a
}

// take makes a piece part of an answer.
func (s *sheet) take(a *answer.Answer, piece *find.Piece) {
	if a.Text == "" {
		a.Pos = piece.Pos
	}
	if text := s.Text(piece); !strings.Contains(a.Text, text) {
		a.Text += text
	}
	for _, doubt := range piece.Doubts {
		if !slices.Contains(a.Doubts, doubt) {
			a.Doubts = append(a.Doubts, doubt)
		}
	}
	s.taken[piece], s.pieces[a.Question] = true, append(s.pieces[a.Question], piece)
}

func (s *sheet) rival(a *answer.Answer, piece *find.Piece) {
	a.Doubts = append(a.Doubts, answer.Doubt{Reason: answer.Rival, Pos: piece.Pos, Text: strings.TrimSpace(s.Lines[piece.From].Text)})
}

func (s *sheet) question(id string) *rubric.Question {
	for _, q := range s.questions {
		if q.ID == id {
			return q
		}
	}
	return nil
}

// alike lists the questions that take the same kind of piece as q.
func (s *sheet) alike(q *rubric.Question) []*rubric.Question {
	isItemSet := func(kind rubric.Kind) bool {
		return kind == rubric.Closure || kind == rubric.Goto || kind == rubric.State
	}
	return slices.DeleteFunc(slices.Clone(s.questions), func(other *rubric.Question) bool {
		if isItemSet(q.Kind) {
			return !isItemSet(other.Kind)
		}
		return other.Kind != q.Kind || q.Kind == rubric.Table && (other.Method == lr.LL1) != (q.Method == lr.LL1)
	})
}

type placed interface{ Place() *find.Piece }

// candidates gives the pieces under a question's heading or, if there is none,
// those that stand under no heading of a like question. own says which it was.
func candidates[P placed](s *sheet, q *rubric.Question, pieces []P) (found []P, own bool) {
	alike := s.alike(q)
	for _, piece := range pieces {
		section := piece.Place().Section
		if section == q.ID && !own {
			found, own = nil, true
		}
		if section == q.ID || !own && !slices.Contains(alike, s.question(section)) {
			found = append(found, piece)
		}
	}
	return found, own
}

// methodsAbove gives the methods that the nearest line above a piece names, back to the last table or collection.
func (s *sheet) methodsAbove(piece *find.Piece) []lr.Method {
	for i := piece.From; i >= 0 && s.Lines[i].Section == piece.Section; i-- {
		if i < piece.From && (slices.ContainsFunc(s.Tables, func(t *find.Table) bool { return t.To == i }) ||
			slices.ContainsFunc(s.Collections, func(c *find.Collection) bool { return c.To == i })) {
			break
		}
		if methods := sentence.Methods(s.Lines[i].Text); len(methods) > 0 && !isVerdict(s.Lines[i].Text) {
			return methods
		}
	}
	return nil
}

// isVerdict reports whether a line closes what came before it, and is no title of what follows.
func isVerdict(text string) bool {
	senses := lex.Senses(text)
	return senses.Has(vocab.Subject) && senses.Has(vocab.Is) && !senses.Has(vocab.Artefact|vocab.Suppose) && strings.HasSuffix(text, ".")
}

// working adds what helps to understand the answers: production numbers, and the automata and tables not asked for.
func (s *sheet) working(exercise *answer.Exercise) {
	for _, run := range s.numberedRules() {
		if len(run.Numbers) > len(exercise.Numbers) || len(run.Numbers) == len(exercise.Numbers) && !s.afterTable(&run.Piece) {
			exercise.Numbers = run.Numbers
		}
	}
	for _, run := range s.Rules {
		if order := run.Order(s.Grammar); order != nil && exercise.Listed == nil {
			exercise.Listed = order
		}
	}
	for _, c := range s.Collections {
		if !s.taken[&c.Piece] {
			exercise.Collections = append(exercise.Collections, &c.Collection)
		}
	}
	for _, t := range s.Tables {
		if !s.taken[&t.Piece] {
			exercise.Tables = append(exercise.Tables, &t.Table)
		}
	}
}

// numberedRules gives the runs whose numbers are those of productions, and not of the steps of a parse.
func (s *sheet) numberedRules() []*find.Rules {
	return slices.DeleteFunc(slices.Clone(s.Rules), func(run *find.Rules) bool {
		q := s.question(run.Section)
		return len(run.Numbers) == 0 || q != nil && (q.Kind == rubric.Derivation || q.Kind == rubric.Handle) ||
			slices.ContainsFunc(s.Traces, func(t *find.Trace) bool { return t.To < run.From })
	})
}

func (s *sheet) afterTable(piece *find.Piece) bool {
	return slices.ContainsFunc(s.Tables, func(t *find.Table) bool { return t.To < piece.From })
}
