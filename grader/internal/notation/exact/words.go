// Package exact reads and writes the notation of the answer editor, which has one reading:
//
//	[[grade 1b]]
//	state 0 ;
//	item S' → • S ;
//	goto S | 1 ;
//	[[end]]
//
// Words are parted by any white space, so line breaks may be lost. Nothing here guesses:
// a block that departs from the notation is left to the ordinary reader. See docs/form.md.
package exact

import (
	"fmt"
	"net/url"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

// The signs of the notation. A symbol or a name that is spelled like one stands in quotes.
const (
	endOfRow  = ";"
	endOfCell = "|"
	arrow     = "→"
	dot       = "•"
	epsilon   = "ε"
	emptySet  = "∅"
	illegible = "?" // opens a cell that the editor could not read

	// These are signs only among actions, or in a tree.
	or        = "/"
	openNode  = "["
	closeNode = "]"
)

// A Key opens a row, and says what its cells hold.
type Key string

// The keys.
const (
	KeySet      Key = "set"      // symbol | members
	KeyNullable Key = "nullable" // symbols
	KeyRule     Key = "rule"     // production
	KeyState    Key = "state"    // name
	KeyItem     Key = "item"     // item, or item | lookaheads
	KeyGoto     Key = "goto"     // symbol | name
	KeyColumns  Key = "columns"  // symbol | symbol | …
	KeyRow      Key = "row"      // name or nonterminal | actions | actions | …
	KeyStep     Key = "step"     // states | symbols | input | action; for LL(1), stack | input | action
	KeyMerge    Key = "merge"    // names
	KeyConflict Key = "conflict" // name | prefix | symbols | kind; for LL(1), nonterminal | symbols | kind
	KeyKeep     Key = "keep"     // name | prefix | symbols | action
	KeyChoice   Key = "choice"   // option
	KeyForm     Key = "form"     // symbols
	KeyHandle   Key = "handle"   // symbols | production | position
	KeyWitness  Key = "witness"  // no cell: it opens a derivation or a tree
	KeyTree     Key = "tree"     // brackets
	KeyText     Key = "text"     // words
	KeyNone     Key = "none"     // no cell: the student says that there is none
	KeyNumber   Key = "number"   // number | production
)

// The options of a classification and the kinds of conflict, beside the names of the methods.
const (
	Yes          = "yes"
	No           = "no"
	NoClass      = "not-LR(1)"
	ShiftReduce  = "shift/reduce"
	ReduceReduce = "reduce/reduce"
	FirstFirst   = "FIRST/FIRST"
	FirstFollow  = "FIRST/FOLLOW"
)

// The actions that are whole words.
const (
	accept = "acc"
	reject = "err"
	match  = "match"
)

func isSign(word string) bool {
	return slices.Contains([]string{endOfRow, endOfCell, arrow, dot, epsilon, emptySet, illegible}, word)
}

// isFragile reports whether a character could end a word, or be changed by a platform that takes the text for HTML.
func isFragile(r rune) bool {
	return unicode.IsSpace(r) || unicode.IsControl(r) || strings.ContainsRune("\"<&\uFEFF\uFFFD", r)
}

// spell writes a name as one word. Signs are those that the cell has beside the general ones.
func spell(name string, signs ...string) string {
	likeMarker := strings.Contains(name, "[[") || strings.Contains(name, "]]")
	likeSign := isSign(name) || slices.Contains(signs, name)
	if likeSign || likeMarker || strings.ContainsFunc(name, isFragile) {
		return quote(name)
	}
	return name
}

func quote(name string) string {
	var out strings.Builder
	for _, r := range name {
		isBracket := (r == '[' || r == ']') && len(name) > 1
		if !isFragile(r) && r != '%' && !isBracket {
			out.WriteRune(r)
			continue
		}
		for _, b := range []byte(string(r)) {
			fmt.Fprintf(&out, "%%%02X", b)
		}
	}
	return `"` + out.String() + `"`
}

func isQuoted(word string) bool { return len(word) > 2 && word[0] == '"' && word[len(word)-1] == '"' }

// nameOf gives what a word spells. It reports false for a sign, and for what the editor would have quoted.
func nameOf(word string) (string, bool) {
	if !isQuoted(word) {
		return word, word != "" && !isSign(word) && !strings.ContainsAny(word, "\"\uFFFD")
	}
	name, err := url.PathUnescape(word[1 : len(word)-1])
	return name, err == nil && utf8.ValidString(name)
}

// split parts some words at a sign.
func split(words []string, sign string) [][]string {
	var parts [][]string
	for {
		at := slices.Index(words, sign)
		if at < 0 {
			return append(parts, words)
		}
		parts, words = append(parts, words[:at]), words[at+1:]
	}
}
