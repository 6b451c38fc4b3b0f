package core

import (
	"sync"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/phrase"
	"lrgrade/lr"
)

// A Work is what a student has done so far with one grammar of an exercise.
// Kinds add to its fields, and read it through its methods, which apply the
// guards of follow-through.
type Work struct {
	Grammar  *lr.Grammar
	language phrase.Language
	Exercise *answer.Exercise
	memo     *sync.Map
	Infer    *Inferences
	Waiting  []*Sheet // still to be marked

	Nullables []*OwnNullable
	Firsts    []*OwnSets
	Follows   []*OwnSets
	Automata  []*OwnAutomaton
	Tables    []*OwnTable
	unasked   map[lr.Method]*Naming
	Rulings   []Ruling
	Splits    []Split

	Predictions []*OwnPredictions
	Conflicts   []*OwnConflicts
	Derivations []*OwnDerivation
}

// NewWork starts a student's work with a grammar. The memo is that of Remember.
func NewWork(g *lr.Grammar, language phrase.Language, exercise *answer.Exercise, memo *sync.Map, infer *Inferences) *Work {
	return &Work{Grammar: g, language: language, Exercise: exercise, memo: memo, Infer: infer}
}

// Remember builds a value that depends on the grammar and key alone, once for
// the whole class. The key's type tells its users apart. The value is shared,
// so it must never be changed.
func Remember[K comparable, V any](w *Work, key K, build func() V) V {
	value, ok := w.memo.Load(key)
	if !ok {
		value, _ = w.memo.LoadOrStore(key, build())
	}
	return value.(V)
}
