package phrase

// What marking says of any kind of answer.
var (
	MarkBlank      = Phrase{"No answer was found.", "Non è stata trovata alcuna risposta."}
	MarkVoid       = Phrase{"The question is void: everyone gets its points.", "La domanda è annullata: il punteggio è assegnato a tutti."}
	MarkUnread     = Phrase{"This looks like part of the answer and could not be read: {1}", "Sembra parte della risposta, ma non è stato possibile leggerlo: {1}"}
	MarkPictured   = Phrase{"The answer seems to be in a picture, which a person must read: {1}", "La risposta sembra trovarsi in un’immagine, che va letta da una persona: {1}"}
	MarkRival      = Phrase{"There is a second, different answer: {1}", "C’è una seconda risposta, diversa dalla prima: {1}"}
	MarkAmbiguous  = Phrase{"This can be read in two ways: {1}", "Si può leggere in due modi: {1}"}
	MarkOversized  = Phrase{"The answer is too large to be marked automatically: {1}", "La risposta è troppo grande per la correzione automatica: {1}"}
	MarkVariant    = Phrase{"It is not clear which variant was answered: {1}", "Non è chiaro a quale variante si riferisca la risposta: {1}"}
	MarkNoGrammar  = Phrase{"The question depends on the student’s own grammar, which could not be used.", "La domanda dipende dalla grammatica proposta, che non è stato possibile usare."}
	MarkFailed     = Phrase{"The answer could not be marked automatically: {1}", "Non è stato possibile correggere la risposta automaticamente: {1}"}
	MarkLetterCase = Phrase{
		"“{1}” differs from the grammar’s “{2}” only in letter case, which an editor or an export may have changed.",
		"«{1}» differisce da «{2}» della grammatica solo per maiuscole e minuscole, che un editor o un’esportazione potrebbe aver cambiato.",
	}
	MarkUnrelated = Phrase{
		"The answer has little in common with the solution: it may have been misread, or belong to another exercise.",
		"La risposta ha poco in comune con la soluzione: potrebbe essere stata letta male o riferirsi a un altro esercizio.",
	}

	MarkFileCorrupt     = Phrase{"The file is damaged: {1}", "Il file è danneggiato: {1}"}
	MarkFileEncrypted   = Phrase{"The file is protected by a password: {1}", "Il file è protetto da password: {1}"}
	MarkFileUnsupported = Phrase{"The file is in a format that is not read: {1}", "Il file è in un formato non supportato: {1}"}
	MarkFileTooLarge    = Phrase{"The file is too large: {1}", "Il file è troppo grande: {1}"}
	MarkFileUnreadable  = Phrase{"The file could not be opened: {1}", "Non è stato possibile aprire il file: {1}"}

	MarkUndone = Phrase{
		"Work that was never done is forgiven only up to a quarter of the question.",
		"Il lavoro non svolto è condonato solo fino a un quarto della domanda.",
	}
	MarkEverything = Phrase{
		"An answer that lists everything earns at most half of the points.",
		"Una risposta che elenca tutto vale al massimo metà dei punti.",
	}
	MarkGiven = Phrase{
		"The question itself gives this, so what follows from changing it is not excused.",
		"È un dato della domanda: ciò che segue dall’averlo cambiato non è condonato.",
	}
	MarkBonus   = Phrase{"Bonus: these points come on top of the total.", "Bonus: questi punti si aggiungono al totale."}
	MarkAnd     = Phrase{"{1} and {2}", "{1} e {2}"}
	MarkAndMore = Phrase{"{1} and {2} more", "{1} e altri {2}"}
)
