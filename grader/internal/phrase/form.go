package phrase

// Form holds the wordings of the students' form, which its template reaches by name.
var Form = struct {
	Title, Matricola, Name, Save, Open, Print, Clear, Copy, Grammar, OwnGrammar, Terminals Phrase
	HowType, HowKept, HowHandIn, NoScript                                                  Phrase
}{
	Title:      Phrase{"Answers", "Risposte"},
	Matricola:  Phrase{"Student number", "Matricola"},
	Name:       Phrase{"Name", "Nome e cognome"},
	Save:       Phrase{"Save the file", "Salva il file"},
	Open:       Phrase{"Open a saved file", "Apri un file salvato"},
	Print:      Phrase{"Print", "Stampa"},
	Clear:      Phrase{"Clear everything", "Cancella tutto"},
	Copy:       Phrase{"Copy this answer", "Copia questa risposta"},
	Grammar:    Phrase{"Grammar", "Grammatica"},
	OwnGrammar: Phrase{"Your grammar, for the later questions", "La tua grammatica, per le domande seguenti"},
	Terminals:  Phrase{"Terminals", "Terminali"},
	HowType: Phrase{
		"Type . for the dot and -> for the arrow. Tab and the arrow keys move, Enter goes on or adds a line, Alt+X removes one, Ctrl+Z undoes. You can paste cells from a spreadsheet.",
		"Scrivi . per il punto e -> per la freccia. Tab e le frecce spostano, Invio prosegue o aggiunge una riga, Alt+X ne toglie una, Ctrl+Z annulla. Puoi incollare celle da un foglio di calcolo.",
	},
	HowKept: Phrase{
		"Red marks only what cannot be read. The form does not know the solution, so no red does not mean right.",
		"Il rosso segnala solo ciò che non si riesce a leggere. Il modulo non conosce la soluzione: l'assenza di rosso non vuol dire che la risposta sia giusta.",
	},
	HowHandIn: Phrase{
		"Your work stays in this browser, and is sent nowhere. Hand in the saved file unchanged, or copy each answer into its box in Moodle. On a shared computer, then clear everything.",
		"Il lavoro resta in questo browser e non viene inviato. Consegna il file salvato senza modificarlo, oppure copia ogni risposta nella sua casella su Moodle. Su un computer condiviso, poi cancella tutto.",
	},
	NoScript: Phrase{"This form needs JavaScript.", "Questo modulo richiede JavaScript."},
}

// FormScript gives the wordings that the form's script reaches by name.
func FormScript() map[string]Phrase {
	return map[string]Phrase{
		"saved":      {"Saved as {1}, with {2} of {3} questions answered.", "Salvato come {1}, con risposta a {2} domande su {3}."},
		"unreadable": {"Something cannot be read in: {1}.", "Qualcosa non si legge in: {1}."},
		"unsaved":    {"Changed since you saved the file.", "Modificato dopo il salvataggio del file."},
		"needNumber": {"Write your student number first: the file is named after it.", "Scrivi prima la matricola: il file prende il suo nome."},
		"copied":     {"{1} is copied. Paste it unchanged.", "La risposta {1} è copiata. Incollala senza modificarla."},
		"copyByHand": {"Press Ctrl+C to copy the selected text.", "Premi Ctrl+C per copiare il testo selezionato."},
		"empty":      {"{1} has no answer yet.", "La domanda {1} non ha ancora una risposta."},
		"opened":     {"Opened {1}.", "Aperto {1}."},
		"foreign":    {"{1} was not saved by this form, so nothing has changed.", "{1} non è stato salvato da questo modulo, quindi non è cambiato nulla."},
		"replace":    {"Replace the answers on this page with those in the file?", "Sostituire le risposte in questa pagina con quelle del file?"},
		"clear":      {"Clear your name and all your answers from this computer? Files that you saved are not deleted.", "Cancellare da questo computer il tuo nome e tutte le risposte? I file salvati non vengono eliminati."},
		"notKept":    {"This browser does not keep your work: save the file often.", "Questo browser non conserva il lavoro: salva spesso il file."},
	}
}
