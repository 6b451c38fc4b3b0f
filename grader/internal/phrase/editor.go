package phrase

// The titles of the editor's columns, its buttons and its options.
var (
	EditSymbol      = Phrase{"Symbol", "Simbolo"}
	EditMembers     = Phrase{"Members", "Elementi"}
	EditNullable    = Phrase{"Nullable symbols", "Simboli annullabili"}
	EditProduction  = Phrase{"Production", "Produzione"}
	EditState       = Phrase{"State", "Stato"}
	EditItem        = Phrase{"Item", "Item"}
	EditLookaheads  = Phrase{"Lookaheads", "Lookahead"}
	EditTransition  = Phrase{"Transition", "Transizione"}
	EditTarget      = Phrase{"To state", "Allo stato"}
	EditNonterminal = Phrase{"Nonterminal", "Non terminale"}
	EditRow         = Phrase{"Row", "Riga"}
	EditStep        = Phrase{"Step", "Passo"}
	EditStates      = Phrase{"Stack of states", "Pila degli stati"}
	EditSymbols     = Phrase{"Stack of symbols", "Pila dei simboli"}
	EditStack       = Phrase{"Stack", "Pila"}
	EditInput       = Phrase{"Input", "Input"}
	EditAction      = Phrase{"Action", "Azione"}
	EditKept        = Phrase{"Action kept", "Azione scelta"}
	EditGroup       = Phrase{"States merged", "Stati fusi"}
	EditConflict    = Phrase{"Conflict", "Conflitto"}
	EditPrefix      = Phrase{"or its prefix", "o il suo prefisso"}
	EditOn          = Phrase{"On symbols", "Sui simboli"}
	EditKind        = Phrase{"Kind", "Tipo"}
	EditForm        = Phrase{"Sentential form", "Forma sentenziale"}
	EditHandle      = Phrase{"Handle", "Handle"}
	EditPosition    = Phrase{"Position, from 1", "Posizione, da 1"}
	EditWitness     = Phrase{"Derivation or tree", "Derivazione o albero"}
	EditTree        = Phrase{"Tree", "Albero"}
	EditAnswer      = Phrase{"Answer", "Risposta"}
	EditSet         = Phrase{"Set", "Insieme"}

	EditYes     = Phrase{"Yes", "Sì"}
	EditNo      = Phrase{"No", "No"}
	EditNoClass = Phrase{"None of these", "Nessuna di queste"}

	EditNoNullable = Phrase{"No symbol is nullable", "Nessun simbolo è annullabile"}
	EditNoItems    = Phrase{"The set is empty", "L'insieme è vuoto"}
	EditNotViable  = Phrase{"The prefix is not viable", "Il prefisso non è ammissibile"}
	EditNoMerge    = Phrase{"No states are merged", "Nessuno stato viene fuso"}
	EditNoConflict = Phrase{"There is no conflict", "Non ci sono conflitti"}
	EditNoHandle   = Phrase{"There is no handle", "Non c'è un handle"}
)

// How to write each kind of answer. The examples are about no grammar of an exam.
var (
	EditHowSets    = Phrase{"Part the members with spaces. Type eps for ε, and {} for the empty set.", "Separa gli elementi con spazi. Scrivi eps per ε, e {} per l'insieme vuoto."}
	EditHowRules   = Phrase{"Type productions as X -> y Z | eps. The first left side is the start symbol.", "Scrivi le produzioni come X -> y Z | eps. La prima parte sinistra è il simbolo iniziale."}
	EditHowItems   = Phrase{"Type an item as X -> y . Z, one on each line.", "Scrivi un item come X -> y . Z, uno per riga."}
	EditHowStates  = Phrase{"Type an item as X -> y . Z. Enter on an empty line leads to the transitions, and then to the next state.", "Scrivi un item come X -> y . Z. Invio su una riga vuota porta alle transizioni, e poi allo stato seguente."}
	EditHowTable   = Phrase{"Write s3, r2 or acc, the state alone for a goto, and s3/r2 for a conflict.", "Scrivi s3, r2 o acc, il solo stato per un goto, e s3/r2 per un conflitto."}
	EditHowPredict = Phrase{"Write a production or its number, with / between two.", "Scrivi una produzione o il suo numero, con / tra due."}
	EditHowTrace   = Phrase{"One of the stacks is enough. The action is s3, r2, X -> y Z, acc or err.", "Basta una delle due pile. L'azione è s3, r2, X -> y Z, acc o err."}
	EditHowSteps   = Phrase{"Write $ at the bottom of the stack. The action is X -> y Z, match, acc or err.", "Scrivi $ in fondo alla pila. L'azione è X -> y Z, match, acc o err."}
	EditHowSites   = Phrase{"Name the state, or give a prefix that reaches it.", "Indica lo stato, oppure un prefisso che lo raggiunge."}
	EditHowKept    = Phrase{"Name the state, or give a prefix that reaches it. The action is s, r2, X -> y Z or err.", "Indica lo stato, oppure un prefisso che lo raggiunge. L'azione è s, r2, X -> y Z o err."}
	EditHowMerges  = Phrase{"On each line, the names of the states that become one.", "Su ogni riga, i nomi degli stati che diventano uno."}
	EditHowForms   = Phrase{"One sentential form on each line.", "Una forma sentenziale per riga."}
	EditHowTrees   = Phrase{"In each box, a derivation with one form on each line, or a tree as [X y [Z eps]].", "In ogni riquadro, una derivazione con una forma per riga, oppure un albero come [X y [Z eps]]."}
)

// EditorScript gives the wordings that the editor's script reaches by name.
func EditorScript() map[string]Phrase {
	return map[string]Phrase{
		"remove":    {"Remove (Alt+X)", "Togli (Alt+X)"},
		"strike":    {"Strike out, or restore (Alt+X)", "Cancella, o ripristina (Alt+X)"},
		"cut":       {"The answer stops before this (Alt+C)", "La risposta si ferma prima di qui (Alt+C)"},
		"was":       {"was: {1}", "era: {1}"},
		"unknown":   {"{1} is not a symbol of the grammar.", "{1} non è un simbolo della grammatica."},
		"undefined": {"{1} is not one of the exercise's terminals, and has no production.", "{1} non è un terminale dell'esercizio, e non ha produzioni."},
		"noDot":     {"The item has no dot.", "L'item non ha il punto."},
		"twoDots":   {`The item has more than one dot. If one is a symbol, write it as ".".`, `L'item ha più di un punto. Se uno è un simbolo, scrivilo come ".".`},
		"noArrow":   {"Write one symbol, the arrow ->, and the right side.", "Scrivi un simbolo, la freccia ->, e la parte destra."},
		"oneSymbol": {"Write one symbol here.", "Qui va un solo simbolo."},
		"action":    {"“{1}” cannot be read as an action.", "«{1}» non si legge come un'azione."},
		"number":    {"Write a number here.", "Qui va un numero."},
		"option":    {"Write one of: {1}.", "Scrivi uno tra: {1}."},
		"tree":      {"Write the tree with matching brackets, each followed by its symbol.", "Scrivi l'albero con parentesi quadre bilanciate, ciascuna seguita dal suo simbolo."},
		"missing":   {"This is needed to read the line.", "Serve per poter leggere la riga."},
		"unfit":     {"What you pasted does not fit here, so nothing has changed.", "Quello che hai incollato non entra qui, quindi non è cambiato nulla."},
		"twice":     {"Two states have the name {1}.", "Due stati hanno il nome {1}."},
	}
}
