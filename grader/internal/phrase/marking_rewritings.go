package phrase

// What marking says of a transformed grammar.
var (
	TransformNothing    = Phrase{"The grammar has all the faults that it was given with", "La grammatica ha tutti i difetti di quella data"}
	TransformNoEpsilon  = Phrase{"The grammar lacks {1}", "La grammatica non contiene {1}"}
	TransformWithout    = Phrase{"Without that, it does not derive {1}.", "Così com’è, non deriva {1}."}
	TransformExceedsToo = Phrase{"; it derives {1}, which is not", "; deriva {1}, che non vi appartiene"}
	TransformRecursive  = Phrase{"There is still left recursion, in {1}", "C’è ancora ricorsione sinistra, in {1}"}
	TransformPrefix     = Phrase{"Some alternatives still begin alike: {1}", "Alcune alternative iniziano ancora allo stesso modo: {1}"}
	TransformEpsilon    = Phrase{"The grammar still has an ε-production: {1}", "La grammatica ha ancora un’ε-produzione: {1}"}
	TransformUnit       = Phrase{"The grammar still has a unit production: {1}", "La grammatica ha ancora una produzione unitaria: {1}"}
	TransformUseless    = Phrase{"The grammar still has useless symbols, in {1}", "La grammatica ha ancora simboli inutili, in {1}"}

	TransformLoops     = Phrase{"{1} comes back to the front: {2}.", "{1} ritorna in testa: {2}."}
	TransformBegins    = Phrase{"More than one alternative of {1} begins with {2}.", "Più di un’alternativa di {1} inizia con {2}."}
	TransformOnlyStart = Phrase{"Only a start symbol that is on no right side may keep ε.", "Solo un simbolo iniziale che non compare a destra può conservare ε."}
	TransformSingle    = Phrase{"The right side of {1} is a single nonterminal.", "La parte destra di {1} è un solo non terminale."}
	TransformBarren    = Phrase{"{1} derives no string of terminals.", "{1} non deriva alcuna stringa di terminali."}
	TransformUnreached = Phrase{
		"{1} cannot be reached from {2}, once the symbols that derive nothing are gone.",
		"{1} non è raggiungibile da {2}, una volta tolti i simboli che non derivano nulla.",
	}

	TransformCarried = Phrase{"The answer is marked against the student’s own grammar, which has a mistake", "La risposta è valutata in base alla grammatica proposta, che contiene un errore"}
	TransformMeant   = Phrase{
		"The answer differs from what the student’s faulty grammar gives, and may be right for the grammar that they meant.",
		"La risposta differisce da ciò che dà la grammatica proposta, che è errata, e potrebbe essere giusta per quella che si intendeva.",
	}
)

// What marking says of the trees and derivations that show an ambiguity.
var (
	TreeTitle       = Phrase{"Tree {1}", "Albero {1}"}
	TreeAlone       = Phrase{"There is only one tree or derivation", "C’è un solo albero o una sola derivazione"}
	TreeTwice       = Phrase{"Both are the same tree", "Si tratta dello stesso albero"}
	TreeBothOrders  = Phrase{"One derivation is leftmost and the other rightmost, and they have the same tree", "Una derivazione è sinistra e l’altra destra, e hanno lo stesso albero"}
	TreeStrings     = Phrase{"One is of {1}, and the other of {2}", "Si ottiene {1} in un caso e {2} nell’altro"}
	TreeOtherString = Phrase{"They are of {1}, not of {2}", "Si ottiene {1}, non {2}"}
	TreeNoRule      = Phrase{"The tree uses {1}, which is no production", "L’albero usa {1}, che non è una produzione"}
	TreeNeedsTwo    = Phrase{"A grammar is ambiguous if one string has two different trees.", "Una grammatica è ambigua se una stessa stringa ha due alberi diversi."}
	TreeEveryOrder  = Phrase{"Every tree has both, in any grammar.", "Ogni albero le ha entrambe, in qualsiasi grammatica."}
	TreeUnsure      = Phrase{"The step to {1} can be made in several ways, so it is not clear which tree is meant.", "Il passo che porta a {1} si può fare in più modi: non è chiaro quale albero si intenda."}
	TreeSeveral     = Phrase{"There are more than two trees or derivations, and they do not all agree.", "Ci sono più di due alberi o derivazioni, e non tutti concordano."}
	TreeOfAPart     = Phrase{"The trees do not lead from the start symbol to a sentence, and may not be part of one that does.", "Gli alberi non portano dal simbolo iniziale a una frase, e potrebbero non far parte di un albero che lo fa."}
)

// What marking says of LL(1) traces and conflicts.
var (
	PredictStackTitle = Phrase{"Stack", "Pila"}
	PredictHeadTitle  = Phrase{"Nonterminal", "Non terminale"}
	PredictRulesTitle = Phrase{"Productions", "Produzioni"}
	PredictExpand     = Phrase{"expand", "espansione"}
	PredictStarts     = Phrase{"The parser starts with {1} on the stack and all the input to read.", "Il parser parte con {1} sulla pila e con tutto l’input da leggere."}
	PredictDoes       = Phrase{
		"An expansion replaces the top by the right side, with its first symbol on top; a match removes one terminal from both the stack and the input.",
		"Un’espansione sostituisce la cima con la parte destra, con il primo simbolo in cima; un match toglie un terminale sia dalla pila sia dall’input.",
	}
	PredictCellHolds  = Phrase{"{1} holds {2}.", "{1} contiene {2}."}
	PredictCellEmpty  = Phrase{"{1} is empty.", "{1} è vuota."}
	PredictTopAgrees  = Phrase{"{1} is both on top of the stack and next in the input.", "{1} è sia in cima alla pila sia il prossimo simbolo in input."}
	PredictTopDiffers = Phrase{"{1} is on top of the stack, and {2} is next in the input.", "In cima alla pila c’è {1}, e il prossimo simbolo in input è {2}."}
	PredictInCell     = Phrase{"in {1}", "in {1}"}
	PredictInRow      = Phrase{"in the row of {1}", "nella riga di {1}"}
	PredictNotRival   = Phrase{"{2} is no part of the conflict {1}", "{2} non fa parte del conflitto {1}"}

	RowNotFound  = Phrase{"It is not clear which of the rows is the one asked for.", "Non è chiaro quale delle righe sia quella richiesta."}
	RowNotViable = Phrase{"In the student’s own grammar, {1} leads to no state.", "Nella grammatica proposta {1} non porta ad alcuno stato."}
)
