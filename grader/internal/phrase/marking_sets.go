package phrase

// What marking says of FIRST and FOLLOW sets.
var (
	SetLacks      = Phrase{"{1} lacks {2}", "{1} non contiene {2}"}
	SetHas        = Phrase{"{1} should not have {2}", "{1} non deve contenere {2}"}
	SetHasInstead = Phrase{"{1} has {2} in place of {3}", "{1} contiene {2} al posto di {3}"}
	SetAbsent     = Phrase{"{1} is not given", "Manca {1}"}
	SetsAbsent    = Phrase{"{1} are not given", "Mancano {1}"}
	SetEpsilonIn  = Phrase{"ε is in {1}", "ε compare in {1}"}

	SetBecause       = Phrase{"{1} ∈ {2} because of {3}.", "{1} ∈ {2} per via di {3}."}
	SetEndAfterStart = Phrase{"The end marker always follows the start symbol {1}.", "Il marcatore di fine input segue sempre il simbolo iniziale {1}."}
	SetNeverBegins   = Phrase{"Nothing that {1} derives begins with {2}.", "Nessuna stringa derivata da {1} comincia con {2}."}
	SetNeverFollows  = Phrase{"In no sentential form does {2} come right after {1}.", "In nessuna forma sentenziale {2} compare subito dopo {1}."}
	SetNullable      = Phrase{"{1} derives the empty string, by way of {2}.", "{1} deriva la stringa vuota, tramite {2}."}
	SetNotNullable   = Phrase{
		"{1} does not derive the empty string: each of its right sides has a symbol that is not nullable.",
		"{1} non deriva la stringa vuota: ogni sua parte destra contiene un simbolo non annullabile.",
	}
	SetOnlyTerminals     = Phrase{"A {1} set holds terminals of the grammar.", "Un insieme {1} contiene terminali della grammatica."}
	SetNoEpsilonInFollow = Phrase{
		"FOLLOW holds only terminals and the end marker: where the rest of a right side is nullable, it takes the FOLLOW of the left side.",
		"FOLLOW contiene solo terminali e il marcatore di fine input: se il resto della parte destra è annullabile, si aggiunge il FOLLOW della parte sinistra.",
	}
)
