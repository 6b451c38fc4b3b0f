// Package vocab knows the words that students use around their answers, in
// the languages that courses are taught in. A new spelling is a new word in a
// row of words.go or cues.go, never a branch elsewhere.
package vocab

import (
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"
)

// A Sense is a set of things that a word may mean.
type Sense uint64

// The senses.
const (
	State    Sense = 1 << iota // the word before a state's name
	Goto                       // the transition function
	Closure                    // the closure function
	Part                       // a part of a state, such as its kernel
	First                      // the FIRST function
	Follow                     // the FOLLOW function
	Nullable                   // derives ε
	Epsilon                    // ε, spelled out
	On                         // before the symbol of a transition or a conflict
	From                       // before the source of a transition
	To                         // before the target of a transition
	Shift
	Reduce
	Accept
	Reject
	By     // between an action and its state or production
	Match  // what an LL(1) parser does with a terminal
	Expand // and with a nonterminal

	Stack   // the title of a column of a trace
	Symbols // the same, for symbols alone
	Input
	Action
	Step
	Question // before the id of a question or an exercise
	Exercise // the same, where it can only be an exercise
	Variant
	Option // before the option chosen
	Yes
	No
	Not
	Is       // the verb that puts a grammar in a class, or gives a set its value
	Filler   // may stand between that verb and the class
	Subject  // the grammar, as the subject of that verb
	And      // joins two things of a kind
	Or       // offers a second alternative
	Also     // adds something to what was said
	So       // starts a new clause
	Because  // starts a reason
	Suppose  // makes a sentence a condition or a task
	Every    // makes a clause a general rule
	Artefact // a thing that a method's name can qualify
	Automaton
	Table
	Trace
	Derivation
	Conflict
	None
	Empty // of a set or a prefix
	Handle
	Merge
	Keep    // before the action that a resolution keeps
	Discard // before the one that it drops
	Prefix
	Initial  // of the start state
	Except   // leaves something out of "all" or "none"
	Attached // says that the answer is somewhere else
	Retract  // takes back something written
	Skipped  // says that a question is not answered
)

// Has reports whether s has any of the senses of other.
func (s Sense) Has(other Sense) bool { return s&other != 0 }

const shortestStem = 4

// A row lists the spellings of a meaning.
type row[M Sense | Cue] struct {
	meaning M
	words   string
}

type dictionary[M Sense | Cue] struct {
	words map[string]M
	signs [utf8.RuneSelf]M                // the words of one byte again, in either case: most look-ups are of symbols
	stems map[[shortestStem]byte][]row[M] // by how they begin
}

func index[M Sense | Cue](rows []row[M]) *dictionary[M] {
	d := &dictionary[M]{words: map[string]M{}, stems: map[[shortestStem]byte][]row[M]{}}
	for _, r := range rows {
		for word := range strings.FieldsSeq(r.words) {
			if text, ok := strings.CutSuffix(word, "*"); ok {
				start := [shortestStem]byte([]byte(text))
				d.stems[start] = append(d.stems[start], row[M]{r.meaning, text})
			} else {
				d.words[word] |= r.meaning
			}
		}
	}
	for b := range d.signs {
		d.signs[b] = d.words[string(unicode.ToLower(rune(b)))]
	}
	return d
}

var senses = sync.OnceValue(func() *dictionary[Sense] { return index(rows) })

// Of gives the senses of a word, in whatever case it is written.
func Of(word string) Sense { return senses().of(word) }

func (d *dictionary[M]) of(word string) M {
	if len(word) == 1 && word[0] < utf8.RuneSelf {
		return d.signs[word[0]]
	}
	var buffer [32]byte
	if word == "" || len(word) > len(buffer) {
		return 0
	}
	lower := buffer[:0]
	for _, r := range word {
		lower = utf8.AppendRune(lower, unicode.ToLower(r))
	}
	meaning := d.words[string(lower)]
	if len(lower) >= shortestStem {
		for _, stem := range d.stems[[shortestStem]byte(lower)] {
			if len(lower) >= len(stem.words) && string(lower[:len(stem.words)]) == stem.words {
				meaning |= stem.meaning
			}
		}
	}
	return meaning
}
