package phrase

// The names of the workbook's sheets.
var (
	BookGrades     = Phrase{"Grades", "Voti"}
	BookFindings   = Phrase{"Findings", "Rilievi"}
	BookReview     = Phrase{"To review", "Da rivedere"}
	BookStatistics = Phrase{"Statistics", "Statistiche"}
	BookSimilarity = Phrase{"Similarity", "Somiglianze"}
)

// The columns and cells of the workbook.
var (
	BookReport      = Phrase{"Report", "Correzione"}
	BookOpen        = Phrase{"open", "apri"}
	BookDecisions   = Phrase{"Examiner's decisions", "Decisioni del docente"}
	BookAutomatic   = Phrase{"Automatic total", "Totale automatico"}
	BookOverride    = Phrase{"{1}: {2} (automatic: {3})", "{1}: {2} (automatico: {3})"}
	BookConfirmed   = Phrase{"{1}: {2} (confirmed)", "{1}: {2} (confermato)"}
	BookRole        = Phrase{"Kind", "Tipo"}
	BookMessage     = Phrase{"Finding", "Rilievo"}
	BookWhy         = Phrase{"Why", "Perché"}
	BookPlace       = Phrase{"Where", "Dove"}
	BookReason      = Phrase{"Reason", "Motivo"}
	BookProvisional = Phrase{"Provisional points", "Punti provvisori"}
	BookMax         = Phrase{"Out of", "Su"}
	BookGradeFrom   = Phrase{"Grade, from", "Voto, da"}
	BookShare       = Phrase{"Share", "Quota"}
	BookAnswers     = Phrase{"Marked", "Valutate"}
	BookNoReviews   = Phrase{"Nothing to review.", "Niente da rivedere."}
	BookSheetFull   = Phrase{"The sheet is full: the rest is in results.json.", "Il foglio è pieno: il resto è in results.json."}
)

// The similarity sheet.
var (
	BookSimilarityNotice = Phrase{
		"These pairs share things that are rare in this class. Each is a lead to look into, not proof of copying: students who study together, or from the same notes, make the same mistakes. No mark depends on this sheet, and students do not see it.",
		"Queste coppie hanno in comune particolari rari in questa classe. Sono spunti da verificare, non prove di copiatura: chi studia insieme, o sugli stessi appunti, fa gli stessi errori. Nessun voto dipende da questo foglio e gli studenti non lo vedono.",
	}
	BookOtherStudent    = Phrase{"Other student", "Altro studente"}
	BookOtherReport     = Phrase{"Other report", "Altra correzione"}
	BookSigns           = Phrase{"In common", "In comune"}
	BookEvidence        = Phrase{"Evidence", "Riscontri"}
	BookSharedMistake   = Phrase{"{1}: {2} ({3} students)", "{1}: {2} ({3} studenti)"}
	BookSharedNumbering = Phrase{"{1}: the same numbering of the states, {2} ({3} students)", "{1}: stessa numerazione degli stati, {2} ({3} studenti)"}
	BookMoreSigns       = Phrase{"and {1} more", "e altri {1}"}
	BookNoPairs         = Phrase{"No pair stands out.", "Nessuna coppia da segnalare."}
	BookPairsCut        = Phrase{"Only the {1} strongest leads are listed.", "Sono elencate solo le {1} coppie più significative."}
)
