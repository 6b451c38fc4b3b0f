package phrase

// What marking says of an LR table. The first six are clauses, which begin in lower case.
var (
	RowLacks       = Phrase{"row {1} lacks {3} under {2}", "nella riga {1} manca {3} sotto {2}"}
	RowHas         = Phrase{"row {1} should not have {4} under {2}", "nella riga {1} non ci va {4} sotto {2}"}
	RowHasInstead  = Phrase{"row {1} has {4} in place of {3} under {2}", "nella riga {1} c’è {4} al posto di {3} sotto {2}"}
	RowWrongColumn = Phrase{"row {1} has {2} under {3} instead of under {4}", "nella riga {1}, {2} è sotto {3} anziché sotto {4}"}
	RowWrongRow    = Phrase{"row {1} has {2} under {3}, which belongs in row {4}", "nella riga {1} c’è {2} sotto {3}, che va nella riga {4}"}
	RowsAndMore    = Phrase{"{1}; further differences of this kind: {2}", "{1}; altre differenze dello stesso tipo: {2}"}

	RowsTitle       = Phrase{"State", "Stato"}
	RowMisheaded    = Phrase{"The row of {1} is headed {2}", "La riga di {1} è intestata a {2}"}
	RowMisheadedWhy = Phrase{"Its entries are marked as those of {1}.", "Le sue voci sono valutate come quelle di {1}."}
	RowMissing      = Phrase{"Row {1} is missing", "Manca la riga {1}"}
	RowsMissing     = Phrase{"Rows {1} are missing", "Mancano le righe {1}"}
	RowExtra        = Phrase{"Row {1} stands for no state of the automaton", "La riga {1} non corrisponde ad alcuno stato dell’automa"}
	RowRepeats      = Phrase{"Row {1} stands for the same state as row {2}", "La riga {1} corrisponde allo stesso stato della riga {2}"}

	InRow           = Phrase{"In row {1}", "Nella riga {1}"}
	InRows          = Phrase{"In rows {1}", "Nelle righe {1}"}
	HabitEverywhere = Phrase{"{1} reductions stand under every terminal", "{1} le riduzioni compaiono sotto tutti i terminali"}
	HabitFollow     = Phrase{"{1} reductions stand under the FOLLOW of their left side", "{1} le riduzioni compaiono sotto il FOLLOW della parte sinistra"}
	HabitEndOnly    = Phrase{"{1} reductions stand under the end marker alone", "{1} le riduzioni compaiono solo sotto il marcatore di fine input"}

	RowsSkewed = Phrase{
		"Many entries stand in the wrong cells: the layout of the table may have been misread.",
		"Molte voci sono nelle celle sbagliate: la disposizione della tabella potrebbe essere stata letta male.",
	}
	NumberingUnknown = Phrase{
		"The reductions fit none of the usual numberings of the productions, and no other is given.",
		"Le riduzioni non corrispondono a nessuna delle numerazioni usuali delle produzioni, e non ne è indicata un’altra.",
	}
)

// Why an entry is due, or is not.
var (
	HabitLR0Rule       = Phrase{"That is the rule of SLR(1).", "È la regola di SLR(1)."}
	HabitSLRRule       = Phrase{"SLR(1) reduces only under the FOLLOW of the left side.", "In SLR(1) si riduce solo sotto il FOLLOW della parte sinistra."}
	HabitLookaheadRule = Phrase{"This table reduces only under the item’s own lookaheads.", "In questa tabella si riduce solo sotto i lookahead dell’item."}

	RowReachedBy       = Phrase{"State {1}, reached by {2},", "Lo stato {1}, raggiunto con {2},"}
	RowOfStart         = Phrase{"The start state {1}", "Lo stato iniziale {1}"}
	RowAccepts         = Phrase{"{1} completes the start symbol, so it accepts at the end of the input.", "{1} completa il simbolo iniziale, quindi accetta alla fine dell’input."}
	RowCannotAccept    = Phrase{"A parser accepts only at the end of the input, with the start symbol complete.", "Si accetta solo alla fine dell’input, con il simbolo iniziale completo."}
	RowMoves           = Phrase{"{1} has {2}, so on {3} it goes to {4}, which has {5}.", "{1} contiene {2}, quindi su {3} va in {4}, che contiene {5}."}
	RowHasNoMove       = Phrase{"{1} has no item with the dot before {2}.", "{1} non ha item con il punto davanti a {2}."}
	RowHasNoItem       = Phrase{"{1} does not have the item {2}.", "{1} non contiene l’item {2}."}
	RowNoSuchReduction = Phrase{"{1} names no production of the grammar.", "{1} non indica alcuna produzione della grammatica."}
	RowReduces         = Phrase{"{1} has {2}, and {3}.", "{1} contiene {2}, e {3}."}
	RowUnclosed        = Phrase{"These entries all come from the closure of the state.", "Queste voci derivano tutte dalla chiusura dello stato."}
	RowStandsFor       = Phrase{"{1} is the state that {2} leads to, with the item {3}.", "{1} è lo stato a cui porta {2}, con l’item {3}."}

	ReducesUnderTerminals = Phrase{"reductions stand under terminals only", "le riduzioni vanno solo sotto i terminali"}
	ReducesEverywhere     = Phrase{"LR(0) reduces under every terminal", "in LR(0) si riduce sotto tutti i terminali"}
	ReducesOnLookaheads   = Phrase{"its lookaheads are {1}", "i suoi lookahead sono {1}"}
	ConflictShown         = Phrase{"A cell with a conflict shows all its actions.", "Una cella con un conflitto riporta tutte le sue azioni."}
	PrecedenceDecides     = Phrase{"The given precedence and associativity settle the conflict of row {1} under {2}.", "La precedenza e l’associatività date risolvono il conflitto della riga {1} sotto {2}."}

	ParserRejects  = Phrase{"With this table the parser rejects “{1}”, which it should accept.", "Con questa tabella il parser rifiuta «{1}», che dovrebbe accettare."}
	ParserAccepts  = Phrase{"With this table the parser accepts “{1}”, which it should reject.", "Con questa tabella il parser accetta «{1}», che dovrebbe rifiutare."}
	ParserMisreads = Phrase{"With this table the parser accepts “{1}”, but builds the wrong tree.", "Con questa tabella il parser accetta «{1}», ma costruisce un albero sbagliato."}
	ParserWavers   = Phrase{"With this table the parser meets a false conflict on “{1}”.", "Con questa tabella il parser incontra un falso conflitto su «{1}»."}
	ParserLoops    = Phrase{"With this table the parser never stops on “{1}”.", "Con questa tabella il parser non termina su «{1}»."}
)
