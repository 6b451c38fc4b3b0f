package phrase

// Why a mark waits for a person, where the cause is not in the answer.
var (
	DecisionAnswerChanged = Phrase{
		"The answer has changed since a person decided on it. The decision is kept until someone confirms it.",
		"La risposta è cambiata dopo la decisione del correttore. La decisione resta valida in attesa di conferma.",
	}
	DecisionQuestionChanged = Phrase{
		"The question has changed since a person decided on this answer. The decision is kept until someone confirms it.",
		"La domanda è cambiata dopo la decisione del correttore. La decisione resta valida in attesa di conferma.",
	}
	DecisionMarkChanged = Phrase{
		"The automatic mark has changed since a person accepted it. The accepted points are kept until someone confirms them.",
		"Il punteggio automatico è cambiato dopo essere stato accettato. Resta quello accettato, in attesa di conferma.",
	}
	DecisionLinesLost = Phrase{
		"The lines that a person chose as this answer have changed, or are not in the submission. The decision is kept until someone confirms it.",
		"Le righe scelte dal correttore come risposta sono cambiate, o non sono nell'elaborato. La decisione resta valida in attesa di conferma.",
	}
	DecisionDisputed = Phrase{
		"The examiners decided differently on this answer. The automatic mark is shown until someone decides again.",
		"I correttori hanno deciso in modo diverso su questa risposta. In attesa di una nuova decisione è indicato il punteggio automatico.",
	}
	DecisionNotEntered = Phrase{
		"The script is on paper, and this answer has not been marked yet.",
		"L'elaborato è su carta, e questa risposta non è ancora stata corretta.",
	}
	DecisionAfterFailure = Phrase{
		"The program failed on this submission, so a person must mark it.",
		"Il programma non è riuscito a correggere questa consegna: va corretta a mano.",
	}
)

// What the reports say of marking on paper, and by criteria.
var (
	DecisionMet       = Phrase{"Criterion met: {1}", "Criterio soddisfatto: {1}"}
	DecisionUnmet     = Phrase{"Criterion not met: {1}", "Criterio non soddisfatto: {1}"}
	DecisionEntered   = Phrase{"The examiner entered this answer from your script.", "Il docente ha inserito questa risposta dall'elaborato cartaceo."}
	DecisionOnPaper   = Phrase{"The examiner gave {1} on your script.", "Punteggio di {1} assegnato dal docente sull'elaborato cartaceo."}
	DecisionWithdrawn = Phrase{"withdrawn", "ritirato"}
	DecisionUnmarked  = Phrase{"not marked yet", "non ancora corretto"}
)
