package phrase

// What marking says of a parser's actions.
var (
	MoveShift    = Phrase{"shift", "shift"}
	MoveReduce   = Phrase{"reduce", "reduce"}
	MoveAccept   = Phrase{"accept", "accetta"}
	MoveReject   = Phrase{"error", "errore"}
	PredictMatch = Phrase{"match", "match"}
	MoveEither   = Phrase{"{1} or {2}", "{1} oppure {2}"}
	MoveShifts   = Phrase{"{1} has the dot before {2}.", "In {1} il punto precede {2}."}
	MoveComplete = Phrase{"{1} is complete.", "{1} è completo."}
	MoveFollows  = Phrase{"{1} is complete, and {2} ∈ FOLLOW({3}).", "{1} è completo, e {2} ∈ FOLLOW({3})."}
	MoveExpects  = Phrase{"{1} is complete, and has the lookahead {2}.", "{1} è completo, e ha {2} come lookahead."}
	MoveAccepts  = Phrase{"{1} is complete, and the input is at its end.", "{1} è completo, e l’input è finito."}
	MoveNone     = Phrase{"No item of this state shifts {1} or reduces on it.", "Nessun item di questo stato dà uno shift o una riduzione su {1}."}

	MoveTighter  = Phrase{"{1} has higher precedence than {2}.", "{1} ha precedenza maggiore di {2}."}
	MoveLeft     = Phrase{"{1} associates to the left, so the parser reduces.", "{1} è associativo a sinistra, quindi il parser riduce."}
	MoveRight    = Phrase{"{1} associates to the right, so the parser shifts.", "{1} è associativo a destra, quindi il parser fa shift."}
	MoveNonAssoc = Phrase{"{1} is not associative, so the entry is an error.", "{1} non è associativo, quindi la casella è un errore."}
)

// What marking says of traces.
var (
	TraceStepTitle   = Phrase{"Step", "Passo"}
	TraceStatesTitle = Phrase{"States", "Stati"}
	TraceStackTitle  = Phrase{"Symbols", "Simboli"}
	TraceInputTitle  = Phrase{"Input", "Input"}
	TraceActionTitle = Phrase{"Action", "Azione"}

	TraceWrongAction = Phrase{"At step {1}, with {2} on the stack and {3} next, the action is “{4}”, not “{5}”", "Al passo {1}, con {2} sulla pila e {3} in input, l’azione è «{4}», non «{5}»"}
	TraceWrongState  = Phrase{"At step {1}, {3} leads from state {2} to {4}, not to {5}", "Al passo {1}, {3} porta dallo stato {2} a {4}, non a {5}"}
	TraceWrongStart  = Phrase{"At step {1} the state at the bottom of the stack is {2}, not {3}", "Al passo {1} lo stato in fondo alla pila è {2}, non {3}"}
	TraceWrongStack  = Phrase{"At step {1} the stack is {2}, not {3}", "Al passo {1} la pila è {2}, non {3}"}
	TraceWrongInput  = Phrase{"At step {1} the input left is {2}, not {3}", "Al passo {1} l’input rimasto è {2}, non {3}"}
	TraceSkipped     = Phrase{"Step {1} is left out: {2}", "Manca il passo {1}: {2}"}
	TraceSkippedMany = Phrase{"Steps {1} to {2} are left out", "Mancano i passi da {1} a {2}"}
	TraceExtra       = Phrase{"There is a row too many before step {1}", "C’è una riga di troppo prima del passo {1}"}
	TraceUnfinished  = Phrase{"The trace stops before the parser does: “{1}” comes next", "La traccia si ferma prima del parser: l’azione successiva è «{1}»"}
	TraceOffCourse   = Phrase{"Step {1} goes on from there", "Il passo {1} prosegue da lì"}
	TraceOffCourses  = Phrase{"Steps {1} go on from there", "I passi {1} proseguono da lì"}
	TraceCutShort    = Phrase{"The right run has more steps: {1} against {2}", "L’esecuzione corretta ha più passi: {1} contro {2}"}

	TraceNamedElsewhere = Phrase{"Elsewhere in the answer {1} is the state reached by {2}.", "Altrove nella risposta {1} è lo stato raggiunto con {2}."}
	TraceStartsEmpty    = Phrase{"The parser starts with no symbol on the stack and all the input to read.", "Il parser parte senza simboli sulla pila e con tutto l’input da leggere."}
	TraceShiftDoes      = Phrase{"A shift moves one symbol from the input to the stack.", "Uno shift sposta un simbolo dall’input alla pila."}
	TraceReduceDoes     = Phrase{
		"Reducing by {1} pops the right side, pushes the left side, and leaves the input as it is.",
		"La riduzione con {1} toglie dalla pila la parte destra, vi mette la parte sinistra e lascia l’input com’è.",
	}
	TraceOneAction    = Phrase{"Each step is one shift or one reduction.", "Ogni passo è un solo shift o una sola riduzione."}
	TraceRunsToEnd    = Phrase{"A trace goes on until the parser accepts or finds an error.", "La traccia prosegue finché il parser accetta o trova un errore."}
	TraceOtherInput   = Phrase{"The trace starts from another input than the question’s: {1}", "La traccia parte da un input diverso da quello della domanda: {1}"}
	TraceAcceptsEarly = Phrase{"The trace accepts in place of its last reduction. Some textbooks do, but this student’s states have the added production.", "La traccia accetta al posto dell’ultima riduzione. Alcuni testi fanno così, ma gli stati dello studente hanno la produzione aggiunta."}
	TraceGoesOn       = Phrase{"The trace goes on after the parser has stopped.", "La traccia prosegue dopo che il parser si è fermato."}
	TraceUndecided    = Phrase{"On this input the parser meets a conflict or never stops, so there is no single right trace.", "Su questo input il parser incontra un conflitto o non si ferma, quindi non c’è un’unica traccia corretta."}
)

// What marking says of derivations and handles.
var (
	DeriveLeftmost     = Phrase{"The derivation is leftmost, not rightmost", "La derivazione è sinistra (leftmost), non destra (rightmost)"}
	DeriveNotRightmost = Phrase{"The nonterminal rewritten is not the rightmost in {1}", "Il non terminale riscritto non è quello più a destra in {1}"}
	DeriveRightmost    = Phrase{"The derivation is rightmost, not leftmost", "La derivazione è destra (rightmost), non sinistra (leftmost)"}
	DeriveNotLeftmost  = Phrase{"The nonterminal rewritten is not the leftmost in {1}", "Il non terminale riscritto non è quello più a sinistra in {1}"}
	DeriveInvalid      = Phrase{"No production turns {1} into {2}", "Nessuna produzione trasforma {1} in {2}"}
	DeriveMisapplied   = Phrase{"{2} cannot be applied to {1}", "{2} non si può applicare a {1}"}
	DeriveSkipped      = Phrase{"From {1} to {2} there are {3} steps, not one", "Da {1} a {2} ci sono {3} passi, non uno"}
	DeriveDeadEnd      = Phrase{"{1} does not lead to {2}", "Da {1} non si arriva a {2}"}
	DeriveUnfinished   = Phrase{"The derivation stops at {1}", "La derivazione si ferma a {1}"}
	DeriveOffCourse    = Phrase{"The derivation goes on from there, to {1}", "La derivazione prosegue da lì, fino a {1}"}
	DeriveTooLong      = Phrase{"The derivation is too long to be checked automatically.", "La derivazione è troppo lunga per il controllo automatico."}
	DeriveImpossible   = Phrase{"The student’s own grammar does not derive {1}.", "La grammatica proposta non deriva {1}."}

	DeriveRightmostIs = Phrase{"In {1} the rightmost nonterminal is {2}.", "In {1} il non terminale più a destra è {2}."}
	DeriveLeftmostIs  = Phrase{"In {1} the leftmost nonterminal is {2}.", "In {1} il non terminale più a sinistra è {2}."}
	DeriveNextIs      = Phrase{"From {1}, {2} gives {3}.", "Da {1}, con {2} si ottiene {3}."}
	DeriveOneAtATime  = Phrase{"Each step rewrites one nonterminal by one production.", "Ogni passo riscrive un solo non terminale con una sola produzione."}

	HandleTitle     = Phrase{"Handle", "Handle"}
	HandleRuleTitle = Phrase{"Production", "Produzione"}
	HandleAtTitle   = Phrase{"Position", "Posizione"}
	HandleNone      = Phrase{"none", "nessuno"}
	HandleWrong     = Phrase{"The handle is {1}, not {2}", "L’handle è {1}, non {2}"}
	HandleDenied    = Phrase{"The form does have a handle: {1}", "La forma ha un handle: {1}"}
	HandleWrongRule = Phrase{"The handle is reduced by {1}, not by {2}", "L’handle si riduce con {1}, non con {2}"}
	HandleWrongAt   = Phrase{"The handle starts at symbol {1}, not at symbol {2}", "L’handle comincia al simbolo {1}, non al simbolo {2}"}
	HandleLastStep  = Phrase{"The last step of a rightmost derivation of the form is {1} ⇒ {2}, by {3}.", "L’ultimo passo di una derivazione destra della forma è {1} ⇒ {2}, con {3}."}
)
