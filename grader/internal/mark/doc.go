// Package mark compares what a student wrote with the solution, charges each
// mistake once, and says why it is one. docs/marking.md gives the rules.
//
// Each kind of question implements [core.Kind] and has a row in kinds.go, whose
// order is the order of marking: an answer comes after all that it can follow
// from, whatever the order of the rubric. order.go has the exceptions: merges
// and resolutions, which can follow from a table or lead to it.
//
// The kinds live in a package for each family: sets, collections, tables, traces,
// verdicts, grammars and derivations. A family imports core and the algorithms
// beside it (align, flow), and never another family.
package mark
