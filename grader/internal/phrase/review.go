package phrase

// Review holds the wordings of the review pages, which their templates reach by name.
var Review = struct {
	Title, Alias, Progress, NoDoubts, AllSettled, Waiting, OneWaiting, Start, SavedIn, Browse   Phrase
	Question, Open, Settled, Groups, Mean, Student, Total, Provisional                          Phrase
	Search, NoMatch, Students, Undo, UndoOne, UndoMany, WriteReports, ReportsWritten, FilesKept Phrase

	Doubts, Mistakes, Blanks, Correct, Decided, Absent, NoFindings, Answers, More, Previous, Next Phrase

	HandedIn, NothingHandedIn, OpenPDF, AsRead, SameGroup, Why, Variant, Consequences, DecidedBy, Automatic, Transcribed Phrase
	Transcribe, TranscribeHint, SaveTranscription, Preview, PreviewFailed                                                Phrase
	Accept, Confirm, Full, Points, Comment, Save, Clear, Waive, Restore, WholeGroup                                      Phrase

	SelectLines, SelectHint, Lines, Give, GiveOther, LinesChosen, WhichRival, NoLines Phrase
	Adopt, ByHand, Accepted, Waived                                                   Phrase

	Shortcuts, KeyGive, KeyRival, KeyDoubtedLine, KeyNextDoubt, KeyGroup, KeyWaive, KeyLeave Phrase

	Failed, Back, Forbidden, NotFound, BadRequest, BadPoints, Conflict, UndoConflict Phrase
}{
	Title:          Phrase{"Review", "Revisione"},
	Alias:          Phrase{"Student {1}", "Studente {1}"},
	Progress:       Phrase{"Doubts settled: {1} of {2}", "Dubbi risolti: {1} su {2}"},
	NoDoubts:       Phrase{"No answer is in doubt", "Nessuna risposta è in dubbio"},
	AllSettled:     Phrase{"Every doubt is settled", "Tutti i dubbi sono risolti"},
	Waiting:        Phrase{"{1} answers are waiting for you", "{1} risposte aspettano una decisione"},
	OneWaiting:     Phrase{"One answer is waiting for you", "Una risposta aspetta una decisione"},
	Start:          Phrase{"Review the doubts", "Rivedi i dubbi"},
	Browse:         Phrase{"Look through the mistakes", "Scorri gli errori"},
	SavedIn:        Phrase{"Each decision is saved at once in {1}. The reports are written again when you stop the server.", "Ogni decisione è salvata subito in {1}. I report vengono riscritti quando fermi il server."},
	Question:       Phrase{"Question", "Domanda"},
	Open:           Phrase{"To review", "Da rivedere"},
	Settled:        Phrase{"Settled", "Risolte"},
	Groups:         Phrase{"Groups", "Gruppi"},
	Mean:           Phrase{"Mean", "Media"},
	Student:        Phrase{"Student", "Studente"},
	Total:          Phrase{"Total", "Totale"},
	Provisional:    Phrase{"provisional", "provvisorio"},
	Search:         Phrase{"Find a student", "Cerca uno studente"},
	NoMatch:        Phrase{"No student matches “{1}”.", "Nessuno studente corrisponde a «{1}»."},
	Students:       Phrase{"Students", "Studenti"},
	Undo:           Phrase{"Undo", "Annulla"},
	UndoOne:        Phrase{"Saved: {1}, {2}", "Salvato: {1}, {2}"},
	UndoMany:       Phrase{"Saved: {1}, {2} answers", "Salvato: {1}, {2} risposte"},
	WriteReports:   Phrase{"Write reports", "Scrivi i report"},
	ReportsWritten: Phrase{"The reports are up to date. The grade book is {1}.", "I report sono aggiornati. Il registro è {1}."},
	FilesKept:      Phrase{"Files that had been edited are kept in the same folder under other names.", "I file modificati a mano sono conservati nella stessa cartella con un altro nome."},

	Doubts:     Phrase{"In doubt", "In dubbio"},
	Mistakes:   Phrase{"With mistakes", "Con errori"},
	Blanks:     Phrase{"Blank", "In bianco"},
	Correct:    Phrase{"Correct", "Corrette"},
	Decided:    Phrase{"Decided", "Decise"},
	Absent:     Phrase{"Absent", "Assenti"},
	NoFindings: Phrase{"No findings", "Nessun rilievo"},
	Answers:    Phrase{"{1} answers", "{1} risposte"},
	More:       Phrase{"and {1} more", "e altri {1}"},
	Previous:   Phrase{"Previous", "Precedente"},
	Next:       Phrase{"Next", "Successiva"},

	HandedIn:          Phrase{"As handed in", "Elaborato consegnato"},
	NothingHandedIn:   Phrase{"This student handed in nothing.", "Questo studente non ha consegnato nulla."},
	OpenPDF:           Phrase{"Open in a new tab", "Apri in una nuova scheda"},
	AsRead:            Phrase{"As read and marked", "Lettura e correzione"},
	SameGroup:         Phrase{"Same findings:", "Stessi rilievi:"},
	Variant:           ReportVariant,
	Why:               ReportWhy,
	Consequences:      Phrase{"Consequences of earlier mistakes: {1}", "Conseguenze di errori precedenti: {1}"},
	DecidedBy:         Phrase{"Decision", "Decisione"},
	Automatic:         Phrase{"automatic mark: {1}, {2}", "punteggio automatico: {1}, {2}"},
	Transcribed:       Phrase{"marked from the transcription", "corretta sulla trascrizione"},
	Transcribe:        Phrase{"Transcription", "Trascrizione"},
	TranscribeHint:    Phrase{"Mend the text, or type in what the picture shows. The student's file is not changed.", "Correggi il testo, o trascrivi ciò che mostra l'immagine. Il file dello studente non cambia."},
	SaveTranscription: Phrase{"Save transcription", "Salva la trascrizione"},
	Preview:           Phrase{"Preview, not saved yet", "Anteprima, non ancora salvata"},
	PreviewFailed:     Phrase{"No preview: the server does not answer.", "Anteprima non disponibile: il server non risponde."},
	Accept:            Phrase{"Accept", "Accetta"},
	Full:              Phrase{"Full points", "Punteggio pieno"},
	Confirm:           Phrase{"Confirm", "Conferma"},
	Points:            Phrase{"Points", "Punti"},
	Comment:           Phrase{"Comment for the student", "Commento per lo studente"},
	Save:              Phrase{"Save", "Salva"},
	Clear:             Phrase{"Remove decision", "Rimuovi la decisione"},
	Waive:             Phrase{"Waive", "Abbuona"},
	Restore:           Phrase{"Charge again", "Ripristina"},
	WholeGroup:        Phrase{"Whole group ({1})", "Tutto il gruppo ({1})"},

	SelectLines: Phrase{"Select lines", "Seleziona righe"},
	SelectHint:  Phrase{"drag, or ↑ ↓ with Shift; Ctrl-click or Space to add more; Esc to cancel", "trascina, o ↑ ↓ con Maiusc; Ctrl-clic o Spazio per aggiungerne; Esc per annullare"},
	Lines:       Phrase{"Lines", "Righe"},
	Give:        Phrase{"The answer to {1}", "Risposta a {1}"},
	GiveOther:   Phrase{"or to", "oppure a"},
	LinesChosen: Phrase{"marked from the chosen lines", "corretta sulle righe scelte"},
	WhichRival:  Phrase{"Which answer counts?", "Quale risposta vale?"},
	NoLines:     Phrase{"Select lines with something written in them. Nothing was saved.", "Seleziona delle righe non vuote. Non è stato salvato nulla."},
	Adopt:       Phrase{"Keep this", "Tieni questa"},
	ByHand:      Phrase{"Unsigned", "Senza firma"},
	Accepted:    Phrase{"automatic mark accepted", "punteggio automatico accettato"},
	Waived:      Phrase{"findings waived: {1}", "errori abbuonati: {1}"},

	KeyGive:        Phrase{"Make the selected lines this question's answer", "Usa le righe selezionate come risposta a questa domanda"},
	KeyRival:       Phrase{"Choose between rival answers", "Scegli tra più risposte"},
	KeyDoubtedLine: Phrase{"Next line in doubt", "Prossima riga in dubbio"},
	Shortcuts:      Phrase{"Keyboard shortcuts", "Scorciatoie da tastiera"},
	KeyNextDoubt:   Phrase{"Next doubt", "Prossimo dubbio"},
	KeyGroup:       Phrase{"The whole group, or this answer alone", "Tutto il gruppo, o solo questa risposta"},
	KeyWaive:       Phrase{"Waive that finding", "Abbuona quell'errore"},
	KeyLeave:       Phrase{"Leave a text field", "Esci da un campo di testo"},

	Failed:       Phrase{"That could not be done", "Operazione non riuscita"},
	Back:         Phrase{"Back to the overview", "Torna al riepilogo"},
	Forbidden:    Phrase{"Open the address that grade review printed in the terminal. It changes at every start.", "Apri l'indirizzo che grade review ha stampato nel terminale. Cambia a ogni avvio."},
	NotFound:     Phrase{"There is no such answer in this class.", "In questa classe non c'è una risposta del genere."},
	BadRequest:   Phrase{"The request is malformed or too large. Nothing was saved.", "La richiesta è malformata o troppo grande. Non è stato salvato nulla."},
	BadPoints:    Phrase{"Points must be a number from 0 to {1}. Nothing was saved.", "I punti devono essere un numero da 0 a {1}. Non è stato salvato nulla."},
	Conflict:     Phrase{"This answer or its group changed after the page was opened, so nothing was saved. Here it is as it stands: decide again.", "Questa risposta o il suo gruppo sono cambiati dopo l'apertura della pagina: non è stato salvato nulla. Ecco lo stato attuale: decidi di nuovo."},
	UndoConflict: Phrase{"Something else has been decided since, so nothing was undone.", "Nel frattempo è stata presa un'altra decisione: non è stato annullato nulla."},
}
