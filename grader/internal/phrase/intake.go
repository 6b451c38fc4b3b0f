package phrase

// Why a file cannot be read, and what to do about it.
var (
	IntakeDamaged = Phrase{
		"the file is damaged or incomplete; ask for it again",
		"il file è danneggiato o incompleto: va richiesto di nuovo",
	}
	IntakePassword = Phrase{
		"the file needs a password; ask for a copy without one",
		"il file è protetto da password: serve una copia senza protezione",
	}
	IntakeUnknown = Phrase{
		"this is not a known kind of document; ask for text, docx, xlsx or PDF",
		"il tipo di documento non è riconosciuto: serve un file di testo, docx, xlsx o PDF",
	}
	IntakeSaveAs = Phrase{
		"{1} files are not read; open it and save it as {2}",
		"i file {1} non vengono letti: va aperto e salvato come {2}",
	}
	IntakeSystem = Phrase{
		"the system cannot open the file: {1}",
		"il sistema non riesce ad aprire il file: {1}",
	}
	IntakeNotRegular = Phrase{
		"this is a link or a special file, which is never opened; put the file itself in its place",
		"è un collegamento o un file speciale, che non viene mai aperto: va sostituito con il file vero e proprio",
	}
	IntakeLinkOnly = Phrase{
		"only a link was handed in: {1}",
		"è stato consegnato solo un collegamento: {1}",
	}
	IntakeHiddenOnly = Phrase{
		"only a hidden file or an editor's lock file was handed in; ask for the work itself, under an ordinary name",
		"è stato consegnato solo un file nascosto o il file di blocco di un editor: va richiesto l'elaborato, con un nome normale",
	}
	IntakeLinesLost = Phrase{
		"the platform turned line breaks into spaces, and they cannot be told from the spaces between columns; look at the answer on the platform",
		"la piattaforma ha trasformato gli a capo in spazi, che non si distinguono da quelli tra le colonne: la risposta va guardata sulla piattaforma",
	}
	IntakeMaybeBold = Phrase{
		"Moodle exports bold letters as capitals. Look at the answer there, as this line may say: {1}",
		"Moodle esporta in maiuscolo le lettere in grassetto. La risposta va guardata lì, perché la riga potrebbe essere: {1}",
	}
	IntakePageLost = Phrase{
		"page {1} could not be read",
		"non è stato possibile leggere la pagina {1}",
	}
)

// The limits that a file can pass. {1} is the limit.
var (
	IntakeFileSize = Phrase{"the file is larger than {1} MB", "il file supera i {1} MB"}
	IntakeTextSize = Phrase{"the file holds more than {1} MB of text", "il file contiene più di {1} MB di testo"}
	IntakeUnpacked = Phrase{"the content is larger than {1} MB when unpacked", "il contenuto, una volta estratto, supera i {1} MB"}
	IntakeFiles    = Phrase{"there are more than {1} files", "ci sono più di {1} file"}
	IntakeNesting  = Phrase{"archives are nested more than {1} deep", "gli archivi sono annidati per più di {1} livelli"}
	IntakeElements = Phrase{"the document has more than {1} elements", "il documento ha più di {1} elementi"}
	IntakeDepth    = Phrase{"the document is nested more than {1} deep", "il documento è annidato per più di {1} livelli"}
	IntakeCells    = Phrase{"the file has more than {1} cells and lines", "il file ha più di {1} tra celle e righe"}
	IntakePages    = Phrase{"the file has more than {1} pages", "il file ha più di {1} pagine"}
)

// The limits past which an answer is not marked. {1} is the limit.
var (
	ExcessLines = Phrase{
		"The submission is too large to be marked automatically: it has more than {1} lines.",
		"L’elaborato è troppo grande per la correzione automatica: ha più di {1} righe.",
	}
	ExcessLineLength = Phrase{
		"The answer is too large to be marked automatically: a line has more than {1} characters.",
		"La risposta è troppo grande per la correzione automatica: una riga ha più di {1} caratteri.",
	}
	ExcessStates = Phrase{
		"The answer is too large to be marked automatically: it has more than {1} states.",
		"La risposta è troppo grande per la correzione automatica: ha più di {1} stati.",
	}
	ExcessSteps = Phrase{
		"The answer is too large to be marked automatically: it has more than {1} steps.",
		"La risposta è troppo grande per la correzione automatica: ha più di {1} passi.",
	}
)
