// Package core holds what the families of questions share: the sheet, scoring,
// and the student's own work as plain data. It marks no answer itself.
//
// # The sheet
//
// A kind writes on a sheet. It says how many facts the right answer has
// (Sheet.Facts) and hands each difference from it to one of two methods:
//
//	s.Charge(d)         a root mistake
//	s.Record(cause, d)  the consequence of cause or, if that is nil, a root mistake
//
// Both give the root mistake, to be the cause of further differences.
// Differences with one key are one finding. A fact that agrees with the
// solution is no difference, whatever came before it. A kind also fills
// Sheet.Detail, and calls Sheet.Doubt when a person should look. It never
// computes points: score.go turns every sheet into a mark by the same rules.
//
// # Follow-through
//
// The sheets of one exercise share a work: the student's own nullable symbols,
// FIRST and FOLLOW sets, automata and tables, each able to name the root
// mistake behind any of its differences from the solution. A kind that finds a
// difference asks the work whether the student's earlier answers lead to it,
// and records it with the mistake that it gets back. The work's methods leave
// out any answer that is less than half right (see Sheet.Sound), so no kind needs
// a guard of its own. What the student's state names and production numbers mean
// is taken from any answer, right or wrong, asked for or not.
package core
