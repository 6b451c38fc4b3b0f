package code

// Reasons to send an answer to a person.
const (
	UnreadText     Code = "unread-text"
	Picture        Code = "picture"
	RivalAnswers   Code = "rival-answers"
	Ambiguous      Code = "ambiguous"
	BadFile        Code = "bad-file"
	Oversized      Code = "oversized"
	UnknownVariant Code = "unknown-variant"
	NoGrammar      Code = "no-grammar"
	Unrelated      Code = "unrelated-answer"
	NotMarked      Code = "not-marked"
	Unexplained    Code = "unexplained"
	EarlierReview  Code = "earlier-review"
	StaleDecision  Code = "stale-decision"
	InternalError  Code = "internal-error"

	DisputedDecision Code = "disputed-decision"
	NotEntered       Code = "not-entered"
)

// Notes, which are no mistake.
const (
	Blank      Code = "blank"
	Void       Code = "void"
	Convention Code = "convention"
)

// What a person ticked, or did not, among a question's criteria.
const (
	MetCriterion   Code = "met-criterion"
	UnmetCriterion Code = "unmet-criterion"
)
