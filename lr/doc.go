// Package lr computes what a course on LR parsing teaches: nullable, FIRST and
// FOLLOW, item sets, the LR(0), SLR(1), LALR(1), LR(1) and LL(1) tables, the
// steps of their parsers, and the rewritings of a grammar. It follows chapter 4 of Aho, Lam, Sethi and
// Ullman, "Compilers: Principles, Techniques, and Tools" (the Dragon book).
//
// Start with [ParseGrammar], [ParseYacc] or [NewGrammar]. A [Grammar] and all that it builds
// never change and are safe for concurrent use. The slices that their methods
// return are shared: read them, and copy them before any change.
//
// # Glossary
//
//   - A symbol is a terminal or a nonterminal. The end marker $ is a terminal.
//   - A production A → α has a head A and a body α. Every grammar is augmented:
//     production 0 is S' → S, where S' is the added start symbol.
//   - A symbol is nullable if it derives the empty string ε. FIRST(α) holds the
//     terminals that can begin α, FOLLOW(A) those that can come right after A.
//     ε is no symbol and is in no set.
//   - An item A → α • β is a production with a dot. Its lookaheads are the
//     terminals on which it may be reduced once the dot reaches the end.
//   - The closure of some items adds B → • γ for each B that follows a dot. Their
//     goto on X is the closure of those in which the dot can move over X.
//   - A state is a closed set of items. Its kernel is the items that closure did
//     not add; its core is its items without their lookaheads.
//   - An automaton, or canonical collection, is the states that goto reaches from
//     S' → • S. A viable prefix is the symbols along a path from its first state.
//   - A table gives the actions of each state on each symbol. A conflict is a cell
//     with more than one, and a grammar is in a method's class if it has none.
package lr
