package phrase

// Paper holds the wordings of the pages on which answers are entered by pointing.
var Paper = struct {
	Pile, Find, Marked, ByStudent, ByQuestion, Doubts, NotStarted, Started, OnPaper             Phrase
	Enter, AsShown, Blank, Absent, Withdrawn, Present, IsAbsent, HasWithdrawn, Details, Another Phrase
	Expected, Saved, SavedBlank, AsRead, NoSolution, Reset, Number, Edit, States, Productions   Phrase
	Turn, ZoomIn, ZoomOut, Fit, Page, Ticked, EarlierComments, Attendance                       Phrase
	NothingEntered, NeedsTicks, NoneMet, NeedsPoints, NotPresent                                Phrase
	KeyCell, KeyRename, KeyStrike, KeyCut, KeyAdd, KeyTick, KeyMode, KeyUndoEdit, KeyPicture    Phrase
	KeyFill, TipTable, TipTrace                                                                 Phrase
}{
	Pile:       Phrase{"Scripts on paper", "Elaborati su carta"},
	Find:       Phrase{"Name or matricola, then Enter", "Nome o matricola, poi Invio"},
	Marked:     Phrase{"{1} of {2} students done", "{1} studenti completati su {2}"},
	ByStudent:  Phrase{"Whole scripts", "Elaborati interi"},
	ByQuestion: Phrase{"One question for the pile", "Una domanda per tutti"},
	Doubts:     Phrase{"Questions and doubts", "Domande e dubbi"},
	OnPaper:    Phrase{"The script is on paper.", "L'elaborato è su carta."},
	NotStarted: Phrase{"not marked yet", "da correggere"},
	Started:    Phrase{"to do: {1}", "restano: {1}"},

	Enter:        Phrase{"Enter by pointing", "Inserisci per differenze"},
	AsShown:      Phrase{"As shown", "Come mostrato"},
	Blank:        Phrase{"Blank", "In bianco"},
	Absent:       Phrase{"Absent", "Assente"},
	Withdrawn:    Phrase{"Withdrawn", "Ritirato"},
	Present:      Phrase{"Take that back", "Annulla"},
	IsAbsent:     Phrase{"This student is marked as absent.", "Lo studente è segnato come assente."},
	HasWithdrawn: Phrase{"This student is marked as withdrawn.", "Lo studente è segnato come ritirato."},
	Details:      Phrase{"Waive, or compare with the solution", "Abbuona, o confronta con la soluzione"},
	Another:      Phrase{"Another student", "Altro studente"},

	Expected:    Phrase{"What this student should have written. Change what differs.", "Quello che lo studente doveva scrivere. Cambia ciò che è diverso."},
	Saved:       Phrase{"The answer as it was entered.", "La risposta com'è stata inserita."},
	SavedBlank:  Phrase{"The answer was entered as blank.", "La risposta è stata inserita come in bianco."},
	AsRead:      Phrase{"The answer as it was read.", "La risposta com'è stata letta."},
	NoSolution:  Phrase{"There is no solution to start from: type the answer, or give points.", "Non c'è una soluzione da cui partire: scrivi la risposta, o assegna i punti."},
	Reset:       Phrase{"Start again", "Ricomincia"},
	Number:      Phrase{"Number the states", "Numera gli stati"},
	Edit:        Phrase{"Edit", "Modifica"},
	States:      Phrase{"The student's names for the states", "I nomi degli stati per lo studente"},
	Productions: Phrase{"Productions, by the student's numbers", "Produzioni, con i numeri dello studente"},

	Turn:            Phrase{"Turn", "Ruota"},
	ZoomIn:          Phrase{"Zoom in", "Ingrandisci"},
	ZoomOut:         Phrase{"Zoom out", "Riduci"},
	Fit:             Phrase{"Fit", "Adatta"},
	Page:            Phrase{"Page {1}", "Pagina {1}"},
	Ticked:          Phrase{"As ticked", "Come spuntato"},
	EarlierComments: Phrase{"Earlier comments (↓ takes the next)", "Commenti già usati (↓ prende il successivo)"},
	Attendance:      Phrase{"attendance", "presenza"},

	NothingEntered: Phrase{"Nothing is entered. If the student wrote nothing, press b.", "Non è stato inserito nulla. Se lo studente non ha scritto niente, premi b."},
	NeedsTicks:     Phrase{"Tick the criteria that are met, or press 0 if none is.", "Spunta i criteri soddisfatti, o premi 0 se non ce ne sono."},
	NoneMet:        Phrase{"None is met", "Nessuno è soddisfatto"},
	NeedsPoints:    Phrase{"Give points with p or f. If the student wrote nothing, press b.", "Assegna i punti con p o f. Se lo studente non ha scritto niente, premi b."},
	NotPresent:     Phrase{"This student is marked as absent or withdrawn; take that back first.", "Lo studente è segnato come assente o ritirato; prima annulla."},

	KeyCell:     Phrase{"Save and go on, also from within a cell", "Salva e prosegui, anche da dentro una cella"},
	KeyRename:   Phrase{"In a move: the student calls that state 7, everywhere", "In una mossa: lo studente chiama 7 quello stato, ovunque"},
	KeyStrike:   Phrase{"Strike out a line or a state, or restore it", "Cancella una riga o uno stato, o ripristina"},
	KeyCut:      Phrase{"The answer stops before this line", "La risposta si ferma prima di questa riga"},
	KeyFill:     Phrase{"Put this action under every terminal; work out the steps after this one", "Metti questa azione sotto ogni terminale; ricalcola i passi dopo questo"},
	TipTable:    Phrase{"=7 in a move renames that state 7. Alt+F puts an action under every terminal.", "=7 in una mossa rinomina 7 quello stato. Alt+F mette un'azione sotto ogni terminale."},
	TipTrace:    Phrase{"After a wrong step, Alt+F works out those that follow from it.", "Dopo un passo sbagliato, Alt+F ricalcola quelli che ne seguono."},
	KeyAdd:      Phrase{"Add a line below", "Aggiungi una riga sotto"},
	KeyTick:     Phrase{"Tick a criterion or an option; 0 for “none”", "Spunta un criterio o un'opzione; 0 per «nessuno»"},
	KeyMode:     Phrase{"Whole scripts, or one question for the pile", "Elaborati interi, o una domanda per tutti"},
	KeyUndoEdit: Phrase{"Undo a change in the editor", "Annulla una modifica nell'editor"},
	KeyPicture:  Phrase{"Turn, zoom and fit the picture; previous and next page. Drag to move it", "Ruota, ingrandisci e adatta l'immagine; pagina precedente e successiva. Trascina per spostarla"},
}
