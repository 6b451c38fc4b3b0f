// Package vocab knows the words that students use around their answers, in
// the languages that courses are taught in. A new spelling is a new word in a
// row of words.go, never a branch elsewhere.
package vocab

import (
	"strings"
	"sync"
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
	By      // between an action and its state or production
	Stack   // the title of a column of a trace
	Symbols // the same, for symbols alone
	Input
	Action
	Step
	Question // before the id of a question or an exercise
	Variant
	Option // before the option chosen
	Yes
	No
	Not
	Is       // the verb that puts a grammar in a class, or gives a set its value
	Filler   // may stand between that verb and the class
	Subject  // the grammar, as the subject of that verb
	And      // joins two things of a kind
	So       // starts a new clause
	Suppose  // makes a sentence a condition or a task
	Every    // makes a clause a general rule
	Artefact // a thing that a method's name can qualify
	Conflict
	None
	Empty // of a set or a prefix
	Handle
	Merge
	Keep    // before the action that a resolution keeps
	Discard // before the one that it drops
	Prefix
	Initial // of the start state
	Skipped // says that a question is not answered
)

// Has reports whether s has any of the senses of other.
func (s Sense) Has(other Sense) bool { return s&other != 0 }

const shortestStem, longestStem = 4, 8

type dictionary struct{ words, stems map[string]Sense }

var load = sync.OnceValue(func() dictionary {
	d := dictionary{map[string]Sense{}, map[string]Sense{}}
	for _, row := range rows {
		for word := range strings.FieldsSeq(row.words) {
			if stem, ok := strings.CutSuffix(word, "*"); ok {
				d.stems[stem] |= row.sense
			} else {
				d.words[word] |= row.sense
			}
		}
	}
	return d
})

// Of gives the senses of a word, in whatever case it is written.
func Of(word string) Sense {
	if word == "" {
		return 0
	}
	d := load()
	word = strings.ToLower(word)
	sense := d.words[word]
	for n := shortestStem; n <= min(longestStem, len(word)); n++ {
		sense |= d.stems[word[:n]]
	}
	return sense
}
