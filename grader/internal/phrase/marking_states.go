package phrase

// What marking says of items.
var (
	ItemsLacks        = Phrase{"{1} lacks {2}", "{1} non contiene {2}"}
	ItemsLack         = Phrase{"{1} lack {2}", "{1} non contengono {2}"}
	ItemsHas          = Phrase{"{1} should not have {2}", "{1} non deve contenere {2}"}
	ItemsHave         = Phrase{"{1} should not have {2}", "{1} non devono contenere {2}"}
	ItemsHasInstead   = Phrase{"{1} has {2} in place of {3}", "{1} contiene {2} al posto di {3}"}
	ItemsHaveInstead  = Phrase{"{1} have {2} in place of {3}", "{1} contengono {2} al posto di {3}"}
	ItemsKernelsAlone = Phrase{"Only the kernel is given of {1}", "Di {1} è dato solo il kernel"}
	ItemsNotEmpty     = Phrase{"{1} is not empty", "{1} non è vuoto"}
	ItemsEmpty        = Phrase{"{1} is empty: the prefix is not viable", "{1} è vuoto: il prefisso non è ammissibile"}
	ItemsListHas      = Phrase{"The list should not have {1}", "L’elenco non deve contenere {1}"}
	ItemsListLacks    = Phrase{"The list lacks {1}", "L’elenco non contiene {1}"}

	ItemsNoSuchRule   = Phrase{"{1} is no production of the grammar.", "{1} non è una produzione della grammatica."}
	ItemsStartWith    = Phrase{"The start state is the closure of {1}.", "Lo stato iniziale è la chiusura di {1}."}
	ItemsKeepGiven    = Phrase{"A closure keeps the items that it starts from, as they are.", "La chiusura conserva, così come sono, gli item da cui parte."}
	ItemsAdvanceFrom  = Phrase{"{1} has {2}, so its goto on {3} has {4}.", "{1} contiene {2}, quindi il suo goto su {3} contiene {4}."}
	ItemsAdvance      = Phrase{"Moving the dot of {1} over {2} gives {3}.", "Spostando il punto di {1} oltre {2} si ottiene {3}."}
	ItemsNoSourceIn   = Phrase{"No item of {1} gives {3} by moving its dot over {2}.", "Nessun item di {1} dà {3} spostando il punto oltre {2}."}
	ItemsNoSource     = Phrase{"Neither goto nor closure brings {1} into this set.", "Né il goto né la chiusura portano {1} in questo insieme."}
	ItemsCalledFor    = Phrase{"{1} has the dot before {2}, so the closure adds every production of {2}.", "In {1} il punto precede {2}, quindi la chiusura aggiunge tutte le produzioni di {2}."}
	ItemsDotAtStart   = Phrase{"The closure adds the productions of {1} with the dot at the start.", "La chiusura aggiunge le produzioni di {1} con il punto all’inizio."}
	ItemsNotCalledFor = Phrase{"Nothing in the closure of the kernel has the dot before {1}.", "Nella chiusura del kernel nessun item ha il punto davanti a {1}."}
	ItemsClosuresDue  = Phrase{"The question asks for whole item sets, closure included.", "La domanda chiede gli insiemi di item completi, chiusura compresa."}
	ItemsKernelIs     = Phrase{"Its kernel is {1}.", "Il suo kernel è {1}."}
	ItemsDeadEnd      = Phrase{"After {1} no item has the dot before {2}.", "Dopo {1} nessun item ha il punto davanti a {2}."}
	ItemsEveryDot     = Phrase{"{1} has an item for each position of the dot, both ends included.", "{1} ha un item per ogni posizione del punto, estremi compresi."}
)

// What marking says of lookaheads.
var (
	LookaheadsLack    = Phrase{"In {1}, the lookahead {3} is missing from {2}", "In {1} manca il lookahead {3} in {2}"}
	LookaheadsHave    = Phrase{"In {1}, the lookahead {4} does not belong to {2}", "In {1} il lookahead {4} è di troppo in {2}"}
	LookaheadsInstead = Phrase{"In {1}, the lookahead {4} stands in place of {3} in {2}", "In {1} c’è il lookahead {4} al posto di {3} in {2}"}
	LookaheadsAbsent  = Phrase{"There are items without lookaheads in {1}", "Ci sono item senza lookahead in {1}"}

	LookaheadsCopied = Phrase{"In {1} the closure copies the lookaheads of the item that it starts from", "In {1} la chiusura copia i lookahead dell’item da cui parte"}
	LookaheadsFollow = Phrase{"In {1} the closure takes FOLLOW sets as lookaheads", "In {1} la chiusura usa come lookahead gli insiemi FOLLOW"}

	LookaheadsOfClosure = Phrase{"The closure of [A → α • B β, a] gives the productions of B the lookaheads FIRST(β a).", "La chiusura di [A → α • B β, a] dà alle produzioni di B i lookahead FIRST(β a)."}
	LookaheadsDue       = Phrase{"Every {1} item has its lookaheads.", "Ogni item {1} ha i suoi lookahead."}
	LookaheadOfStart    = Phrase{"The first item has the end marker as its only lookahead.", "L’item iniziale ha come unico lookahead il marcatore di fine input."}
	LookaheadsKept      = Phrase{"Goto moves the dot and keeps the lookaheads.", "Il goto sposta il punto e conserva i lookahead."}
	LookaheadsKeptFrom  = Phrase{"Goto moves the dot and keeps the lookaheads, and {1} has [{2}].", "Il goto sposta il punto e conserva i lookahead, e {1} contiene [{2}]."}
	LookaheadFromFirst  = Phrase{"{1} adds the productions of {2}, and {3} ∈ FIRST({4}).", "{1} aggiunge le produzioni di {2}, e {3} ∈ FIRST({4})."}
	LookaheadPassedOn   = Phrase{"In [{1}] nothing need follow {2}, so its productions take over the lookahead {3}.", "In [{1}] dopo {2} può non esserci nulla, quindi le sue produzioni ereditano il lookahead {3}."}
	LookaheadUnfounded  = Phrase{"In no item with the dot before {1} can {2} come right after {1}.", "In nessun item con il punto davanti a {1} può esserci {2} subito dopo {1}."}
)

// What marking says of states and transitions.
var (
	StateNumber    = Phrase{"State {1}", "Stato {1}"}
	StateRepeats   = Phrase{"{1} is the same state as {2}", "{1} è lo stesso stato di {2}"}
	StateSplit     = Phrase{"{1} and {2} should be one state", "{1} e {2} dovrebbero essere un solo stato"}
	StateExtra     = Phrase{"{1} is no state of the automaton", "{1} non è uno stato dell’automa"}
	StateMissing   = Phrase{"The state {1}, with kernel {2}, is missing", "Manca lo stato {1}, con kernel {2}"}
	StatesMissing  = Phrase{"The states {1} are missing", "Mancano gli stati {1}"}
	StatesUnmerged = Phrase{"States with the same core are left apart: {1}", "Stati con lo stesso nucleo non sono stati fusi: {1}"}
	StatesMerged   = Phrase{"States with different lookaheads are merged in {1}", "Stati con lookahead diversi sono stati fusi in {1}"}
	StatesJumbled  = Phrase{"{1} seems to hold the items of several states: the layout may have been misread.", "{1} sembra contenere gli item di più stati: la disposizione potrebbe essere stata letta male."}
	StatesTooMany  = Phrase{"The answer has {1} states and differs from the solution: too many to match automatically.", "La risposta ha {1} stati e differisce dalla soluzione: troppi per il confronto automatico."}

	StateReused       = Phrase{"When goto gives a set that exists already, the transition leads to that state.", "Se il goto dà un insieme già trovato, la transizione porta a quello stato."}
	StateUnreached    = Phrase{"No goto from the start state leads to it.", "Nessuna sequenza di goto dallo stato iniziale vi conduce."}
	StateCalledFor    = Phrase{"{1} is goto({2}, {3}).", "{1} è goto({2}, {3})."}
	StatesMergeInLALR = Phrase{"LALR(1) merges the LR(1) states that differ only in their lookaheads.", "In LALR(1) si fondono gli stati LR(1) che differiscono solo per i lookahead."}
	StatesApartInLR1  = Phrase{"Canonical LR(1) keeps such states apart; merging them gives LALR(1).", "L’automa LR(1) canonico li tiene distinti; fondendoli si ottiene quello LALR(1)."}

	TransitionExtra     = Phrase{"{1} has no transition on {2}, but one is written to {3}", "{1} non ha transizioni su {2}, ma ne è indicata una verso {3}"}
	TransitionWrong     = Phrase{"goto({1}, {2}) is {4}, not {3}", "goto({1}, {2}) è {4}, non {3}"}
	TransitionMissing   = Phrase{"The transition {1} is missing", "Manca la transizione {1}"}
	TransitionsMissing  = Phrase{"The transitions {1} are missing", "Mancano le transizioni {1}"}
	TransitionUnfounded = Phrase{"No item of {1} has the dot before {2}.", "Nessun item di {1} ha il punto davanti a {2}."}
	TransitionGives     = Phrase{"Moving the dot over {2} in {1} gives the kernel {3}.", "Spostando il punto oltre {2} in {1} si ottiene il kernel {3}."}
)
