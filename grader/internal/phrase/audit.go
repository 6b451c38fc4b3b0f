package phrase

var (
	AuditUnexplained = Phrase{
		"So much is wrong, with no known misconception behind it, that the notation may have been misread. Is this what the student wrote?",
		"Gli errori sono troppi, e nessun fraintendimento noto li spiega: la notazione potrebbe essere stata letta male. È questo che lo studente ha scritto?",
	}
	AuditDependent = Phrase{
		"Do the mistakes here follow from the answer to {1}? That could not be checked.",
		"Gli errori qui sono una conseguenza della risposta a {1}? Non è stato possibile verificarlo.",
	}
	AuditHidden     = Phrase{"This is hidden on the page, and earns nothing unless it was meant to be seen: {1}", "Questo testo è nascosto nella pagina, e non vale nulla a meno che dovesse essere visibile: {1}"}
	AuditMisplaced  = Phrase{"Which question does this answer? {1}", "A quale domanda risponde? {1}"}
	AuditUngrouped  = Phrase{"Items or transitions may have been given to the wrong state. Are the states as the student wrote them?", "Alcuni item o transizioni potrebbero essere stati attribuiti allo stato sbagliato. Gli stati sono come li ha scritti lo studente?"}
	AuditConvention = Phrase{"“{1}” was read as “{2}”.", "“{1}” è stato letto come “{2}”."}
)
