package phrase

// The worked solution.
var (
	SolutionTitle          = Phrase{"Solution", "Soluzione"}
	SolutionExercise       = Phrase{"Exercise {1}", "Esercizio {1}"}
	SolutionVariant        = Phrase{"Exercise {1}, variant {2}", "Esercizio {1}, variante {2}"}
	SolutionPoint          = Phrase{"(1 point)", "(1 punto)"}
	SolutionPoints         = Phrase{"({1} points)", "({1} punti)"}
	SolutionBonus          = Phrase{"(bonus: {1})", "(bonus: {1})"}
	SolutionOptions        = Phrase{"Options: {1}", "Opzioni: {1}"}
	SolutionGrammar        = Phrase{"Grammar", "Grammatica"}
	SolutionSets           = Phrase{"FIRST and FOLLOW", "FIRST e FOLLOW"}
	SolutionStates         = Phrase{"States", "Stati"}
	SolutionTable          = Phrase{"{1} table", "Tabella {1}"}
	SolutionVerdict        = Phrase{"Verdict", "Conclusione"}
	SolutionState          = Phrase{"State", "Stato"}
	SolutionStack          = Phrase{"Stack", "Pila"}
	SolutionSymbols        = Phrase{"Symbols", "Simboli"}
	SolutionInput          = Phrase{"Input", "Input"}
	SolutionAction         = Phrase{"Action", "Azione"}
	SolutionAccept         = Phrase{"accept", "accetta"}
	SolutionError          = Phrase{"error", "errore"}
	SolutionNullable       = Phrase{"Nullable = {1}", "Annullabili = {1}"}
	SolutionNotViable      = Phrase{"{1} is not a viable prefix.", "{1} non è un prefisso ammissibile."}
	SolutionNoMerge        = Phrase{"No states are merged.", "Nessuno stato viene fuso."}
	SolutionNoConflict     = Phrase{"There are no conflicts.", "Non ci sono conflitti."}
	SolutionCell           = Phrase{"State {1}, on {2}: {3}", "Stato {1}, su {2}: {3}"}
	SolutionConflict       = Phrase{"{1} conflict", "conflitto {1}"}
	SolutionClash          = Phrase{"{1} conflict in state {2}, on {3}; prefix: {4}; items: {5}", "Conflitto {1} nello stato {2}, su {3}; prefisso: {4}; item: {5}"}
	SolutionChoice         = Phrase{"Answer: {1}", "Risposta: {1}"}
	SolutionPredictClash   = Phrase{"For {1} on {2}, these productions compete: {3}.", "Per {1} su {2} sono in conflitto le produzioni: {3}."}
	SolutionIs             = Phrase{"The grammar is {1}.", "La grammatica è {1}."}
	SolutionIsNot          = Phrase{"The grammar is not {1}.", "La grammatica non è {1}."}
	SolutionIsButNot       = Phrase{"The grammar is {1}, but it is not {2}.", "La grammatica è {1}, ma non è {2}."}
	SolutionTableIsClean   = Phrase{"No cell of the {1} table has more than one entry.", "Nessuna cella della tabella {1} ha più di una voce."}
	SolutionHandle         = Phrase{"Handle: {1} ({2})", "Handle: {1} ({2})"}
	SolutionHandleStep     = Phrase{"The last step of the rightmost derivation is {1} ⇒ {2}.", "L'ultimo passo della derivazione destra è {1} ⇒ {2}."}
	SolutionAmbiguous      = Phrase{"The grammar is ambiguous here: this is one of several answers.", "Qui la grammatica è ambigua: questa è una delle risposte possibili."}
	SolutionOtherGrammars  = Phrase{"Other grammars for the language will do as well.", "Vanno bene anche altre grammatiche per lo stesso linguaggio."}
	SolutionNoModel        = Phrase{"The exercise's grammar is not {1}: the rubric holds no model answer.", "La grammatica dell'esercizio non è {1}: la rubrica non contiene una risposta modello."}
	SolutionNotTransformed = Phrase{"The textbook algorithms give no such grammar, and the rubric holds no model answer.", "Gli algoritmi dei testi non danno una grammatica siffatta, e la rubrica non contiene una risposta modello."}
	SolutionUnsolved       = Phrase{"The answer depends on the student's own grammar.", "La risposta dipende dalla grammatica proposta."}
	SolutionTwoTrees       = Phrase{"The string {1} has two parse trees:", "La stringa {1} ha due alberi di derivazione:"}
	SolutionTwoDerivations = Phrase{"Their leftmost derivations are:", "Le loro derivazioni sinistre sono:"}
	SolutionNoWitness      = Phrase{"No string with two trees was found within {1} symbols.", "Non è stata trovata alcuna stringa con due alberi entro {1} simboli."}
	SolutionManual         = Phrase{"A person marks this question.", "Questa domanda viene corretta da una persona."}
)

// The blank answer sheet.
var (
	TemplateTitle   = Phrase{"Answer sheet", "Foglio delle risposte"}
	TemplateHint    = Phrase{"Write each answer under its heading, outside the quoted text, and keep the headings. Use the notation and state names that you like.", "Scrivere ogni risposta sotto il suo titolo, fuori dal testo citato, senza cancellare i titoli. La notazione e i nomi degli stati sono liberi."}
	TemplateVariant = Phrase{"Under this line, write the word Variant and the name of yours.", "Sotto questa riga, scrivere la parola Variante e il nome della propria."}
)

// GeneratedTitle is the title of a generated exam, which must not tell its class.
var GeneratedTitle = Phrase{"Parsing exam", "Esame di analisi sintattica"}
