package phrase

// Statuses, roles and decisions, as pages and sheets name them.
var (
	ReportCorrect = Phrase{"correct", "corretta"}
	ReportPartial = Phrase{"partly right", "parziale"}
	ReportWrong   = Phrase{"wrong", "errata"}
	ReportMissing = Phrase{"not answered", "non svolta"}
	ReportReview  = Phrase{"to review", "da rivedere"}
	ReportMistake = Phrase{"mistake", "errore"}
	ReportCarried = Phrase{"consequence", "conseguenza"}
	ReportNote    = Phrase{"note", "nota"}
	ReportWaived  = Phrase{"waived", "abbuonato"}

	ReportOpenReviews = Phrase{"to review: {1}", "da rivedere: {1}"}
	ReportAbsent      = Phrase{"absent", "assente"}
	ReportUnmatched   = Phrase{"not on the roster", "non in elenco"}
	ReportProvisional = Phrase{"provisional", "provvisorio"}
	ReportPassed      = Phrase{"passed", "superato"}
	ReportFailed      = Phrase{"not passed", "non superato"}

	ReportCommented   = Phrase{"The examiner left a comment.", "Il docente ha lasciato un commento."}
	ReportConfirmed   = Phrase{"The examiner confirmed the score of {1}.", "Punteggio di {1} confermato dal docente."}
	ReportOverridden  = Phrase{"The examiner set the score to {1}; the automatic score was {2}.", "Punteggio fissato a {1} dal docente; quello automatico era {2}."}
	ReportTranscribed = Phrase{"The answer was marked from the examiner's transcription.", "La risposta è stata corretta sulla trascrizione del docente."}
	ReportLinesChosen = Phrase{"The answer was marked from the lines that the examiner chose.", "La risposta è stata corretta sulle righe scelte dal docente."}
	ReportDisputed    = Phrase{"The examiners have yet to agree.", "I correttori devono ancora accordarsi."}
	ReportStale       = Phrase{"The answer or the question has changed since this decision.", "La risposta o la domanda è cambiata dopo questa decisione."}
)

// Titles of columns and figures.
var (
	ReportUntitled  = Phrase{"Exam", "Esame"}
	ReportStudent   = Phrase{"Student", "Studente"}
	ReportName      = Phrase{"Name", "Nome"}
	ReportMatricola = Phrase{"Student number", "Matricola"}
	ReportVariant   = Phrase{"Variant", "Fila"}
	ReportQuestion  = Phrase{"Question", "Domanda"}
	ReportOutcome   = Phrase{"Outcome", "Esito"}
	ReportPoints    = Phrase{"Points", "Punti"}
	ReportTotal     = Phrase{"Total", "Totale"}
	ReportGrade     = Phrase{"Grade", "Voto"}
	ReportRemarks   = Phrase{"Remarks", "Note"}
	ReportMistakes  = Phrase{"Mistakes", "Errori"}
)

// A student's page.
var (
	ReportProvisionalNotice = Phrase{
		"This mark is provisional: the examiner has still to look at {1}.",
		"Il risultato è provvisorio: il docente deve ancora rivedere {1}.",
	}
	ReportExercise     = Phrase{"Exercise {1}", "Esercizio {1}"}
	ReportNoSubmission = Phrase{"Nothing was handed in.", "Non risulta alcuna consegna."}
	ReportCostForNow   = Phrase{"−{1} for now", "−{1} per ora"}
	ReportOwnNumbers   = Phrase{
		"If an answer numbers the productions differently, its own numbers are used below.",
		"Se una risposta numera le produzioni in altro modo, qui sotto si usa la sua numerazione.",
	}
	ReportWhy            = Phrase{"Why:", "Perché:"}
	ReportOneConsequence = Phrase{"1 consequence", "1 conseguenza"}
	ReportConsequences   = Phrase{"{1} consequences", "{1} conseguenze"}
	ReportNotCharged     = Phrase{"not charged again", "senza altra penalità"}
	ReportFollowsFrom    = Phrase{"Follows from the mistake in {1}:", "Deriva dall'errore in {1}:"}
	ReportFollowsEarlier = Phrase{"Follows from earlier work", "Deriva dal lavoro precedente"}
	ReportWritten        = Phrase{"Answer, as read", "Risposta, come è stata letta"}
	ReportHandedIn       = Phrase{"Answer, as handed in", "Risposta, come è stata consegnata"}
	ReportExpected       = Phrase{"Reference", "Soluzione di riferimento"}
	ReportSameAsExpected = Phrase{"Answer, as read: the same as the reference", "Risposta, come è stata letta: coincide con la soluzione"}
	ReportDiffReference  = Phrase{"reference", "soluzione"}
	ReportKeyStray       = Phrase{"written, and wrong", "scritto, ma errato"}
	ReportKeyOmitted     = Phrase{"missing", "mancante"}
	ReportKeyCarried     = Phrase{"follows from an earlier mistake", "deriva da un errore precedente"}
	ReportAutomaton      = Phrase{"The automaton of the answer", "L'automa della risposta"}
	ReportKeyFaulty      = Phrase{"state with a mistake in its items", "stato con un errore negli item"}
	ReportKeyImplied     = Phrase{"thin grey arrows: not written, but plain from the items", "frecce grigie sottili: non scritte, ma ricavate dagli item"}
	ReportNotDrawn       = Phrase{
		"The automaton is not drawn: it has more than {1} states or {2} transitions.",
		"L'automa non è disegnato: ha più di {1} stati o di {2} transizioni.",
	}

	ReportSubmission   = Phrase{"The submission, as handed in", "L'elaborato, come è stato consegnato"}
	ReportKeyAnswer    = Phrase{"read as the answer named beside it", "letto come risposta alla domanda indicata"}
	ReportKeyWorking   = Phrase{"working", "passaggi"}
	ReportKeyUnread    = Phrase{"not understood", "non interpretato"}
	ReportKeySpare     = Phrase{"part of no answer", "estraneo alle risposte"}
	ReportKeyUnseen    = Phrase{"hidden in the file: earns nothing", "nascosto nel file: non conta"}
	ReportPicture      = Phrase{"Picture", "Immagine"}
	ReportPictureLost  = Phrase{"This picture or drawing cannot be shown here: see the original file.", "Questa immagine o figura non può essere mostrata qui: si veda il file originale."}
	ReportShownAbove   = Phrase{"Shown above", "Vedi sopra"}
	ReportSaveOriginal = Phrase{"Save the original", "Salva l'originale"}
	ReportTextCut      = Phrase{"The rest of the file is too long to show here.", "Il resto del file è troppo lungo per essere mostrato qui."}
	ReportCorrupt      = Phrase{"The file is damaged", "Il file è danneggiato"}
	ReportEncrypted    = Phrase{"The file is protected by a password", "Il file è protetto da password"}
	ReportUnsupported  = Phrase{"The file's format cannot be read", "Il formato del file non è leggibile"}
	ReportTooLarge     = Phrase{"The file is too large", "Il file è troppo grande"}
	ReportUnreadable   = Phrase{"The file could not be opened", "Non è stato possibile aprire il file"}
)

// The class overview and its statistics.
var (
	ReportStudents       = Phrase{"Students", "Studenti"}
	ReportGraded         = Phrase{"Graded", "Valutati"}
	ReportWithReviews    = Phrase{"To review", "Da rivedere"}
	ReportAbsentees      = Phrase{"Absent", "Assenti"}
	ReportUnlisted       = Phrase{"Not on the roster", "Non in elenco"}
	ReportPasses         = Phrase{"Passed", "Sufficienti"}
	ReportMeanGrade      = Phrase{"Mean grade", "Voto medio"}
	ReportMedianGrade    = Phrase{"Median grade", "Voto mediano"}
	ReportHistogram      = Phrase{"Grades", "Distribuzione dei voti"}
	ReportFinalGrades    = Phrase{"Final", "Definitivi"}
	ReportOpenGrades     = Phrase{"Provisional", "Provvisori"}
	ReportPassMark       = Phrase{"Pass mark: {1}", "Sufficienza: {1}"}
	ReportQuestions      = Phrase{"Questions", "Domande"}
	ReportMean           = Phrase{"Mean", "Media"}
	ReportDiscrimination = Phrase{"Discrimination", "Discriminazione"}
	ReportQuestionsHelp  = Phrase{
		"Discrimination is the correlation of a question's points with the rest of the exam, from −1 to 1. Answers still to review are left out.",
		"La discriminazione è la correlazione, da −1 a 1, tra i punti di una domanda e il resto dell'esame. Le risposte ancora da rivedere sono escluse.",
	}
	ReportFrequent  = Phrase{"Most frequent mistakes", "Errori più frequenti"}
	ReportCode      = Phrase{"Code", "Codice"}
	ReportExample   = Phrase{"Commonest case", "Caso più comune"}
	ReportGradeBook = Phrase{"Grade book", "Registro dei voti"}
	ReportKeyReview = Phrase{"to review: provisional points", "da rivedere: punti provvisori"}
	ReportKeyRuled  = Phrase{"decided by the examiner", "deciso dal docente"}
)
