package phrase

// What marking says of verdicts on a grammar's class.
var (
	VerdictTitle       = Phrase{"Class", "Classe"}
	VerdictNot         = Phrase{"not {1}", "non {1}"}
	VerdictIs          = Phrase{"The grammar is {1}", "La grammatica è {1}"}
	VerdictIsNot       = Phrase{"The grammar is not {1}", "La grammatica non è {1}"}
	VerdictNotSmallest = Phrase{"The grammar is {1}, but its smallest class is {2}", "La grammatica è {1}, ma la sua classe più piccola è {2}"}
	VerdictClean       = Phrase{"No cell of its {1} table has two entries.", "Nessuna casella della sua tabella {1} ha due voci."}
	VerdictPredicts    = Phrase{"The cell of {1} and {2} holds {3}.", "La casella di {1} e {2} contiene {3}."}
	VerdictUnsaid      = Phrase{"The answer does not say whether the grammar is {1}.", "La risposta non dice se la grammatica è {1}."}
	VerdictNoClass     = Phrase{"The answer does not say which LR class the grammar is in.", "La risposta non dice a quale classe LR appartiene la grammatica."}
	VerdictContradicts = Phrase{"The answer says both that the grammar is {1} and that it is not.", "La risposta dice sia che la grammatica è {1}, sia che non lo è."}
	VerdictConvention  = Phrase{
		"The only LR(0) conflict is between accepting and shifting, which some textbooks count and others do not.",
		"L’unico conflitto LR(0) è tra accettazione e shift, che alcuni testi contano e altri no.",
	}
)

// What marking says of conflicts and their resolution.
var (
	ClashStateTitle  = Phrase{"State", "Stato"}
	ClashSymbolTitle = Phrase{"Symbol", "Simbolo"}
	ClashKindTitle   = Phrase{"Conflict", "Conflitto"}
	ClashKeptTitle   = Phrase{"Action kept", "Azione scelta"}
	ClashNone        = Phrase{"none", "nessuno"}

	ClashInState     = Phrase{"in state {1}", "nello stato {1}"}
	ClashAfter       = Phrase{"after {1}", "dopo {1}"}
	ClashAtStart     = Phrase{"in the start state", "nello stato iniziale"}
	ClashThere       = Phrase{"at the place given", "nel punto indicato"}
	ClashOn          = Phrase{"{1} on {2}", "{1} su {2}"}
	ClashMissing     = Phrase{"The answer misses the conflict {1}", "Manca il conflitto {1}"}
	ClashFalse       = Phrase{"There is no conflict {1}", "Non c’è alcun conflitto {1}"}
	ClashWrongKind   = Phrase{"The conflict {1} is {2}, not {3}", "Il conflitto {1} è {2}, non {3}"}
	ClashWrongSymbol = Phrase{"The conflict is {1}, not on {2}", "Il conflitto è {1}, non su {2}"}
	ClashNoKind      = Phrase{"The kind of the conflict is not given {1}", "Non è indicato il tipo del conflitto {1}"}
	ClashLeftOut     = Phrase{"The conflict {1} is also on {2}", "Il conflitto {1} è anche su {2}"}
	ClashNoSymbol    = Phrase{"The symbol of the conflict is not given {1}", "Non è indicato il simbolo del conflitto {1}"}
	ClashNoState     = Phrase{"The state of the conflict is not given: it is {1}", "Non è indicato lo stato del conflitto, che si trova {1}"}
	ClashWrongKept   = Phrase{"The action kept {1} is “{2}”, not “{3}”", "L’azione da scegliere {1} è «{2}», non «{3}»"}
	ClashUnresolved  = Phrase{"No action is chosen {1}", "Non è scelta alcuna azione {1}"}

	ClashBetween    = Phrase{"There is a conflict {1}, between {2}.", "C’è un conflitto {1}, tra {2}."}
	ClashOnly       = Phrase{"The only action there is “{1}”.", "Lì l’unica azione è «{1}»."}
	ClashOnlyIn     = Phrase{"The table has conflicts only {1}.", "La tabella ha conflitti solo {1}."}
	ClashCleanState = Phrase{"No cell of that state has two actions.", "Nessuna casella di quello stato ha due azioni."}
	ClashUnplaced   = Phrase{"It is not clear which state the answer speaks of.", "Non è chiaro a quale stato si riferisca la risposta."}
	ClashNoneToMark = Phrase{"Precedence settles no conflict of this table, so a person must judge the answer.", "La precedenza non risolve alcun conflitto di questa tabella: la risposta va valutata da una persona."}
)

// What marking says of the states that LALR(1) merges.
var (
	MergeTitle    = Phrase{"Merged", "Fusi"}
	MergeMissing  = Phrase{"{1} should be merged", "{1} vanno fusi"}
	MergeWrong    = Phrase{"{1} does not merge with {2}", "{1} non va fuso con {2}"}
	MergeSameCore = Phrase{"They differ only in their lookaheads: each has the kernel {1}.", "Differiscono solo per i lookahead: ognuno ha kernel {1}."}
	MergeCores    = Phrase{"The kernel of {1} is {2}; that of {3} is {4}.", "Il kernel di {1} è {2}; quello di {3} è {4}."}
	MergeNothing  = Phrase{"No two LR(1) states have the same core.", "Non ci sono due stati LR(1) con lo stesso nucleo."}
	MergeUnknown  = Phrase{"No LR(1) collection in the answer tells which states these are: {1}", "Nessuna collezione LR(1) nella risposta dice quali siano questi stati: {1}"}
)
