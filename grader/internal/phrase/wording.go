package phrase

// The wording of a question whose rubric gives no text.
var (
	AskFirst       = Phrase{"Compute FIRST of {1}.", "Calcolare FIRST di {1}."}
	AskFollow      = Phrase{"Compute FOLLOW of {1}.", "Calcolare FOLLOW di {1}."}
	AskEverySymbol = Phrase{"every nonterminal", "ogni non terminale"}
	AskCollection  = Phrase{"Build the collection of {1} item sets.", "Costruire la collezione degli insiemi di item {1}."}
	AskKernels     = Phrase{"Kernels alone will do.", "È sufficiente indicare i kernel."}
	AskTransitions = Phrase{"Give every transition.", "Indicare tutte le transizioni."}
	AskTable       = Phrase{"Build the {1} parsing table.", "Costruire la tabella di parsing {1}."}
	AskAugment     = Phrase{"Write the augmented grammar.", "Scrivere la grammatica aumentata."}
	AskNullable    = Phrase{"List the nullable nonterminals.", "Elencare i non terminali annullabili."}
	AskItems       = Phrase{"List all the LR(0) items of the augmented grammar.", "Elencare tutti gli item LR(0) della grammatica aumentata."}
	AskClosure     = Phrase{"Compute the closure of {1}.", "Calcolare la chiusura di {1}."}
	AskGoto        = Phrase{"Compute the goto of {1} on {2}.", "Calcolare il goto di {1} su {2}."}
	AskState       = Phrase{"Give the {1} items that are valid for the prefix {2}, if it is viable.", "Indicare gli item {1} validi per il prefisso {2}, se è un prefisso ammissibile."}
	AskMerge       = Phrase{"Say which LR(1) states the LALR(1) construction merges.", "Dire quali stati LR(1) vengono fusi nella costruzione LALR(1)."}
	AskConflicts   = Phrase{"List the conflicts of the {1} table, if any, with state, symbol and kind.", "Elencare gli eventuali conflitti della tabella {1}, con stato, simbolo e tipo."}
	AskConflictsAt = Phrase{"List the conflicts, if any, of the {1} state reached by {2}, with symbol and kind.", "Elencare gli eventuali conflitti dello stato {1} raggiunto con {2}, con simbolo e tipo."}
	AskResolve     = Phrase{"Say which action is kept in each conflicting cell of the {1} table.", "Dire quale azione resta in ogni cella con conflitto della tabella {1}."}
	AskClassify    = Phrase{"Say whether the grammar is {1}.", "Dire se la grammatica è {1}."}
	AskSmallest    = Phrase{"Name the smallest LR class that the grammar belongs to, if any.", "Indicare la più piccola classe LR a cui la grammatica appartiene, se esiste."}
	AskTrace       = Phrase{"Show the steps of the {1} parser on the input {2}.", "Mostrare i passi del parser {1} sull'input {2}."}
	AskDerivation  = Phrase{"Give a rightmost derivation of {1}.", "Scrivere una derivazione destra di {1}."}
	AskHandle      = Phrase{"Find the handle of the right-sentential form {1}.", "Individuare l'handle della forma sentenziale destra {1}."}
	AskGrammar     = Phrase{"Write a grammar for the language.", "Scrivere una grammatica per il linguaggio."}
	AskGrammarIn   = Phrase{"Write an {1} grammar for the language.", "Scrivere una grammatica {1} per il linguaggio."}
	AskRow         = Phrase{"Give the row of the {1} parsing table for the state reached by {2}.", "Scrivere la riga della tabella di parsing {1} per lo stato raggiunto con {2}."}
	AskRows        = Phrase{"Give the entries of the LL(1) parsing table for {1}.", "Scrivere le voci della tabella di parsing LL(1) per {1}."}
	AskLeftmost    = Phrase{"Give a leftmost derivation of {1}.", "Scrivere una derivazione sinistra di {1}."}
	AskOneString   = Phrase{"one string", "una stessa stringa"}
	AskAmbiguity   = Phrase{
		"Show that the grammar is ambiguous: give two parse trees, or two leftmost or two rightmost derivations, of {1}.",
		"Mostrare che la grammatica è ambigua: dare due alberi di derivazione, oppure due derivazioni sinistre o due destre, di {1}.",
	}
	AskPredictConflicts = Phrase{
		"List the conflicts of the LL(1) table, if any, with nonterminal and terminal.",
		"Elencare gli eventuali conflitti della tabella LL(1), con non terminale e terminale.",
	}
	AskTransform       = Phrase{"Rewrite the grammar, keeping its language, so that it {1}.", "Riscrivere la grammatica, conservandone il linguaggio, in modo che {1}."}
	AskNoEpsilon       = Phrase{"has no ε-productions (the language may lose ε)", "non abbia ε-produzioni (il linguaggio può perdere ε)"}
	AskNoUnit          = Phrase{"has no unit productions", "non abbia produzioni unitarie"}
	AskNoUseless       = Phrase{"has no useless symbols", "non abbia simboli inutili"}
	AskNoLeftRecursion = Phrase{"has no left recursion", "non abbia ricorsione sinistra"}
	AskLeftFactored    = Phrase{"is left-factored", "sia fattorizzata a sinistra"}
	AskInClass         = Phrase{"is {1}", "sia {1}"}
	AskUnassociated    = Phrase{"{1}", "{1}"}
	AskChoice          = Phrase{"Choose the right answer or answers.", "Scegliere la risposta o le risposte corrette."}
	AskManual          = Phrase{"Answer in your own words.", "Rispondere con parole proprie."}
	AskPrecedence      = Phrase{"Precedence, lowest first: {1}.", "Precedenze, dalla più bassa: {1}."}
	AskLeft            = Phrase{"{1} (left-associative)", "{1} (associatività a sinistra)"}
	AskRight           = Phrase{"{1} (right-associative)", "{1} (associatività a destra)"}
	AskNonAssoc        = Phrase{"{1} (non-associative)", "{1} (senza associatività)"}
)
