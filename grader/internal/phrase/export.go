package phrase

// What exported grade files say.
var (
	ExportID        = Phrase{"Student", "Studente"}
	ExportName      = Phrase{"Name", "Nome"}
	ExportMatricola = Phrase{"Matricola", "Matricola"}
	ExportEmail     = Phrase{"Email", "Email"}
	ExportPoints    = Phrase{"Points", "Punti"}
	ExportGrade     = Phrase{"Grade", "Voto"}
	ExportOutcome   = Phrase{"Outcome", "Esito"}
	ExportPassed    = Phrase{"passed", "superato"}
	ExportFailed    = Phrase{"failed", "non superato"}
	ExportAbsent    = Phrase{"absent", "assente"}
	ExportInReview  = Phrase{"in review", "da rivedere"}
	ExportExam      = Phrase{"Exam", "Esame"}
	ExportSummary   = Phrase{"Grade: {1} ({2} of {3} points)", "Voto: {1} ({2} punti su {3})"}
	ExportQuestion  = Phrase{"{1}: {2} of {3}", "{1}: {2} su {3}"}
	ExportPending   = Phrase{
		"There is no grade yet: a person has to look at some of the answers.",
		"Il voto non è ancora disponibile: alcune risposte devono essere riviste da un docente.",
	}
)
