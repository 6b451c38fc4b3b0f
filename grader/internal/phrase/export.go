package phrase

// What exported grade files say.
var (
	ExportEmail      = Phrase{"Email", "Email"}
	ExportSummary    = Phrase{"Grade: {1} ({2} of {3} points)", "Voto: {1} ({2} punti su {3})"}
	ExportQuestion   = Phrase{"{1}: {2} of {3}", "{1}: {2} su {3}"}
	ExportUnfinished = Phrase{"attempt not finished", "tentativo non concluso"}
	ExportPending    = Phrase{
		"There is no grade yet: a person has to look at some of the answers.",
		"Il voto non è ancora disponibile: alcune risposte devono essere riviste da un docente.",
	}
)
