package phrase

// What marking says of a grammar of the student's own.
var (
	LanguageLacks   = Phrase{"The grammar does not derive {1}, which is in the language", "La grammatica non deriva {1}, che appartiene al linguaggio"}
	LanguageExceeds = Phrase{"The grammar derives {1}, which is not in the language", "La grammatica deriva {1}, che non appartiene al linguaggio"}
	LanguageWitness = Phrase{"No shorter string shows this.", "Nessuna stringa più corta lo mostra."}
	LanguageFarOff  = Phrase{"The two languages have little in common.", "I due linguaggi hanno poco in comune."}
	LanguageBounded = Phrase{
		"The check is bounded: the languages were compared on all strings of up to {1} symbols.",
		"Il controllo è limitato: i linguaggi sono stati confrontati su tutte le stringhe fino a {1} simboli.",
	}
	LanguageUnchecked = Phrase{"Too few strings could be compared to tell whether the languages agree.", "Si sono potute confrontare troppo poche stringhe per dire se i linguaggi coincidono."}
	LanguageStrangers = Phrase{"The grammar has terminals that the language does not, and may have been misread: {1}", "La grammatica ha terminali estranei al linguaggio e potrebbe essere stata letta male: {1}"}
	LanguageCarried   = Phrase{"The answer is marked against the student’s own grammar, whose language is not the one asked for", "La risposta è valutata in base alla grammatica proposta, il cui linguaggio non è quello richiesto"}
	LanguageTooFar    = Phrase{
		"The answer is marked against the student’s own grammar, which is far from the one asked for and may make the question easier.",
		"La risposta è valutata in base alla grammatica proposta, che è lontana da quella richiesta e può rendere la domanda più facile.",
	}
)

// What marking says of augmented grammars and nullable symbols.
var (
	AugmentMissing = Phrase{"The added production {1} is missing", "Manca la produzione aggiunta {1}"}
	AugmentWrong   = Phrase{"The added production is {1}, not {2}", "La produzione aggiunta è {1}, non {2}"}
	AugmentHas     = Phrase{"The grammar should not have {1}", "La grammatica non deve contenere {1}"}
	AugmentLacks   = Phrase{"The grammar lacks {1}", "La grammatica non contiene {1}"}
	AugmentInstead = Phrase{"The grammar has {1} in place of {2}", "La grammatica contiene {1} al posto di {2}"}
	AugmentAdds    = Phrase{
		"Augmenting adds a new start symbol with the one production {1}, and changes nothing else.",
		"La grammatica aumentata ha un nuovo simbolo iniziale con la sola produzione {1}; il resto non cambia.",
	}

	NullableTitle    = Phrase{"Nullable", "Annullabili"}
	NullableIs       = Phrase{"{1} is nullable", "{1} è annullabile"}
	NullableIsNot    = Phrase{"{1} is not nullable", "{1} non è annullabile"}
	NullableTerminal = Phrase{"A terminal never derives the empty string.", "Un terminale non deriva mai la stringa vuota."}
)

// What marking says of LL(1) tables.
var (
	PredictLacks     = Phrase{"{1} is missing under {2}", "Manca {1} sotto {2}"}
	PredictHas       = Phrase{"{1} does not belong in row {2} under {3}", "{1} non va nella riga {2} sotto {3}"}
	PredictInstead   = Phrase{"Row {1} has {2} in place of {3} under {4}", "La riga {1} ha {2} al posto di {3} sotto {4}"}
	PredictMoved     = Phrase{"{1} is under {2} and belongs under {3}", "{1} è sotto {2} e va sotto {3}"}
	PredictHidden    = Phrase{"Only part of a conflict is written in {1}", "È scritta solo una parte del conflitto in {1}"}
	PredictNoFollow  = Phrase{"Nothing is entered by FOLLOW: the table lacks {1}", "Non c’è alcuna voce ricavata da FOLLOW: manca {1}"}
	PredictUnder     = Phrase{"{1} under {2}", "{1} sotto {2}"}
	PredictRowsLack  = Phrase{"The table has no entries for {1}", "La tabella non ha voci per {1}"}
	PredictByFirst   = Phrase{"{1} goes under {2} because {2} ∈ FIRST({3}).", "{1} va sotto {2} perché {2} ∈ FIRST({3})."}
	PredictByFollow  = Phrase{"{1} goes under {2} because its right side is nullable and {2} ∈ FOLLOW({3}).", "{1} va sotto {2} perché la sua parte destra è annullabile e {2} ∈ FOLLOW({3})."}
	PredictNotFirst  = Phrase{"{1} ∉ FIRST({2}), and {2} is not nullable.", "{1} ∉ FIRST({2}), e {2} non è annullabile."}
	PredictNotFollow = Phrase{"{1} ∉ FIRST({2}) and {1} ∉ FOLLOW({3}).", "{1} ∉ FIRST({2}) e {1} ∉ FOLLOW({3})."}
	PredictOwnRow    = Phrase{"Row {1} holds only productions of {1}, under terminals.", "La riga {1} contiene solo produzioni di {1}, sotto i terminali."}
)

// What marking says of choices, and of answers that only a person can mark.
var (
	ChoiceTitle   = Phrase{"Choice", "Scelta"}
	ChoiceWrong   = Phrase{"The answer is {1}, not {2}", "La risposta è {1}, non {2}"}
	ManualMarking = Phrase{"This question is marked by a person.", "Questa domanda va corretta da una persona."}
)
