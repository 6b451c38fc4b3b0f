package pick

import (
	"slices"
	"strings"

	"lrgrade/grader/internal/notation/ink"
	"lrgrade/grader/internal/notation/lex"
	"lrgrade/grader/internal/notation/sentence"
	"lrgrade/grader/internal/notation/states"
	"lrgrade/grader/internal/notation/tables"
	"lrgrade/grader/internal/notation/vocab"
	"lrgrade/grader/internal/rubric"
	"lrgrade/lr"
)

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
		return other.Kind != q.Kind || q.Kind != rubric.Classify && (other.Method == lr.LL1) != (q.Method == lr.LL1)
	})
}

type placed interface{ Place() *ink.Piece }

// candidates gives the pieces under a question's heading or, if there is none, those that stand
// elsewhere and are not a like question's. own says which it was.
func candidates[P placed](s *sheet, q *rubric.Question, pieces []P) (found []P, own bool) {
	alike := s.alike(q)
	var surplus []P // under the heading of an earlier like question, which had no use for them
	for _, piece := range pieces {
		place := piece.Place()
		if place.Section == q.ID && !own {
			found, own = nil, true
		}
		switch at := slices.Index(alike, s.question(place.Section)); {
		case place.Section == q.ID, !own && at < 0:
			found = append(found, piece)
		case at < slices.Index(alike, q) && !s.taken[place]:
			surplus = append(surplus, piece)
		}
	}
	if found == nil && !s.isHeaded(q) {
		return surplus, false
	}
	return found, own
}

// methodsAbove gives the methods that the nearest line above a piece names, back to the last table or collection.
func (s *sheet) methodsAbove(piece *ink.Piece) []lr.Method {
	for i := piece.From; i >= 0 && s.Lines[i].Section == piece.Section; i-- {
		if i < piece.From && (slices.ContainsFunc(s.Tables, func(t *tables.Table) bool { return t.To == i }) ||
			slices.ContainsFunc(s.Collections, func(c *states.Collection) bool { return c.To == i })) {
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
	asserts := senses.Has(vocab.Subject) && senses.Has(vocab.Is) && !senses.Has(vocab.Artefact|vocab.Suppose)
	return asserts && strings.HasSuffix(text, ".")
}
